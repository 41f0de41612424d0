import type { Condition } from "../../algebra/condition.ts";
import type { Signature, SignatureCount } from "../survey.ts";
import type { Bitset } from "./bitset.ts";
import type { Columns } from "./columns.ts";
import { select } from "./select.ts";

/** Rows, grouped by the constraints that they fail. */
export interface Groups {
  readonly signatures: readonly SignatureCount[];
  /** The rows of each signature, in their order. */
  rowsOf(wanted: readonly Signature[]): Int32Array[];
  /** The same, for many calls on much the same signatures. */
  rowsIn(among: readonly SignatureCount[]): Int32Array[];
}

/** For any number of constraints, and rows in any order. */
export class Partition implements Groups {
  readonly signatures: readonly SignatureCount[];
  /** For each of `rows`, its place in `signatures`. */
  private readonly groupOf: Int32Array;
  private readonly listed = new Map<Signature, Int32Array>();

  constructor(
    constraints: readonly Condition[],
    private readonly rows: Int32Array,
    columns: Columns,
  ) {
    this.groupOf = new Int32Array(rows.length);
    let groups: SignatureCount[] = rows.length > 0 ? [{ signature: 0n, count: rows.length }] : [];
    for (let done = 0; done < constraints.length && rows.length > 0; ) {
      // Up to eight at a time, but so few that the table of possible groups stays near the number of rows.
      const room = Math.floor(Math.log2((4 * rows.length + 256) / groups.length));
      const width = Math.max(1, Math.min(8, room, constraints.length - done));
      const meeting = constraints.slice(done, done + width).map((constraint) => select(constraint, columns));
      const [keys, counts] = split(this.groupOf, groups.length, width, rows, bytesOf(meeting));
      const earlier = groups;
      const shift = BigInt(done);
      groups = keys.map((key, group) => ({
        signature: (earlier[key >>> width] as SignatureCount).signature | (BigInt(~key & ((1 << width) - 1)) << shift),
        count: counts[group] as number,
      }));
      done += width;
    }
    this.signatures = groups;
  }

  /** All rows are listed at the first call. */
  rowsIn(among: readonly SignatureCount[]): Int32Array[] {
    if (among.length > 0 && this.listed.size < this.signatures.length)
      this.rowsOf(this.signatures.map(({ signature }) => signature));
    return among.map(({ signature }) => this.listed.get(signature) as Int32Array);
  }

  /** Those that were not asked for before take one pass together. */
  rowsOf(wanted: readonly Signature[]): Int32Array[] {
    const missing = new Set(wanted.filter((signature) => !this.listed.has(signature)));
    if (missing.size > 0) {
      const next = new Int32Array(this.signatures.length).fill(-1);
      let size = 0;
      this.signatures.forEach(({ signature, count }, group) => {
        if (missing.has(signature)) [next[group], size] = [size, size + count];
      });
      const gathered = gather(this.rows, this.groupOf, next, size);
      this.signatures.forEach(({ signature, count }, group) => {
        const end = next[group] as number;
        if (end >= 0) this.listed.set(signature, gathered.subarray(end - count, end));
      });
    }
    return wanted.map((signature) => this.listed.get(signature) ?? new Int32Array());
  }
}

function gather(rows: Int32Array, groupOf: Int32Array, next: Int32Array, size: number): Int32Array {
  const gathered = new Int32Array(size);
  for (let at = 0; at < rows.length; at++) {
    const group = groupOf[at] as number;
    if ((next[group] as number) >= 0) gathered[(next[group] as number)++] = rows[at] as number;
  }
  return gathered;
}

/**
 * For each row, a byte whose kth bit says whether the kth of up to eight sets has it. Each word of the result has four rows
 * that lie eight apart, since those take one shift and one mask for each set.
 */
export function bytesOf(sets: readonly Bitset[]): Int32Array {
  const [{ words: first }] = sets as [Bitset];
  const quads = new Int32Array(8 * first.length);
  const [a, b, c, d, e, f, g, h] = Array.from({ length: 8 }, (_, k) => sets[k]?.words ?? first) as Eight<Int32Array>;
  for (let at = 0; at < first.length; at++) {
    const A = a[at] as number;
    const B = b[at] as number;
    const C = c[at] as number;
    const D = d[at] as number;
    const E = e[at] as number;
    const F = f[at] as number;
    const G = g[at] as number;
    const H = h[at] as number;
    for (let bit = 0; bit < 8; bit++) {
      const low = lane(A, bit) | (lane(B, bit) << 1) | (lane(C, bit) << 2) | (lane(D, bit) << 3);
      quads[8 * at + bit] = low | (lane(E, bit) << 4) | (lane(F, bit) << 5) | (lane(G, bit) << 6) | (lane(H, bit) << 7);
    }
  }
  return quads;
}

type Eight<T> = [T, T, T, T, T, T, T, T];

function lane(word: number, bit: number): number {
  return (word >> bit) & 0x01010101;
}

/** Splits the groups by the rows' bytes, and numbers those parts that have rows. Gives the old group and byte of each, and its size. */
function split(groupOf: Int32Array, groups: number, width: number, rows: Int32Array, quads: Int32Array) {
  const numbers = new Int32Array(groups << width).fill(-1);
  const counts = new Int32Array(Math.min(rows.length, groups << width));
  const keys: number[] = [];
  const mask = (1 << width) - 1;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] as number;
    const byte = ((quads[((row >>> 5) << 3) | (row & 7)] as number) >> (row & 24)) & mask;
    const key = ((groupOf[at] as number) << width) | byte;
    let group = numbers[key] as number;
    if (group < 0) {
      group = keys.push(key) - 1;
      numbers[key] = group;
    }
    groupOf[at] = group;
    (counts[group] as number)++;
  }
  return [keys, counts] as const;
}
