// Ontorec beside its peers and baselines. Usage: [PART...], of those below. Each runs in a process of its own.
import { spawnSync } from "node:child_process";
import { packageFile } from "../dist/package-files.js";
import { printMachine } from "./support/measure.ts";

const PARTS = [
  "embedded",
  "variants",
  "shops",
  "formulas",
  "choice",
  "search",
  "pushes",
  "cypher",
  "advisor",
  "cypher-load",
  "cypher-history",
  "http",
  "growth",
  "plans",
];

printMachine();
for (const part of process.argv.length > 2 ? process.argv.slice(2) : PARTS) {
  if (!PARTS.includes(part)) throw new Error(`The parts are ${PARTS.join(", ")}.`);
  const flags = [...process.execArgv, "--expose-gc", packageFile("bench", "speed", `${part}.ts`)];
  process.exitCode ||= spawnSync(process.execPath, flags, { stdio: "inherit" }).status ?? 1;
}
