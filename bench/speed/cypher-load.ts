// Loading the diamonds into Neo4j, beside bare CREATEs in batches of 5,000, which have no index, constraint or atomicity.
import { Layout } from "../../dist/store/neo4j/layout.js";
import type { Neo4jStore } from "../../dist/store/neo4j/neo4j-store.js";
import { milliseconds, printTable, summarize } from "../support/measure.ts";
import { withNeo4j } from "../support/stores.ts";
import { diamonds } from "./diamonds.ts";

const ROUNDS = 3;
const { model } = diamonds;
const nodes = [...new Layout(diamonds).itemNodes()];
const attributes = model.attributes.filter(({ id, role }) => role === "item" && id !== model.typeAttribute);

await withNeo4j(async (store) => {
  const { connection } = store as Neo4jStore;
  async function create(label: string, isWhole: boolean): Promise<number> {
    const rows = nodes.map(({ key, properties, links }) => ({
      properties: isWhole
        ? { ...properties, _key: key, _hash: "0".repeat(16) }
        : Object.fromEntries(["id", ...attributes.map(({ id }) => id)].map((name) => [name, properties[name]])),
      to: Object.fromEntries(
        links.filter(({ type }) => isWhole || type !== "INSTANCE_OF").map(({ type, to }) => [type, to]),
      ),
    }));
    const targets = await connection.write<{ key: string; node: string }>(
      `UNWIND $keys AS key CREATE (target:${label}) RETURN key, elementId(target) AS node`,
      { keys: [...new Set(rows.flatMap(({ to }) => Object.values(to)))] },
    );
    const elements = Object.fromEntries(targets.map(({ key, node }) => [key, node]));
    const links = Object.keys(rows[0]?.to ?? {}).map(
      (type) =>
        `WITH row, item MATCH (it) WHERE elementId(it) = $elements[row.to.${type}] CREATE (item)-[:${type}]->(it)`,
    );
    const labels = isWhole ? `${label}:Bare1:Bare2:Bare3` : label;
    const text = `UNWIND $rows AS row CREATE (item:${labels}) SET item = row.properties ${links.join(" ")}`;
    return milliseconds(async () => {
      for (let done = 0; done < rows.length; done += 5000)
        await connection.write(text, { rows: rows.slice(done, done + 5000), elements });
    });
  }

  const times: Record<string, number[]> = {};
  const note = (name: string, time: number) => {
    times[name] = [...(times[name] ?? []), time];
  };
  for (let round = 0; round < ROUNDS; round++) {
    const id = `${model.id}_${process.pid}_${round}`;
    note("a bare CREATE of the file's columns", await create(`${id}_columns`, false));
    note("a bare CREATE of the same nodes and relationships", await create(`${id}_graph`, true));
    note("Ontorec, with its indexes", await milliseconds(() => store.load({ ...diamonds, model: { ...model, id } })));
    const began = performance.now();
    const { itemsWritten } = await store.load({ ...diamonds, model: { ...model, id, rules: model.rules.slice(1) } });
    note(`one rule changed (${itemsWritten} items written)`, performance.now() - began);
  }
  printTable(
    ["loading", `median of ${ROUNDS}, ms`],
    Object.entries(times).map(([name, samples]) => [name, summarize(samples).median]),
  );
});
