import { linear, type Measure, SCORE_PRECISION, type Score } from "../../algebra/score.ts";
import { compileCondition } from "./compile-condition.ts";
import type { Query } from "./query.ts";

/** The rounded score of `item`. It takes the same steps as the embedded store, so the floats are equal. */
export function compileScore({ offset, terms }: Score, query: Query): string {
  const products = terms.map(({ weight, measure }) => `${query.parameter(weight)} * ${compileMeasure(measure, query)}`);
  const precision = SCORE_PRECISION.toFixed(1);
  return `floor((${[query.parameter(offset), ...products].join(" + ")}) * ${precision} + 0.5) / ${precision}`;
}

export function compileMeasure(measure: Measure, query: Query): string {
  switch (measure.kind) {
    case "met":
      return `CASE WHEN ${compileCondition(measure.condition, query)} THEN 1.0 ELSE 0.0 END`;
    case "linear": {
      const { attribute: id, worst, best } = measure;
      const attribute = query.ontology.attributes.get(id);
      const value = query.property("item", id);
      if (attribute.kind === "concept") {
        const ranked = query.ontology.model.concepts.filter(({ rank }) => rank !== undefined);
        const table = Object.fromEntries(ranked.map((concept) => [concept.id, linear(concept.rank ?? 0, worst, best)]));
        return `coalesce(${query.parameter(table)}[${value}], 0.0)`;
      }
      const [from, to] = [query.parameter(worst), query.parameter(best)];
      const [atBest, pastWorst] = best > worst ? [">=", ">"] : ["<=", "<"];
      const between = `(${value} - ${from}) / ${query.parameter(best - worst)}`;
      return `CASE WHEN ${value} ${atBest} ${to} THEN 1.0 WHEN ${value} ${pastWorst} ${from} THEN ${between} ELSE 0.0 END`;
    }
  }
}
