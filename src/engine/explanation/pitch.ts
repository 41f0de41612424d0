import type { Condition } from "../../algebra/condition.ts";
import { comparands, leaves } from "../../algebra/traverse.ts";
import { weaklyMemoized } from "../../memoized.ts";
import type { Item } from "../../model/model.ts";
import { isOperand } from "../../model/model.ts";
import type { Ontology } from "../../model/ontology.ts";
import type { Constraint } from "../constraints/constraints.ts";
import type { DimensionScore } from "../ranking/breakdown.ts";
import type { Reason } from "./reason.ts";
import { earnersOf } from "./strengths.ts";

/** What a reason is to the customer, in the order in which a salesperson would bring it up. */
const PURPOSE = 0;
const STRESSED = 1;
const ASKED = 2;
const BONUS = 3;
const ENOUGH = 4;
const ELIGIBLE = 5;
/** It rests on nothing that the customer said, as being in stock does. */
const GIVEN = 6;

interface Point {
  readonly reason: Reason;
  readonly tier: number;
  /** What it speaks of, the chief thing first. */
  readonly topics: readonly string[];
  /** Of two that are worth the same, the one that cites the item's values comes first. */
  readonly plainness: number;
}

/**
 * Puts first what the customer's purpose needs, by how much it adds to this item's utility. Then come the strengths
 * that matter to them, their own requirements, other strengths, and formalities. A reason that speaks only of what an
 * earlier one did is marked, and goes last.
 */
export function pitch(
  item: Item,
  met: readonly { reason: Reason; constraint: Constraint }[],
  strong: readonly { reason: Reason; score: DimensionScore }[],
  scores: readonly DimensionScore[],
  ontology: Ontology,
): Reason[] {
  const worths = worthsOf(item, scores, ontology);
  const lowest = Math.min(...scores.map(({ interest }) => interest));
  const points = [
    ...met.map(({ reason, constraint }) => ({ reason, ...standingOf(ontology)(constraint) })),
    ...strong.map(({ reason, score: { dimension, interest } }) => ({
      reason,
      tier: reason.rule || interest > lowest ? STRESSED : BONUS,
      topics: earnersOf(item, dimension, ontology).flatMap(({ condition }) => topicsOf(condition, ontology)),
      plainness: 0,
    })),
  ];
  const worth = ({ tier, topics: [chief = ""] }: Point) => (tier === PURPOSE ? (worths.get(chief) ?? 0) : 0);
  points.sort((a, b) => a.tier - b.tier || worth(b) - worth(a) || a.plainness - b.plainness);
  // Where no weightier reason answers what the customer said, a formality that does goes before the strengths.
  const answering = points.findIndex(({ tier }) => tier !== BONUS && tier !== GIVEN);
  if (answering > 0) points.unshift(...points.splice(answering, 1));
  const told: Point[] = [];
  for (const point of points) if (!repeats(point, told)) told.push(point);
  const repeated = points.filter((point) => !told.includes(point));
  return [...told.map(({ reason }) => reason), ...repeated.map(({ reason }) => ({ ...reason, isRepeat: true }))];
}

/** All but the reason is the same for each match of a page. */
const standingOf = weaklyMemoized((ontology: Ontology) =>
  weaklyMemoized((constraint: Constraint): Omit<Point, "reason"> => {
    const { condition, firing } = constraint;
    const citesValues = (firing?.rule.explanation ?? []).every(({ text }) => text.includes("{"));
    const topics = topicsOf(firing?.body ?? condition, ontology);
    return { topics, tier: tierOf(constraint, ontology), plainness: citesValues ? 0 : 1 };
  }),
);

function tierOf({ firing, requirements }: Constraint, ontology: Ontology): number {
  if (!firing) return ASKED;
  if (requirements.length === 0) return GIVEN;
  const { rule, body } = firing;
  if (!leaves(rule.body).some(({ test }) => comparands(test).some(isOperand))) return PURPOSE;
  // The rule compares with an answer. A limit with no better end, such as a lowest age, only says who is eligible.
  const tested = leaves(body).map(({ attribute }) => ontology.attributes.get(attribute));
  if (tested.every(({ ordered, preference }) => ordered && !preference)) return ELIGIBLE;
  if (leaves(rule.when).length > 0) return PURPOSE;
  return tested.every(({ ordered, preference }) => ordered && preference !== "less") ? ENOUGH : ASKED;
}

/** An attribute is one topic, but each member of a set, and each thing behind a link, is a topic of its own. */
function topicsOf(condition: Condition, ontology: Ontology): string[] {
  return topicsIn(ontology)(condition);
}

const topicsIn = weaklyMemoized((ontology: Ontology) =>
  weaklyMemoized((condition: Condition) =>
    leaves(condition).map(({ attribute, test }) => {
      if (test.kind === "where") return `${attribute} ${JSON.stringify(test.condition)}`;
      return ontology.isSetValued(attribute) ? `${attribute} ${comparands(test).join()}` : attribute;
    }),
  ),
);

/** How much of the item's utility each topic earns. */
function worthsOf(item: Item, scores: readonly DimensionScore[], ontology: Ontology): Map<string, number> {
  const worths = new Map<string, number>();
  for (const { dimension, interest } of scores)
    for (const { condition, earned } of earnersOf(item, dimension, ontology))
      for (const topic of topicsOf(condition, ontology))
        worths.set(topic, (worths.get(topic) ?? 0) + interest * earned);
  return worths;
}

/** What the customer asked for is always confirmed, and so is a rule for an answer that the earlier reasons did not speak to. */
function repeats({ reason, topics }: Point, told: readonly Point[]): boolean {
  if (reason.kind === "REQUIREMENT" || topics.length === 0) return false;
  const isStrength = reason.kind === "DIMENSION";
  const earlier = told.filter(
    (it) =>
      isStrength ||
      (it.reason.kind !== "DIMENSION" && reason.requirements.every((own) => it.reason.requirements.includes(own))),
  );
  const isTold = (topic: string) => earlier.some((it) => it.topics.includes(topic));
  return (isStrength ? topics.slice(0, 1) : topics).every(isTold);
}
