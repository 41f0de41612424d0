import { any, type Condition, conjuncts, hasAlong, not, surely, type Test } from "../../algebra/condition.ts";
import { interval } from "../../algebra/evaluate.ts";
import { outside, saturate, scaleTerms, type Term } from "../../algebra/score.ts";
import { comparands } from "../../algebra/traverse.ts";
import type { Scalar } from "../../algebra/value.ts";
import { present } from "../../errors.ts";
import type { Attribute } from "../../knowledge/model.ts";
import type { Ontology } from "../../knowledge/ontology.ts";

// How far a condition must move to admit an item: 0 if it need not, and 1 if it must be dropped.

/** Any change costs this much, even that of "below 150" to "at most 150". */
const LEAST = 0.05;
/** Taking another, unrelated value. */
export const SWAP = 0.75;
export const DROP = 1;
/** A number behind a link is measured in steps, and each is a condition for the store. */
const MOST_STEPS = 12;

/** Going up the taxonomy, which is always gentler than a swap. With no step, `equals` takes in the narrower concepts. */
export const broadening = (steps: number): number => (0.6 * (steps + 1)) / (steps + 3);

/** Moving a number or rank. One standard deviation of the catalog is about half a drop. */
export const shifting = (gap: number, spread: number): number => LEAST + (1 - LEAST) * saturate(gap, spread);

export function spreadOf({ summary }: Attribute): number {
  return summary.extent?.deviation || 1;
}

/** One test at the end of a path: the form of every requirement. */
export interface Simple {
  readonly path: readonly string[];
  readonly target: Attribute;
  readonly test: Test;
  readonly negated: boolean;
}

export function asSimple(condition: Condition, ontology: Ontology): Simple | undefined {
  const negated = condition.kind === "not";
  const path: string[] = [];
  for (let leaf = negated ? condition.part : condition; leaf.kind === "has"; leaf = leaf.test.condition) {
    path.push(leaf.attribute);
    if (leaf.test.kind !== "where")
      return { path, target: ontology.attributes.get(leaf.attribute), test: leaf.test, negated };
  }
  return undefined;
}

/** The numbers or ranks that are asked for, if they form one stretch. */
export function stretchOf(
  { target, test, negated }: Simple,
  ontology: Ontology,
): { low: number; high: number } | undefined {
  if (negated || !target.ordered) return undefined;
  if (test.kind === "range") return interval(test, ontology);
  const [only, ...others] = comparands(test);
  const value = only === undefined || others.length > 0 ? undefined : ontology.magnitude(only);
  const isBroad = test.kind === "isA" && ontology.taxonomy.children(String(only)).length > 0;
  return value === undefined || isBroad ? undefined : { low: value, high: value };
}

/** The concepts at or above the named ones that still rule something out, nearest first. */
export function broaderConcepts(named: readonly Scalar[], { kind, range }: Attribute, ontology: Ontology) {
  if (kind !== "concept") return [];
  return named
    .flatMap((value) => [...ontology.taxonomy.ancestors(String(value))])
    .filter(([concept]) => !range || (concept !== range && ontology.isA(concept, range)))
    .map(([concept, steps]) => ({ concept, steps }))
    .sort((a, b) => a.steps - b.steps);
}

export function isSetValued({ path }: Pick<Simple, "path">, ontology: Ontology): boolean {
  return path.some((attribute) => ontology.isSetValued(attribute));
}

/** The mean over the parts of a conjunction. A part that is not one test counts in full when it fails. */
export function distanceFrom(condition: Condition, ontology: Ontology): Term[] {
  const parts = conjuncts(condition);
  return parts.flatMap((part) => {
    const simple = asSimple(part, ontology);
    return scaleTerms(simple ? distanceFromSimple(part, simple, ontology) : [failing(part, DROP)], 1 / parts.length);
  });
}

function distanceFromSimple(condition: Condition, simple: Simple, ontology: Ontology): Term[] {
  const { path, target, test, negated } = simple;
  const along = (other: Test) => hasAlong(path, other);
  const isKnown = not(along({ kind: "oneOf", values: [] }));
  const named = comparands(test);
  if (negated) {
    if (test.kind !== "oneOf" || named.length < 2) return [failing(condition, DROP)];
    const groups = isSetValued(simple, ontology) ? named.map((value) => [value]) : [named];
    const allowing = (values: Scalar[]): Term => ({
      weight: DROP / named.length,
      measure: { kind: "met", condition: along({ kind: "oneOf", values }) },
    });
    return [...groups.map(allowing), failing(isKnown, DROP)];
  }

  const stretch = stretchOf(simple, ontology);
  if (stretch && path.length === 1) {
    const { low, high } = stretch;
    const gap = { kind: "gap", attribute: target.id, low, high, spread: spreadOf(target) } as const;
    return [failing(condition, LEAST), { weight: 1 - LEAST, measure: gap }];
  }
  if (stretch) return ladder(condition, linkedRungs(simple, stretch, ontology));

  const broader = broaderConcepts(named, target, ontology).filter(({ steps }) => steps > 0 || test.kind !== "isA");
  const rungs = [...new Set(broader.map(({ steps }) => steps))].map((most) => ({
    cost: broadening(most),
    condition: any(broader.filter(({ steps }) => steps === most).map(({ concept }) => along({ kind: "isA", concept }))),
  }));
  return ladder(condition, isSetValued(simple, ontology) ? rungs : [...rungs, { cost: SWAP, condition: isKnown }]);
}

interface Rung {
  readonly cost: number;
  readonly condition: Condition;
}

/** The cost of the first rung that an item reaches, or of a drop. */
function ladder(condition: Condition, rungs: readonly Rung[]): Term[] {
  const all = [{ cost: 0, condition }, ...rungs];
  return all.map(({ cost }, index) =>
    failing(any(all.slice(0, index + 1).map((rung) => rung.condition)), (all[index + 1]?.cost ?? DROP) - cost),
  );
}

function linkedRungs(
  { path, target }: Simple,
  { low, high }: { low: number; high: number },
  ontology: Ontology,
): Rung[] {
  const values = new Set(ontology.model.concepts.flatMap(({ id }) => ontology.valuesOf(id).get(target.id) ?? []));
  const known = [...values].filter((value) => ontology.magnitude(value) !== undefined);
  const gapOf = (value: Scalar) => outside(present(ontology.magnitude(value)), low, high);
  const gaps = [...new Set(known.map(gapOf))].sort((a, b) => a - b);
  const spread = (gaps.at(-1) ?? 0) / 2 || 1;
  const steps = gaps.filter((_, index) => index < MOST_STEPS - 1 || index === gaps.length - 1);
  return steps.map((gap) => ({
    cost: shifting(gap, spread),
    condition: hasAlong(path, { kind: "oneOf", values: known.filter((value) => gapOf(value) <= gap) }),
  }));
}

function failing(condition: Condition, weight: number): Term {
  return { weight, measure: { kind: "met", condition: not(surely(condition)) } };
}
