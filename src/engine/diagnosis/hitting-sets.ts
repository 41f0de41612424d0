import { positions, type Subset, single } from "../constraints/subset.ts";
import type { Budget } from "./budget.ts";

/**
 * The minimal sets that share a member with each of `sets`, in rising order as numbers: those that do without
 * the later positions come first. It decides from the last position down, and gives a branch up when a set can
 * no longer be hit, or when a chosen member no longer has a set that it alone hits (Murakami and Uno, 2014).
 */
export function minimalHittingSets(sets: readonly Subset[], budget: Budget): Iterable<Subset> {
  // Sets of sets are bit masks too: bit n stands for sets[n].
  const hitBy: bigint[] = [];
  sets.forEach((set, index) => {
    for (const position of positions(set)) hitBy[position] = (hitBy[position] ?? 0n) | single(index);
  });
  const hitUpTo: bigint[] = [];
  for (let position = 0; position < hitBy.length; position++) {
    hitUpTo[position] = (hitUpTo[position - 1] ?? 0n) | (hitBy[position] ?? 0n);
  }
  const stepCost = 1 + (sets.length >>> 9);

  function* extend(position: number, chosen: Subset, unhit: bigint, ownSets: readonly bigint[]): Iterable<Subset> {
    if (unhit === 0n) return yield chosen;
    budget.spend(stepCost * (1 + ownSets.length));
    if ((unhit & (hitUpTo[position] ?? 0n)) !== unhit) return;
    yield* extend(position - 1, chosen, unhit, ownSets);
    const hit = hitBy[position] ?? 0n;
    const stillOwn = [...ownSets.map((own) => own & ~hit), unhit & hit];
    if (!stillOwn.includes(0n)) yield* extend(position - 1, chosen | single(position), unhit & ~hit, stillOwn);
  }
  return extend(hitBy.length - 1, 0n, single(sets.length) - 1n, []);
}
