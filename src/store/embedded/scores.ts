import type { Condition } from "../../algebra/condition.ts";
import { type Measure, measureCell, roundScore, type Score } from "../../algebra/score.ts";
import type { Bitset } from "./bitset.ts";
import type { Columns } from "./columns.ts";
import { select } from "./select.ts";

/** The rows that meet each condition, kept while one score is worked out for several sets of rows. */
export type Selections = Map<Condition, Bitset>;

/** The rounded score of each of the rows. */
export function scoreRows(
  { offset, terms }: Score,
  rows: Uint32Array,
  columns: Columns,
  selections: Selections = new Map(),
): Float64Array {
  const scores = new Float64Array(rows.length).fill(offset);
  for (const { weight, measure } of terms) {
    const measured = measureRows(measure, rows, columns, selections);
    for (let at = 0; at < rows.length; at++) scores[at] = (scores[at] as number) + weight * (measured[at] as number);
  }
  for (let at = 0; at < rows.length; at++) scores[at] = roundScore(scores[at] as number);
  return scores;
}

function measureRows(measure: Measure, rows: Uint32Array, columns: Columns, selections: Selections): Float64Array {
  const measured = new Float64Array(rows.length);
  switch (measure.kind) {
    case "met": {
      const met = selections.get(measure.condition) ?? select(measure.condition, columns);
      selections.set(measure.condition, met);
      for (let at = 0; at < rows.length; at++) measured[at] = met.has(rows[at] as number) ? 1 : 0;
      return measured;
    }
    case "linear":
    case "gap": {
      const { cells, codes } = columns.get(measure.attribute);
      const byCode = new Float64Array(cells.length).fill(-1);
      for (let at = 0; at < rows.length; at++) {
        const code = codes[rows[at] as number] as number;
        if (byCode[code] === -1) byCode[code] = measureCell(measure, cells[code] ?? [], columns.ontology);
        measured[at] = byCode[code] as number;
      }
      return measured;
    }
  }
}
