import type { RatePartsFragment as Rates } from "../../generated/workbench.ts";
import { percent } from "../bench.ts";

export const OUTCOMES = ["succeeded", "failed", "abandoned"] as const;

/** The three outcomes as one bar, which fills `share` of its track. */
export function OutcomeBar({ rates, share = 1 }: { rates: Rates; share?: number }) {
  const label = OUTCOMES.map((it) => `${percent(rates[it])} ${it}`).join(", ");
  return (
    <div class="track" role="img" aria-label={label} title={label}>
      {OUTCOMES.map((it) => (
        <span key={it} class={it} style={{ width: `${100 * share * rates[it]}%` }} />
      ))}
    </div>
  );
}

/** The share that succeeded, within its 95% interval. */
export function IntervalBar({ rates: { low, high, succeeded } }: { rates: Rates }) {
  return (
    <div class="track" aria-hidden="true">
      <span class="interval" style={{ marginLeft: `${100 * low}%`, width: `${100 * (high - low)}%` }} />
      <span class="mark" style={{ left: `${100 * succeeded}%` }} />
    </div>
  );
}

export function Tallies({
  title,
  alarm,
  tallies,
}: {
  title: string;
  alarm?: string | false;
  tallies: readonly { text: string; count: number }[];
}) {
  const most = Math.max(...tallies.map(({ count }) => count));
  return (
    <section class="card stack">
      <h2>{title}</h2>
      {alarm && <p class="notice warn">{alarm}</p>}
      {tallies.length === 0 && <p class="muted">None.</p>}
      {tallies.map(({ text, count }) => (
        <div key={text}>
          <p class="tally">
            <span>{text}</span> <strong>{count}</strong>
          </p>
          <div class="track thin">
            <span class="abandoned" style={{ width: `${(100 * count) / most}%` }} />
          </div>
        </div>
      ))}
    </section>
  );
}
