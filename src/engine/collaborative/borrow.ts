import { all } from "../../algebra/condition.ts";
import type { Item } from "../../knowledge/model.ts";
import type { Catalog } from "../../store/catalog.ts";
import { readSimilarity } from "../similarity/similarity.ts";
import type { Neighbor, Weights } from "./train.ts";

export interface BorrowingSettings {
  /** How many items with a history a new one takes after. */
  readonly lenders: number;
  /** A borrowed weight counts this much of an earned one. */
  readonly trust: number;
  readonly neighbors: number;
}

export const BORROWING: BorrowingSettings = { lenders: 3, trust: 1, neighbors: 50 };

export interface Edge {
  readonly from: string;
  readonly to: string;
  readonly weight: number;
}

/** Gives each item with no history the mean weights, in and out, of the items most like it in the ontology. */
export async function borrow(
  newItems: readonly Item[],
  weights: Weights,
  catalog: Catalog,
  settings = BORROWING,
): Promise<Edge[]> {
  const { ids, neighbors, popularity } = weights;
  const indexOf = new Map(ids.map((id, index) => [id, index]));
  const incoming = ids.map((): Neighbor[] => []);
  neighbors.forEach((row, from) => {
    for (const { item, weight } of row) incoming[item]?.push({ item: from, weight });
  });
  // Among items that are equally alike, the one with more history has more to lend.
  const most = popularity.reduce((a, b) => Math.max(a, b), 1);
  const bonus = new Map(ids.map((id, index) => [id, 1 + (1e-4 * (popularity[index] as number)) / most]));

  const edges: Edge[] = [];
  for (const item of newItems) {
    const likeness = readSimilarity(item, {}, catalog.ontology)?.score;
    if (!likeness?.terms.length) continue;
    const { hits } = await catalog.search({
      filter: all([]),
      score: { ...likeness, bonus },
      offset: 0,
      limit: settings.lenders,
    });
    const meanOf = (rows: readonly (readonly Neighbor[])[]) => {
      const sums = new Map<number, number>();
      for (const { item: lender, score } of hits) {
        for (const { item: other, weight } of rows[indexOf.get(lender.id) ?? -1] ?? []) {
          sums.set(other, (sums.get(other) ?? 0) + (settings.trust * (score - 1) * weight) / hits.length);
        }
      }
      return [...sums].sort((a, b) => Math.abs(b[1]) - Math.abs(a[1]) || a[0] - b[0]).slice(0, settings.neighbors);
    };
    for (const [other, weight] of meanOf(neighbors)) edges.push({ from: item.id, to: ids[other] ?? "", weight });
    for (const [other, weight] of meanOf(incoming)) edges.push({ from: ids[other] ?? "", to: item.id, weight });
  }
  return edges;
}
