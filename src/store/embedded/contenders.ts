import { SCORE_PRECISION, type Score } from "../../algebra/score.ts";
import { top } from "../../algebra/top.ts";
import type { Columns } from "./columns.ts";
import { addTerm, type Selections, scoreRows } from "./scores.ts";

/** One row in this many is scored in full. */
const SAMPLING = 32;
/** Rows are sifted in blocks that stay in the processor's cache. Nothing waits in between, so one pair of buffers serves all. */
const [block, losses] = [new Uint32Array(4096), new Float64Array(4096)];

/**
 * The rows that may be among the best `count`, in their order. A sample shows a score that the best reach. Since a measure
 * lies between 0 and 1, a row is out once it has lost more than that allows, and most are after the heaviest term or two.
 */
export function contenders(
  rows: Uint32Array,
  score: Score,
  count: number,
  columns: Columns,
  selections: Selections,
): Uint32Array {
  if (score.bonus?.size || score.terms.length === 0 || rows.length < 2 * SAMPLING * count) return rows;
  const sample = new Uint32Array(Math.floor(rows.length / SAMPLING));
  for (let at = 0; at < sample.length; at++) sample[at] = rows[at * SAMPLING] as number;
  const sampled = scoreRows(score, sample, columns, selections);
  const reached = sampled[top(sampled, count).at(-1) as number] as number;
  const highest = score.terms.reduce((sum, { weight }) => sum + Math.max(0, weight), score.offset);
  // The margin covers the rounding of scores, and adding in another order.
  const allowed = highest - reached + 10 / SCORE_PRECISION;
  const terms = score.terms.toSorted((a, b) => Math.abs(b.weight) - Math.abs(a.weight));

  const kept: number[] = [];
  for (let start = 0; start < rows.length; start += block.length) {
    let left = Math.min(block.length, rows.length - start);
    block.set(rows.subarray(start, start + left));
    losses.fill(0);
    let possible = 0;
    for (const { weight, measure } of terms) {
      addTerm(losses, { weight: -weight, measure }, block.subarray(0, left), columns, selections);
      possible += Math.max(0, weight);
      left = keepWithin(left, allowed - possible);
    }
    for (let at = 0; at < left; at++) kept.push(block[at] as number);
  }
  return new Uint32Array(kept);
}

function keepWithin(count: number, most: number): number {
  let staying = 0;
  for (let at = 0; at < count; at++) {
    const loss = losses[at] as number;
    block[staying] = block[at] as number;
    losses[staying] = loss;
    staying += Number(loss <= most);
  }
  return staying;
}
