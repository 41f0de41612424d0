import { scratchWords } from "./slab.ts";

/** A set of rows, 32 to a word. Words come in fours, since a loop that takes four at a time is three times as fast. */
export class Bitset {
  readonly words: Int32Array;

  constructor(readonly size: number) {
    this.words = scratchWords(((size + 127) >>> 7) << 2);
  }

  static full(size: number): Bitset {
    return new Bitset(size).invert();
  }

  add(row: number): void {
    this.words[row >>> 5] = (this.words[row >>> 5] as number) | (1 << (row & 31));
  }

  remove(row: number): void {
    this.words[row >>> 5] = (this.words[row >>> 5] as number) & ~(1 << (row & 31));
  }

  has(row: number): boolean {
    return ((this.words[row >>> 5] as number) & (1 << (row & 31))) !== 0;
  }

  /** Like `union`, `flip` and `invert`, this changes the set in place. */
  intersect({ words: other }: Bitset): this {
    const { words } = this;
    for (let at = 0, end = words.length; at < end; at += 4) {
      (words[at] as number) &= other[at] as number;
      (words[at + 1] as number) &= other[at + 1] as number;
      (words[at + 2] as number) &= other[at + 2] as number;
      (words[at + 3] as number) &= other[at + 3] as number;
    }
    return this;
  }

  /** The other may be shorter. */
  flip({ words: other }: Bitset): this {
    const { words } = this;
    for (let at = 0, end = other.length; at < end; at += 4) {
      (words[at] as number) ^= other[at] as number;
      (words[at + 1] as number) ^= other[at + 1] as number;
      (words[at + 2] as number) ^= other[at + 2] as number;
      (words[at + 3] as number) ^= other[at + 3] as number;
    }
    return this;
  }

  union({ words: other }: Bitset): this {
    const { words } = this;
    for (let at = 0, end = words.length; at < end; at++) (words[at] as number) |= other[at] as number;
    return this;
  }

  invert(): this {
    const { words, size } = this;
    const whole = size >>> 5;
    for (let at = 0; at < whole; at++) words[at] = ~(words[at] as number);
    if (size & 31) (words[whole] as number) ^= -1 >>> (32 - (size & 31));
    return this;
  }

  copy(): Bitset {
    const copy = new Bitset(this.size);
    copy.words.set(this.words);
    return copy;
  }

  count(): number {
    const { words } = this;
    let count = 0;
    for (let at = 0, end = words.length; at < end; at++) {
      let word = words[at] as number;
      if (word === 0) continue;
      word -= (word >>> 1) & 0x55555555;
      word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
      count += Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
    }
    return count;
  }

  /** Up to `most` rows, spread over the set: the first of every so many words. */
  sample(most: number): Int32Array {
    const { words } = this;
    const rows = scratchWords(most);
    const step = Math.ceil(words.length / most);
    let next = 0;
    for (let at = 0; at < words.length; ) {
      const word = words[at] as number;
      if (word !== 0) rows[next++] = (at << 5) + 31 - Math.clz32(word & -word);
      at += word === 0 ? 1 : step;
    }
    return rows.subarray(0, next);
  }

  /** In rising order. A caller that has counted them may say how many they are. */
  rows(count = this.count()): Int32Array {
    const { words } = this;
    const rows = scratchWords(count);
    let next = 0;
    for (let at = 0; at < words.length; at++) {
      for (let word = words[at] as number; word !== 0; word &= word - 1) {
        rows[next++] = (at << 5) + 31 - Math.clz32(word & -word);
      }
    }
    return rows;
  }
}
