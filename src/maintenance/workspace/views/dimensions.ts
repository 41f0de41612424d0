import { readCondition } from "../../../knowledge/read/conditions.ts";
import { IMPLICIT_POINTS } from "../../../knowledge/read/dimensions.ts";
import { rec } from "../../../knowledge/read/terms.ts";
import type { Dimension } from "../../../model/model.ts";
import { Problems } from "../../../model/problems.ts";
import { readComparand } from "../../../model/value-reader.ts";
import { describeCondition } from "../../../wording/conditions.ts";
import type { Draft } from "../draft.ts";
import { toConditionInput } from "../edits/conditions.ts";
import type { Scoring } from "../edits/inputs.ts";

/** It stands for an attribute, in a finder that declares no dimension. */
export const isImplicit = ({ iri }: Dimension, { graph }: Draft) => !graph.hasType(iri, rec("Dimension"));

/** As they are written: in the file's order, and with an end left open where the catalog settles it. */
export function scoringsOf(dimension: Dimension, draft: Draft): (Scoring & { text: string })[] {
  const { graph, ontology, words } = draft;
  if (isImplicit(dimension, draft))
    return [{ attribute: dimension.id, points: IMPLICIT_POINTS, text: words.label(dimension) }];
  return graph.about(dimension.iri, rec("scores")).map(({ object: { id } }) => {
    const points = graph.number(id, rec("points")) ?? 0;
    const [link] = graph.about(id, rec("when"));
    const when = link && readCondition(link, { graph, ontology, problems: new Problems() });
    if (when) return { when: toConditionInput(when), points, text: describeCondition(when, words) };
    const attribute = ontology.attributes.get(graph.string(id, rec("attribute")) ?? "");
    const [worst, best] = ["worst", "best"].map((end) => {
      const text = graph.string(id, rec(end));
      return text === undefined ? undefined : readComparand(text, attribute, "atLeast", ontology);
    });
    return { attribute: attribute.id, worst, best, points, text: words.label(attribute) };
  });
}

export function describeDimension(dimension: Dimension, draft: Draft) {
  return {
    ...dimension,
    name: draft.words.label(dimension),
    readOnly: draft.readOnly(dimension),
    scorings: scoringsOf(dimension, draft),
  };
}
