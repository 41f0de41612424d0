import { linear, type Measure, roundScore, type Score } from "../../algebra/score.ts";
import type { Columns } from "./columns.ts";
import { select } from "./select.ts";

/** The rounded score of each of the rows. */
export function scoreRows({ offset, terms }: Score, rows: Uint32Array, columns: Columns): Float64Array {
  const scores = new Float64Array(rows.length).fill(offset);
  for (const { weight, measure } of terms) {
    const measured = measureRows(measure, rows, columns);
    for (let at = 0; at < rows.length; at++) scores[at] = (scores[at] as number) + weight * (measured[at] as number);
  }
  for (let at = 0; at < rows.length; at++) scores[at] = roundScore(scores[at] as number);
  return scores;
}

export function measureRows(measure: Measure, rows: Uint32Array, columns: Columns): Float64Array {
  const measured = new Float64Array(rows.length);
  switch (measure.kind) {
    case "met": {
      const met = select(measure.condition, columns);
      for (let at = 0; at < rows.length; at++) measured[at] = met.has(rows[at] as number) ? 1 : 0;
      return measured;
    }
    case "linear": {
      const { cells, codes } = columns.get(measure.attribute);
      const byCode = new Float64Array(cells.length).fill(-1);
      for (let at = 0; at < rows.length; at++) {
        const code = codes[rows[at] as number] as number;
        if (byCode[code] === -1) {
          const value = cells[code]?.[0];
          const magnitude = value === undefined ? undefined : columns.ontology.magnitude(value);
          byCode[code] = magnitude === undefined ? 0 : linear(magnitude, measure.worst, measure.best);
        }
        measured[at] = byCode[code] as number;
      }
      return measured;
    }
  }
}
