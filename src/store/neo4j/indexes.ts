import { leaves } from "../../algebra/traverse.ts";
import { dependsOnAnswers, isQuantity } from "../../model/model.ts";
import type { Ontology } from "../../model/ontology.ts";
import type { Progress } from "../store.ts";
import type { Connection } from "./connection/connection.ts";
import { quoted, shortHash } from "./graph-names.ts";
import type { Layout } from "./layout.ts";
import { statement } from "./statements.ts";

const SCHEMA = [
  "node-key",
  "domain-id",
  "gate-domain",
  "history-domain",
  "user-key",
  "consultation-key",
  "consultation-change",
  "interaction-key",
  "push-key",
  "push-version",
];
/** Below this, a scan is as quick as a seek. */
const FEWEST_ITEMS = 1000;
/** Each index slows every load, and the planning of every new statement. */
const MOST_INDEXES = 12;
const DEADLINE_MS = 600_000;

/** Neo4j does not let these share a transaction with the data. */
export async function createConstraints(connection: Connection): Promise<void> {
  const indexes = await connection.read<{ name: string; state: string }>(statement("schema/indexes"), {
    prefix: "ontorec_",
  });
  for (const part of SCHEMA) {
    const name = `ontorec_${part.replace("-", "_")}`;
    if (indexes.some((it) => it.name === name && it.state === "ONLINE")) continue;
    await changeSchema(connection, statement(`schema/${part}`));
    await connection.write(statement("schema/await-index"), { name }, DEADLINE_MS);
  }
}

/** Keeps a range index on each of the attributes that customers are likeliest to filter by. */
export async function updateIndexes(
  connection: Connection,
  { ontology, names }: Layout,
  onProgress: (progress: Progress) => void,
) {
  const prefix = `ontorec_${shortHash(names.domain)}_`;
  const wanted = new Map(indexedAttributes(ontology).map((id) => [prefix + names.property(id), names.property(id)]));
  const existing = (await connection.read<{ name: string }>(statement("schema/indexes"), { prefix })).map(
    ({ name }) => name,
  );
  for (const name of existing) {
    if (!wanted.delete(name)) await changeSchema(connection, `DROP INDEX ${quoted(name)} IF EXISTS`);
  }
  for (const [name, property] of wanted) {
    const target = `(item:${quoted(names.catalog)}) ON (item.${quoted(property)})`;
    await changeSchema(connection, `CREATE INDEX ${quoted(name)} IF NOT EXISTS FOR ${target}`);
  }
  let done = 0;
  for (const name of wanted.keys()) {
    await connection.write(statement("schema/await-index"), { name }, DEADLINE_MS);
    onProgress({ step: "indexing", done: ++done, total: wanted.size });
  }
}

/** Of two loads that make the same change at once, one fails; by its next try the change is there. */
async function changeSchema(connection: Connection, text: string): Promise<void> {
  const change = () => connection.write(text, {}, DEADLINE_MS);
  await change().catch((error) => (/Schema/.test(String(error?.code)) ? change() : Promise.reject(error)));
}

/** Text is left out, since an index refuses long strings. */
function indexedAttributes(ontology: Ontology): string[] {
  const { itemCount, priceAttribute, rules } = ontology.model;
  if (itemCount < FEWEST_ITEMS) return [];
  const candidates = ontology
    .withRole("item")
    .filter((it) => !it.multiple && (isQuantity(it) || it.kind === "concept") && !dependsOnAnswers(it));
  const required = rules.flatMap(({ effect, body }) => (effect === "requires" ? leaves(body) : []));
  const likeliest = [
    priceAttribute,
    ...required.map(({ attribute }) => attribute),
    ...candidates.filter(({ preference }) => preference).map(({ id }) => id),
  ];
  return [...new Set(likeliest)]
    .flatMap((id) => candidates.find((it) => it.id === id)?.id ?? [])
    .slice(0, MOST_INDEXES);
}
