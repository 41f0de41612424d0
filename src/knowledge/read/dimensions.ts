import type { ItemTable } from "../../model/item-table.ts";
import { measureDimensions } from "../../model/measure.ts";
import type { Attribute, Dimension, Named, OpenEnd, OpenTerm } from "../../model/model.ts";
import { dependsOnAnswers } from "../../model/model.ts";
import { assignIds, quote } from "../../model/names.ts";
import type { Ontology } from "../../model/ontology.ts";
import { problem } from "../../model/problems.ts";
import { valueFunction } from "../../model/value-function.ts";
import { readComparand } from "../../model/value-reader.ts";
import {
  inCanonicalOrder,
  isAboutItemsOnly,
  type ModelContext,
  readAttributeName,
  readCondition,
} from "./conditions.ts";
import { nameOf, type Statement } from "./graph.ts";
import { rec } from "./terms.ts";

/** What the best value of an attribute earns in a dimension that the ontology leaves implicit. */
export const IMPLICIT_POINTS = 10;

/** `ends` is set where a value function takes one from the catalog. */
type Scoring = { readonly term: Dimension["terms"][number]; readonly ends?: Omit<OpenTerm, "weight"> } | OpenTerm;
type Draft = Named & { readonly scorings: readonly Scoring[] };

/** The declared dimensions or, with none, one for each attribute of which more or less is better. */
export function readDimensions(
  context: ModelContext,
  items: ItemTable,
): { dimensions: Dimension[]; openEnds: OpenEnd[] } {
  const { graph, ontology, problems } = context;
  const ids = assignIds(graph.instances(rec("Dimension")));
  for (const statement of graph.using(rec("scores"))) {
    if (ids.has(statement.subject.id)) continue;
    problems.add(statement, `${nameOf(statement.subject.id)} is not declared as a dimension.`, "Add: a rec:Dimension.");
  }
  const declared = [...ids].map(([iri, id]) => {
    const scorings = graph.about(iri, rec("scores")).flatMap(({ object }) => readTerm(object.id, context) ?? []);
    return { ...graph.named(iri, id), scorings };
  });
  const openEnds: OpenEnd[] = [];
  const drafts = (declared.length > 0 ? declared : implicitDimensions(ontology)).map(({ scorings, ...named }) => {
    const settled = inCanonicalOrder(scorings.filter((it) => "term" in it));
    const openTerms = inCanonicalOrder(scorings.filter((it) => "attribute" in it));
    for (const [term, { ends }] of settled.entries()) if (ends) openEnds.push({ dimension: named.id, term, ...ends });
    return { ...named, terms: settled.map(({ term }) => term), ...(openTerms.length > 0 && { openTerms }) };
  });
  return { dimensions: measureDimensions(drafts, items, ontology), openEnds: inCanonicalOrder(openEnds) };
}

function implicitDimensions(ontology: Ontology): Draft[] {
  return ontology
    .withRole("item")
    .filter(
      (it) =>
        it.preference && it.preference !== "nearer" && !it.multiple && (it.summary.known > 0 || dependsOnAnswers(it)),
    )
    .map((attribute) => {
      const { id, iri, label, description } = attribute;
      return { id, iri, label, description, scorings: [towardBetter(IMPLICIT_POINTS, attribute)] };
    });
}

function readTerm(node: string, context: ModelContext): Scoring | undefined {
  const { graph, problems } = context;
  const [when] = graph.about(node, rec("when"));
  const [naming] = graph.about(node, rec("attribute"));
  const weight = graph.number(node, rec("points")) ?? 0;
  return when
    ? problems.attempt(when, () => readScoringCondition(weight, when, context))
    : naming && problems.attempt(naming, () => readValueFunction(weight, naming, context));
}

function readScoringCondition(weight: number, when: Statement, context: ModelContext): Scoring | undefined {
  const condition = readCondition(when, context);
  if (!condition) return undefined;
  if (isAboutItemsOnly(condition, context.ontology)) return { term: { weight, measure: { kind: "met", condition } } };
  throw problem("A scoring rule cannot depend on the customer.", "Write a rec:Rule with rec:prefers instead.");
}

function readValueFunction(weight: number, naming: Statement, context: ModelContext): Scoring | undefined {
  const { graph, ontology } = context;
  const attribute = readAttributeName(naming, context);
  if (!attribute) return undefined;
  const name = quote(attribute.id);
  if (attribute.role !== "item" || attribute.multiple || !attribute.ordered) {
    throw problem(
      `A value function needs one number or rank for each item, which ${name} is not.`,
      "Use rec:when instead.",
    );
  }
  const [worst, best] = ["worst", "best"].map((end) => {
    const text = graph.string(naming.subject.id, rec(end));
    return text === undefined ? undefined : ontology.magnitude(readComparand(text, attribute, "atLeast", ontology));
  });
  if (worst !== undefined && best !== undefined) {
    if (worst === best) throw problem("rec:worst and rec:best are the same.", "Move them apart.");
    return { term: { weight, measure: { kind: "linear", attribute: attribute.id, worst, best } } };
  }
  if (attribute.preference !== "more" && attribute.preference !== "less") {
    const hint = "Give both rec:worst and rec:best, or give the attribute rec:MoreIsBetter or rec:LessIsBetter.";
    throw problem(`It is not clear which end of ${name} is better.`, hint);
  }
  return towardBetter(weight, attribute, worst, best);
}

/** The ends of a formula that takes answers are not known yet. */
function towardBetter(weight: number, attribute: Attribute, worst?: number, best?: number): Scoring {
  const ends = { attribute: attribute.id, worst, best };
  if (dependsOnAnswers(attribute)) return { weight, ...ends };
  return { term: { weight, measure: valueFunction(attribute, worst, best) }, ends };
}
