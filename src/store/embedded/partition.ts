import type { Condition } from "../../algebra/condition.ts";
import type { Signature } from "../survey.ts";
import type { Columns } from "./columns.ts";
import { select } from "./select.ts";

/** Groups rows by the constraints that they fail. Each group's rows stay in their order. */
export function partition(
  constraints: readonly Condition[],
  rows: Uint32Array,
  columns: Columns,
): Map<Signature, Uint32Array> {
  // Each constraint splits the groups so far in two; only the halves that have rows get a number.
  const groupOf = new Int32Array(rows.length);
  let signatures: Signature[] = rows.length > 0 ? [0n] : [];
  constraints.forEach((constraint, position) => {
    const { words } = select(constraint, columns);
    const bit = 1n << BigInt(position);
    const numbers = new Int32Array(2 * signatures.length).fill(-1);
    const split: Signature[] = [];
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at] as number;
      const half = 2 * (groupOf[at] as number) + (((words[row >>> 5] as number) >>> (row & 31)) & 1);
      if (numbers[half] === -1)
        numbers[half] = split.push((signatures[half >>> 1] as Signature) | (half & 1 ? 0n : bit)) - 1;
      groupOf[at] = numbers[half] as number;
    }
    signatures = split;
  });

  const starts = new Uint32Array(signatures.length + 1);
  for (let at = 0; at < rows.length; at++) (starts[(groupOf[at] as number) + 1] as number)++;
  for (let group = 1; group < starts.length; group++) (starts[group] as number) += starts[group - 1] as number;
  const [sorted, next] = [new Uint32Array(rows.length), starts.slice()];
  for (let at = 0; at < rows.length; at++) sorted[(next[groupOf[at] as number] as number)++] = rows[at] as number;
  return new Map(signatures.map((signature, group) => [signature, sorted.subarray(starts[group], starts[group + 1])]));
}
