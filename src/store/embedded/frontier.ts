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
  let left = Uint32Array.from(scores.keys());
  while (left.length > 0 && kept.length < limit) {
    const best = left.reduce((leader, at) => (isBetter(at, leader) ? at : leader));
    kept.push(best);
    left = left.filter((at) => distances.some((distance) => (distance[at] as number) < (distance[best] as number)));
  }
  return kept;
}
