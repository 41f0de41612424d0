import { follow } from "../../algebra/evaluate.ts";
import { leaves } from "../../algebra/traverse.ts";
import type { Values } from "../../algebra/value.ts";
import { present } from "../../errors.ts";
import { describeCondition, describeTest } from "../../wording/conditions.ts";
import { list } from "../../wording/english.ts";
import { fillTemplate } from "../../wording/template.ts";
import type { Words } from "../../wording/words.ts";
import type { Answers } from "../constraints/answers.ts";
import type { Constraint } from "../constraints/constraints.ts";
import { bind, type Firing } from "../constraints/firing.ts";
import { conditionOf, isAnswer, type Requirement } from "../consultation/requirement.ts";

export function describeRequirement(requirement: Requirement, words: Words): string {
  return describeCondition(conditionOf(requirement), words);
}

/** What a requirement asks, without the attribute's name. */
export function describeAsked({ test, target, negated }: Requirement, words: Words): string {
  return describeTest(test, target, words, negated);
}

/** An answer in a sentence: a usage goes by its own name ("football"), anything else with its property's. */
export function nameAnswer(requirement: Requirement, words: Words): string {
  const { target } = requirement;
  if (!isAnswer(requirement)) return describeRequirement(requirement, words);
  const value = words.value(target, requirement.answer);
  return target.kind === "concept" && target.multiple ? value : `${words.label(target)} (${value})`;
}

/** What a rule asks and on whose behalf: "football needs optical zoom at least 5x". */
export function describeNeed(
  { firing, requirements }: Constraint & { readonly firing: Firing },
  words: Words,
  behalf: readonly Requirement[] = requirements,
): string {
  const { rule, operands, among } = firing;
  const body = bind(rule.body, operands);
  const tested = leaves(body).map(({ attribute }) => attribute);
  const subjects = behalf.filter(({ target }) => !tested.includes(target.id)).map((it) => nameAnswer(it, words));
  const isPlural = subjects.length > 1;
  const verb = rule.effect === "requires" ? (isPlural ? "need" : "needs") : isPlural ? "favor" : "favors";
  const limit = rule.among ? ` (for ${describeCondition(among, words)})` : "";
  const subject = subjects.length > 0 ? list(subjects) : `the rule "${words.label(rule)}"`;
  return `${subject} ${verb} ${describeCondition(body, words)}${limit}`;
}

/** The modeler's explanation of a rule, with the item's values and the customer's answers in its placeholders. */
export function fillExplanation(
  { rule, operands }: Firing,
  values: Values,
  answers: Answers,
  words: Words,
): string | undefined {
  const { ontology } = words;
  const template = words.pick(rule.explanation);
  if (template === undefined) return undefined;
  return fillTemplate(template, (name) => {
    const path = ontology.path(name);
    const [{ id, role }] = path;
    const own = operands.filter(({ target }) => target.id === id);
    const said = (own.length > 0 ? own : answers.to(id)).map(({ answer }) => answer);
    const source = role === "customer" ? new Map([[id, said]]) : values;
    return words.members(
      present(path.at(-1)),
      follow(
        path.map((step) => step.id),
        source,
        ontology,
      ),
    );
  });
}

export function isFiring(constraint: Constraint): constraint is Constraint & { readonly firing: Firing } {
  return constraint.firing !== undefined;
}
