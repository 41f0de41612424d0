import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Connection } from "../../src/store/neo4j/connection/connection.ts";
import { startLocalNeo4j, stopLocalNeo4j } from "../../src/store/neo4j/local/local-neo4j.ts";
import { NEO4J_VERSION } from "../../src/store/neo4j/local/tools.ts";

/** Finds a real Neo4j: the one in NEO4J_URI, else a container, else a local one. */
export default async function setup({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), "ontorec-test-"));
  const prefix = `test${randomBytes(3).toString("hex")}`;
  const failures = [];
  let found = null;
  for (const find of [fromEnvironment, inContainer, local]) {
    found ??= await find(scratch).catch((error) => void failures.push(`  ${find.name}: ${error.message}`));
  }
  const warning = `NO NEO4J WAS FOUND, SO EVERY TEST ON IT IS SKIPPED.\n${failures.join("\n")}`;
  if (!found && process.env.CI === "true") throw new Error(`CI needs a Neo4j.\n${failures.join("\n")}`);
  const warn = () => console.warn(`\n${"!".repeat(80)}\n${warning}\n${"!".repeat(80)}\n`);
  if (!found) warn();

  provide("neo4j", found?.settings ?? null);
  provide("scratch", scratch);
  provide("prefix", prefix);
  return async () => {
    await (found ? found.stop(prefix) : warn());
    rmSync(scratch, { recursive: true, force: true });
  };
}

async function fromEnvironment() {
  const { NEO4J_URI: uri, NEO4J_USERNAME: username, NEO4J_PASSWORD: password, NEO4J_DATABASE: database } = process.env;
  if (!uri) throw new Error("NEO4J_URI is not set.");
  const settings = { uri, username, password, database };
  return { settings, stop: (prefix) => removeTestData(settings, prefix) };
}

async function inContainer() {
  const { getContainerRuntimeClient } = await import("testcontainers");
  await getContainerRuntimeClient();
  const { Neo4jContainer } = await import("@testcontainers/neo4j");
  const container = await new Neo4jContainer(`neo4j:${NEO4J_VERSION}-community`).start();
  const settings = {
    uri: container.getBoltUri(),
    username: container.getUsername(),
    password: container.getPassword(),
  };
  return { settings, stop: () => container.stop() };
}

async function local(scratch) {
  const { settings } = await startLocalNeo4j(scratch, { say: console.log });
  return { settings, stop: () => stopLocalNeo4j(scratch) };
}

/** Each test loads its domain under a name that starts with this run's prefix, so nothing else is touched. */
async function removeTestData(settings, prefix) {
  const connection = new Connection(settings);
  const indexes = await connection.read(
    "SHOW INDEXES YIELD name, labelsOrTypes WHERE labelsOrTypes[0] STARTS WITH 'Catalog_' + $prefix RETURN name",
    { prefix },
  );
  for (const { name } of indexes) await connection.write(`DROP INDEX \`${name}\``);
  const remove = `MATCH (node) WHERE coalesce(node.domain, node._gate) STARTS WITH $prefix
    WITH node LIMIT 1000 DETACH DELETE node RETURN count(*) AS removed`;
  try {
    while ((await connection.write(remove, { prefix }))[0].removed > 0);
  } finally {
    await connection.close();
  }
}
