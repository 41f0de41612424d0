import { deepStrictEqual } from "node:assert";
import { figure, printTable, timeEach } from "./measure.ts";

export type Contenders<Case> = Record<string, (one: Case) => unknown>;

const WARM_UP_MS = 1500;

/**
 * Warms each contender up on the first third of the cases, and times it once on each of the others. Their answers must be
 * equal, except for those named in `apart`, which do other work and are there for scale.
 */
export async function race<Case>(
  title: string,
  cases: readonly Case[],
  contenders: Contenders<Case>,
  apart: string[] = [],
) {
  const [warming, timed] = [cases.slice(0, cases.length / 3), cases.slice(cases.length / 3)];
  const timings = [];
  let expected: unknown[] | undefined;
  for (const [name, run] of Object.entries(contenders)) {
    for (const end = performance.now() + WARM_UP_MS; performance.now() < end; )
      for (const one of warming) await run(one);
    const answers: unknown[] = [];
    timings.push({ name, ...(await timeEach(timed, async (one) => answers.push(await run(one)))) });
    if (apart.includes(name)) continue;
    expected ??= answers;
    for (const [at, one] of timed.entries())
      deepStrictEqual(answers[at], expected[at], `${name} differs on ${JSON.stringify(one)}`);
  }
  const first = timings[0]?.median ?? 1;
  printTable(
    [title, "median, ms", "p95, ms", "against the first"],
    timings.map(({ name, median, p95 }) => [name, median, p95, `${figure(median / first)} ×`]),
  );
}

/** The heap and buffers that stay in use, in MB. Needs --expose-gc. */
export function retained(): number {
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}
