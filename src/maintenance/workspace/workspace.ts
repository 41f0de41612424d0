import { stat } from "node:fs/promises";
import { relative } from "node:path";
import { OntorecError } from "../../errors.ts";
import { rdfFilesIn } from "../../knowledge/read/rdf-files.ts";
import { KnowledgeError, type Problem } from "../../model/problems.ts";
import { Turns } from "../../turns.ts";
import type { Source } from "../source.ts";
import { type Contents, Draft } from "./draft.ts";
import { DraftFiles, type Rewrite } from "./draft-files.ts";
import { hashOf } from "./draft-state.ts";
import { applyEdit } from "./edits/apply.ts";
import type { DraftEdit } from "./edits/inputs.ts";
import { draftOf, type Look } from "./look.ts";
import { refusal } from "./plain-speech.ts";
import { publish } from "./publish.ts";
import { planUpload } from "./upload.ts";

/** A knowledge base's folder, with changes that customers do not see until they are published. Each operation names the version that it began from. */
export class Workspace {
  private readonly turns = new Turns();
  private last?: Look;

  constructor(readonly source: Source) {}

  look(): Promise<Look> {
    return this.turns.take(() => this.refresh());
  }

  edit(version: string, edit: DraftEdit): Promise<Look> {
    return this.from(version, async (look) => {
      const draft = draftOf(look);
      const { label, texts, notes } = await applyEdit(draft, edit);
      return this.commit(look, label, this.rewrites(draft, texts), notes);
    });
  }

  /** A first catalog, or a newer one. */
  upload(version: string, name: string, content: Buffer): Promise<Look> {
    return this.from(version, async (look) => {
      const draft = look.problems.length > 0 ? draftOf(look) : look.draft;
      const { label, file, texts, notes } = await planUpload(look, name, content).catch(refusal);
      const rewrites = this.rewrites(draft, texts).set(file, { before: await look.files.read(file), after: content });
      return this.commit(look, label, rewrites, notes);
    });
  }

  undo(version: string): Promise<Look> {
    return this.from(version, ({ files }) => files.undo());
  }

  redo(version: string): Promise<Look> {
    return this.from(version, ({ files }) => files.redo());
  }

  /** Of one file, or of all. */
  discard(version: string, file?: string): Promise<Look> {
    const label = file ? `Drop the changes to ${file}` : "Drop all changes";
    return this.from(version, ({ files }) => files.giveWay(label, file ? [file] : files.changed, false));
  }

  combine(version: string, file: string): Promise<Look> {
    return this.from(version, ({ files }) => files.giveWay(`Combine the changes to ${file}`, [file], true));
  }

  /** With a share, only that part of the visitors gets the draft. */
  publish(version: string, share?: number): Promise<Look> {
    return this.from(version, (look) => publish(draftOf(look), look.files, share));
  }

  private from(version: string, work: (look: Look) => Promise<unknown>): Promise<Look> {
    return this.turns.take(async () => {
      const look = await this.refresh();
      if (look.version !== version) {
        const what = "The finder has changed since this page read it.";
        throw new OntorecError("EDIT_CONFLICT", what, "Nothing was written. Look at it again, and repeat your change.");
      }
      const made = await work(look);
      return this.refresh(made instanceof Draft ? made : undefined);
    });
  }

  private rewrites(draft: Draft | undefined, texts: ReadonlyMap<string, string>): Map<string, Rewrite> {
    return new Map(
      [...texts].map(([path, text]) => {
        const before = draft?.texts.get(path);
        const rewrite = { before: before === undefined ? undefined : Buffer.from(before), after: Buffer.from(text) };
        return [relative(this.source.path, path), rewrite];
      }),
    );
  }

  /** A change is kept only if the knowledge base can be read with it. */
  private async commit(
    { files }: Look,
    label: string,
    rewrites: ReadonlyMap<string, Rewrite>,
    notes?: readonly string[],
  ) {
    const contents = new Map(contentsOf(files));
    for (const [file, { after }] of rewrites)
      contents.set(file, files.kept.pathOf(file, await files.kept.keep(file, after)));
    const draft = await Draft.read(this.source, contents).catch(async (error) => {
      await files.kept.write(files.state);
      return refusal(error);
    });
    await files.change(label, rewrites, notes);
    // A file that is back at what the folder has is read from there.
    return contents.size === files.changed.length ? draft : undefined;
  }

  private async refresh(known?: Draft): Promise<Look> {
    const files = await DraftFiles.open(this.source.path);
    const own = await rdfFilesIn(this.source.path);
    const stamp = JSON.stringify([files.state.pending, await stamps(own)]);
    const versionWith = async (draft?: Draft) =>
      hashOf(stamp + (await stamps(draft?.knowledge.files.filter((it) => !own.includes(it)) ?? [])));
    const { last } = this;
    if (last?.draft && last.version === (await versionWith(last.draft))) return { ...last, files };

    const isEmpty = own.length + files.changed.length === 0;
    const read = known ?? (isEmpty ? undefined : await Draft.read(this.source, contentsOf(files)).catch(asProblems));
    const draft = read instanceof Draft ? read : undefined;
    const problems = read instanceof Draft ? [] : (read ?? []);
    this.last = { source: this.source, files, version: await versionWith(draft), draft, problems };
    return this.last;
  }
}

const contentsOf = (files: DraftFiles): Contents => new Map(files.changed.map((file) => [file, files.pathOf(file)]));

async function stamps(files: readonly string[]): Promise<string> {
  const found = await Promise.all(files.map((file) => stat(file).catch(() => undefined)));
  // A kept content never changes, though it may be written again.
  return files
    .map((file, at) => (/[\\/]\.draft[\\/]/.test(file) ? "" : `${file} ${found[at]?.size} ${found[at]?.mtimeMs}\n`))
    .join("");
}

function asProblems(error: unknown): readonly Problem[] {
  if (error instanceof KnowledgeError) return error.problems;
  throw error;
}
