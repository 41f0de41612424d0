import { top } from "../../algebra/top.ts";
import type { Hit, Hits, Search } from "../catalog.ts";
import type { Columns } from "./columns.ts";
import { contenders } from "./contenders.ts";
import { type Selections, scoreRows } from "./scores.ts";

/** A page of the rows, by score. Rows are in the order of their ids, so a tie goes to the earlier row. */
export function bestOf(
  matching: Uint32Array,
  { score, limit, offset }: Omit<Search, "filter">,
  columns: Columns,
  selections: Selections = new Map(),
): Hits {
  if (limit === 0) return { total: matching.length, hits: [] };
  const rows = contenders(matching, score, offset + limit, columns, selections);
  const scores = scoreRows(score, rows, columns, selections);
  return {
    total: matching.length,
    hits: top(scores, offset + limit)
      .slice(offset)
      .map((at) => hitAt(at, rows, scores, columns)),
  };
}

export function hitAt(at: number, rows: Uint32Array, scores: Float64Array, { table }: Columns): Hit {
  return { item: table.at(rows[at] as number), score: scores[at] as number };
}
