import { deepStrictEqual } from "node:assert";
import { figure, milliseconds, printTable, summarize } from "./measure.ts";

export type Contenders<Case> = Record<string, (one: Case) => unknown>;

/**
 * Times the contenders in turn on each case, after a warm-up on the first third. No case is used twice. Their answers
 * must be equal, except for those named in `apart`, which do other work and are there for scale.
 */
export async function race<Case>(
  title: string,
  cases: readonly Case[],
  contenders: Contenders<Case>,
  apart: string[] = [],
) {
  const runners = Object.entries(contenders).map(([name, run]) => ({ name, run, samples: [] as number[] }));
  for (const [at, one] of cases.entries()) {
    const answers: unknown[] = [];
    for (const { name, run, samples } of runners) {
      let answer: unknown;
      const time = await milliseconds(async () => {
        answer = await run(one);
      });
      if (at >= cases.length / 3) samples.push(time);
      if (!apart.includes(name) && answers.push(answer) > 1)
        deepStrictEqual(answer, answers[0], `${name} differs on ${JSON.stringify(one)}`);
    }
  }
  const timings = runners.map(({ name, samples }) => ({ name, ...summarize(samples) }));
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
