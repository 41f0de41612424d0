import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { OntorecError } from "../../errors.ts";
import { type Archive, archiveLines, readArchive } from "../../history/archive.ts";
import { importHistory, learnNow } from "../../history/import.ts";
import type { KnowledgeBase } from "../../knowledge/knowledge-base.ts";
import { quote } from "../../knowledge/names.ts";
import { counted } from "../../wording/english.ts";
import { writeOutput } from "../../write-output.ts";
import { type HistoryFileOptions, readHistoryFile } from "../history-files.ts";
import { readOne } from "../knowledge-bases.ts";
import { loadInto, type StoreOptions, withStore } from "../stores.ts";
import { print, progressReporter, say } from "../terminal.ts";

type Options = StoreOptions & { readonly catalog?: string[] };

const read = async (name: string, { catalog }: Options) => readOne(name, catalog);

export async function importInteractions(
  name: string,
  file: string,
  options: Options & HistoryFileOptions,
): Promise<void> {
  const knowledge = await read(name, options);
  await importInto(knowledge, options, async () => ({
    interactions: await readHistoryFile(file, knowledge, options),
    consultations: [],
  }));
}

export async function importArchive(name: string, file: string, options: Options & { from?: string }): Promise<void> {
  const knowledge = await read(name, options);
  await importInto(knowledge, options, () => readArchive(file, options.from ?? knowledge.model.id));
}

async function importInto(
  knowledge: KnowledgeBase,
  options: StoreOptions,
  open: () => Promise<Archive>,
): Promise<void> {
  const { id } = knowledge.model;
  await withStore(options, async (store) => {
    // The rows live only within this function, so that learning has their memory.
    const record = async () => {
      const archive = await open();
      await loadInto(store, knowledge);
      const added = await importHistory(store.history(id), archive, progressReporter(id));
      const repeats =
        archive.interactions.length + archive.consultations.length - added.interactions - added.consultations;
      const consultations =
        archive.consultations.length > 0 ? ` and ${counted(added.consultations, "consultation")}` : "";
      return `${counted(added.interactions, "interaction")}${consultations} recorded, ${repeats} already there`;
    };
    const recorded = await record();
    say(`${id}: learning from the history`);
    await learnNow(store, id);
    print(`${id}: ${recorded}; ${counted((await store.history(id).community()).users, "user")} in all`);
  });
}

export async function exportArchive(name: string, file: string, options: Options): Promise<void> {
  const domain = existsSync(name) ? (await read(name, options)).model.id : name;
  await withStore(options, async (store) => {
    const history = store.history(domain);
    const { users, version } = await history.community();
    // The wrong folder or database must not put an empty backup in place of a good one.
    if (version === 0 && (await history.consultations()).length === 0) {
      const what = `Nothing is recorded for ${quote(domain)} in ${options.neo4j ? "this Neo4j" : resolve(options.data)}.`;
      throw new OntorecError("UNKNOWN_DOMAIN", what, "No file was written. Check the name, --data and --neo4j.");
    }
    await writeOutput(archiveLines(history, { domain }), file, 0o600);
    print(`${domain}: the history of ${counted(users, "user")} is in ${file}`);
  });
}
