/**
 * The positions that no other beats in every distance, nearest first (see `FrontierRequest`).
 * The nearest one left cannot be beaten, so each round takes it and strikes out all that it beats.
 */
export function frontier(distances: readonly Float64Array[], scores: Float64Array, limit: number): number[] {
  const totals = new Float64Array(scores.length);
  for (const distance of distances) {
    for (let at = 0; at < totals.length; at++) totals[at] = (totals[at] as number) + (distance[at] as number);
  }
  const isBetter = (a: number, b: number) =>
    totals[a] === totals[b]
      ? (scores[a] as number) > (scores[b] as number)
      : (totals[a] as number) < (totals[b] as number);

  const kept: number[] = [];
  const left = new Int32Array(scores.length).map((_, at) => at);
  for (let count = left.length; count > 0 && kept.length < limit; ) {
    let best = left[0] as number;
    for (let at = 1; at < count; at++) if (isBetter(left[at] as number, best)) best = left[at] as number;
    kept.push(best);
    count = keepNearer(left, count, best, distances);
  }
  return kept;
}

/** Moves those of the first `count` positions that are nearer than `best` in some respect to the front, and counts them. */
function keepNearer(left: Int32Array, count: number, best: number, distances: readonly Float64Array[]): number {
  let staying = 0;
  for (let at = 0; at < count; at++) {
    const position = left[at] as number;
    for (const distance of distances) {
      if ((distance[position] as number) >= (distance[best] as number)) continue;
      left[staying++] = position;
      break;
    }
  }
  return staying;
}
