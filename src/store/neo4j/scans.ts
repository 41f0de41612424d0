import neo4j from "neo4j-driver";
import type { Formula } from "../../algebra/formula.ts";
import type { Score } from "../../algebra/score.ts";
import type { Scalar } from "../../algebra/value.ts";
import type { Search } from "../catalog.ts";
import { BIN_TOLERANCE, type TallyRequest } from "../tally.ts";
import { compileCondition, compileFilter } from "./compile-condition.ts";
import { compileResult } from "./compile-formula.ts";
import { compileDirection, compileSortValue } from "./compile-order.ts";
import { compileScore } from "./compile-score.ts";
import { type Query, VALUES } from "./query.ts";

// The statement of each operation of a catalog. Each scans the items once, and returns one row with a `result`.

/**
 * Gathers the rows of `item` into `[total, page]`, named `hits`, for each value of the variables in `keys`.
 * Ids settle ties, and are slow to read, so the scores alone set a bar first.
 */
export function gatherHits(
  score: string,
  { offset, limit }: Pick<Search, "offset" | "limit">,
  query: Query,
  keys: readonly string[] = [],
): string {
  const carrying = (...more: string[]) => `WITH ${[...keys, ...more].join(", ")}`;
  const gather = query.hasVariants
    ? `${carrying("item", `${score} AS score`)}
      ${carrying("item._product AS product", "collect([item, score]) AS variants", "max(score) AS best")}
      ${carrying("collect(variants) AS items", "collect(best) AS scores")}`
    : carrying("collect(item) AS items", `collect(${score}) AS scores`);
  const item = query.hasVariants
    ? `reduce(first = null, variant IN items[at] |
        CASE WHEN variant[1] = scores[at] AND (first IS NULL OR variant[0].id < first.id) THEN variant[0] ELSE first END)`
    : "items[at]";
  return `${gather}
    ${carrying("[size(items)")}, COLLECT {
      WITH COLLECT { UNWIND scores AS score RETURN score ORDER BY score DESC LIMIT ${query.integer(offset + limit)} }[-1] AS bar
      UNWIND [at IN range(0, size(scores) - 1) WHERE scores[at] >= bar] AS at
      WITH ${item} AS item, scores[at] AS score
      ORDER BY score DESC, item.id SKIP ${query.integer(offset)} LIMIT ${query.integer(limit)}
      RETURN [properties(item), score]
    }] AS hits`;
}

/** Like `gatherHits`, by the `values` of some keys first. A row is the item, its score and those values. */
function gatherSorted(
  values: readonly string[],
  score: string,
  { order = [], offset, limit }: Search,
  query: Query,
): string {
  const keys = order.map((key, at) => compileDirection(key, `row[${at + 2}]`)).join(", ");
  const row = `[item, ${score}, ${values.join(", ")}]`;
  const gather = query.hasVariants
    ? `WITH item._product AS product, collect(${row}) AS variants
      WITH collect(CASE WHEN size(variants) = 1 THEN variants[0] ELSE
        COLLECT { UNWIND variants AS row RETURN row ORDER BY ${keys}, row[1] DESC, row[0].id LIMIT 1 }[0] END) AS rows`
    : `WITH collect(${row}) AS rows`;
  return `${gather}
    WITH [size(rows), COLLECT {
      UNWIND rows AS row
      WITH row ORDER BY ${keys}, row[1] DESC, row[0].id SKIP ${query.integer(offset)} LIMIT ${query.integer(limit)}
      RETURN [properties(row[0]), row[1]]
    }] AS hits`;
}

type Selection = Pick<Search, "filter" | "only" | "except">;

function compileSelection({ filter, except }: Selection, query: Query): string {
  const passes = compileFilter(filter, query);
  return except?.length ? `${passes} AND NOT ${query.product} IN ${query.parameter(except)}` : passes;
}

export function countStatement(selection: Selection, query: Query): string {
  const counted = query.hasVariants ? "DISTINCT item._product" : "item";
  return `${query.scan(compileSelection(selection, query), selection.only)}\nRETURN count(${counted}) AS result`;
}

