import { once } from "node:events";
import { createHandler } from "../../api/http/handler.ts";
import { startServer } from "../../api/http/server.ts";
import type { Log } from "../../api/log.ts";
import { importSample } from "../../history/import.ts";
import { Learner } from "../../history/learner.ts";
import { describeWarning } from "../../knowledge/read/problems.ts";
import { LanguageModel } from "../../language-model/language-model.ts";
import { Source } from "../../maintenance/source.ts";
import { interruption } from "../interruption.ts";
import { assignCatalogs, DEMOS, locate, readKnowledgeBases } from "../knowledge-bases.ts";
import { readSettings, type ServeSettings } from "../serve-settings.ts";
import { loadInto, type StoreOptions, withStore } from "../stores.ts";
import { print } from "../terminal.ts";
import { watch } from "../watch.ts";

interface Options extends StoreOptions, ServeSettings {
  readonly catalog?: string[];
  readonly watch?: boolean;
}

export async function serve(given: string[], options: Options): Promise<void> {
  const { access, guard, log } = readSettings(options, process.env);
  const languageModel = LanguageModel.fromEnvironment(process.env, (message) => log({ level: "warn", message }));
  const names = given.length > 0 || options.neo4j ? given : DEMOS;
  const knowledgeBases = await readKnowledgeBases(names, options.catalog);
  const catalogs = assignCatalogs(names, options.catalog ?? []);
  await withStore({ ...options, keepsRevisions: true }, async (store) => {
    const sources: Source[] = [];
    for (const [at, knowledge] of knowledgeBases.entries()) {
      const name = names[at] ?? "";
      log({ level: "info", message: await loadInto(store, knowledge) });
      await importSample(store, knowledge);
      sources.push(new Source(locate(name), { catalog: catalogs.get(name) }, knowledge, store));
    }
    const domains = await store.domains();
    const stop = interruption();
    const services = { store, languageModel, sources, access, log, onHistoryChange: () => learner.wake() };
    const server = await startServer(createHandler(services, guard), options);
    const learner = new Learner(store, (message) => log({ level: "error", message }));
    const watching = options.watch
      ? sources.map((source) =>
          watch(
            source.path,
            () => source.files,
            () => reload(source, log),
            stop,
          ),
        )
      : [];
    print(`Serving ${domains.join(", ") || "no domain yet (run ontorec load)"} at ${server.url}`);
    if (!stop.aborted) await once(stop, "abort");
    await Promise.all([server.close(), learner.stop(), ...watching]);
  });
}

async function reload(source: Source, log: Log): Promise<void> {
  try {
    const { knowledge, result } = await source.reload();
    for (const warning of knowledge.warnings) log({ level: "warn", message: describeWarning(warning) });
    if (result.changed) log({ level: "info", message: `${source.domain}: reloaded as revision ${result.revision}` });
  } catch (error) {
    log({
      level: "error",
      message: `${(error as Error).message}\n${source.domain}: the last good revision goes on serving`,
    });
  }
}
