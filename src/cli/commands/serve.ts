import { once } from "node:events";
import { startServer } from "../../api/server.ts";
import { importSample } from "../../history/import.ts";
import { Learner } from "../../history/learner.ts";
import { LanguageModel } from "../../language-model/language-model.ts";
import { interruption } from "../interruption.ts";
import { DEMOS, readKnowledgeBases } from "../knowledge-bases.ts";
import { loadInto, type StoreOptions, withStore } from "../stores.ts";
import { print, say } from "../terminal.ts";

interface Options extends StoreOptions {
  readonly catalog?: string[];
  readonly host: string;
  readonly port: number;
}

export async function serve(names: string[], options: Options): Promise<void> {
  const languageModel = LanguageModel.fromEnvironment(process.env, say);
  const knowledgeBases = await readKnowledgeBases(names.length > 0 || options.neo4j ? names : DEMOS, options.catalog);
  await withStore(options, async (store) => {
    for (const knowledge of knowledgeBases) {
      say(await loadInto(store, knowledge));
      await importSample(store, knowledge);
    }
    const domains = await store.domains();
    const stop = interruption();
    const server = await startServer({ store, languageModel, onHistoryChange: () => learner.wake() }, options);
    const learner = new Learner(store, (error) => say(`Learning from the history failed: ${(error as Error).message}`));
    print(`Serving ${domains.join(", ") || "no domain yet (run ontorec load)"} at ${server.url}/graphql`);
    if (!stop.aborted) await once(stop, "abort");
    await Promise.all([server.close(), learner.stop()]);
  });
}
