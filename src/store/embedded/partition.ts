import type { Condition } from "../../algebra/condition.ts";
import type { Signature } from "../survey.ts";
import type { Bitset } from "./bitset.ts";
import type { Columns } from "./columns.ts";
import { select } from "./select.ts";

/** Groups rows by the constraints that they fail. Each group's rows stay in their order. */
export function partition(
  constraints: readonly Condition[],
  rows: Uint32Array,
  columns: Columns,
): Map<Signature, Uint32Array> {
  const groupOf = new Int32Array(rows.length);
  let signatures: Signature[] = rows.length > 0 ? [0n] : [];
  for (let done = 0; done < constraints.length && rows.length > 0; ) {
    // Up to eight at a time, but so few that the table of possible groups stays near the number of rows.
    const width = Math.max(1, Math.min(8, Math.floor(Math.log2((4 * rows.length + 256) / signatures.length))));
    const failures = constraints.slice(done, done + width).map((constraint) => select(constraint, columns).invert());
    const keys = split(groupOf, signatures.length, width, rows, bytesOf(failures));
    const [earlier, shift] = [signatures, BigInt(done)];
    signatures = keys.map((key) => (earlier[key >>> width] as Signature) | (BigInt(key & ((1 << width) - 1)) << shift));
    done += width;
  }

  const starts = new Uint32Array(signatures.length + 1);
  for (let at = 0; at < rows.length; at++) (starts[(groupOf[at] as number) + 1] as number)++;
  for (let group = 1; group < starts.length; group++) (starts[group] as number) += starts[group - 1] as number;
  const [sorted, next] = [new Uint32Array(rows.length), starts.slice()];
  for (let at = 0; at < rows.length; at++) sorted[(next[groupOf[at] as number] as number)++] = rows[at] as number;
  return new Map(signatures.map((signature, group) => [signature, sorted.subarray(starts[group], starts[group + 1])]));
}

/** Each four bits as four bytes. */
const SPREAD = new Uint32Array(Uint8Array.from({ length: 64 }, (_, at) => ((at >> 2) >> (at & 3)) & 1).buffer);

/** For each row, a byte whose kth bit says whether the kth set has it. */
function bytesOf(sets: readonly Bitset[]): Uint8Array {
  const quads = new Uint32Array(8 * (sets[0]?.words.length ?? 0));
  sets.forEach(({ words }, bit) => {
    for (let at = 0; at < quads.length; at++) {
      (quads[at] as number) |= (SPREAD[((words[at >>> 3] as number) >>> ((at & 7) << 2)) & 15] as number) << bit;
    }
  });
  return new Uint8Array(quads.buffer);
}

/** Splits the groups by the rows' bytes, and numbers those parts that have rows. Gives the old group and the byte of each. */
function split(groupOf: Int32Array, groups: number, width: number, rows: Uint32Array, bytes: Uint8Array): number[] {
  const numbers = new Int32Array(groups << width).fill(-1);
  const keys: number[] = [];
  for (let at = 0; at < rows.length; at++) {
    const key = ((groupOf[at] as number) << width) | (bytes[rows[at] as number] as number);
    if (numbers[key] === -1) numbers[key] = keys.push(key) - 1;
    groupOf[at] = numbers[key] as number;
  }
  return keys;
}
