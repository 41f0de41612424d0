import { createInterface } from "node:readline";
import { importSample } from "../../history/import.ts";
import { Ontology } from "../../knowledge/ontology.ts";
import { LanguageModel } from "../../language-model/language-model.ts";
import { Dialogue, HELP } from "../chat/dialogue.ts";
import { readOne } from "../knowledge-bases.ts";
import { loadInto, type StoreOptions, withStore } from "../stores.ts";
import { print, say } from "../terminal.ts";

export async function chat(
  name: string,
  options: StoreOptions & { catalog?: string[]; language?: string },
): Promise<void> {
  const languageModel = LanguageModel.fromEnvironment(process.env, say);
  const knowledge = await readOne(name, options.catalog);
  await withStore(options, async (store) => {
    await loadInto(store, knowledge);
    await importSample(store, knowledge);
    const dialogue = new Dialogue({ store, languageModel }, new Ontology(knowledge.model), options.language);
    print(HELP);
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
