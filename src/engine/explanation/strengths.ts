import { all, type Condition, has } from "../../algebra/condition.ts";
import { measure } from "../../algebra/score.ts";
import { weaklyMemoized } from "../../memoized.ts";
import type { Dimension, Item } from "../../model/model.ts";
import type { Ontology } from "../../model/ontology.ts";
import { evidenceFor, type Fact, noteFacts, stateFacts } from "../../wording/evidence.ts";
import type { Words } from "../../wording/words.ts";
import type { Constraints } from "../constraints/constraints.ts";
import { isAnswer } from "../consultation/requirement.ts";
import type { DimensionScore } from "../ranking/breakdown.ts";
import { describeCause, fillExplanation, isFiring } from "./phrases.ts";
import type { Reason } from "./reason.ts";

/** A dimension is a strength from this level on. */
const STRONG = 0.6;
const MOST_STRENGTHS = 2;
const MOST_VALUES = 3;

/** The same objects each time, so that what is worked out from them can be kept. */
const conditionsOf = weaklyMemoized(({ terms }: Dimension) =>
  terms.map(({ measure: term }) => (term.kind === "met" ? term.condition : has(term.attribute, { kind: "range" }))),
);

/** What earns an item its points in a dimension, the most first. */
export function earnersOf(
  { values }: Item,
  dimension: Dimension,
  ontology: Ontology,
): { condition: Condition; earned: number }[] {
  const conditions = conditionsOf(dimension);
  return dimension.terms
    .map(({ weight, measure: term }, at) => ({
      condition: conditions[at] as Condition,
      earned: weight * measure(term, values, ontology),
    }))
    .filter(({ earned }) => earned > 0)
    .sort((a, b) => b.earned - a.earned);
}

export function earningFacts(item: Item, dimension: Dimension, words: Words): Fact[] {
  const earners = earnersOf(item, dimension, words.ontology).slice(0, MOST_VALUES);
  return evidenceFor(all(earners.map(({ condition }) => condition)), item.values, words);
}

/** An item's strongest dimensions. If it has none and `isAlone`, its least weak one. */
export function strengths(
  item: Item,
  scores: readonly DimensionScore[],
  isAlone: boolean,
  { emphases, answers }: Constraints,
  words: Words,
): { reason: Reason; score: DimensionScore }[] {
  const ranked = scores
    .filter(({ interest, dimension }) => interest > 0 && !(dimension.openTerms && dimension.terms.length === 0))
    // Where all items are level, none is strong.
    .map((score) => (score.dimension.most > score.dimension.least ? score : { ...score, level: 0 }))
    .sort((a, b) => b.interest * b.level - a.interest * a.level);
  const strong = ranked.filter(({ level }) => level >= STRONG).slice(0, MOST_STRENGTHS);
  const said = new Set<string>();
  return (strong.length === 0 && isAlone ? ranked.slice(0, 1) : strong).map((score) => {
    const { dimension, level } = score;
    const facts = earningFacts(item, dimension, words);
    const text = describeStrength(score, facts, words);
    const shortened = () => describeStrength(score, facts.slice(0, 1), words);
    const [emphasis] = emphases
      .filter(isFiring)
      .filter(({ firing }) => firing.rule.dimensions?.includes(dimension.id))
      .sort((a, b) => b.weight - a.weight);
    if (!emphasis || level < STRONG) return { score, reason: { kind: "DIMENSION", text, shortened, requirements: [] } };
    const { firing, requirements } = emphasis;
    const causes = requirements.filter(isAnswer);
    const why =
      fillExplanation(firing, item.values, answers, words) ??
      (causes.length > 0 && words.tell("reason.matters", describeCause(causes, firing.premises, words)));
    // One rule may stress both dimensions.
    const told = why && !said.has(why) ? `${text} ${why}` : text;
    if (why) said.add(why);
    return {
      score,
      reason: { kind: "DIMENSION", text: told, shortened, requirements, rule: firing.rule },
    };
  });
}

/** What is not strong is not praised. A dimension that is one attribute goes by that attribute's value. */
function describeStrength({ dimension, level, points }: DimensionScore, facts: readonly Fact[], words: Words): string {
  const isStrong = level >= STRONG;
  if (facts.length === 0)
    return words.tell(isStrong ? "reason.strong" : "reason.fits", { dimension: words.label(dimension) });
  if (words.ontology.attributes.find(dimension.iri)) {
    // A few outliers can stretch the scale so far that a high level is worse than the average.
    const isPlus = isStrong && points >= dimension.mean;
    return words.tell(isPlus ? "reason.favorable" : "reason.fact", { facts: stateFacts(facts, words) });
  }
  const values = { dimension: words.label(dimension), facts: noteFacts(facts, words) };
  return words.tell(isStrong ? "reason.strongBy" : "reason.offers", values);
}
