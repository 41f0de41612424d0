import { importSample, learnNow } from "../../history/import.ts";
import { readKnowledgeBases } from "../knowledge-bases.ts";
import { loadInto, type StoreOptions, withStore } from "../stores.ts";
import { print } from "../terminal.ts";

export async function load(names: string[], options: StoreOptions & { readonly catalog?: string[] }): Promise<void> {
  const knowledgeBases = await readKnowledgeBases(names, options.catalog);
  await withStore(options, async (store) => {
    for (const knowledge of knowledgeBases) {
      print(await loadInto(store, knowledge));
      if (await importSample(store, knowledge)) await learnNow(store, knowledge.model.id);
    }
  });
}
