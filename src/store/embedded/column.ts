import { compareScalars, type Scalar } from "../../algebra/value.ts";
import { type Cell, membersOf } from "../../knowledge/item-table.ts";
import { Bitset } from "./bitset.ts";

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
    this.codes = Uint32Array.from(source, (cell) => codeOf.get(keyOf(cell)) ?? 0);
    this.starts = new Uint32Array(sorted.length + 1);
    for (const code of this.codes) this.starts[code + 1] = (this.starts[code + 1] as number) + 1;
    for (let code = 1; code <= sorted.length; code++) {
      this.starts[code] = (this.starts[code] as number) + (this.starts[code - 1] as number);
    }
    this.postings = new Uint32Array(source.length);
    const next = this.starts.slice();
    this.codes.forEach((code, row) => {
      this.postings[(next[code] as number)++] = row;
    });
  }

  /** The rows whose code lies in one of the spans, each from its first code up to before its second. */
  select(spans: readonly (readonly [number, number])[]): Bitset {
    const { postings, starts } = this;
    const rows = new Bitset(postings.length);
    for (const [from, to] of spans) {
      for (let at = starts[from] as number, end = starts[to] as number; at < end; at++)
        rows.add(postings[at] as number);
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
