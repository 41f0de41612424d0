import { type Subset, subsetOf } from "../constraints/subset.ts";
import type { Requirement } from "../consultation/requirement.ts";
import { type Found, take } from "./budget.ts";
import { minimalHittingSets } from "./hitting-sets.ts";
import { quickXPlain } from "./quickxplain.ts";
import type { Violations } from "./violations.ts";

const STEPS = 400_000;

/** The minimal conflict among the most important of `requirements`. Empty if the background alone has no match. */
export function preferredConflict(
  violations: Violations,
  requirements: readonly Requirement[] = violations.negotiable,
) {
  const conflict = quickXPlain(requirements, (kept) => violations.isConsistent(subsetOf(kept)));
  return conflict && subsetOf(conflict);
}

/**
 * The minimal conflicts, the preferred one first. The others are the minimal hitting sets of the
 * diagnoses (Reiter, 1987), so they can be listed only if those are complete.
 */
export function findConflicts(violations: Violations, diagnoses: Found<Subset>, count: number): Found<Subset> {
  const preferred = preferredConflict(violations);
  if (!preferred) return { found: [], complete: true };
  const { found, complete } = take(count, STEPS, function* (budget) {
    yield preferred;
    if (!diagnoses.complete) return;
    for (const conflict of minimalHittingSets(diagnoses.found, budget)) if (conflict !== preferred) yield conflict;
  });
  return { found, complete: complete && diagnoses.complete };
}
