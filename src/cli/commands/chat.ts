import { createInterface } from "node:readline";
import type { Command } from "commander";
import { importSample } from "../../history/import.ts";
import { Ontology } from "../../model/ontology.ts";
import { LanguageModel } from "../../plain-words/language-model/language-model.ts";
import { Meaning } from "../../plain-words/meaning/meaning.ts";
import { Dialogue } from "../chat/dialogue.ts";
import { readOne } from "../knowledge-bases.ts";
import { embeddingsOption, KB, withStoreOptions } from "../options.ts";
import { say } from "../printing/terminal.ts";
import { loadInto, type StoreOptions, withStore } from "../stores.ts";

interface Options extends StoreOptions {
  readonly catalog?: string[];
  readonly language?: string;
  readonly embeddings?: string | boolean;
}

export function register(program: Command): void {
  withStoreOptions(program.command("chat"))
    .description("hold a whole dialogue in the terminal")
    .argument("<kb>", KB)
    .option("--language <tag>", "the language to speak, such as de")
    .addOption(embeddingsOption())
    .action(chat);
}

async function chat(name: string, options: Options): Promise<void> {
  const languageModel = LanguageModel.fromEnvironment(process.env, say);
  const meaning = await Meaning.open(options.embeddings, say);
  const knowledge = await readOne(name, options.catalog);
  await withStore(options, async (store) => {
    await loadInto(store, knowledge);
    await importSample(store, knowledge);
    const dialogue = new Dialogue({ store, languageModel, meaning }, new Ontology(knowledge.model), options.language);
    await dialogue.start();
    const terminal = createInterface({ input: process.stdin, output: process.stdout });
    const prompt = () => process.stdin.isTTY && terminal.prompt();
    terminal.on("SIGINT", () => terminal.close());
    prompt();
    for await (const line of terminal) {
      if (!(await dialogue.hear(line))) break;
      prompt();
    }
    terminal.close();
    await dialogue.end();
  });
}
