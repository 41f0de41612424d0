import { statSync } from "node:fs";
import { importSample } from "../history/import.ts";
import { Learner } from "../history/learner.ts";
import { Retention } from "../history/retention.ts";
import { Source } from "../maintenance/source.ts";
import { Workspace } from "../maintenance/workspace/workspace.ts";
import type { KnowledgeFiles } from "../model/knowledge-base.ts";
import type { Services } from "./context.ts";
import type { Guard } from "./http/guard.ts";
import { createHandler, type Handler } from "./http/handler.ts";
import type { Log, LogEntry } from "./log.ts";

/** A knowledge base that is in the store, and where it was read. */
export interface Loaded {
  readonly path: string;
  readonly catalog?: string;
  readonly knowledge: KnowledgeFiles;
}

export interface Service {
  readonly handler: Handler;
  readonly sources: readonly Source[];
  /** Ends the work in the background. */
  stop(): Promise<void>;
}

type Parts = Pick<Services, "store" | "access" | "languageModel" | "meaning"> & {
  readonly log: Log;
  readonly retentionDays?: number;
  /** A folder that has no knowledge base yet, and the id that it will get. */
  readonly empty?: { readonly path: string; readonly domain: string };
};

/** All that `ontorec serve` and `createOntorec` share. */
export async function startService(loaded: readonly Loaded[], parts: Parts, guard: Guard): Promise<Service> {
  const { store, log, meaning, retentionDays, empty } = parts;
  for (const { knowledge } of loaded) await importSample(store, knowledge);
  if (meaning)
    for (const domain of await store.domains()) await meaning.prepare((await store.catalog(domain)).ontology);
  const sources = loaded.map(({ path, catalog, knowledge: { model, files } }) =>
    Object.assign(new Source(path, model.id, store, catalog), { files }),
  );
  if (empty) sources.push(new Source(empty.path, empty.domain, store));
  const workspaces = sources.filter(({ path }) => statSync(path).isDirectory()).map((it) => new Workspace(it));
  const handler = createHandler({ ...parts, sources, workspaces, onHistoryChange: () => learner.wake() }, guard);
  const report = (level: LogEntry["level"], message: string) => log({ level, message });
  const learner = new Learner(store, report);
  const retention = retentionDays ? new Retention(store, retentionDays, report) : undefined;
  return { handler, sources, stop: async () => void (await Promise.all([learner.stop(), retention?.stop()])) };
}
