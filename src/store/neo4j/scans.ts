import neo4j from "neo4j-driver";
import type { Search } from "../catalog.ts";
import { BIN_TOLERANCE, type TallyRequest } from "../tally.ts";
import { compileCondition, compileFilter } from "./compile-condition.ts";
import { compileScore } from "./compile-score.ts";
import type { Query } from "./query.ts";

// The statement of each operation of a catalog. Each scans the items once, and returns one row with a `result`.

/** The best of a list of `[item, score]`. */
export function page(list: string, offset: number, limit: number, query: Query): string {
  return `COLLECT {
    UNWIND ${list} AS match
    WITH match[0] AS item, match[1] AS score
    ORDER BY score DESC, item.id SKIP ${query.integer(offset)} LIMIT ${query.integer(limit)}
    RETURN [properties(item), score]
  }`;
}

export function searchStatement({ filter, only, except, score, offset, limit }: Search, query: Query): string {
  const [passes, rounded] = [compileFilter(filter, query), compileScore(score, query)];
  const where = except?.length ? `${passes} AND NOT item.id IN ${query.parameter(except)}` : passes;
  return `${query.scan(where, only)}
    WITH collect([item, ${rounded}]) AS matches
    RETURN [size(matches), ${page("matches", offset, limit, query)}] AS result`;
}

export function tallyStatement({ filter, waivable, facets }: TallyRequest, query: Query): string {
  // `missed` is 0 for a match, n + k for an item that fails only the kth of n conditions, and above that otherwise.
  const n = waivable.length;
  const misses = waivable.map(
    (condition, k) => `CASE WHEN ${compileCondition(condition, query)} THEN 0 ELSE ${n + k} END`,
  );
  const described = facets.map(({ attribute, waives, bins }, index) => ({
    waives,
    facet: [neo4j.int(index), query.names.property(attribute), bins?.start ?? null, bins?.width ?? null],
  }));
  const counting = (missed: number) =>
    described.filter(({ waives }) => missed === 0 || waives === missed - n).map(({ facet }) => facet);
  const facetsByMissed = query.parameter(Array.from({ length: Math.max(1, 2 * n) }, (_, missed) => counting(missed)));
  const where = compileFilter(filter, query);
  return `${query.scan(where)}
    WITH item, ${facetsByMissed}[${["0", ...misses].join(" + ")}] AS facets WHERE size(facets) > 0
    WITH properties(item) AS values, facets
    UNWIND facets AS facet
    WITH facet, values[facet[1]] AS value
    WITH facet[0] AS index, floor((CASE WHEN facet[3] IS NOT NULL THEN value END - facet[2]) / facet[3] + ${BIN_TOLERANCE}) AS bin,
      CASE WHEN facet[3] IS NULL THEN value END AS cell, count(*) AS items, min(value) AS least, max(value) AS greatest
    RETURN collect([index, CASE WHEN bin IS NULL THEN cell ELSE [least, greatest] END, items]) AS result`;
}
