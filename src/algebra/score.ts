import type { Condition } from "./condition.ts";
import { holds, type World } from "./evaluate.ts";
import type { Scalar, Values } from "./value.ts";

/** `offset + Σ weight × measure`, added up in this order so that every store gets the same float. */
export interface Score {
  readonly offset: number;
  readonly terms: readonly Term[];
}

export interface Term {
  readonly weight: number;
  readonly measure: Measure;
}

/** A number from 0 to 1 for each item. */
export type Measure =
  /** 1 where the condition is true, else 0. */
  | { readonly kind: "met"; readonly condition: Condition }
  /** Rises from 0 at `worst` to 1 at `best`, and is flat beyond them. An unknown value gets 0. */
  | { readonly kind: "linear"; readonly attribute: string; readonly worst: number; readonly best: number }
  /** How far the nearest member lies outside `low` to `high`: 0 inside, ½ at `spread` away, and 1 if unknown. */
  | Gap;

export interface Gap {
  readonly kind: "gap";
  readonly attribute: string;
  readonly low: number;
  readonly high: number;
  readonly spread: number;
}

export const NO_SCORE: Score = { offset: 0, terms: [] };

/** Scores that agree to nine decimals are ties, which go by id. */
export const SCORE_PRECISION = 1e9;

export function roundScore(score: number): number {
  return Math.floor(score * SCORE_PRECISION + 0.5) / SCORE_PRECISION;
}

export function linear(value: number, worst: number, best: number): number {
  if (worst === best) return 1;
  return Math.min(1, Math.max(0, (value - worst) / (best - worst)));
}

export function outside(value: number, low: number, high: number): number {
  return Math.max(0, low - value) + Math.max(0, value - high);
}

export function saturate(gap: number, spread: number): number {
  return 1 - spread / (gap + spread);
}

export function measure(what: Measure, values: Values, world: World): number {
  if (what.kind === "met") return holds(what.condition, values, world) ? 1 : 0;
  return measureCell(what, values.get(what.attribute) ?? [], world);
}

/** For the measures that look at one attribute. */
export function measureCell(what: Exclude<Measure, { kind: "met" }>, members: readonly Scalar[], world: World): number {
  switch (what.kind) {
    case "linear": {
      const magnitude = members[0] === undefined ? undefined : world.magnitude(members[0]);
      return magnitude === undefined ? 0 : linear(magnitude, what.worst, what.best);
    }
    case "gap": {
      let nearest = 1;
      for (const member of members) {
        const value = world.magnitude(member);
        if (value !== undefined)
          nearest = Math.min(nearest, saturate(outside(value, what.low, what.high), what.spread));
      }
      return nearest;
    }
  }
}

export function sumTerms(terms: readonly Term[], values: Values, world: World): number {
  return terms.reduce((sum, term) => sum + term.weight * measure(term.measure, values, world), 0);
}

export function scaleTerms(terms: readonly Term[], factor: number): Term[] {
  return terms.map((term) => ({ ...term, weight: term.weight * factor })).filter((term) => term.weight !== 0);
}
