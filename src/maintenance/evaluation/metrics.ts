export const CUTOFF = 10;

/** One user's list, and the items that it should have had. */
export interface Trial {
  readonly list: readonly string[];
  readonly relevant: ReadonlySet<string>;
}

export interface Metrics {
  readonly users: number;
  readonly precision: number;
  readonly recall: number;
  readonly ndcg: number;
  /** The share of the catalog that is in any list. */
  readonly coverage: number;
}

/** Means over the users that have anything relevant. With no such user they are 0. */
export function measure(all: readonly Trial[], catalogSize: number): Metrics {
  const trials = all.filter(({ relevant }) => relevant.size > 0);
  const mean = (of: (trial: Trial) => number) =>
    trials.reduce((sum, trial) => sum + of(trial), 0) / (trials.length || 1);
  const hits = ({ list, relevant }: Trial) => list.flatMap((id, rank) => (relevant.has(id) ? [rank] : []));
  const gain = (ranks: readonly number[]) => ranks.reduce((sum, rank) => sum + 1 / Math.log2(rank + 2), 0);
  return {
    users: trials.length,
    precision: mean((trial) => hits(trial).length / CUTOFF),
    recall: mean((trial) => hits(trial).length / trial.relevant.size),
    ndcg: mean((trial) => gain(hits(trial)) / gain([...Array(Math.min(CUTOFF, trial.relevant.size)).keys()])),
    coverage: new Set(trials.flatMap(({ list }) => list)).size / catalogSize,
  };
}
