import { ALWAYS } from "../algebra/condition.ts";
import { type ConsultationInput, readConsultation } from "./consultation/consultation.ts";
import { explainWhyNot, type WhyNot } from "./explanation/why-not.ts";
import { checkCount } from "./limits.ts";
import { Match } from "./match.ts";
import { makePlan, type Plan } from "./plan.ts";
import { getItem, type Scope } from "./scope.ts";
import { WaysOut } from "./ways-out.ts";

export interface Page {
  readonly matches: readonly Match[];
  readonly offset: number;
  readonly total: number;
}

export async function recommend(input: ConsultationInput, scope: Scope): Promise<Recommendation> {
  return new Recommendation(makePlan(readConsultation(input, scope.catalog.ontology), scope));
}

/** The answer to a consultation. Each part is computed when it is first asked for. */
export class Recommendation {
  readonly scope: Scope;
  /** From a scan under way that counts the matches anyway. */
  private counting?: () => Promise<number>;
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

  async matches(first: number, offset = 0): Promise<Page> {
    const { constraints, ranking } = this.plan;
    const limit = checkCount("first", first);
    const search = this.scope.catalog.search({ filter: constraints.filter, score: ranking.score, offset, limit });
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

  async whyNot(name: string): Promise<WhyNot> {
    const [item, { matches }] = await Promise.all([getItem(this.scope, name), this.matches(1)]);
    return explainWhyNot(item, matches[0], this.plan);
  }
}
