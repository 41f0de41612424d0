import { conjuncts } from "../../../algebra/condition.ts";
import { comparands } from "../../../algebra/traverse.ts";
import type { Scalar } from "../../../algebra/value.ts";
import { recommend } from "../../../engine/recommendation.ts";
import type { Attribute, Rule } from "../../../model/model.ts";
import { describeCondition, describeRule } from "../../../wording/conditions.ts";
import { list } from "../../../wording/english.ts";
import { EFFECTS } from "../../editing/edit.ts";
import type { Draft } from "../draft.ts";
import { toConditionInput } from "../edits/conditions.ts";
import { triggerOf } from "../edits/rules.ts";
import { MOST_VALUES } from "./attributes.ts";

const LAST = Number.MAX_VALUE;

export function describeDraftRule(rule: Rule, draft: Draft) {
  const { words, ontology } = draft;
  const when = triggerOf(rule);
  const dimensions = rule.dimensions ?? [];
  const names = dimensions.map((id) => words.label(ontology.dimensions.get(id)));
  const asked = rule.dimensions ? list(names) : describeCondition(rule.body, words);
  return {
    ...rule,
    name: words.label(rule),
    readOnly: draft.readOnly(rule),
    text: describeRule(rule, words),
    gist: rule.among ? `${asked}, for ${describeCondition(rule.among, words)}` : asked,
    effect: EFFECTS[rule.effect],
    when: conjuncts(when).length > 0 ? toConditionInput(when) : undefined,
    body: rule.dimensions ? undefined : toConditionInput(rule.body),
    dimensions,
  };
}

/** A row for everyone, and one for each answer that can be listed, with the rules that it alone fires and the matches that it leaves. */
export async function gridOf(draft: Draft) {
  const { ontology, words } = draft;
  const { rules, id: domain } = ontology.model;
  const scope = await draft.scope();
  const count = async (requirements: object[]) =>
    (await recommend({ domain, requirements, strategy: "KNOWLEDGE" }, scope)).totalCount();
  const ids = (some: readonly Rule[]) => some.map(({ id }) => id);
  const everyone = {
    name: "Everyone",
    depth: 0,
    matches: await count([]),
    rules: ids(rules.filter(({ when }) => conjuncts(when).length === 0)),
  };
  const rows: (typeof everyone & { attribute?: string; value?: Scalar })[] = [everyone];
  const questions = ontology.withRole("customer").filter(({ formula }) => !formula);
  const size = (it: Attribute) => ontology.options(it).length;
  for (const attribute of questions.sort((a, b) => (a.position ?? LAST) - (b.position ?? LAST) || size(b) - size(a))) {
    for (const { value, depth } of answersTo(attribute, draft).slice(0, MOST_VALUES)) {
      const isOwn = ({ when }: Rule) =>
        when.kind === "has" &&
        when.attribute === attribute.id &&
        /isA|oneOf/.test(when.test.kind) &&
        comparands(when.test).includes(value);
      const matches = await count([
        { attribute: attribute.id, [attribute.kind === "concept" ? "isA" : "equals"]: value },
      ]);
      rows.push({
        attribute: attribute.id,
        value,
        name: words.value(attribute, value),
        depth,
        matches,
        rules: ids(rules.filter(isOwn)),
      });
    }
  }
  return rows;
}

/** Each group before its members. */
function answersTo(attribute: Attribute, { ontology }: Draft): { value: Scalar; depth: number }[] {
  if (attribute.kind === "boolean") return [true, false].map((value) => ({ value, depth: 0 }));
  const options = ontology.options(attribute);
  const seen = new Set<string>();
  const below = (parent: string, depth: number): { value: Scalar; depth: number }[] =>
    options.flatMap(({ id, parents }) =>
      parents.includes(parent) && !seen.has(id) && seen.add(id) ? [{ value: id, depth }, ...below(id, depth + 1)] : [],
    );
  return attribute.range ? below(attribute.range, 0) : [];
}
