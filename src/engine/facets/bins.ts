import { type Bins, binOf } from "../../store/tally.ts";

const MOST_BINS = 20;

/** Bins of a round width that cover a range. They depend on the catalog alone, so a histogram keeps its axis. */
export function binsFor(min: number, max: number, integer: boolean): Bins & { readonly edges: readonly number[] } {
  const least = Math.max((max - min) / (MOST_BINS - 1), integer ? 1 : 0) || 1;
  const power = 10 ** Math.floor(Math.log10(least));
  const tidy = (value: number) => Number(value.toPrecision(14));
  const width = tidy(([1, 2, 5].find((factor) => factor * power >= least) ?? 10) * power);
  const start = tidy(binOf(min, { start: 0, width }) * width);
  const count = Math.min(binOf(max, { start, width }), MOST_BINS) + 1;
  const first = Math.round(start / width);
  return { start, width, edges: Array.from({ length: count + 1 }, (_, bin) => tidy((first + bin) * width)) };
}
