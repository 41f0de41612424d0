import type { Condition } from "../algebra/condition.ts";
import type { Scalar } from "../algebra/value.ts";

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
