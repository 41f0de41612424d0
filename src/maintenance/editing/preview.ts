import { conjuncts } from "../../algebra/condition.ts";
import { comparands, leaves } from "../../algebra/traverse.ts";
import type { Scalar } from "../../algebra/value.ts";
import type { RequirementInput } from "../../engine/consultation/requirement.ts";
import { describeRequirement } from "../../engine/explanation/phrases.ts";
import { recommend } from "../../engine/recommendation.ts";
import type { KnowledgeFiles } from "../../model/knowledge-base.ts";
import { isOperand, type Rule } from "../../model/model.ts";
import { Ontology } from "../../model/ontology.ts";
import type { ConsultationRecord } from "../../store/history.ts";
import { describeRule } from "../../wording/conditions.ts";
import { Words } from "../../wording/words.ts";
import { type Checkup, check } from "../check/check.ts";
import { diff } from "../diff/impact.ts";
import { inMemory } from "../in-memory.ts";
import type { Edit } from "./edit.ts";
import type { Editor } from "./editor.ts";

/** A preview follows typing, so it asks fewer again than `ontorec diff` does. */
export const MOST_REPLAYED = 200;

export async function preview(editor: Editor, edit: Edit, records: readonly ConsultationRecord[]) {
  const { knowledge: after, turtle, ruleId } = await editor.draft(edit);
  const before = editor.knowledge;
  return { ...(await ruleEffect(before, after, ruleId, records.slice(-MOST_REPLAYED), await check(before))), turtle };
}

/** What a change does, and above all to one rule. `checkup` is that of `before`. */
export async function ruleEffect(
  before: KnowledgeFiles,
  after: KnowledgeFiles,
  ruleId: string | undefined,
  records: readonly ConsultationRecord[],
  checkup: Checkup,
) {
  const known = new Set(checkup.findings.map(({ message }) => message));
  const findings = (await check(after)).findings.filter(
    ({ code, message }) => code !== "SCENARIO_FAILED" && !known.has(message),
  );
  const [written, removed] = [after, before].map(({ model }) => model.rules.find(({ id }) => id === ruleId));
  const rule = written ?? removed;
  return {
    ...(await diff(before, after, records)),
    sentence: written && describeRule(written, new Words(new Ontology(after.model))),
    findings,
    counts: rule && (await countsFor(rule, before, after)),
  };
}

async function countsFor(rule: Rule, before: KnowledgeFiles, after: KnowledgeFiles) {
  const input = { domain: after.model.id, requirements: answersThatFire(rule, new Ontology(after.model)) };
  const was = await recommend(input, await inMemory(before));
  const is = await recommend(input, await inMemory(after));
  const { constraints, consultation, ontology } = (after.model.rules.includes(rule) ? is : was).plan;
  if (![...constraints.hard, ...constraints.soft].some(({ firing }) => firing?.rule.id === rule.id)) return undefined;
  const said = consultation.requirements.map((it) => describeRequirement(it, new Words(ontology).forModelers()));
  return {
    customer: said.join("; ") || "nothing stated",
    before: await was.totalCount(),
    after: await is.totalCount(),
  };
}

/** The answers at the edge of the rule's trigger, and a middling one for each that it compares with. A calculated one cannot be stated. */
function answersThatFire({ when, body }: Rule, ontology: Ontology): RequirementInput[] {
  const answers = new Map<string, Scalar>();
  for (const { attribute, test } of leaves(body)) {
    const mean = ontology.attributes.get(attribute).summary.extent?.mean;
    const middling = mean === undefined ? undefined : Number(mean.toPrecision(2));
    for (const { property } of comparands(test).filter(isOperand)) {
      const { kind, integer } = ontology.attributes.get(property);
      if (kind === "number" && middling !== undefined) answers.set(property, integer ? Math.round(middling) : middling);
    }
  }
  const concepts: RequirementInput[] = [];
  for (const part of conjuncts(when)) {
    const [value] = part.kind === "has" ? comparands(part.test) : [];
    if (part.kind !== "has" || value === undefined || isOperand(value) || part.test.kind === "where") continue;
    const { lower, upper } = part.test.kind === "range" ? part.test : {};
    const step = lower?.strict ? 1 : !lower && upper?.strict ? -1 : 0;
    if (ontology.isSetValued(part.attribute)) concepts.push({ attribute: part.attribute, equals: value });
    else answers.set(part.attribute, typeof value === "number" ? value + step : value);
  }
  const stated = [...answers].filter(([id]) => !ontology.attributes.get(id).formula && ontology.isAboutCustomer(id));
  return [...concepts, ...stated.map(([attribute, equals]) => ({ attribute, equals }))];
}
