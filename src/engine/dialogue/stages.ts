import { weaklyMemoized } from "../../memoized.ts";
import { budgetsOf } from "../../model/budgets.ts";
import type { Attribute } from "../../model/model.ts";
import type { Ontology } from "../../model/ontology.ts";
import { currencyCode, isCurrency } from "../../model/units.ts";
import { propertiesOf } from "../constraints/patterns.ts";

/** The order of a salesperson's questions. A higher stage comes first. */
export const STAGES = {
  /** The customer has just asked for other answers, or picked a group. */
  continued: 8,
  /** One of their requirements is on a formula that needs it. */
  neededByRequirement: 7,
  /** A fact that rules wait for. */
  fact: 6,
  /** A rule's formula needs it. */
  neededByRule: 5,
  /** The modeler has given it a position. */
  placed: 4,
  /** The modeler has given it a higher priority than the purpose and the budget. */
  urged: 3,
  purpose: 2,
  budget: 1,
  rest: 0,
} as const;

export function priorityOf({ priority, question, role, internal }: Attribute): number {
  if (internal) return 0;
  return priority ?? (question.length > 0 || role === "customer" ? 1 : 0.5);
}

const openersOf = weaklyMemoized((ontology: Ontology) => {
  const { rules, priceAttribute, typeAttribute } = ontology.model;
  const customers = ontology.withRole("customer").filter((it) => priorityOf(it) > 0 && !it.formula);
  const rulesOn = ({ id }: Attribute) => rules.filter((rule) => propertiesOf(rule, ontology).includes(id)).length;
  const [usage] = customers
    .filter((it) => it.kind === "concept" && it.negotiable && !it.ordered && rulesOn(it) > 0)
    .sort((a, b) => priorityOf(b) - priorityOf(a) || rulesOn(b) - rulesOn(a));
  const kind = ontology.attributes.find(typeAttribute);
  // Where customers are asked for other sums, as for a loan, the price is no budget.
  const asksForSums = customers.some(({ unit }) => unit && isCurrency(currencyCode(unit)));
  const price = asksForSums || priceAttribute === undefined ? undefined : ontology.attributes.get(priceAttribute);
  const [purpose, budget] = [
    usage ?? (kind && ontology.options(kind).length > 1 ? kind : undefined),
    customers.find(({ id }) => budgetsOf(ontology).includes(id)) ?? price,
  ].map((it) => ((it?.priority ?? 1) >= 1 ? it : undefined));
  return { purpose, budget };
});

/**
 * The purpose is the customer's choice that most rules go by, or else the kind of item. The budget may be the price itself.
 * With a priority below 1, either takes its turn with the rest.
 */
export function stageOf({ id, priority = 0, position }: Attribute, ontology: Ontology): number {
  if (position !== undefined) return STAGES.placed;
  const { purpose, budget } = openersOf(ontology.lasting);
  if (id === purpose?.id) return STAGES.purpose;
  if (id === budget?.id)
    return purpose?.priority !== undefined && priority > purpose.priority ? STAGES.urged : STAGES.budget;
  const openers = [purpose, budget].flatMap((it) => (it ? [priorityOf(it)] : []));
  return openers.length > 0 && priority > Math.max(1, ...openers) ? STAGES.urged : STAGES.rest;
}
