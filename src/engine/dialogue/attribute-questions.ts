import { comparands } from "../../algebra/traverse.ts";
import { compareIds } from "../../algebra/value.ts";
import { type Attribute, isFreeText } from "../../model/model.ts";
import type { Case } from "../cases/cases.ts";
import { habitsAfter } from "../cases/habits.ts";
import { awaitedAnswers } from "../constraints/awaited.ts";
import type { Requirement } from "../consultation/requirement.ts";
import { customerFacets } from "../facets/customer-facets.ts";
import { itemFacets } from "../facets/item-facets.ts";
import type { Plan } from "../plan.ts";
import { reordering } from "./effects.ts";
import { withMixed } from "./mixed-answers.ts";
import { withinLimit } from "./other-answers.ts";
import { gainOf, type Split } from "./split.ts";
import { splitsOf } from "./splits.ts";
import { priorityOf, STAGES, stageOf } from "./stages.ts";

/** A question that is expected to tell less than this, in bits, does not help. */
const LEAST_GAIN = 0.1;
/** What an answer is taken to tell if it changes the order of the matches, which no count shows. */
const RANKING_GAIN = 0.5;
/** If every earlier customer answered a question at this step, it counts as this many bits more. */
const HABIT = 2;

export interface RankedQuestion {
  readonly split: Split;
  /** One of `STAGES`. */
  readonly stage: number;
  readonly worth: number;
}

/** The questions that could still change the outcome, by their stage and then by position or `priority × (gain + habit)`. */
export async function attributeQuestions(plan: Plan, cases: readonly Case[]): Promise<RankedQuestion[]> {
  const { ontology, consultation, constraints } = plan;
  const askable = (role: Attribute["role"]) =>
    ontology.withRole(role).filter((it) => priorityOf(it) > 0 && !isFreeText(it));
  // A stated group may still be narrowed.
  const isOpen = (it: Attribute) =>
    !constraints.answers.settle(it) ||
    consultation.requirements.some(
      ({ target, answer }) =>
        target === it && it.kind === "concept" && ontology.taxonomy.children(String(answer)).length > 0,
    );
  const facets = await Promise.all([
    customerFacets(askable("customer").filter(isOpen), plan),
    itemFacets(
      askable("item").map((attribute) => [attribute]),
      plan,
      true,
    ),
  ]);
  const candidates = facets.flat().flatMap((facet) => {
    const open = splitsOf(facet, ontology)
      .map((it) => withinLimit(it, facet.totalCount, plan))
      .filter((it) => !isSettled(it, plan));
    return withMixed(open, facet, consultation.input.asked ?? []).map((split) => ({ split, total: facet.totalCount }));
  });
  const reorders = await reordering(
    candidates.map(({ split }) => split),
    plan,
  );
  const habits = habitsAfter(consultation.requirements, cases);

  return candidates
    .flatMap(({ split, total }) => {
      const { attribute } = split;
      const gain = gainOf(split, total) + (reorders.has(split) ? RANKING_GAIN : 0);
      const stage = stageAt(split, plan);
      const rulesOut = split.options.some(({ count }) => count < total);
      // An answer about the customer that rules out anything at all keeps them from a wrong purchase.
      const helps = gain >= LEAST_GAIN || (rulesOut && attribute.role === "customer" && stage > STAGES.rest);
      const isAwaited = stage >= STAGES.neededByRule && !split.within;
      if (stage === STAGES.placed)
        return split.options.length > 1 ? [{ split, stage, worth: -(attribute.position ?? 0) }] : [];
      return helps || isAwaited
        ? [{ split, stage, worth: priorityOf(attribute) * (gain + HABIT * (habits.get(attribute.id) ?? 0)) }]
        : [];
    })
    .sort((a, b) => b.stage - a.stage || b.worth - a.worth || compareIds(a.split.id, b.split.id));
}

function stageAt(
  { attribute, within, continues, isMixed }: Split,
  { ontology, consultation, constraints }: Plan,
): number {
  const last = consultation.input.asked?.at(-1);
  const followsGroup =
    within && attribute.role === "customer" && (last === attribute.id || last?.startsWith(`${attribute.id}:`));
  if (continues || followsGroup) return STAGES.continued;
  const awaited = awaitedAnswers(constraints, ontology).find(({ property }) => property.id === attribute.id);
  if (awaited)
    return awaited.requirements.length > 0
      ? STAGES.neededByRequirement
      : attribute.negotiable
        ? STAGES.neededByRule
        : STAGES.fact;
  const isRefinement = consultation.requirements.some(({ target, negated }) => target === attribute && !negated);
  return isRefinement || isMixed || (within && attribute.multiple) ? STAGES.rest : stageOf(attribute, ontology);
}

/** Asked before, or answered unasked. After a broad answer, a question within it is still open. */
function isSettled(
  { id, attribute, within, options, page }: Split,
  { consultation, ontology, constraints }: Plan,
): boolean {
  if (consultation.input.asked?.includes(id)) return true;
  // "Other" lists many values, and settles nothing.
  const isOther = ({ test }: Requirement) => Boolean(page) && test.kind === "oneOf" && test.values.length > 1;
  const own = consultation.requirements.filter(
    (it) => it.path.join(".") === attribute.id && !it.negated && !isOther(it),
  );
  if (!within && attribute.role === "customer") return own.length > 0 || constraints.answers.settle(attribute);
  if (!within && !(attribute.multiple && attribute.range)) return own.length > 0;
  const isBelow = (value: string) =>
    within
      ? value !== within && ontology.isA(value, within)
      : options.length === 0 || ontology.taxonomy.parents(value).includes(attribute.range ?? "");
  return own.some(({ test }) => comparands(test).map(String).some(isBelow));
}
