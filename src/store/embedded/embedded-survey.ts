import type { Condition } from "../../algebra/condition.ts";
import type { Hit, Hits } from "../catalog.ts";
import type { FrontierRequest, Signature, SignatureCount, SliceRequest, Survey } from "../survey.ts";
import type { Columns } from "./columns.ts";
import { frontier } from "./frontier.ts";
import { bestOf, hitAt } from "./hits.ts";
import { partition } from "./partition.ts";
import { type Selections, scoreRows } from "./scores.ts";
import { select } from "./select.ts";

export class EmbeddedSurvey implements Survey {
  readonly signatures: readonly SignatureCount[];
  private readonly groups: ReadonlyMap<Signature, Uint32Array>;
  private readonly selections: Selections = new Map();

  constructor(
    constraints: readonly Condition[],
    filter: Condition,
    private readonly columns: Columns,
  ) {
    this.groups = partition(constraints, select(filter, columns).rows(), columns);
    this.signatures = Array.from(this.groups, ([signature, rows]) => ({ signature, count: rows.length }));
  }

  async frontiers({ signatures, distances, score, limit }: FrontierRequest): Promise<Hit[][]> {
    const { columns, selections } = this;
    return signatures.map((signature) => {
      const rows = this.groups.get(signature) ?? new Uint32Array();
      const failed = distances.filter((_, position) => (signature >> BigInt(position)) & 1n);
      const vectors = failed.map((terms) => scoreRows({ offset: 0, terms }, rows, columns, selections));
      const scores = scoreRows(score, rows, columns, selections);
      return frontier(vectors, scores, limit).map((at) => hitAt(at, rows, scores, columns));
    });
  }

  async slices({ slices, score, limit }: SliceRequest): Promise<Hits[]> {
    return slices.map(({ signatures, filter }) => {
      const passing = select(filter, this.columns);
      const rows = signatures.flatMap((it) => [...(this.groups.get(it)?.filter((row) => passing.has(row)) ?? [])]);
      return bestOf(Uint32Array.from(rows).sort(), { score, limit, offset: 0 }, this.columns, this.selections);
    });
  }
}
