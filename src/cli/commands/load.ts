import type { Command } from "commander";
import { importSample, learnNow } from "../../history/import.ts";
import { readKnowledgeBases } from "../knowledge-bases.ts";
import { KB, withStoreOptions } from "../options.ts";
import { print } from "../printing/terminal.ts";
import { loadInto, type StoreOptions, withStore } from "../stores.ts";

export function register(program: Command): void {
  withStoreOptions(program.command("load"), true)
    .description("write knowledge bases to Neo4j, each whole or not at all")
    .argument("<kb...>", KB)
    .action(load);
}

async function load(names: string[], options: StoreOptions & { readonly catalog?: string[] }): Promise<void> {
  const knowledgeBases = await readKnowledgeBases(names, options.catalog);
  await withStore(options, async (store) => {
    for (const knowledge of knowledgeBases) {
      print(await loadInto(store, knowledge));
      if (await importSample(store, knowledge)) await learnNow(store, knowledge.model.id);
    }
  });
}
