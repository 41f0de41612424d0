import type { Order } from "../../algebra/order.ts";
import { scoreOf } from "../../algebra/score.ts";
import type { Item } from "../../model/model.ts";
import { productOf } from "../../model/model.ts";
import type { Hit } from "../../store/hits.ts";
import { suggestInterests } from "../collaborative/interests.ts";
import type { Taste } from "../collaborative/taste.ts";
import { readInterests } from "../consultation/consultation.ts";
import type { Plan } from "../plan.ts";
import { meanOf, type Part, type Ranking, rank } from "../ranking/ranking.ts";
import { statesTastes } from "./switch.ts";

/** The share of others' choices in a blend, beside what the customer stated, and beside interests that are only inferred. */
const SHARE_BESIDE_STATED = 0.5;
const SHARE_BESIDE_INFERRED = 0.9;
/** Most pages can be filled from this many of the best candidates. */
const SHORTLIST = 100;

export interface Window {
  readonly offset: number;
  readonly limit: number;
  /** What goes before the score. */
  readonly order?: Order;
}

export interface Listing {
  readonly hits: readonly Hit[];
  readonly hasMore: boolean;
  /** The number of matches, where the search happened to count them all. */
  readonly total?: number;
}

/** A strategy's order of the matches. */
export interface RankedList {
  find(window: Window): Promise<Listing>;
  /** The plan whose ranking gives an item its score, once `find` has run. */
  planFor(item: Item): Promise<Plan>;
  /** The plan that scores all the items, if there is one. */
  readonly plan?: Plan;
  /** Whether others' choices play any part. */
  readonly usesHistory: boolean;
  readonly usesBorrowed: boolean;
  /** Products that are left out although they may match. */
  readonly except: readonly string[];
}

export function knowledgeList(plan: Plan, except: readonly string[] = plan.consultation.excluded): RankedList {
  const find = async (window: Window) => {
    const { total, hits } = await plan.scope.catalog.search({
      filter: plan.constraints.filter,
      score: plan.ranking.score,
      except,
      ...window,
    });
    return { hits, hasMore: window.offset + hits.length < total, total: except.length === 0 ? total : undefined };
  };
  return { find, plan, planFor: async () => plan, usesHistory: false, usesBorrowed: false, except };
}

/** A weighted mean of the knowledge score and the collaborative one, each from 0 to 1. New items take part by borrowed weights. */
export async function blendedList(plan: Plan, taste: Taste): Promise<RankedList> {
  const { consultation, constraints, ontology } = plan;
  const except = [...consultation.excluded, ...taste.owned];
  const [scores, interests] = await Promise.all([
    candidates(plan, taste, except, true),
    consultation.statesInterests || consultation.isEmphasized ? [] : suggestInterests(taste, plan),
  ]);
  const inferred =
    interests.length > 0
      ? { ...consultation, interests: readInterests({ interests }, ontology).interests }
      : consultation;
  const knowledge = rank(inferred, constraints, ontology);
  const share =
    ontology.model.hybrid.blendShare ??
    (statesTastes(consultation) || consultation.similarity ? SHARE_BESIDE_STATED : SHARE_BESIDE_INFERRED);
  const ranking = scores.size === 0 ? knowledge : mixed(collaborativePart(scores, share), knowledge);
  return {
    ...knowledgeList({ ...plan, consultation: inferred, ranking }, except),
    usesHistory: scores.size > 0,
    usesBorrowed: true,
  };
}

/** The items that others' choices lead to score from 0.5 to 1. Knowledge fills the list below them, from 0 to 0.5. */
export async function collaborativeList(plan: Plan, taste: Taste): Promise<RankedList> {
  const { catalog } = plan.scope;
  const except = [...plan.consultation.excluded, ...taste.owned];
  const shortlist = await candidates(plan, taste, except, false, SHORTLIST);
  if (shortlist.size === 0) return knowledgeList(plan, except);

  let everyone: Promise<Map<string, number>> | undefined;
  const allCandidates = () =>
    (everyone ??= shortlist.size < SHORTLIST ? Promise.resolve(shortlist) : candidates(plan, taste, except, false));
  const leading = (scores: ReadonlyMap<string, number>) => {
    const raised = new Map([...scores].map(([id, score]) => [id, 0.5 + 0.5 * Math.max(score, 1e-8)]));
    return { ...plan, ranking: meanOf([collaborativePart(raised, 1)]) };
  };
  const among = (scores: ReadonlyMap<string, number>, window: Window) =>
    catalog.search({
      filter: plan.constraints.filter,
      only: [...scores.keys()],
      score: leading(scores).ranking.score,
      ...window,
    });
  const filling = { ...plan, ranking: mixed(collaborativePart(new Map(), 0.5), plan.ranking) };

  /** Other keys mix the candidates with the rest, so their scores become one more key. */
  const sorted = async (window: Window, order: Order): Promise<Listing> => {
    const scores = await allCandidates();
    const { score } = leading(scores).ranking;
    const keys: Order = [...order, { kind: "score", score, descending: true }];
    const listing = await knowledgeList(filling, except).find({ ...window, order: keys });
    const rescored = (hit: Hit) =>
      scores.has(productOf(hit.item)) ? { ...hit, score: scoreOf(score, hit.item, plan.ontology) } : hit;
    return { ...listing, hits: listing.hits.map(rescored) };
  };

  const find = async (window: Window): Promise<Listing> => {
    if (window.order?.length) return sorted(window, window.order);
    const end = window.offset + window.limit;
    const quick = await among(shortlist, window);
    if (quick.total > end) return { hits: quick.hits, hasMore: true };
    const scores = await allCandidates();
    const { total, hits } = scores === shortlist ? quick : await among(scores, window);
    if (total > end) return { hits, hasMore: true };
    const rest = { offset: Math.max(0, window.offset - total), limit: window.limit - hits.length };
    const filled = await knowledgeList(filling, [...except, ...scores.keys()]).find(rest);
    return { hits: [...hits, ...filled.hits], hasMore: filled.hasMore };
  };
  const planFor = async (item: Item) => {
    const id = productOf(item);
    const score = shortlist.get(id) ?? (await allCandidates()).get(id);
    return score === undefined ? filling : leading(new Map([[id, score]]));
  };
  return { find, planFor, usesHistory: true, usesBorrowed: false, except };
}

/** The sum of each item's weights from the customer's items, as a share of the highest. */
async function candidates(
  { scope }: Plan,
  { sources }: Taste,
  except: readonly string[],
  borrowed: boolean,
  limit?: number,
) {
  const sums = sources.length > 0 ? await scope.history.scores({ sources, except, borrowed, limit }) : [];
  const highest = sums[0]?.[1] ?? 1;
  return new Map(sums.map(([id, sum]) => [id, sum / highest]));
}

function collaborativePart(bonus: ReadonlyMap<string, number>, weight: number): Part {
  return { kind: "COLLABORATIVE", weight, score: { offset: 0, terms: [], bonus } };
}

function mixed(part: Part, { parts }: Ranking): Ranking {
  const others = parts.map((it) => ({ ...it, weight: it.weight * (1 - part.weight) }));
  return meanOf([part, ...others].filter(({ weight }) => weight > 0));
}
