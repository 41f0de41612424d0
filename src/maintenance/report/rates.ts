import type { ConsultationRecord } from "../../store/history.ts";

const Z = 1.959964;

export interface Rates {
  readonly consultations: number;
  /** Shares from 0 to 1. */
  readonly succeeded: number;
  readonly failed: number;
  readonly abandoned: number;
  /** The mean of the success scores. */
  readonly meanSuccess: number;
  /** The 95% interval of `succeeded`. */
  readonly low: number;
  readonly high: number;
}

export function ratesOf(records: readonly ConsultationRecord[]): Rates {
  const n = records.length;
  const share = (outcome: string) => (n === 0 ? 0 : records.filter((it) => it.outcome === outcome).length / n);
  const succeeded = share("SUCCEEDED");
  // Wilson's score interval, which stays sensible for few consultations and for shares near 0 or 1.
  const centre = (n * succeeded + (Z * Z) / 2) / (n + Z * Z);
  const reach = (Z * Math.sqrt(n * succeeded * (1 - succeeded) + (Z * Z) / 4)) / (n + Z * Z);
  const meanSuccess = n === 0 ? 0 : records.reduce((sum, { success }) => sum + success, 0) / n;
  return {
    consultations: n,
    succeeded,
    failed: share("FAILED"),
    abandoned: share("ABANDONED"),
    meanSuccess,
    low: Math.max(0, centre - reach),
    high: Math.min(1, centre + reach),
  };
}

/** The second's share of successes less the first's, with its 95% interval by Newcombe's hybrid score method (1998). */
export function lead(first: Rates, second: Rates): { difference: number; low: number; high: number } {
  const difference = second.succeeded - first.succeeded;
  return {
    difference,
    low: difference - Math.hypot(second.succeeded - second.low, first.high - first.succeeded),
    high: difference + Math.hypot(second.high - second.succeeded, first.succeeded - first.low),
  };
}
