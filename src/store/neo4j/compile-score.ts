import {
  type CellMeasure,
  type Gap,
  type Measure,
  measureCell,
  SCORE_PRECISION,
  type Score,
} from "../../algebra/score.ts";
import { compileCondition } from "./compile-condition.ts";
import type { Query } from "./query.ts";

/** The rounded score of `item`. It takes the same steps as the embedded store, so the floats are equal. */
export function compileScore({ offset, terms }: Score, query: Query): string {
  const products = terms.map(({ weight, measure }) => `${query.parameter(weight)} * ${compileMeasure(measure, query)}`);
  const precision = SCORE_PRECISION.toFixed(1);
  return `floor((${[query.parameter(offset), ...products].join(" + ")}) * ${precision} + 0.5) / ${precision}`;
}

function compileMeasure(measure: Measure, query: Query): string {
  if (measure.kind === "met") return `CASE WHEN ${compileCondition(measure.condition, query)} THEN 1.0 ELSE 0.0 END`;
  const property = query.property("item", measure.attribute);
  if (!query.ontology.isSetValued(measure.attribute)) return compileOnValue(measure, property, query);
  const [member, one, least] = [query.variable("member"), query.variable("one"), query.variable("least")];
  const each = `[${member} IN coalesce(${property}, []) | ${compileOnValue(measure, member, query)}]`;
  return `reduce(${least} = 1.0, ${one} IN ${each} | CASE WHEN ${one} < ${least} THEN ${one} ELSE ${least} END)`;
}

function compileOnValue(measure: CellMeasure, value: string, query: Query): string {
  const { ontology } = query;
  switch (measure.kind) {
    case "linear": {
      if (ontology.attributes.get(measure.attribute).kind === "concept") {
        const ranked = ontology.model.concepts.filter(({ rank }) => rank !== undefined);
        const table = Object.fromEntries(ranked.map(({ id }) => [id, measureCell(measure, [id], ontology)]));
        return `coalesce(${query.parameter(table)}[${value}], 0.0)`;
      }
      const { worst, best } = measure;
      const [from, to] = [query.parameter(worst), query.parameter(best)];
      const [atBest, pastWorst] = best > worst ? [">=", ">"] : ["<=", "<"];
      const between = `(${value} - ${from}) / ${query.parameter(best - worst)}`;
      return `CASE WHEN ${value} ${atBest} ${to} THEN 1.0 WHEN ${value} ${pastWorst} ${from} THEN ${between} ELSE 0.0 END`;
    }
    case "gap":
      return compileGap(measure, value, query);
    case "lookup": {
      const found = `${query.parameter(measure.table)}[${value}]`;
      if (measure.otherwise === 1) return `coalesce(${found}, 1.0)`;
      return `CASE WHEN ${value} IS NULL THEN 1.0 ELSE coalesce(${found}, ${query.parameter(measure.otherwise)}) END`;
    }
  }
}

function compileGap(
  { interval: { low, high, openLow, openHigh }, least, spread }: Gap,
  value: string,
  query: Query,
): string {
  const [from, to] = [query.parameter(low), query.parameter(high)];
  const sides = [
    ...(low > -Infinity ? [{ inside: `${value} ${openLow ? ">" : ">="} ${from}`, beyond: `${from} - ${value}` }] : []),
    ...(high < Infinity ? [{ inside: `${value} ${openHigh ? "<" : "<="} ${to}`, beyond: `${value} - ${to}` }] : []),
  ];
  const gap = sides.map(({ inside, beyond }) =>
    sides.length > 1 ? `CASE WHEN ${inside} THEN 0.0 ELSE ${beyond} END` : beyond,
  );
  const saturated = `1.0 - ${query.parameter((1 - least) * spread)} / (${gap.join(" + ")} + ${query.parameter(spread)})`;
  return `CASE WHEN ${sides.map(({ inside }) => inside).join(" AND ")} THEN 0.0 ELSE coalesce(${saturated}, 1.0) END`;
}
