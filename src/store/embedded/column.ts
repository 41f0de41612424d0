import { compareScalars, type Scalar } from "../../algebra/value.ts";
import { type Cell, membersOf } from "../../knowledge/item-table.ts";
import { Bitset } from "./bitset.ts";

/** With this many, the prefixes take as much memory as the codes. */
const PREFIXES = 32;

/**
 * An attribute of every item, dictionary-encoded: each row holds the code of its cell, and the rows
 * of each code are listed together. A condition or measure is worked out once for each distinct cell.
 */
export class Column {
  /** The distinct cells. Code 0 is the empty one; numbers follow in rising order. */
  readonly cells: readonly (readonly Scalar[])[];
  readonly codes: Uint32Array;
  /** The rows with code c are `postings[starts[c]]` up to `postings[starts[c + 1]]`. */
  private readonly postings: Uint32Array;
  private readonly starts: Uint32Array;
  /** The nth holds the rows of the first `n × stride` postings, so that a wide range costs a few passes over words. */
  private readonly prefixes: Bitset[];
  private readonly stride: number;

  constructor(source: readonly Cell[]) {
    const keyOf = (cell: Cell) => (typeof cell === "object" || typeof cell === "string" ? JSON.stringify(cell) : cell);
    const distinct = new Map<unknown, Cell>([[undefined, undefined]]);
    for (const cell of source) distinct.set(keyOf(cell), cell);
    const sorted = [...distinct.values()].map((cell) => ({ key: keyOf(cell), members: membersOf(cell) }));
    sorted.sort(({ members: [a] }, { members: [b] }) =>
      a === undefined ? -1 : b === undefined ? 1 : compareScalars(a, b),
    );
    const codeOf = new Map(sorted.map(({ key }, code) => [key, code]));

    this.cells = sorted.map(({ members }) => members);
    this.codes = new Uint32Array(source.length).map((_, row) => codeOf.get(keyOf(source[row])) ?? 0);
    this.starts = new Uint32Array(sorted.length + 1);
    for (const code of this.codes) this.starts[code + 1] = (this.starts[code + 1] as number) + 1;
    for (let code = 1; code <= sorted.length; code++) {
      this.starts[code] = (this.starts[code] as number) + (this.starts[code - 1] as number);
    }
    this.postings = new Uint32Array(source.length);
    this.prefixes = [new Bitset(source.length)];
    this.stride = Math.ceil(source.length / PREFIXES) || 1;
    const next = this.starts.slice();
    this.codes.forEach((code, row) => {
      this.postings[(next[code] as number)++] = row;
    });
  }

  /** The rows whose code lies in one of the spans, each from its first code up to before its second. They must not overlap. */
  select(spans: readonly (readonly [number, number])[]): Bitset {
    const rows = new Bitset(this.postings.length);
    for (const [from, to] of spans) {
      const [start, end] = [this.starts[from] as number, this.starts[to] as number];
      if (end - start <= this.stride) this.flip(rows, start, end);
      else for (const edge of [start, end]) this.flipUpTo(rows, edge);
    }
    return rows;
  }

  /** Flips the rows of the first `end` postings, starting from the nearest stored prefix. */
  private flipUpTo(rows: Bitset, end: number): void {
    const nearest = Math.round(end / this.stride);
    for (let last = this.prefixes.length - 1; last < nearest; last++) {
      this.prefixes.push(
        this.flip((this.prefixes[last] as Bitset).copy(), last * this.stride, (last + 1) * this.stride),
      );
    }
    rows.flip(this.prefixes[nearest] as Bitset);
    this.flip(rows, Math.min(end, nearest * this.stride), Math.max(end, nearest * this.stride));
  }

  private flip(rows: Bitset, start: number, end: number): Bitset {
    const [{ postings }, { words }] = [this, rows];
    for (let at = start, last = Math.min(end, postings.length); at < last; at++) {
      const row = postings[at] as number;
      (words[row >>> 5] as number) ^= 1 << (row & 31);
    }
    return rows;
  }

  /** The first code from 1 on whose first member passes a test that, once passed, stays passed. */
  firstCode(test: (value: Scalar) => boolean): number {
    let [low, high] = [1, this.cells.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (test(this.cells[middle]?.[0] as Scalar)) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
