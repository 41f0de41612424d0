// Invented catalogs with 20 attributes, read from CSV, at ten times the items and the rules. Usage: [ITEMS RULES STORE]
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Reading } from "../../dist/api/context.js";
import { recommend } from "../../dist/engine/recommendation.js";
import { readKnowledgeBase } from "../../dist/knowledge/read/read-knowledge-base.js";
import { printTable, timeEach } from "../support/measure.ts";
import { withEmbedded, withNeo4j } from "../support/stores.ts";
import { below, times, writeCatalog } from "./invented-catalog.ts";

const RUNS = [
  [100_000, 20, "embedded"],
  [100_000, 200, "embedded"],
  [1_000_000, 20, "embedded"],
  [2000, 20, "Neo4j"],
  [2000, 200, "Neo4j"],
  [100_000, 20, "Neo4j"],
  [1_000_000, 20, "Neo4j"],
] as const;

async function measure(items: number, rules: number, storeName: string): Promise<number[]> {
  const folder = mkdtempSync(join(tmpdir(), "ontorec-bench-"));
  writeCatalog(folder, items, rules);
  return (storeName === "Neo4j" ? withNeo4j : withEmbedded)(async (store) => {
    const began = performance.now();
    const knowledge = await readKnowledgeBase(folder).finally(() => rmSync(folder, { recursive: true }));
    await store.load(knowledge);
    const seconds = (performance.now() - began) / 1000;
    const domain = knowledge.model.id;
    const inputs = times(storeName === "Neo4j" && items > 1e5 ? 15 : 90, (at) => ({
      domain,
      requirements: [
        { attribute: "usage", equals: at % 10 },
        { attribute: `a${at % 10}`, atMost: 2000 + below(7000) },
        { attribute: `a${10 + (at % 5)}`, oneOf: times(4, () => `kind${below(12)}`) },
        { attribute: `a${15 + (at % 5)}`, equals: true },
      ],
    }));
    const search = async (input: (typeof inputs)[number]) =>
      (await recommend(input, await new Reading(store).scope(domain))).matches(10);
    await timeEach(inputs.slice(0, inputs.length / 3), search);
    const { median, p95 } = await timeEach(inputs.slice(inputs.length / 3), search);
    return [seconds, median, p95, process.resourceUsage().maxRSS / 1024];
  });
}

const [script = "", items, rules, storeName] = process.argv.slice(1);
if (storeName) console.log(JSON.stringify(await measure(Number(items), Number(rules), storeName)));
else {
  const rows = RUNS.map((run) => {
    const { stdout } = spawnSync(process.execPath, [...process.execArgv, script, ...run.map(String)], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    return [run[2], run[0], String(run[1]), ...JSON.parse(String(stdout))];
  });
  printTable(
    ["store", "items", "rules", "read and loaded, s", "search median, ms", "p95, ms", "Node's peak, MB"],
    rows,
  );
}
