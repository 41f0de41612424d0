class Exhausted extends Error {}

/** A limit on the steps of a search. It counts work and not time, so every machine stops at the same place. */
export class Budget {
  constructor(private steps: number) {}

  spend(steps = 1): void {
    this.steps -= steps;
    if (this.steps < 0) throw new Exhausted();
  }
}

export interface Found<T> {
  readonly found: readonly T[];
  /** Whether there is no other. */
  readonly complete: boolean;
}

/** The first results of a search, as many as it gives within its budget. */
export function take<T>(count: number, steps: number, search: (budget: Budget) => Iterable<T>): Found<T> {
  const found: T[] = [];
  try {
    for (const result of search(new Budget(steps))) {
      if (found.length === count) return { found, complete: false };
      found.push(result);
    }
    return { found, complete: true };
  } catch (error) {
    if (!(error instanceof Exhausted)) throw error;
    return { found, complete: false };
  }
}

export function firstOf<T>(count: number, { found, complete }: Found<T>): Found<T> {
  return { found: found.slice(0, count), complete: complete && found.length <= count };
}
