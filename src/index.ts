import type { IncomingMessage, ServerResponse } from "node:http";
import { Access, type AccessOptions } from "./api/access.ts";
import { Guard, type GuardOptions } from "./api/http/guard.ts";
import type { LogEntry } from "./api/log.ts";
import { type Loaded, startService } from "./api/service.ts";
import { OntorecError } from "./errors.ts";
import { checkRetention } from "./history/retention.ts";
import { readKnowledgeBase } from "./knowledge/read/read-knowledge-base.ts";
import { DraftFiles } from "./maintenance/workspace/draft-files.ts";
import { describeWarning } from "./model/problems.ts";
import { Meaning } from "./plain-words/meaning/meaning.ts";
import { CachedStore } from "./store/cached-store.ts";
import { EmbeddedStore } from "./store/embedded/embedded-store.ts";
import type { Store } from "./store/store.ts";

export { type LogEntry, OntorecError };

export interface OntorecOptions extends GuardOptions {
  /** Folders of Turtle files, each perhaps with a catalog file in place of its own. With none, it serves what Neo4j holds. */
  readonly knowledgeBases?: readonly (string | { readonly path: string; readonly catalog?: string })[];
  /** Where the embedded store keeps its history. Without it, the history lasts only as long as the process. */
  readonly data?: string;
  /** Uses Neo4j in place of the embedded store. */
  readonly neo4j?: {
    readonly uri: string;
    readonly username?: string;
    readonly password?: string;
    readonly database?: string;
    /** How long to wait for a server that says nothing: 10 by default. */
    readonly timeoutSeconds?: number;
    /** Answers from a copy of each catalog in memory. */
    readonly cacheCatalog?: boolean;
  };
  /** Without it, anyone may consult, and nobody may name a user. */
  readonly access?: AccessOptions;
  /**
   * Guesses what unknown words mean, for the customer to confirm: `true` for the default sentence model, or a model's name or folder.
   * It needs the optional package `@huggingface/transformers`.
   */
  readonly embeddings?: boolean | string;
  /** Deletes consultations and interactions once they are this many days old. Without it, they are kept. */
  readonly retentionDays?: number;
  /** The default prints warnings and errors. */
  readonly log?: (entry: LogEntry) => void;
}

export interface Ontorec {
  /** Serves `/graphql`, `/mcp`, `/ready`, `/metrics` and the pages. Any other path goes to `next`, or else gets a 404. */
  readonly handler: (request: IncomingMessage, response: ServerResponse, next?: () => void) => void;
  /** Stops the work in the background and closes the store. Close your server first. */
  close(): Promise<void>;
}

/** Loads the knowledge bases, and gives a handler for `node:http`, Express or Connect. A fault is an `OntorecError`. */
export async function createOntorec(options: OntorecOptions): Promise<Ontorec> {
  const { knowledgeBases = [], log = ({ level, message }) => level === "info" || console.error(message) } = options;
  const { retentionDays } = options;
  checkRetention(retentionDays);
  const access = new Access(options.access ?? {});
  const guard = new Guard(options, false);
  const meaning = await Meaning.open(options.embeddings, (message) => log({ level: "warn", message }));
  const store = await openStore(options);
  try {
    const loaded: Loaded[] = [];
    for (const given of knowledgeBases) {
      const { path, catalog } = typeof given === "string" ? { path: given, catalog: undefined } : given;
      await DraftFiles.finishPublishing(path);
      const knowledge = await readKnowledgeBase(path, { catalog });
      if (loaded.some((other) => other.knowledge.model.id === knowledge.model.id))
        throw new OntorecError("INVALID_ARGUMENT", `Two knowledge bases have the domain "${knowledge.model.id}".`);
      for (const warning of knowledge.warnings) log({ level: "warn", message: describeWarning(warning) });
      loaded.push({ path, catalog, knowledge });
    }
    for (const { knowledge } of loaded)
      for (const message of (await store.load(knowledge)).warnings ?? []) log({ level: "warn", message });
    const { handler, stop } = await startService(loaded, { store, access, log, meaning, retentionDays }, guard);
    return { handler, close: () => stop().finally(() => store.close()) };
  } catch (error) {
    await store.close();
    throw error;
  }
}

async function openStore({ neo4j, data }: OntorecOptions): Promise<Store> {
  if (data === "")
    throw new OntorecError("INVALID_ARGUMENT", "The data folder has no name.", "Name one, or leave data out.");
  if (!neo4j) return new EmbeddedStore(data, true);
  const store = await (await import("./store/neo4j/neo4j-store.ts")).Neo4jStore.open(neo4j);
  return neo4j.cacheCatalog ? new CachedStore(store) : store;
}
