import type { KnowledgeBase } from "../model/knowledge-base.ts";
import { CachedStore } from "../store/cached-store.ts";
import { EmbeddedStore } from "../store/embedded/embedded-store.ts";
import type { Neo4jSettings } from "../store/neo4j/connection/settings.ts";
import type { Store } from "../store/store.ts";
import { counted } from "../wording/english.ts";
import { interruption } from "./interruption.ts";
import { progressPrinter, say } from "./printing/terminal.ts";
import { UsageError } from "./usage-error.ts";

export interface StoreOptions {
  readonly neo4j?: string;
  readonly neo4jTimeout?: number;
  readonly neo4jPort?: number;
  readonly data: string;
  readonly cacheCatalog?: boolean;
  /** For the embedded store. Neo4j always does. */
  readonly keepsRevisions?: boolean;
}

/** Opens the store that the flags name, and closes it after `work`. A local Neo4j is stopped if it was started here. */
export async function withStore<T>(
  { neo4j, neo4jTimeout, neo4jPort, data, keepsRevisions, cacheCatalog }: StoreOptions,
  work: (store: Store) => Promise<T>,
): Promise<T> {
  if (cacheCatalog && !neo4j)
    throw new UsageError("--cache-catalog needs --neo4j. The embedded store is in memory already.");
  const use = async (store: Store) => {
    try {
      return await work(store);
    } finally {
      await store.close();
    }
  };
  if (!neo4j) return use(new EmbeddedStore(data, keepsRevisions));

  const { Neo4jStore } = await import("../store/neo4j/neo4j-store.ts");
  const open = async (settings: Neo4jSettings) => {
    const store = await Neo4jStore.open({ ...settings, timeoutSeconds: neo4jTimeout });
    return cacheCatalog ? new CachedStore(store) : store;
  };
  if (neo4j !== "local") {
    const { NEO4J_USERNAME, NEO4J_PASSWORD, NEO4J_DATABASE } = process.env;
    const login = { username: NEO4J_USERNAME || undefined, password: NEO4J_PASSWORD || undefined };
    return use(await open({ uri: neo4j, ...login, database: NEO4J_DATABASE || undefined }));
  }

  const { startLocalNeo4j, stopLocalNeo4j } = await import("../store/neo4j/local/local-neo4j.ts");
  const local = await startLocalNeo4j(data, { say, port: neo4jPort, signal: interruption() });
  try {
    return await use(await open(local.settings));
  } finally {
    if (local.started) {
      say("Stopping Neo4j");
      await stopLocalNeo4j(data);
    }
  }
}

/** Loads a knowledge base with progress on standard error, and says what happened. */
export async function loadInto(store: Store, knowledge: KnowledgeBase): Promise<string> {
  const { id, itemCount, rules } = knowledge.model;
  const showProgress = progressPrinter(id);
  const {
    revision,
    changed,
    itemsWritten,
    itemsRemoved,
    warnings = [],
  } = await store.load(knowledge, (progress) => {
    // By then the load has taken effect, or must.
    if (!["switching over", "indexing"].includes(progress.step)) interruption(false).throwIfAborted();
    showProgress(progress);
  });
  for (const warning of warnings) say(`${id}: warning: ${warning}`);
  const outcome = changed ? `${itemsWritten} written, ${itemsRemoved} removed` : "unchanged";
  return `${id}: ${counted(itemCount, "item")} (${outcome}), ${counted(rules.length, "rule")}, revision ${revision}`;
}
