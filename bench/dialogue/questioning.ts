import type { Random } from "../../scripts/random.ts";
import { holds } from "../../src/algebra/evaluate.ts";
import { readConsultation } from "../../src/engine/consultation/consultation.ts";
import type { ConsultationInput } from "../../src/engine/consultation/input.ts";
import { attributeQuestions } from "../../src/engine/dialogue/attribute-questions.ts";
import { makePlan } from "../../src/engine/plan.ts";
import { Recommendation } from "../../src/engine/recommendation.ts";
import type { Scope } from "../../src/engine/scope.ts";
import type { Item } from "../../src/knowledge/model.ts";

const SHOWN = 5;

/**
 * A customer who gives the narrowest answer that keeps the target, or passes, until the target is among the first five.
 * With `random`, the question is any of those that would still help. `reached` is false if they run out first.
 */
export async function questionSteps(
  target: Item,
  scope: Scope,
  random?: Random,
): Promise<{ steps: number; reached: boolean }> {
  const { ontology } = scope.catalog;
  const planOf = (input: ConsultationInput) => makePlan(readConsultation(input, ontology), scope);
  let input: ConsultationInput = { domain: ontology.model.id };
  for (let steps = 0; ; steps++) {
    const plan = planOf(input);
    const { matches } = await new Recommendation(plan).matches(SHOWN);
    const ranked = await attributeQuestions(plan, []);
    const reached = matches.some(({ item }) => item.id === target.id);
    const question = (random ? random.pick(ranked) : ranked[0])?.question;
    if (reached || !question) return { steps, reached };
    if (input.asked?.includes(question.id)) throw new Error(`${question.id} was asked twice.`);
    const truthful = question.answers.filter(({ consultation }) =>
      holds(planOf(consultation).constraints.filter, target.values, ontology),
    );
    input = truthful.sort((a, b) => a.count - b.count)[0]?.consultation ?? question.skip;
  }
}
