/** Each item's best neighbors: item i has `targets` and `weights` from `starts[i]` up to `starts[i + 1]`. */
export interface Neighborhood {
  readonly algorithm: string;
  readonly ids: readonly string[];
  /** The first this many items have a history. A link from or to a later one is borrowed. */
  readonly learned: number;
  readonly starts: Uint32Array;
  readonly targets: Uint32Array;
  /** Whole numbers, so that their sums are exact in any order. */
  readonly weights: Int32Array;
}

export interface Link {
  readonly from: string;
  readonly to: string;
  readonly weight: number;
  readonly borrowed: boolean;
}

export interface Source {
  readonly item: string;
  /** A whole number. */
  readonly strength: number;
}

export interface ScoreRequest {
  readonly sources: readonly Source[];
  readonly except: readonly string[];
  /** Whether borrowed links count. */
  readonly borrowed: boolean;
  readonly limit?: number;
}

export function* linksFrom({ ids, learned, starts, targets, weights }: Neighborhood, index: number): Iterable<Link> {
  for (let at = starts[index] as number; at < (starts[index + 1] as number); at++) {
    const target = targets[at] as number;
    yield {
      from: ids[index] as string,
      to: ids[target] as string,
      weight: weights[at] as number,
      borrowed: index >= learned || target >= learned,
    };
  }
}
