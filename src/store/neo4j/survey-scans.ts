import { all, type Condition } from "../../algebra/condition.ts";
import type { FrontierRequest, Signature, SliceRequest } from "../survey.ts";
import { compileCondition, compileFilter } from "./compile-condition.ts";
import { compileScore } from "./compile-score.ts";
import { compileFails, compileWords, toWords } from "./compile-signature.ts";
import type { Query } from "./query.ts";
import type { Scored } from "./reader.ts";
import { gatherHits } from "./scans.ts";

export interface Surveyed {
  readonly constraints: readonly Condition[];
  readonly filter: Condition;
}

/** The count of each signature or, if some are `wanted`, their items. The text is the same either way. It scans one of some `parts`. */
export function signaturesStatement(
  { constraints, filter }: Surveyed,
  wanted: readonly Signature[],
  query: Query,
  [part, parts] = [0, 1],
): string {
  const where = `id(item) % ${query.integer(parts)} = ${query.integer(part)} AND ${compileFilter(filter, query)}`;
  const words = compileWords(constraints, query);
  const lists = query.parameter(wanted.map((it) => toWords(it, constraints.length)));
  const fetches = query.parameter(wanted.length > 0);
  const names = words.map((_, at) => `word${at}`).join(", ");
  // Numbers are quicker to group by than a list of them.
  return `${query.scan(where)}
    WITH item, ${words.map((word, at) => `${word} AS word${at}`).join(", ")}
    WITH ${names}, count(*) AS count, collect(CASE WHEN ${fetches} AND [${names}] IN ${lists} THEN item END) AS items
    RETURN [collect(CASE WHEN NOT ${fetches} THEN [[${names}], count] END),
      collect(CASE WHEN size(items) > 0 THEN [item IN items | item {.*, _names: null, _words: null}] END)] AS result`;
}

/** How many products have each list of signatures, with so many items in each. */
export type SpreadRow = [spread: [items: number, ...words: number[]][], products: number];

export function spreadsStatement({ constraints, filter }: Surveyed, query: Query): string {
  const where = compileFilter(filter, query);
  const words = compileWords(constraints, query);
  return `${query.scan(where)}
    WITH item._product AS product, ${words.map((word, at) => `${word} AS word${at}`).join(", ")}, count(*) AS items
    WITH product, collect([items, ${words.map((_, at) => `word${at}`).join(", ")}]) AS spread
    WITH spread, count(*) AS products
    RETURN collect([spread, products]) AS result`;
}

/** For a scan of a few signatures, the constraints that none of them fails are a plain filter, which indexes serve. */
function narrow({ constraints, filter }: Surveyed, signatures: readonly Signature[], query: Query) {
  const failed = signatures.reduce((union, signature) => union | signature, 0n);
  const isFailed = (position: number, signature = failed) => ((signature >> BigInt(position)) & 1n) === 1n;
  const varying = [...constraints.keys()].filter((position) => isFailed(position));
  const packed = (signature: Signature) =>
    varying.reduce((bits, position, bit) => (isFailed(position, signature) ? bits | (1n << BigInt(bit)) : bits), 0n);
  const listOf = (some: readonly Signature[]) => query.parameter(some.map((it) => toWords(packed(it), varying.length)));
  const where = compileFilter(all([filter, ...constraints.filter((_, position) => !isFailed(position))]), query);
  const words = compileWords(
    constraints.filter((_, position) => isFailed(position)),
    query,
  );
  const wanted = listOf(signatures);
  /** Binds `item` and `signature`. Call it last, like `Query.scan`. */
  const scan = () =>
    `${query.scan(where)}\nWITH ${query.carried()}, [${words.join(", ")}] AS signature WHERE signature IN ${wanted}`;
  return { varying, wanted, listOf, scan };
}

/** A signature's place, how many of its items were looked at, and those that are kept, each with its distances. */
export type FrontierRow = [at: number, seen: number, kept: [...Scored, distances: number[]][]];

/** With a `round`, only its number of `rows` are looked at: the nearest that none of the distances `kept` for their signature beats. */
export function frontiersStatement(
  surveyed: Surveyed,
  { distances, signatures, score, limit }: FrontierRequest,
  query: Query,
  round?: { readonly rows: number; readonly kept: readonly (readonly number[][])[] },
): string {
  const { varying, wanted, scan } = narrow(surveyed, signatures, query);
  const vector = varying.map(
    (position, bit) =>
      `CASE WHEN ${compileFails(bit)} THEN ${compileScore({ offset: 0, terms: distances[position] ?? [] }, query)} END`,
  );
  const rounded = compileScore(score, query);
  const place = `[at IN range(0, size(${wanted}) - 1) WHERE ${wanted}[at] = signature][0]`;
  const isBeaten = (kept: string) =>
    `any(other IN ${kept} WHERE all(at IN range(0, size(vector) - 1) WHERE other[at] <= vector[at]))`;
  const unbeaten = round ? `WHERE NOT ${isBeaten(`${query.parameter(round.kept)}[${place}]`)}\nWITH *` : "";
  return `${scan()}
    WITH item, signature, [distance IN [${vector.join(", ")}] WHERE distance IS NOT NULL] AS vector, ${rounded} AS score
    ${unbeaten}
    ORDER BY reduce(total = 0.0, distance IN vector | total + distance), score DESC, item.id
    ${round ? `LIMIT ${query.integer(round.rows)}` : ""}
    WITH signature, collect([vector, item, score]) AS candidates
    WITH signature, size(candidates) AS seen, reduce(kept = [], next IN candidates |
      CASE WHEN size(kept) = ${query.integer(limit)}
        OR any(other IN kept WHERE all(at IN range(0, size(next[0]) - 1) WHERE other[0][at] <= next[0][at]))
      THEN kept ELSE kept + [next] END) AS kept
    RETURN collect([${place}, seen, [hit IN kept | [properties(hit[1]), hit[2], hit[0]]]]) AS result`;
}

/** Binds `item` and `slice` for each slice that an item is in. Call what it gives last. */
function sliced(surveyed: Surveyed, slices: SliceRequest["slices"], query: Query): () => string {
  const { listOf, scan } = narrow(surveyed, [...new Set(slices.flatMap(({ signatures }) => signatures))], query);
  const memberships = slices.map(
    ({ signatures, filter }, slice) =>
      `CASE WHEN signature IN ${listOf(signatures)} AND ${compileCondition(filter, query)} THEN ${slice} END`,
  );
  return () => `${scan()}\nUNWIND [slice IN [${memberships.join(", ")}] WHERE slice IS NOT NULL] AS slice`;
}

export function slicesStatement(surveyed: Surveyed, { slices, score, limit }: SliceRequest, query: Query): string {
  const scan = sliced(surveyed, slices, query);
  const rounded = compileScore(score, query);
  return `${scan()}
    ${gatherHits(rounded, { offset: 0, limit }, query, ["slice"])}
    RETURN collect([slice] + hits) AS result`;
}

/** The number of items in each slice that has any. */
export function sliceSizesStatement(surveyed: Surveyed, { slices }: SliceRequest, query: Query): string {
  return `${sliced(surveyed, slices, query)()}\nWITH slice, count(*) AS items\nRETURN collect([slice, items]) AS result`;
}
