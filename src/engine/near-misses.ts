import { all, not, surely } from "../algebra/condition.ts";
import type { Item } from "../model/model.ts";
import { hasVariants } from "../model/model.ts";
import type { Constraint } from "./constraints/constraints.ts";
import { contains, subsetOf } from "./constraints/subset.ts";
import { type Miss, missesOf } from "./explanation/misses.ts";
import { checkCount } from "./limits.ts";
import type { Plan } from "./plan.ts";
import { closenessTo } from "./repair/closeness.ts";

export interface NearMiss {
  readonly item: Item;
  readonly misses: readonly Miss[];
}

/** The closest items that fail. One that fails what is not negotiable is out of reach, and so never near. */
export async function findNearMisses(plan: Plan, first: number): Promise<NearMiss[]> {
  const limit = checkCount("first", first);
  const { consultation, constraints, scope } = plan;
  const fixed = subsetOf(consultation.requirements.filter(({ negotiable }) => !negotiable));
  const isBackground = ({ supports }: Constraint) => supports.some((support) => contains(fixed, support));
  const negotiable = constraints.hard.filter((constraint) => !isBackground(constraint));
  if (negotiable.length === 0) return [];

  const conditions = (some: readonly Constraint[]) => all(some.map(({ condition }) => condition));
  const background = conditions(constraints.hard.filter(isBackground));
  const score = closenessTo(negotiable, plan);
  const met = conditions(negotiable);
  // A product that has a matching variant is no miss. Such products are put first, and passed over.
  const offset = hasVariants(plan.ontology.model) ? await scope.catalog.count(constraints.filter) : 0;
  const search =
    offset > 0
      ? {
          filter: background,
          score: {
            ...score,
            terms: [...score.terms, { weight: 1, measure: { kind: "met", condition: met } } as const],
          },
        }
      : { filter: all([background, not(surely(met))]), score };
  const { hits } = await scope.catalog.search({ ...search, offset, limit, isOneOff: true });
  return hits.map(({ item }) => ({ item, misses: missesOf(item, negotiable, scope.words) }));
}
