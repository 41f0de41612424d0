import type { Condition } from "./condition.ts";
import { holds, type Interval, type World, within } from "./evaluate.ts";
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

/** A number from 0 to 1 for each item. `met` is 1 where its condition is true, and else 0. */
export type Measure = { readonly kind: "met"; readonly condition: Condition } | CellMeasure;

/** A measure of one attribute. */
export type CellMeasure = Linear | Gap | Lookup;

/** Rises from 0 at `worst` to 1 at `best`, and is flat beyond them. An unknown value gets 0. */
export interface Linear {
  readonly kind: "linear";
  readonly attribute: string;
  readonly worst: number;
  readonly best: number;
}

/** How far the nearest number lies outside an interval: 0 inside, `least` at its edge, and toward 1 from there. */
export interface Gap {
  readonly kind: "gap";
  readonly attribute: string;
  readonly interval: Interval;
  readonly least: number;
  /** The gap at which half the way from `least` to 1 is gone. */
  readonly spread: number;
}

/** The lowest that a table gives to a member, which is a concept or text. With no member it is 1. */
export interface Lookup {
  readonly kind: "lookup";
  readonly attribute: string;
  readonly table: Readonly<Record<string, number>>;
  readonly otherwise: number;
}

export const NO_SCORE: Score = { offset: 0, terms: [] };

/** Scores that agree to nine decimals are ties, which go by id. */
export const SCORE_PRECISION = 1e9;

export function roundScore(score: number): number {
  return Math.floor(score * SCORE_PRECISION + 0.5) / SCORE_PRECISION;
}

export function outside(value: number, { low, high }: Interval): number {
  return Math.max(0, low - value) + Math.max(0, value - high);
}

export function saturate(gap: number, least: number, spread: number): number {
  return 1 - ((1 - least) * spread) / (gap + spread);
}

export function measure(what: Measure, values: Values, world: World): number {
  if (what.kind === "met") return holds(what.condition, values, world) ? 1 : 0;
  return measureCell(what, values.get(what.attribute) ?? [], world);
}

export function measureCell(what: CellMeasure, members: readonly Scalar[], world: World): number {
  switch (what.kind) {
    case "linear": {
      const value = members[0] === undefined ? undefined : world.magnitude(members[0]);
      return value === undefined ? 0 : Math.min(1, Math.max(0, (value - what.worst) / (what.best - what.worst)));
    }
    case "gap":
      return lowest(members, (member) =>
        within(what.interval, member as number)
          ? 0
          : saturate(outside(member as number, what.interval), what.least, what.spread),
      );
    case "lookup":
      return lowest(members, (member) =>
        Object.hasOwn(what.table, String(member)) ? (what.table[String(member)] as number) : what.otherwise,
      );
  }
}

function lowest(members: readonly Scalar[], of: (member: Scalar) => number): number {
  return members.reduce<number>((least, member) => Math.min(least, of(member)), 1);
}

export function sumTerms(terms: readonly Term[], values: Values, world: World): number {
  return terms.reduce((sum, term) => sum + term.weight * measure(term.measure, values, world), 0);
}

export function scaleTerms(terms: readonly Term[], factor: number): Term[] {
  return terms.map((term) => ({ ...term, weight: term.weight * factor })).filter((term) => term.weight !== 0);
}
