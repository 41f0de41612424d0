// Writes what this version stores into a new folder, for later versions to open. Usage: FOLDER, with NEO4J_URI and NEO4J_PASSWORD.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import neo4j from "neo4j-driver";
import { Reading } from "../src/api/context.ts";
import { recordConsultation } from "../src/engine/cases/record.ts";
import { archiveLines } from "../src/history/archive.ts";
import { learnNow } from "../src/history/import.ts";
import { readKnowledgeBase } from "../src/knowledge/read/read-knowledge-base.ts";
import { Editor } from "../src/maintenance/editing/editor.ts";
import { rollBack } from "../src/maintenance/revisions.ts";
import { Source } from "../src/maintenance/source.ts";
import { packageFile } from "../src/package-files.ts";
import { EmbeddedStore } from "../src/store/embedded/embedded-store.ts";
import { Neo4jStore } from "../src/store/neo4j/neo4j-store.ts";
import type { Store } from "../src/store/store.ts";
import { writeOutput } from "../src/write-output.ts";

const folder = process.argv[2] ?? "";
const domain = "storedFixture";
const { NEO4J_URI: uri = "", NEO4J_PASSWORD: password = "" } = process.env;
const kb = join(folder, "kb");
mkdirSync(folder);
cpSync(packageFile("seed", "textbook"), kb, { recursive: true });
for (const file of readdirSync(kb).map((name) => join(kb, name)))
  writeFileSync(file, readFileSync(file, "utf8").replace(/^:textbook\b/m, `:${domain}`));

/** Two revisions, the first back in service; four interactions and what was learned from them; a consultation. */
async function fill(store: Store): Promise<void> {
  rmSync(join(kb, "workbench.ttl"), { force: true });
  const knowledge = await readKnowledgeBase(kb);
  const { revision } = await store.load(knowledge);
  const source = new Source(kb, domain, store);
  const body = [{ attribute: "price", operator: "atMost", values: [200] }];
  await Editor.save(
    source,
    { rule: { label: "cheap", when: [], effect: "REQUIRES", body } },
    (await Editor.open(source)).version,
  );
  await rollBack(store, domain, revision);
  const rows = [
    ["u1", "p1"],
    ["u1", "p2"],
    ["u2", "p3"],
    ["u2", "p4", 4.5],
  ] as const;
  await store.history(domain).recordInteractions(
    rows.map(([user, item, rating], n) => ({
      id: `i${n}`,
      user,
      item,
      kind: rating ? "RATING" : "PURCHASE",
      rating,
      at: Date.UTC(2026, 0, 1 + n),
    })),
  );
  const consultation = { domain, user: "u1", requirements: [{ attribute: "price", atMost: 200 }] };
  await recordConsultation(
    { id: "c1", consultation, chosen: "p1", outcome: "SUCCEEDED" },
    await new Reading(store).scope(domain),
    new Date(Date.UTC(2026, 0, 9)),
  );
  await learnNow(store, domain);
  await writeOutput(archiveLines(store.history(domain), { domain }), join(folder, "history.jsonl"));
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (neo4j.isDateTime(value)) return `datetime("${value}")`;
  if (neo4j.isInt(value)) return String(value);
  return typeof value === "number" && Number.isInteger(value) ? value.toFixed(1) : JSON.stringify(value);
}

const embedded = new EmbeddedStore(folder, true);
await fill(embedded);
await embedded.history(domain).eraseUser("nobody"); // This moves the write-ahead log into the file.
await embedded.close();
for (const suffix of ["-wal", "-shm"]) rmSync(join(folder, `history.db${suffix}`), { force: true });
const graph = await Neo4jStore.open({ uri, password });
await fill(graph).finally(() => graph.close());

const driver = neo4j.driver(uri, neo4j.auth.basic("neo4j", password));
const OWN = "MATCH (node) WHERE $domain IN [node.domain, node._gate, node._history]";
const all = async (text: string) =>
  (await driver.executeQuery(`${OWN} ${text}`, { domain })).records.map((record) => record.get(0));
const nodes = await all("RETURN node");
const links = await all("MATCH (node)-[link]->() RETURN link");
const name = (id: string) => `n${nodes.findIndex(({ elementId }) => elementId === id)}`;
const map = (properties: object) =>
  `{${Object.entries(properties)
    .map(([key, value]) => `\`${key}\`: ${literal(value)}`)
    .join(", ")}}`;
const patterns = [
  ...nodes.map((it) => `(${name(it.elementId)}:${it.labels.join(":")} ${map(it.properties)})`),
  ...links.map(
    (it) => `(${name(it.startNodeElementId)})-[:${it.type} ${map(it.properties)}]->(${name(it.endNodeElementId)})`,
  ),
];
writeFileSync(join(folder, "graph.cypher"), `CREATE\n${patterns.join(",\n")}\n`);
await all("DETACH DELETE node RETURN 1");
await driver.close();
