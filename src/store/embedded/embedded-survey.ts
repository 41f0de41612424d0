import { type Condition, conjuncts } from "../../algebra/condition.ts";
import type { Hit, Hits } from "../hits.ts";
import type { FrontierRequest, SignatureCount, SliceRequest, Survey } from "../survey.ts";
import { countItems } from "../survey.ts";
import { Bitset } from "./bitset.ts";
import type { Columns } from "./columns.ts";
import { frontier } from "./frontier.ts";
import { bestOf, hitAt } from "./hits.ts";
import { type Groups, Partition } from "./partition.ts";
import { scoreRows } from "./scores.ts";
import { select, selectItems } from "./select.ts";
import { MOST_CONSTRAINTS, ShortPartition } from "./short-partition.ts";

export class EmbeddedSurvey implements Survey {
  readonly signatures: readonly SignatureCount[];
  private readonly groups: Groups;

  constructor(
    constraints: readonly Condition[],
    filter: Condition,
    private readonly columns: Columns,
  ) {
    const isWhole = conjuncts(filter).length === 0;
    const rows = isWhole ? columns.everyRow() : columns.order.byId(selectItems(filter, columns).rows());
    const isShort =
      isWhole && columns.order.isPlain && constraints.length > 0 && constraints.length <= MOST_CONSTRAINTS;
    this.groups = isShort ? new ShortPartition(constraints, columns) : new Partition(constraints, rows, columns);
    this.signatures = this.groups.signatures;
  }

  countProducts(among: readonly SignatureCount[]): number {
    const { products } = this.columns;
    return products ? products.count(this.groups.rowsIn(among)) : countItems(among);
  }

  async frontiers({ signatures, distances, score, limit }: FrontierRequest): Promise<Hit[][]> {
    const { columns } = this;
    return this.groups.rowsOf(signatures).map((rows, group) => {
      const signature = signatures[group] ?? 0n;
      const failed = distances.filter((_, position) => (signature >> BigInt(position)) & 1n);
      const vectors = failed.map((terms) => scoreRows({ offset: 0, terms }, rows, columns));
      const scores = scoreRows(score, rows, columns);
      return frontier(vectors, scores, limit).map((at) => hitAt(at, rows, scores, columns));
    });
  }

  async slices({ slices, score, limit }: SliceRequest): Promise<Hits[]> {
    const { columns, groups } = this;
    groups.rowsOf(slices.flatMap(({ signatures }) => signatures)); // One pass lists them all.
    return slices.map(({ signatures, filter }) => {
      const rows = new Bitset(columns.size);
      for (const group of groups.rowsOf(signatures)) for (const row of group) rows.add(row);
      return bestOf(rows.intersect(select(filter, columns)), { score, limit, offset: 0 }, columns);
    });
  }
}
