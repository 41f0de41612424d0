import { groupBy } from "../../model/group-by.ts";
import type { Bins, Tally } from "../tally.ts";
import { binOf, standIns } from "../tally.ts";
import type { Column } from "./column.ts";
import type { Products } from "./products.ts";

/** Up to this many codes or bins, a product's are the bits of a number. */
const BITS = 30;

/** Groups the products by what their `rows` have between them. */
export function tallyProducts(column: Column, rows: Int32Array, products: Products, bins: Bins | undefined): Tally[] {
  const { cells, codes, numbers } = column;
  if (bins && numbers) return inBins(codes, numbers.subarray(0, cells.length), rows, products, bins);
  const toTally = (some: readonly number[], count: number) => ({
    members: some.flatMap((code) => cells[code] ?? []),
    count,
  });
  if (cells.length <= BITS) {
    const bitOf = Int32Array.from(cells, (_, code) => 1 << code);
    return [...byMask(bitOf, codes, rows, products)].map(([mask, count]) => toTally(bitsIn(mask), count));
  }
  return [...byCodes(codes, rows, products).values()].map((same) => toTally(same[0] ?? [], same.length));
}

function inBins(codes: Int32Array, numbers: Float64Array, rows: Int32Array, products: Products, bins: Bins): Tally[] {
  const fit = numbers.every((value, code) => code === 0 || (binOf(value, bins) >= 0 && binOf(value, bins) < BITS - 1));
  if (!fit) return inManyBins(codes, numbers, rows, products, bins);
  // The lowest bit is for the unknown.
  const bitOf = new Int32Array(numbers.length).fill(1);
  for (let code = 1; code < numbers.length; code++) bitOf[code] = 2 << binOf(numbers[code] as number, bins);
  const least: number[] = [];
  const greatest: number[] = [];
  const isPresent = new Uint8Array(numbers.length);
  for (let at = 0; at < rows.length; at++) isPresent[codes[rows[at] as number] as number] = 1;
  for (let code = 1; code < numbers.length; code++) {
    if (!isPresent[code]) continue;
    const bin = 30 - Math.clz32(bitOf[code] as number);
    least[bin] ??= numbers[code] as number;
    greatest[bin] = numbers[code] as number;
  }
  return [...byMask(bitOf, codes, rows, products)].map(([mask, count]) => {
    const among = bitsIn(mask >> 1);
    const members = among.map((bin) => least[bin] as number);
    if (among.length > 0) members.push(greatest[among.at(-1) as number] as number);
    return { members, count };
  });
}

function inManyBins(
  codes: Int32Array,
  numbers: Float64Array,
  rows: Int32Array,
  products: Products,
  bins: Bins,
): Tally[] {
  const tallies = new Map<string, { among: number[]; least: number; greatest: number; count: number }>();
  for (const same of byCodes(codes, rows, products).values()) {
    const values = (same[0] ?? []).filter((code) => code !== 0).map((code) => numbers[code] as number);
    const among = [...new Set(values.map((value) => binOf(value, bins)))].sort((a, b) => a - b);
    const { least = Infinity, greatest = -Infinity, count = 0 } = tallies.get(among.join()) ?? {};
    tallies.set(among.join(), {
      among,
      least: Math.min(least, ...values),
      greatest: Math.max(greatest, ...values),
      count: count + same.length,
    });
  }
  return [...tallies.values()].map(({ among, least, greatest, count }) => ({
    members: among.length > 0 ? standIns(least, greatest, among, bins) : [],
    count,
  }));
}

/** How many products have each union of their rows' bits. */
function byMask(bitOf: Int32Array, codes: Int32Array, rows: Int32Array, { size, numberOf }: Products) {
  const masks = new Int32Array(size);
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] as number;
    (masks[numberOf[row] as number] as number) |= bitOf[codes[row] as number] as number;
  }
  const counts = new Map<number, number>();
  for (let product = 0; product < size; product++) {
    const mask = masks[product] as number;
    if (mask !== 0) counts.set(mask, (counts.get(mask) ?? 0) + 1);
  }
  return counts;
}

function bitsIn(mask: number): number[] {
  const bits: number[] = [];
  for (let rest = mask; rest !== 0; rest &= rest - 1) bits.push(31 - Math.clz32(rest & -rest));
  return bits;
}

/** Each product's distinct codes, with those of the same codes together. */
function byCodes(codes: Int32Array, rows: Int32Array, { numberOf }: Products) {
  const ofProducts = new Map<number, number[]>();
  for (const row of rows) {
    const code = codes[row] as number;
    const own = ofProducts.get(numberOf[row] as number);
    if (!own) ofProducts.set(numberOf[row] as number, [code]);
    else if (!own.includes(code)) own.push(code);
  }
  return groupBy(ofProducts.values(), (own) => (own.length === 1 ? own[0] : own.sort((a, b) => a - b).join()));
}
