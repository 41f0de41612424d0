import { once } from "node:events";
import { startServer } from "../../api/server.ts";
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
    for (const knowledge of knowledgeBases) say(await loadInto(store, knowledge));
    const domains = await store.domains();
    const stop = interruption();
    const server = await startServer({ store, languageModel }, options);
    print(`Serving ${domains.join(", ") || "no domain yet (run ontorec load)"} at ${server.url}/graphql`);
    if (!stop.aborted) await once(stop, "abort");
    await server.close();
  });
}
