import { cpus, totalmem } from "node:os";

export interface Timing {
  readonly median: number;
  readonly p95: number;
}

export function summarize(samples: readonly number[]): Timing {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share: number) => sorted[Math.min(sorted.length - 1, Math.ceil(share * sorted.length) - 1)] ?? Number.NaN;
  return { median: at(0.5), p95: at(0.95) };
}

export async function milliseconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Times `work` once on each case. */
export async function timeEach<Case>(cases: readonly Case[], work: (one: Case) => unknown): Promise<Timing> {
  const samples: number[] = [];
  for (const one of cases) samples.push(await milliseconds(() => work(one)));
  return summarize(samples);
}

export const figure = (value: number) =>
  value >= 100 ? Math.round(value).toLocaleString("en-US") : value.toPrecision(value >= 10 ? 3 : 2);

export function printTable(header: readonly string[], rows: readonly (readonly (string | number)[])[]): void {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === "number" ? figure(cell) : cell)));
  console.log(`${[header, header.map(() => "---"), ...cells].map((row) => `| ${row.join(" | ")} |`).join("\n")}\n`);
}

export function printMachine(): void {
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}\n`,
  );
}