/** With `rows`, only so many of the best items are gathered, and the total is of those. */
export function searchStatement(search: Search, query: Query, rows?: number): string {
  const { only, order = [] } = search;
  const where = compileSelection(search, query);
  const rounded = compileScore(search.score, query);
  const values = order.map((key) => compileSortValue(key, query));
  const gather = (score: string, keys: readonly string[]) =>
    `${keys.length > 0 ? gatherSorted(keys, score, search, query) : gatherHits(score, search, query)}\nRETURN hits AS result`;
  if (rows === undefined) return `${query.scan(where, only)}\n${gather(rounded, values)}`;
  const sorting = [...order.map((key, at) => compileDirection(key, `key${at}`)), "rounded DESC", "item.id"];
  const keys = values.map((_, at) => `key${at}`);
  return `${query.scan(where, only)}
    WITH ${["item", `${rounded} AS rounded`, ...values.map((value, at) => `${value} AS ${keys[at]}`)].join(", ")}
    ORDER BY ${sorting.join(", ")} LIMIT ${query.integer(rows)}
    ${gather("rounded", keys)}`;
}

/** A facet's place, the cells or bins of some products, how many those are, and their least and greatest value. */
export type TallyRow = [facet: number, cells: (Scalar | Scalar[])[], count: number, least: number, greatest: number];

export function tallyStatement({ filter, waivable, facets }: TallyRequest, query: Query): string {
  if (facets.length === 0) return "RETURN [] AS result";
  // `missed` is 0 for a match, n + k for an item that fails only the kth of n conditions, and above that otherwise.
  const n = waivable.length;
  const misses = waivable.map(
    (condition, k) => `CASE WHEN ${compileCondition(condition, query)} THEN 0 ELSE ${n + k} END`,
  );
  const described = facets.map(({ attribute, formula, waives, bins }, index) => ({
    waives,
    facet: [
      neo4j.int(index),
      formula ? query.projectAs(compileResult(formula, query)) : query.project(attribute),
      bins?.start ?? null,
      bins?.width ?? null,
    ],
  }));
  const counting = (missed: number) =>
    described.filter(({ waives }) => missed === 0 || waives === missed - n).map(({ facet }) => facet);
  const facetsByMissed = query.parameter(Array.from({ length: Math.max(1, 2 * n) }, (_, missed) => counting(missed)));
  const where = compileFilter(filter, query);
  const product = query.hasVariants ? "product, " : "";
  const cell = `CASE WHEN facet[3] IS NULL THEN value ELSE floor((value - facet[2]) / facet[3] + ${BIN_TOLERANCE}) END`;
  const ends = "min(value) AS least, max(value) AS greatest";
  const grouped = query.hasVariants
    ? `WITH facet[0] AS index, product, collect(DISTINCT ${cell}) AS cells, ${ends}
      WITH index, cells, count(*) AS products, min(least) AS least, max(greatest) AS greatest`
    : `WITH facet[0] AS index, ${cell} AS cell, count(*) AS products, ${ends}
      WITH index, [one IN [cell] WHERE one IS NOT NULL] AS cells, products, least, greatest`;
  return `${query.scan(where)}
    WITH ${product && `item._product AS ${product}`}${VALUES}, ${facetsByMissed}[${["0", ...misses].join(" + ")}] AS facets
    UNWIND facets AS facet
    WITH ${product}facet, ${VALUES}[facet[1]] AS value
    ${grouped}
    RETURN collect([index, cells, products, least, greatest]) AS result`;
}

export type ExtentRow = [known: number, min: number, max: number, sum: number];

export function extentsStatement(subjects: readonly (Formula | Score)[], query: Query): string {
  const columns = subjects.map(
    (it, at) => `${"kind" in it ? compileResult(it, query) : compileScore(it, query)} AS x${at}`,
  );
  const rows = subjects.map((_, at) => `[count(x${at}), min(x${at}), max(x${at}), sum(x${at})]`);
  return `${query.scan("true")}\nWITH ${columns.join(", ")}\nRETURN [${rows.join(", ")}] AS result`;
}

/** Each distinct value of an attribute, or list of them, with the number of its items. */
export function cellsStatement(attribute: string, query: Query): string {
  const cell = query.property("item", attribute);
  return `${query.scan(`${cell} IS NOT NULL`)}\nWITH ${cell} AS cell, count(*) AS items\nRETURN collect([cell, items]) AS result`;
}
