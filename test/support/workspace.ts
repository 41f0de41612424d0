import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { readKnowledgeBase } from "../../src/knowledge/read/read-knowledge-base.ts";
import { Source } from "../../src/maintenance/source.ts";
import { Workspace } from "../../src/maintenance/workspace/workspace.ts";
import { EmbeddedStore } from "../../src/store/embedded/embedded-store.ts";

export const en = (text) => [{ language: "en", text }];
export const clause = (attribute, operator, ...values) => ({ attribute, operators: [operator], values });

/** What a folder holds, but for the draft. */
export function contentsOf(folder) {
  const names = readdirSync(folder, { recursive: true }).filter(
    (it) => !it.startsWith(".draft") && statSync(join(folder, it)).isFile(),
  );
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

/** A workspace with no server, whose operations start from the current version. */
export async function openWorkspace(folder, domain = "shop") {
  const workspace = new Workspace(new Source(folder, domain, new EmbeddedStore(undefined, true)));
  const run = async (name, ...args) => workspace[name]((await workspace.look()).version, ...args);
  return {
    run,
    look: () => workspace.look(),
    edit: async (edit) => (await run("edit", edit)).draft,
    refusal: (edit) =>
      run("edit", edit).then(
        () => "accepted",
        ({ code, message }) => `${code}: ${message}`,
      ),
    notes: async () => (await workspace.look()).files.state.done.at(-1).notes,
    /** Publishes, and reads the folder as any command would. */
    published: () => run("publish").then(() => readKnowledgeBase(folder)),
  };
}
