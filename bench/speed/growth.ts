// Invented catalogs with 20 attributes, read from CSV, at ten times the items and the rules. Usage: [ITEMS RULES STORE]
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Reading } from "../../dist/api/context.js";
import { recommend } from "../../dist/engine/recommendation.js";
import { readKnowledgeBase } from "../../dist/knowledge/read/read-knowledge-base.js";
import { TurtleWriter } from "../../dist/knowledge/write/turtle.js";
import { Random } from "../../scripts/random.ts";
import { printTable, timeEach } from "../support/measure.ts";
import { withEmbedded, withNeo4j } from "../support/stores.ts";

const RUNS = [
  [100_000, 20, "embedded"],
  [100_000, 200, "embedded"],
  [1_000_000, 20, "embedded"],
  [2000, 20, "Neo4j"],
  [2000, 200, "Neo4j"],
  [20_000, 20, "Neo4j"],
] as const;
const random = new Random(1);
const below = (count: number) => Math.floor(random.next() * count);
const times = <T>(length: number, make: (at: number) => T) => Array.from({ length }, (_, at) => make(at));

/** Ten numbers, five texts and five booleans. A tenth of the rules fire for each usage. */
function writeCatalog(folder: string, items: number, rules: number): void {
  const kinds = times(20, (at) => (at < 10 ? "decimal" : at < 15 ? "string" : "boolean"));
  const turtle = [
    new TurtleWriter("urn:example:growth#").prefixes(),
    `:bench_growth_${items}_${rules}_${process.pid} a rec:Domain ; rec:itemClass :Thing ; rec:catalog [ rec:file "items.csv" ; rec:idColumn "id" ] .`,
    ":usage a owl:DatatypeProperty, rec:CustomerProperty ; rdfs:range xsd:integer .",
    ...kinds.map(
      (kind, at) =>
        `:a${at} a owl:DatatypeProperty ; rdfs:domain :Thing ; rdfs:range xsd:${kind} ; rec:column "a${at}" ${at < 3 ? "; rec:preference rec:MoreIsBetter" : ""} .`,
    ),
    ...times(
      rules,
      (at) =>
        `:r${at} a rec:Rule ; rec:when [ rec:attribute :usage ; rec:equals ${at % 10} ] ; rec:requires [ rec:attribute :a${below(10)} ; rec:atLeast ${below(300)} ] .`,
    ),
  ];
  writeFileSync(join(folder, "growth.ttl"), turtle.join("\n"));
  writeFileSync(join(folder, "items.csv"), `id,${kinds.map((_, at) => `a${at}`).join()}\n`);
  const cell = (kind: string) =>
    kind === "decimal" ? below(10_000) : kind === "string" ? `kind${below(12)}` : below(2) === 0;
  for (let done = 0; done < items; done += 1000) {
    appendFileSync(
      join(folder, "items.csv"),
      times(1000, (at) => `i${done + at},${kinds.map(cell).join()}\n`).join(""),
    );
  }
}

async function measure(items: number, rules: number, storeName: string): Promise<number[]> {
  const folder = mkdtempSync(join(tmpdir(), "ontorec-bench-"));
  writeCatalog(folder, items, rules);
  return (storeName === "Neo4j" ? withNeo4j : withEmbedded)(async (store) => {
    const began = performance.now();
    const knowledge = await readKnowledgeBase(folder).finally(() => rmSync(folder, { recursive: true }));
    await store.load(knowledge);
    const seconds = (performance.now() - began) / 1000;
    const domain = knowledge.model.id;
    const inputs = times(90, (at) => ({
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
    await timeEach(inputs.slice(0, 30), search);
    const { median, p95 } = await timeEach(inputs.slice(30), search);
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
