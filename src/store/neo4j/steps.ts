import { setImmediate } from "node:timers/promises";
import type { Progress } from "../store.ts";
import type { Parameters, Run } from "./connection/connection.ts";
import { statement } from "./statements.ts";

/** A part of a write, as data: some statements, each made of files of `cypher/`. One with none only shows progress. */
export interface Step {
  readonly statements: readonly (readonly [files: readonly string[], parameters: Parameters])[];
  /** About the bytes that it writes. */
  readonly weight: number;
  readonly progress?: Progress;
}

export async function runStep({ statements }: Pick<Step, "statements">, run: Run): Promise<void> {
  for (const [files, parameters] of statements) await run(files.map(statement).join(""), parameters);
}

/** Takes one step after the other, and prepares the next while Neo4j works on the last. */
export async function takeSteps(
  steps: Iterable<Step>,
  take: (step: Step) => Promise<unknown>,
  onProgress: (progress: Progress) => void = () => {},
): Promise<void> {
  let last: Promise<unknown> | undefined;
  try {
    for (const step of steps) {
      await last;
      if (step.progress) onProgress(step.progress);
      last = step.statements.length > 0 ? take(step) : undefined;
      last?.catch(() => {}); // Its failure is met above or below.
      await setImmediate(); // Lets it get under way, and timers run.
    }
  } finally {
    await last;
  }
}

export const STEP_ROWS = 2500;
const STEP_WEIGHT = 1_500_000;

/** Cuts things into as many as a step takes, each batch with its weight. */
export function* batches<T>(all: Iterable<T>, weigh: (one: T) => number): Generator<[batch: T[], weight: number]> {
  let batch: T[] = [];
  let weight = 0;
  for (const one of all) {
    weight += weigh(one);
    if (batch.push(one) < STEP_ROWS && weight < STEP_WEIGHT) continue;
    yield [batch, weight];
    batch = [];
    weight = 0;
  }
  if (batch.length > 0) yield [batch, weight];
}
