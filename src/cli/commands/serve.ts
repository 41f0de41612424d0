import { once } from "node:events";
import { startServer } from "../../api/server.ts";
import { importSample } from "../../history/import.ts";
import { Learner } from "../../history/learner.ts";
import { LanguageModel } from "../../language-model/language-model.ts";
import { Source } from "../../maintenance/source.ts";
import { interruption } from "../interruption.ts";
import { assignCatalogs, DEMOS, locate, readKnowledgeBases } from "../knowledge-bases.ts";
import { loadInto, type StoreOptions, withStore } from "../stores.ts";
import { print, say, warn } from "../terminal.ts";
import { watch } from "../watch.ts";

interface Options extends StoreOptions {
  readonly catalog?: string[];
  readonly host: string;
  readonly port: number;
  readonly watch?: boolean;
}

export async function serve(given: string[], options: Options): Promise<void> {
  const languageModel = LanguageModel.fromEnvironment(process.env, say);
  const names = given.length > 0 || options.neo4j ? given : DEMOS;
  const knowledgeBases = await readKnowledgeBases(names, options.catalog);
  const catalogs = assignCatalogs(names, options.catalog ?? []);
  await withStore({ ...options, keepsRevisions: true }, async (store) => {
    const sources: Source[] = [];
    for (const [at, knowledge] of knowledgeBases.entries()) {
      const name = names[at] ?? "";
      say(await loadInto(store, knowledge));
      await importSample(store, knowledge);
      sources.push(new Source(locate(name), { catalog: catalogs.get(name) }, knowledge, store));
    }
    const domains = await store.domains();
    const stop = interruption();
    const server = await startServer(
      {
        store,
        languageModel,
        sources,
        access: { adminKey: process.env.ONTOREC_ADMIN_KEY },
        onHistoryChange: () => learner.wake(),
      },
      options,
    );
    const learner = new Learner(store, (error) => say(`Learning from the history failed: ${(error as Error).message}`));
    const watching = options.watch
      ? sources.map((source) =>
          watch(
            source.path,
            () => source.files,
            () => reload(source),
            stop,
          ),
        )
      : [];
    print(`Serving ${domains.join(", ") || "no domain yet (run ontorec load)"} at ${server.url}`);
    if (!stop.aborted) await once(stop, "abort");
    await Promise.all([server.close(), learner.stop(), ...watching]);
  });
}

async function reload(source: Source): Promise<void> {
  try {
    const { knowledge, result } = await source.reload();
    knowledge.warnings.forEach(warn);
    if (result.changed) say(`${source.domain}: reloaded as revision ${result.revision}`);
  } catch (error) {
    say(`${(error as Error).message}\n${source.domain}: the last good revision goes on serving`);
  }
}
