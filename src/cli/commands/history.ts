import { type Archive, archiveLines, readArchive } from "../../history/archive.ts";
import { importHistory, learnNow } from "../../history/import.ts";
import type { KnowledgeBase } from "../../knowledge/knowledge-base.ts";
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

export async function importArchive(name: string, file: string, options: Options): Promise<void> {
  await importInto(await read(name, options), options, () => readArchive(file));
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
  const domain = (await read(name, options)).model.id;
  await withStore(options, async (store) => {
    await writeOutput(archiveLines(store.history(domain), { domain }), file, 0o600);
    print(
      `${domain}: the history of ${counted((await store.history(domain).community()).users, "user")} is in ${file}`,
    );
  });
}
