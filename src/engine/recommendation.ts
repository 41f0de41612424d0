import { ALWAYS } from "../algebra/condition.ts";
import { present } from "../errors.ts";
import { lazy } from "../memoized.ts";
import { productOf } from "../model/model.ts";
import type { Hit } from "../store/hits.ts";
import { bestVariant } from "./best-variant.ts";
import { Choice } from "./choice/choice.ts";
import type { Ordering } from "./choice/ordering.ts";
import { readTaste } from "./collaborative/taste.ts";
import { itemsNamed, readConsultation } from "./consultation/consultation.ts";
import type { ConsultationInput } from "./consultation/input.ts";
import { describeOrder, describePlace } from "./explanation/order.ts";
import { explainWhyNot, type WhyNot } from "./explanation/why-not.ts";
import { answeredScope } from "./formulas/answered-scope.ts";
import { groundsOf } from "./grounds.ts";
import {
  blendedList,
  collaborativeList,
  knowledgeList,
  type Listing,
  type RankedList,
  type Window,
} from "./hybrid/lists.ts";
import { findOrigins } from "./hybrid/origins.ts";
import { chooseStrategy, type StrategyChoice } from "./hybrid/switch.ts";
import { checkCount } from "./limits.ts";
import { Match, type Rivals } from "./match.ts";
import { makePlan, type Plan } from "./plan.ts";
import { productsOf } from "./products.ts";
import { getItems, type Scope } from "./scope.ts";
import { readSearch } from "./search/read-search.ts";
import { searchedScope } from "./search/searched-scope.ts";
import { diversified } from "./similarity/diversify.ts";
import { WaysOut } from "./ways-out.ts";

const LONGEST_SHORTLIST = 10;

export interface Page extends Pick<Listing, "hasMore" | "total"> {
  readonly matches: readonly Match[];
  readonly offset: number;
}

export async function recommend(input: ConsultationInput, given: Scope): Promise<Recommendation> {
  const answered = given.catalog.ontology.dependingOnAnswers().length > 0 ? await answeredScope(input, given) : given;
  const search = input.search ? await readSearch(input, given.catalog) : undefined;
  const scope = search ? searchedScope(answered) : answered;
  const items = await getItems(scope, itemsNamed(input));
  const consultation = readConsultation(input, scope.catalog.ontology, items, search);
  if (consultation.excluded.length === 0) return new Recommendation(makePlan(consultation, scope));
  const products = await productsOf(scope.catalog, consultation.excluded);
  const excluded = consultation.excluded.map((id) => products.get(id) ?? id);
  return new Recommendation(makePlan({ ...consultation, excluded }, scope));
}

/** The answer to a consultation. Each part is computed when it is first asked for. */
export class Recommendation {
  readonly scope: Scope;
  /** From a scan under way that may count the matches anyway. */
  private counting?: () => Promise<number | undefined>;
  private opening?: Promise<Page>;

  constructor(readonly plan: Plan) {
    this.scope = plan.scope;
  }

  readonly taste = lazy(() => readTaste(this.plan));

  readonly totalCount = lazy(async (): Promise<number> => {
    await Promise.resolve(); // Lets the other parts that are asked for in the same breath start their scans.
    return (await this.counting?.()) ?? this.scope.catalog.count(this.plan.constraints.filter);
  });

  async strategy(): Promise<StrategyChoice & { usesHistory: boolean }> {
    const [{ used, reason }, { usesHistory }] = await Promise.all([this.chosenStrategy(), this.list()]);
    const isFilled = used !== "KNOWLEDGE" && !usesHistory;
    return {
      used,
      usesHistory,
      reason: isFilled ? this.scope.words.say("strategy.noHistory", { reason }) : reason,
    };
  }

  matches(first: number, offset = 0): Promise<Page> {
    const page = this.findPage({ offset, limit: checkCount("first", first), order: this.plan.order });
    if (offset === 0 && first > 0) this.opening ??= page;
    this.counting ??= async () => (await page).total;
    return page;
  }

  /** The first match, from a page that is on its way if there is one. */
  async first(): Promise<Match | undefined> {
    await Promise.resolve();
    return (await (this.opening ?? this.matches(1))).matches[0];
  }

  async ordering(): Promise<Ordering> {
    const { isMeaningful, text } = await (await this.rivals()).choice.ordering();
    const hasSeveral = isMeaningful || text !== undefined;
    return { isMeaningful, text: (hasSeveral ? describeOrder(this.plan, isMeaningful) : undefined) ?? text };
  }

  async shortlist(first: number): Promise<Match[]> {
    checkCount("first", first, 0, LONGEST_SHORTLIST);
    return this.matchesOf(await (await this.rivals()).choice.shortlist(first));
  }

  readonly waysOut = lazy(async (): Promise<WaysOut> => {
    this.counting ??= async () => (await this.waysOut()).totalCount();
    const conditions = this.plan.constraints.hard.map(({ condition }) => condition);
    return new WaysOut(this.plan, await this.scope.catalog.survey(conditions, ALWAYS));
  });

  async grounds(): Promise<ReturnType<typeof groundsOf>> {
    const { plan = this.plan, except } = await this.list();
    return groundsOf(plan, except);
  }

  async whyNot(name: string): Promise<WhyNot> {
    const [item, first, list] = await Promise.all([bestVariant(name, this.plan), this.first(), this.list()]);
    const isLeftOut = list.except.includes(productOf(item));
    const found = explainWhyNot(item, first, await list.planFor(item), isLeftOut);
    const place = found.misses.length === 0 && !isLeftOut && first && describePlace(item, first.item, this.plan);
    if (place) return { ...found, text: place };
    const isFirst =
      found.isMatch && first && productOf(item) === productOf(first.item) && found.differences.length === 0;
    // Where all tie, it is first by its id alone.
    const ordering = isFirst ? await this.ordering() : undefined;
    return ordering?.text && !ordering.isMeaningful ? { ...found, text: ordering.text } : found;
  }

  private readonly chosenStrategy = lazy(() => chooseStrategy(this.plan, this.taste));

  private readonly list = lazy(async (): Promise<RankedList> => {
    const { used } = await this.chosenStrategy();
    if (used === "KNOWLEDGE") return knowledgeList(this.plan);
    return (used === "BLEND" ? blendedList : collaborativeList)(this.plan, await this.taste());
  });

  private readonly rivals = lazy(
    async (): Promise<Rivals> => ({
      choice: new Choice(this.plan, await this.list()),
      matchOf: async (hit) => present((await this.matchesOf([hit]))[0]),
    }),
  );

  private async findPage(window: Window): Promise<Page> {
    const { consultation, ontology } = this.plan;
    const list = await this.list();
    const { diversity } = consultation.input;
    const { hits, ...rest } = await (diversity
      ? diversified(list.find, window, diversity, consultation.input, ontology)
      : list.find(window));
    return { ...rest, matches: await this.matchesOf(hits), offset: window.offset };
  }

  private async matchesOf(hits: readonly Hit[]): Promise<Match[]> {
    const [list, rivals] = await Promise.all([this.list(), this.rivals()]);
    const ids = hits.map(({ item }) => productOf(item));
    const origins = lazy(async () => findOrigins(ids, await this.taste(), list.usesBorrowed, this.scope));
    const originsOf = ({ item }: Hit) =>
      list.usesHistory ? origins().then((found) => found.get(productOf(item)) ?? []) : [];
    return Promise.all(
      hits.map(async (hit) => new Match(hit, await list.planFor(hit.item), () => originsOf(hit), rivals)),
    );
  }
}
