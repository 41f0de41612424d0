import type { Condition } from "../../algebra/condition.ts";
import { type CellMeasure, measureCell, roundScore, type Score, type Term } from "../../algebra/score.ts";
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
  for (const term of terms) addTerm(scores, term, rows, columns, selections);
  if (bonus?.size) {
    const byRow = new Float64Array(columns.size);
    for (const [id, amount] of bonus) byRow[columns.rowOf(id) ?? -1] = amount;
    for (let at = 0; at < rows.length; at++)
      scores[at] = (scores[at] as number) + (byRow[rows[at] as number] as number);
  }
  return rounded(scores);
}

export function addTerm(
  scores: Float64Array,
  { weight, measure }: Term,
  rows: Uint32Array,
  columns: Columns,
  selections: Selections,
): void {
  if (measure.kind === "met") {
    const met = selections.get(measure.condition) ?? select(measure.condition, columns);
    selections.set(measure.condition, met);
    addMet(scores, weight, met, rows);
  } else addCells(scores, weight, measure, rows, columns);
}

// Each loop has a function of its own, which the compiler then optimizes for that loop alone.

function rounded(scores: Float64Array): Float64Array {
  for (let at = 0; at < scores.length; at++) scores[at] = roundScore(scores[at] as number);
  return scores;
}

function addMet(scores: Float64Array, weight: number, { words }: Bitset, rows: Uint32Array): void {
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] as number;
    (scores[at] as number) += weight * (((words[row >>> 5] as number) >>> (row & 31)) & 1);
  }
}

function addCells(
  scores: Float64Array,
  weight: number,
  measure: CellMeasure,
  rows: Uint32Array,
  columns: Columns,
): void {
  const { codes, cells } = columns.get(measure.attribute);
  const byCode = columns.measured(measure, rows.length);
  if (byCode) {
    for (let at = 0; at < rows.length; at++)
      (scores[at] as number) += weight * (byCode[codes[rows[at] as number] as number] as number);
    return;
  }
  for (let at = 0; at < rows.length; at++) {
    (scores[at] as number) +=
      weight * measureCell(measure, cells[codes[rows[at] as number] as number] ?? [], columns.ontology);
  }
}
