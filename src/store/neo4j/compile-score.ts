import { type Measure, measureCell, SCORE_PRECISION, type Score } from "../../algebra/score.ts";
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
  const { ontology } = query;
  const attribute = ontology.attributes.get(measure.attribute);
  const property = query.property("item", attribute.id);
  const ofUnknown = query.parameter(measureCell(measure, [], ontology));
  const ofOne = (value: string): string => {
    if (attribute.kind === "number") return compileOnNumber(measure, value, query);
    // Worked out once for each concept, and then looked up.
    const ranked = ontology.model.concepts.filter(({ rank }) => rank !== undefined);
    const table = Object.fromEntries(ranked.map(({ id }) => [id, measureCell(measure, [id], ontology)]));
    return `${query.parameter(table)}[${value}]`;
  };
  if (!attribute.multiple) return `coalesce(${ofOne(property)}, ${ofUnknown})`;
  const [member, one, least] = ["member", "one", "least"].map((prefix) => query.variable(prefix)) as [
    string,
    string,
    string,
  ];
  const each = `[${member} IN coalesce(${property}, []) | ${ofOne(member)}]`;
  return `reduce(${least} = ${ofUnknown}, ${one} IN ${each} | CASE WHEN ${one} < ${least} THEN ${one} ELSE ${least} END)`;
}

/** Null where the value is. */
function compileOnNumber(measure: Exclude<Measure, { kind: "met" }>, value: string, query: Query): string {
  switch (measure.kind) {
    case "linear": {
      const { worst, best } = measure;
      const [from, to] = [query.parameter(worst), query.parameter(best)];
      const [atBest, atWorst] = best > worst ? [">=", "<="] : ["<=", ">="];
      const between = `(${value} - ${from}) / ${query.parameter(best - worst)}`;
      return `CASE WHEN ${value} ${atBest} ${to} THEN 1.0 WHEN ${value} ${atWorst} ${from} THEN 0.0 ELSE ${between} END`;
    }
    case "gap": {
      const [low, high, spread] = [measure.low, measure.high, measure.spread].map((it) => query.parameter(it));
      const sides = [
        ...(measure.low > -Infinity ? [`CASE WHEN ${value} >= ${low} THEN 0.0 ELSE ${low} - ${value} END`] : []),
        ...(measure.high < Infinity ? [`CASE WHEN ${value} <= ${high} THEN 0.0 ELSE ${value} - ${high} END`] : []),
      ];
      return `(1.0 - ${spread} / (${sides.join(" + ")} + ${spread}))`;
    }
  }
}
