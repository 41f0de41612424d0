import { once } from "node:events";
import { startServer } from "../../api/http/server.ts";
import type { Log } from "../../api/log.ts";
import { startService } from "../../api/service.ts";
import { describeWarning } from "../../knowledge/read/problems.ts";
import { LanguageModel } from "../../language-model/language-model.ts";
import type { Source } from "../../maintenance/source.ts";
import { interruption } from "../interruption.ts";
import { assignCatalogs, DEMOS, locate, readKnowledgeBases } from "../knowledge-bases.ts";
import { readSettings, type ServeSettings } from "../serve-settings.ts";
import { loadInto, type StoreOptions, withStore } from "../stores.ts";
import { print, speakJson } from "../terminal.ts";
import { watch } from "../watch.ts";

interface Options extends StoreOptions, ServeSettings {
  readonly catalog?: string[];
  readonly watch?: boolean;
}

export async function serve(given: string[], options: Options): Promise<void> {
  if (options.log === "json") speakJson();
  const { access, guard, log } = readSettings(options, process.env);
  const languageModel = LanguageModel.fromEnvironment(process.env, (message) => log({ level: "warn", message }));
  const names = given.length > 0 || options.neo4j ? given : DEMOS;
  const knowledgeBases = await readKnowledgeBases(names, options.catalog);
  const catalogs = assignCatalogs(names, options.catalog ?? []);
  await withStore({ ...options, keepsRevisions: true }, async (store) => {
    for (const knowledge of knowledgeBases) log({ level: "info", message: await loadInto(store, knowledge) });
    const loaded = knowledgeBases.map((knowledge, at) => {
      const name = names[at] ?? "";
      return { path: locate(name), catalog: catalogs.get(name), knowledge };
    });
    const [domains, stop] = [await store.domains(), interruption()];
    const service = await startService(loaded, { store, access, log, languageModel }, guard);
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
    print(`Serving ${domains.join(", ") || "no domain yet (run ontorec load)"} at ${server.url}`);
    if (!stop.aborted) await once(stop, "abort");
    await Promise.all([server.close(), service.stop(), ...watching]);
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
