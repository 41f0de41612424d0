import { once } from "node:events";
import type { Command } from "commander";
import { startServer } from "../api/http/server.ts";
import type { Log } from "../api/log.ts";
import { startService } from "../api/service.ts";
import { LONGEST_RETENTION_DAYS } from "../history/retention.ts";
import type { Source } from "../maintenance/source.ts";
import { DraftFiles } from "../maintenance/workspace/draft-files.ts";
import { describeWarning } from "../model/problems.ts";
import { LanguageModel } from "../plain-words/language-model/language-model.ts";
import { Meaning } from "../plain-words/meaning/meaning.ts";
import { interruption } from "./interruption.ts";
import { assignCatalogs, locate, readKnowledgeBases } from "./knowledge-bases.ts";
import { embeddingsOption, onOrOff, setting, wholeNumber, withStoreOptions } from "./options.ts";
import { speakJson } from "./printing/terminal.ts";
import { readSettings, type ServeSettings } from "./serve-settings.ts";
import { loadInto, type StoreOptions, withStore } from "./stores.ts";
import { watch } from "./watch.ts";

export interface ServeOptions extends StoreOptions, ServeSettings {
  readonly catalog?: string[];
  readonly watch?: boolean;
  readonly retentionDays?: number;
  readonly embeddings?: string | boolean;
}

interface Serving {
  readonly names: readonly string[];
  /** A folder that has no knowledge base yet. */
  readonly empty?: { readonly path: string; readonly domain: string };
  readonly options: ServeOptions;
  readonly environment: NodeJS.ProcessEnv;
  /** `domains` are all that the store has, and `own` those whose files are here. */
  announce(url: string, domains: readonly string[], own: readonly string[]): void;
}

/** The flags that `serve` and `workbench` share. */
export function withServeOptions(command: Command): Command {
  return withStoreOptions(command)
    .addOption(onOrOff("cache-catalog", "with --neo4j, answer from a copy of each catalog in memory"))
    .addOption(embeddingsOption())
    .addOption(setting("--port <n>", "0 takes a free one").default(4000).argParser(wholeNumber(0, 65535)))
    .addOption(
      setting("--allow-origin <origins>", "other sites whose pages may call the API, separated by commas").argParser(
        (text, earlier: string[] = []) => [...earlier, ...text.split(/[\s,]+/).filter(Boolean)],
      ),
    )
    .addOption(
      setting("--rate-limit <n>", "requests a minute from one address; 0 for no limit")
        .default(6000)
        .argParser(wholeNumber(0, 1e9)),
    )
    .addOption(onOrOff("trust-proxy", "take a caller's address from X-Forwarded-For"))
    .addOption(
      setting(
        "--retention-days <n>",
        "delete consultations and interactions at this age; by default they are kept",
      ).argParser(wholeNumber(1, LONGEST_RETENTION_DAYS)),
    )
    .addOption(
      setting("--log <format>", "json adds a line for each request").choices(["text", "json"]).default("text"),
    );
}

/** Runs until it is interrupted. */
export async function serve({ names, empty, options, environment, announce }: Serving): Promise<void> {
  if (options.log === "json") speakJson();
  const { access, guard, log } = readSettings(options, environment);
  const warn = (message: string) => log({ level: "warn", message });
  const languageModel = LanguageModel.fromEnvironment(environment, warn);
  const meaning = await Meaning.open(options.embeddings, warn);
  for (const name of names) await DraftFiles.finishPublishing(locate(name));
  const knowledgeBases = await readKnowledgeBases(names, options.catalog);
  const catalogs = assignCatalogs(names, options.catalog ?? []);
  await withStore({ ...options, keepsRevisions: true }, async (store) => {
    for (const knowledge of knowledgeBases) log({ level: "info", message: await loadInto(store, knowledge) });
    const loaded = knowledgeBases.map((knowledge, at) => {
      const name = names[at] ?? "";
      return { path: locate(name), catalog: catalogs.get(name), knowledge };
    });
    const domains = await store.domains();
    const stop = interruption();
    const { retentionDays } = options;
    const service = await startService(
      loaded,
      { store, access, log, languageModel, meaning, retentionDays, empty },
      guard,
    );
    const server = await startServer(service.handler, options).catch((error) =>
      service.stop().then(() => Promise.reject(error)),
    );
    const watching = options.watch
      ? service.sources.map((source) =>
          watch(
            source.path,
            () => source.files,
            () => reload(source, log),
            stop,
          ),
        )
      : [];
    announce(
      server.url,
      domains,
      service.sources.map(({ domain }) => domain),
    );
    if (!stop.aborted) await once(stop, "abort");
    await Promise.all([server.close(), service.stop(), ...watching]);
  });
}

async function reload(source: Source, log: Log): Promise<void> {
  try {
    const { knowledge, result } = await source.reload();
    for (const warning of knowledge.warnings) log({ level: "warn", message: describeWarning(warning) });
    for (const warning of result.warnings ?? []) log({ level: "warn", message: `${source.domain}: ${warning}` });
    if (result.changed) log({ level: "info", message: `${source.domain}: reloaded as revision ${result.revision}` });
  } catch (error) {
    log({
      level: "error",
      message: `${(error as Error).message}\n${source.domain}: the last good revision goes on serving`,
    });
  }
}
