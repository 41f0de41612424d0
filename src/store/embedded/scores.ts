import type { Condition } from "../../algebra/condition.ts";
import { type Measure, measureCell, roundScore, type Score } from "../../algebra/score.ts";
import type { Bitset } from "./bitset.ts";
import type { Columns } from "./columns.ts";
import { select } from "./select.ts";

/** The rows that meet each condition, kept while one score is worked out for several sets of rows. */
export type Selections = Map<Condition, Bitset>;

/** The rounded score of each of the rows. */
export function scoreRows(
  { offset, terms, bonus }: Score,
  rows: Uint32Array,
  columns: Columns,
  selections: Selections = new Map(),
): Float64Array {
  const scores = new Float64Array(rows.length).fill(offset);
  for (const { weight, measure } of terms) {
    const measured = measureRows(measure, rows, columns, selections);
    for (let at = 0; at < rows.length; at++) scores[at] = (scores[at] as number) + weight * (measured[at] as number);
  }
  if (bonus?.size) {
    const byRow = new Float64Array(columns.size);
    for (const [id, amount] of bonus) byRow[columns.rowOf(id) ?? -1] = amount;
    for (let at = 0; at < rows.length; at++)
      scores[at] = (scores[at] as number) + (byRow[rows[at] as number] as number);
  }
  for (let at = 0; at < rows.length; at++) scores[at] = roundScore(scores[at] as number);
  return scores;
}

function measureRows(measure: Measure, rows: Uint32Array, columns: Columns, selections: Selections): Float64Array {
  const measured = new Float64Array(rows.length);
  if (measure.kind === "met") {
    const met = selections.get(measure.condition) ?? select(measure.condition, columns);
    selections.set(measure.condition, met);
    for (let at = 0; at < rows.length; at++) measured[at] = met.has(rows[at] as number) ? 1 : 0;
    return measured;
  }
  const { cells, codes } = columns.get(measure.attribute);
  const ofCode = (code: number) => measureCell(measure, cells[code] ?? [], columns.ontology);
  const byCode = cells.length <= rows.length ? Float64Array.from(cells.keys(), ofCode) : undefined;
  for (let at = 0; at < rows.length; at++) {
    const code = codes[rows[at] as number] as number;
    measured[at] = byCode ? (byCode[code] as number) : ofCode(code);
  }
  return measured;
}
