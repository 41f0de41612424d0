/** The positions of the `count` highest scores `above` a bar, best first. Of two equal scores, the earlier one wins. */
export function top(scores: Float64Array, count: number, above = -Infinity): number[] {
  if (count === 0) return [];
  const order = (a: number, b: number) => (scores[b] as number) - (scores[a] as number) || a - b;
  // Candidates pile up to twice the count; each cut to the best half raises the bar for the rest.
  let kept: number[] = [];
  let bar = above;
  for (let at = 0; at < scores.length; at++) {
    if ((scores[at] as number) <= bar) continue;
    if (kept.push(at) < 2 * count) continue;
    kept = kept.sort(order).slice(0, count);
    bar = scores[kept[count - 1] as number] as number;
  }
  return kept.sort(order).slice(0, count);
}
