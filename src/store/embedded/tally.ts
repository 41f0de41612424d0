import { type Bins, binOf, type Tally, type TallyRequest } from "../tally.ts";
import type { Columns } from "./columns.ts";
import { select } from "./select.ts";

export function tally({ filter, waivable, facets }: TallyRequest, columns: Columns): Tally[][] {
  const passing = select(filter, columns);
  const selections = waivable.map((condition) => select(condition, columns));
  const rowsWithout = (waived?: number) =>
    selections.reduce((rows, other, index) => (index === waived ? rows : rows.intersect(other)), passing.copy()).rows();
  const matches = rowsWithout();

  return facets.map(({ attribute, waives, bins }) => {
    const { cells, codes } = columns.get(attribute);
    const rows = waives === undefined ? matches : rowsWithout(waives);
    const counts = new Uint32Array(cells.length);
    for (let at = 0; at < rows.length; at++) (counts[codes[rows[at] as number] as number] as number)++;
    const tallies: Tally[] = [];
    for (let code = 0; code < counts.length; code++) {
      if (counts[code]) tallies.push({ members: cells[code] ?? [], count: counts[code] as number });
    }
    return bins ? inBins(tallies, bins) : tallies;
  });
}

/** The tallies come in rising order, after that of the unknown. */
function inBins(tallies: readonly Tally[], bins: Bins): Tally[] {
  const byBin = new Map<number | undefined, { members: number[]; count: number }>();
  for (const { members, count } of tallies) {
    const value = members[0] as number | undefined;
    const bin = value === undefined ? undefined : binOf(value, bins);
    const sum = byBin.get(bin) ?? { members: value === undefined ? [] : [value], count: 0 };
    if (sum.count === 0) byBin.set(bin, sum);
    if (value !== undefined) sum.members[1] = value;
    sum.count += count;
  }
  return [...byBin.values()];
}
