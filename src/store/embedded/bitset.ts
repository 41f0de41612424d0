/** A set of rows, 32 to a word. */
export class Bitset {
  readonly words: Uint32Array;

  constructor(readonly size: number) {
    this.words = new Uint32Array((size + 31) >>> 5);
  }

  static full(size: number): Bitset {
    return new Bitset(size).invert();
  }

  add(row: number): void {
    this.words[row >>> 5] = (this.words[row >>> 5] as number) | (1 << (row & 31));
  }

  has(row: number): boolean {
    return ((this.words[row >>> 5] as number) & (1 << (row & 31))) !== 0;
  }

  /** Like `union`, `flip` and `invert`, this changes the set in place. */
  intersect({ words: other }: Bitset): this {
    const { words } = this;
    for (let at = 0; at < words.length; at++) words[at] = (words[at] as number) & (other[at] as number);
    return this;
  }

  union({ words: other }: Bitset): this {
    const { words } = this;
    for (let at = 0; at < words.length; at++) words[at] = (words[at] as number) | (other[at] as number);
    return this;
  }

  flip({ words: other }: Bitset): this {
    const { words } = this;
    for (let at = 0; at < words.length; at++) words[at] = (words[at] as number) ^ (other[at] as number);
    return this;
  }

  invert(): this {
    const { words, size } = this;
    for (let at = 0; at < words.length; at++) words[at] = ~(words[at] as number);
    if (size & 31) words[words.length - 1] = (words.at(-1) as number) & ((1 << (size & 31)) - 1);
    return this;
  }

  copy(): Bitset {
    return new Bitset(this.size).union(this);
  }

  count(): number {
    const { words } = this;
    let count = 0;
    for (let at = 0; at < words.length; at++) {
      let word = words[at] as number;
      word -= (word >>> 1) & 0x55555555;
      word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
      count += Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
    }
    return count;
  }

  /** In rising order. */
  rows(): Uint32Array {
    const { words } = this;
    const rows = new Uint32Array(this.count());
    let next = 0;
    for (let at = 0; at < words.length; at++) {
      for (let word = (words[at] as number) | 0; word !== 0; word &= word - 1) {
        rows[next++] = (at << 5) + 31 - Math.clz32(word & -word);
      }
    }
    return rows;
  }
}
