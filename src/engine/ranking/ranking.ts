import { type Score, scaleTerms, type Term } from "../../algebra/score.ts";
import type { Ontology } from "../../knowledge/ontology.ts";
import type { Constraints } from "../constraints/constraints.ts";
import type { Consultation } from "../consultation/consultation.ts";

/** By default, what the customer stated outweighs a utility with no interests behind it. */
const STATED = 4;
const UNSTATED = 1;

export interface Part {
  readonly kind: "SOFT" | "UTILITY";
  /** The weights of the parts add up to 1. */
  readonly weight: number;
  /** From 0 to 1. */
  readonly score: Score;
}

export interface Ranking {
  readonly parts: readonly Part[];
  /** The weighted mean of the parts. */
  readonly score: Score;
}

export function rank(consultation: Consultation, constraints: Constraints, ontology: Ontology): Ranking {
  const { weights } = ontology.model;
  const candidates = [
    { kind: "SOFT", weight: weights.soft ?? STATED, score: softShare(constraints) },
    {
      kind: "UTILITY",
      weight: weights.utility ?? (consultation.statesInterests ? STATED : UNSTATED),
      score: scaledUtility(consultation, ontology),
    },
  ] as const;
  const inPlay = candidates.flatMap(({ kind, weight, score }) =>
    score && weight > 0 ? [{ kind, weight, score }] : [],
  );
  const total = inPlay.reduce((sum, { weight }) => sum + weight, 0);
  const parts = inPlay.map((part) => ({ ...part, weight: part.weight / total }));
  const offset = parts.reduce((sum, { weight, score }) => sum + weight * score.offset, 0);
  return {
    parts,
    score: { offset, terms: merged(parts.flatMap(({ weight, score }) => scaleTerms(score.terms, weight))) },
  };
}

/** The share of the soft weight that an item meets. */
function softShare({ soft }: Constraints): Score | undefined {
  const total = soft.reduce((sum, { weight }) => sum + weight, 0);
  if (total === 0) return undefined;
  return {
    offset: 0,
    terms: soft.map(({ weight, condition }) => ({ weight: weight / total, measure: { kind: "met", condition } })),
  };
}

/**
 * Multi-attribute utility, `Σ interest × points` (Jannach et al., "Recommender Systems: An Introduction", chapter 4),
 * scaled so that the catalog's fewest points in every dimension give 0 and its most give 1.
 */
function scaledUtility({ interests }: Consultation, { model: { dimensions } }: Ontology): Score | undefined {
  if (dimensions.length === 0) return undefined;
  const interest = (id: string) => interests.get(id) ?? 0;
  const least = dimensions.reduce((sum, { id, least }) => sum + interest(id) * least, 0);
  const span = dimensions.reduce((sum, { id, least, most }) => sum + interest(id) * (most - least), 0);
  if (span < 1e-9) return { offset: 1, terms: [] };
  return {
    offset: -least / span,
    terms: dimensions.flatMap(({ id, terms }) => scaleTerms(terms, interest(id) / span)),
  };
}

const keys = new WeakMap<Term["measure"], string>();

/** Dimensions often score the same condition, which a store then need evaluate only once. */
function merged(terms: readonly Term[]): Term[] {
  const byMeasure = new Map<string, Term>();
  for (const { weight, measure } of terms) {
    const key = keys.get(measure) ?? JSON.stringify(measure);
    keys.set(measure, key);
    byMeasure.set(key, { measure, weight: weight + (byMeasure.get(key)?.weight ?? 0) });
  }
  return [...byMeasure.values()];
}
