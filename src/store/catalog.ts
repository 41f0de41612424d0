import type { Condition } from "../algebra/condition.ts";
import type { Score, Term } from "../algebra/score.ts";
import type { Scalar } from "../algebra/value.ts";
import type { Item } from "../knowledge/model.ts";
import type { Ontology } from "../knowledge/ontology.ts";

/**
 * One revision of a domain, read-only. It evaluates the algebra and knows nothing of customers.
 * Once a later load has replaced it, an operation may fail with `CATALOG_CHANGED`, but never mixes the two.
 */
export interface Catalog {
  readonly ontology: Ontology;
  /** A hash of the knowledge base's content. */
  readonly revision: string;
  count(filter: Condition): Promise<number>;
  search(search: Search): Promise<Hits>;
  /** In no particular order, without the ids that it does not have. */
  items(ids: readonly string[]): Promise<Item[]>;
  /** Each distinct set of constraints that the items passing `filter` fail, with its count. In no particular order. */
  signatures(constraints: readonly Condition[], filter: Condition): Promise<SignatureCount[]>;
  /** For each signature, its items that no other of them beats in every distance. */
  frontiers(request: FrontierRequest): Promise<Hit[][]>;
  /** Searches many slices of the catalog in one scan. */
  slices(request: SliceRequest): Promise<Hits[]>;
  /** Counts the values of many attributes in one scan. */
  tally(request: TallyRequest): Promise<Tally[][]>;
}

/** The items for which `filter` is true, by rounded score and then by id. */
export interface Search {
  readonly filter: Condition;
  readonly score: Score;
  readonly offset: number;
  readonly limit: number;
}

export interface Hits {
  readonly total: number;
  readonly hits: readonly Hit[];
}

export interface Hit {
  readonly item: Item;
  readonly score: number;
}

/** Bit n is set if constraint n is not true of an item. */
export type Signature = bigint;

export interface SignatureCount {
  readonly signature: Signature;
  readonly count: number;
}

/**
 * An item has a distance from each constraint that it fails. Items are taken by rising sum of distances,
 * then by score and id, and kept unless one kept before is at least as near in every distance.
 */
export interface FrontierRequest {
  readonly constraints: readonly Condition[];
  readonly distances: readonly (readonly Term[])[];
  readonly signatures: readonly Signature[];
  readonly score: Score;
  /** For each signature. */
  readonly limit: number;
}

export interface SliceRequest {
  readonly constraints: readonly Condition[];
  readonly slices: readonly Slice[];
  readonly score: Score;
  /** For each slice. */
  readonly limit: number;
}

/** The items that have one of the signatures and pass the filter. */
export interface Slice {
  readonly signatures: readonly Signature[];
  readonly filter: Condition;
}

/** Each facet counts the items that pass `filter` and all the `waivable` conditions but the one it waives. */
export interface TallyRequest {
  readonly filter: Condition;
  readonly waivable: readonly Condition[];
  readonly facets: readonly { readonly attribute: string; readonly waives?: number; readonly bins?: Bins }[];
}

/** Groups a single-valued number by `binOf`. */
export interface Bins {
  readonly start: number;
  readonly width: number;
}

/** Keeps 0.3 in the bin that starts at 3 × 0.1. */
export const BIN_TOLERANCE = 1e-9;

export function binOf(value: number, { start, width }: Bins): number {
  return Math.floor((value - start) / width + BIN_TOLERANCE);
}

/** The items that share a cell. For a bin, `members` are the least and greatest value in it. */
export interface Tally {
  readonly members: readonly Scalar[];
  readonly count: number;
}
