import { ALWAYS } from "../algebra/condition.ts";
import { itemsNamed, readConsultation } from "./consultation/consultation.ts";
import type { ConsultationInput } from "./consultation/input.ts";
import { explainWhyNot, type WhyNot } from "./explanation/why-not.ts";
import { checkCount } from "./limits.ts";
import { Match } from "./match.ts";
import { makePlan, type Plan } from "./plan.ts";
import { getItem, getItems, type Scope } from "./scope.ts";
import { diversified } from "./similarity/diversify.ts";
import { WaysOut } from "./ways-out.ts";

export interface Page {
  readonly matches: readonly Match[];
  readonly offset: number;
  readonly total: number;
}

export async function recommend(input: ConsultationInput, scope: Scope): Promise<Recommendation> {
  const items = await getItems(scope, itemsNamed(input));
  return new Recommendation(makePlan(readConsultation(input, scope.catalog.ontology, items), scope));
}

/** The answer to a consultation. Each part is computed when it is first asked for. */
export class Recommendation {
  readonly scope: Scope;
  /** From a scan under way that counts the matches anyway. */
  private counting?: () => Promise<number>;
  private opening?: Promise<Page>;
  private ways?: Promise<WaysOut>;

  constructor(readonly plan: Plan) {
    this.scope = plan.scope;
  }

  async totalCount(): Promise<number> {
    await Promise.resolve(); // Lets the other parts that are asked for in the same breath start their scans.
    if (!this.counting) {
      const count = this.scope.catalog.count(this.plan.constraints.filter);
      this.counting = () => count;
    }
    return this.counting();
  }

  matches(first: number, offset = 0): Promise<Page> {
    const page = this.findPage(first, offset);
    if (offset === 0 && first > 0) this.opening ??= page;
    return page;
  }

  private async findPage(first: number, offset: number): Promise<Page> {
    const { constraints, ranking, consultation, ontology } = this.plan;
    const page = { offset, limit: checkCount("first", first) };
    const find = (part: typeof page) =>
      this.scope.catalog.search({ filter: constraints.filter, score: ranking.score, ...part });
    const { diversity } = consultation.input;
    const search = diversity ? diversified(find, page, diversity, consultation.input, ontology) : find(page);
    this.counting ??= async () => (await search).total;
    const { total, hits } = await search;
    return { matches: hits.map((hit) => new Match(hit, this.plan)), offset, total };
  }

  waysOut(): Promise<WaysOut> {
    const conditions = this.plan.constraints.hard.map(({ condition }) => condition);
    this.ways ??= this.scope.catalog.survey(conditions, ALWAYS).then((survey) => new WaysOut(this.plan, survey));
    this.counting ??= async () => (await this.waysOut()).totalCount();
    return this.ways;
  }

  /** The first match, from a page that is on its way if there is one. */
  async first(): Promise<Match | undefined> {
    await Promise.resolve();
    return (await (this.opening ?? this.matches(1))).matches[0];
  }

  async whyNot(name: string): Promise<WhyNot> {
    const [item, first] = await Promise.all([getItem(this.scope, name), this.first()]);
    return explainWhyNot(item, first, this.plan);
  }
}
