import neo4j from "neo4j-driver";
import type { Condition } from "../../algebra/condition.ts";
import {
  BIN_TOLERANCE,
  type FrontierRequest,
  type Search,
  type Signature,
  type SliceRequest,
  type TallyRequest,
} from "../catalog.ts";
import { compileCondition, compileFilter } from "./compile-condition.ts";
import { compileScore } from "./compile-score.ts";
import { compileFails, compileSignature, toWords } from "./compile-signature.ts";
import type { Query } from "./query.ts";

// The statement of each operation of a catalog. Each scans the items once, and returns one row with a `result`.

/** The best of a list of `[item, score]`. */
function page(list: string, offset: number, limit: number, query: Query): string {
  return `COLLECT {
    UNWIND ${list} AS match
    WITH match[0] AS item, match[1] AS score
    ORDER BY score DESC, item.id SKIP ${query.integer(offset)} LIMIT ${query.integer(limit)}
    RETURN [properties(item), score]
  }`;
}

export function searchStatement({ filter, score, offset, limit }: Search, query: Query): string {
  const [where, rounded] = [compileFilter(filter, query), compileScore(score, query)];
  return `${query.scan(where)}
    WITH collect([item, ${rounded}]) AS matches
    RETURN [size(matches), ${page("matches", offset, limit, query)}] AS result`;
}

export function signaturesStatement(constraints: readonly Condition[], filter: Condition, query: Query): string {
  const [where, signature] = [compileFilter(filter, query), compileSignature(constraints, query)];
  return `${query.scan(where)}
    WITH ${signature} AS signature, count(*) AS items
    RETURN collect([signature, items]) AS result`;
}

/** Binds `item` and `signature`. Call it last, like `Query.scan`. */
function scanFor(signatures: readonly Signature[], constraints: readonly Condition[], query: Query): string {
  const signature = compileSignature(constraints, query);
  const wanted = query.parameter([...new Set(signatures)].map((it) => toWords(it, constraints.length)));
  return `${query.scan("true")}
    WITH ${query.carried()}, ${signature} AS signature WHERE signature IN ${wanted}`;
}

export function frontiersStatement(
  { constraints, distances, signatures, score, limit }: FrontierRequest,
  query: Query,
): string {
  const vector = distances.map(
    (terms, position) => `CASE WHEN ${compileFails(position)} THEN ${compileScore({ offset: 0, terms }, query)} END`,
  );
  const rounded = compileScore(score, query);
  return `${scanFor(signatures, constraints, query)}
    WITH item, signature, [distance IN [${vector.join(", ")}] WHERE distance IS NOT NULL] AS vector, ${rounded} AS score
    ORDER BY reduce(total = 0.0, distance IN vector | total + distance), score DESC, item.id
    WITH signature, collect([vector, item, score]) AS candidates
    WITH signature, reduce(kept = [], next IN candidates |
      CASE WHEN size(kept) = ${query.integer(limit)}
        OR any(other IN kept WHERE all(at IN range(0, size(next[0]) - 1) WHERE other[0][at] <= next[0][at]))
      THEN kept ELSE kept + [next] END) AS kept
    RETURN collect([signature, [hit IN kept | [properties(hit[1]), hit[2]]]]) AS result`;
}

export function slicesStatement({ constraints, slices, score, limit }: SliceRequest, query: Query): string {
  const memberships = slices.map(({ signatures, filter }, slice) => {
    const wanted = query.parameter(signatures.map((it) => toWords(it, constraints.length)));
    return `CASE WHEN signature IN ${wanted} AND ${compileCondition(filter, query)} THEN ${slice} END`;
  });
  const rounded = compileScore(score, query);
  return `${scanFor(
    slices.flatMap(({ signatures }) => signatures),
    constraints,
    query,
  )}
    UNWIND [slice IN [${memberships.join(", ")}] WHERE slice IS NOT NULL] AS slice
    WITH slice, collect([item, ${rounded}]) AS matches
    WITH [slice, size(matches), ${page("matches", 0, limit, query)}] AS row
    RETURN collect(row) AS result`;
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
