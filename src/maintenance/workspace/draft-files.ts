import { constants } from "node:fs";
import { access, readFile, realpath, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { merge } from "node-diff3";
import { OntorecError } from "../../errors.ts";
import { list } from "../../wording/english.ts";
import { writeOutput } from "../../write-output.ts";
import { readIfThere, writing } from "../own-files.ts";
import { DraftState, type Hash, hashOf, type State, type Step } from "./draft-state.ts";

const MOST_STEPS = 100;

/** Protégé keeps a file's ending when it saves it as Turtle. Only those that do hold Turtle ever change. */
export const isTurtle = (file: string) => /\.(ttl|owl|rdf)$/i.test(file);

/** A file's new content, and the one that it was made from. */
export interface Rewrite {
  readonly before: Buffer | undefined;
  readonly after: Buffer;
}

/** A folder's files as the draft has them, by their paths from the folder. Only `publish` writes to the files themselves. */
export class DraftFiles {
  static async open(folder: string): Promise<DraftFiles> {
    const kept = new DraftState(folder);
    const files = new DraftFiles(folder, kept, await kept.read());
    if (files.state.isPublishing) await files.putInPlace();
    return files;
  }

  /** Before a folder is read to be served. A draft that cannot be read keeps no finder from serving. */
  static async finishPublishing(folder: string): Promise<void> {
    const state = await new DraftState(folder).read().catch(() => undefined);
    if (state?.isPublishing) await DraftFiles.open(folder);
  }

  private constructor(
    readonly folder: string,
    readonly kept: DraftState,
    public state: State,
  ) {}

  get changed(): string[] {
    return Object.keys(this.state.pending);
  }

  /** Where a file's content in the draft lies. */
  pathOf(file: string): string {
    const pending = this.state.pending[file];
    return pending ? this.kept.pathOf(file, pending.now) : join(this.folder, file);
  }

  read(file: string): Promise<Buffer | undefined> {
    return readIfThere(this.pathOf(file));
  }

  /** The files that the draft changes, and that someone else has changed too. */
  async conflicts(): Promise<string[]> {
    const found: string[] = [];
    for (const [file, { base, now }] of Object.entries(this.state.pending))
      if (![base, now].includes(await this.onDisk(file))) found.push(file);
    return found;
  }

  async change(label: string, rewrites: ReadonlyMap<string, Rewrite>, notes?: readonly string[]): Promise<void> {
    const files: Record<string, Step["files"][string]> = {};
    for (const [file, { before, after }] of rewrites) {
      const from = before ? await this.kept.keep(file, before) : null;
      const to = await this.kept.keep(file, after);
      if (from !== to) files[file] = { from, to };
    }
    if (Object.keys(files).length > 0) await this.record({ label, files, notes });
  }

  /** Takes the folder's own content for some files. With `combines`, the draft's changes are made to that anew. */
  async giveWay(label: string, names: readonly string[], combines: boolean): Promise<void> {
    const files: Record<string, Step["files"][string]> = {};
    for (const [file, { base, now }] of Object.entries(this.state.pending).filter(([it]) => names.includes(it))) {
      const theirs = await readIfThere(join(this.folder, file));
      const fresh = theirs ? await this.kept.keep(file, theirs) : null;
      const to = combines ? await this.kept.keep(file, await this.combined(file, base, theirs)) : fresh;
      files[file] = { from: now, to, bases: [base, fresh] };
    }
    if (Object.keys(files).length > 0) await this.record({ label, files });
  }

  /** The step that can be taken back. Publishing never removes a file, so one that made a published Turtle file cannot. */
  undoable(): Step | undefined {
    const step = this.state.done.at(-1);
    const isFinal = ([file, { from }]: [string, { from: Hash }]) =>
      from === null && isTurtle(file) && this.state.pending[file]?.base !== null;
    return step && !Object.entries(step.files).some(isFinal) ? step : undefined;
  }

  async undo(): Promise<void> {
    const step = this.undoable();
    if (!step) throw new OntorecError("INVALID_ARGUMENT", "There is nothing to undo.");
    const { done, undone } = this.state;
    await this.save({ pending: await this.moved(step, true), done: done.slice(0, -1), undone: [...undone, step] });
  }

  async redo(): Promise<void> {
    const { done, undone } = this.state;
    const step = undone.at(-1);
    if (!step) throw new OntorecError("INVALID_ARGUMENT", "There is nothing to redo.");
    await this.save({ pending: await this.moved(step, false), done: [...done, step], undone: undone.slice(0, -1) });
  }

  /** If the process dies on the way, the next one to open the draft finishes it. */
  async publish(): Promise<void> {
    await this.checkNoConflict();
    for (const file of this.changed) await writing(file, access(dirname(join(this.folder, file)), constants.W_OK));
    await this.save({ ...this.state, isPublishing: true });
    await this.putInPlace();
    await this.checkNoConflict();
  }

  async checkNoConflict(): Promise<void> {
    const conflicts = await this.conflicts();
    if (conflicts.length === 0) return;
    const what = `${list(conflicts)} changed outside the workbench meanwhile, and is not overwritten.`;
    throw new OntorecError("EDIT_CONFLICT", what, "Combine the two, or drop your changes to it.");
  }

  private async putInPlace(): Promise<void> {
    const pending = { ...this.state.pending };
    try {
      // A catalog goes before the Turtle that names it.
      for (const [file, { base, now }] of Object.entries(pending).sort(
        ([a], [b]) => Number(isTurtle(a)) - Number(isTurtle(b)),
      )) {
        const content = await readFile(this.kept.pathOf(file, now));
        const target = await realpath(join(this.folder, file)).catch(() => join(this.folder, file));
        const { mode } = (await stat(target).catch(() => undefined)) ?? {};
        const found = await this.onDisk(file);
        if (found === base) await writing(file, writeOutput([content], target, mode));
        if (found === base || found === now) delete pending[file];
      }
    } finally {
      await this.save({ ...this.state, pending, isPublishing: undefined });
    }
  }

  private async record(step: Step): Promise<void> {
    const done = [...this.state.done, step].slice(-MOST_STEPS);
    await this.save({ pending: await this.moved(step, false), done, undone: [] });
  }

  /** What is pending after a step, or after taking it back. */
  private async moved({ files }: Step, isBack: boolean): Promise<State["pending"]> {
    const pending = { ...this.state.pending };
    for (const [file, { from, to, bases }] of Object.entries(files)) {
      const [start, now] = isBack ? [to, from] : [from, to];
      const own = pending[file];
      const found = own ? own.now : await this.onDisk(file);
      if (found !== start && found !== now)
        throw new OntorecError(
          "EDIT_CONFLICT",
          `${file} has changed outside the workbench since.`,
          "Nothing was changed.",
        );
      const base = bases ? bases[isBack ? 0 : 1] : own ? own.base : found;
      if (now === null || now === base) delete pending[file];
      else pending[file] = { base, now };
    }
    return pending;
  }

  private async combined(file: string, base: Hash, theirs: Buffer | undefined): Promise<Buffer> {
    const lines = (content?: Buffer) => (content?.toString() ?? "").split(/(?<=\n)/);
    if (isTurtle(file) && base !== null && theirs) {
      const common = await readFile(this.kept.pathOf(file, base));
      const { conflict, result } = merge(lines(await this.read(file)), lines(common), lines(theirs));
      if (!conflict) return Buffer.from(result.join(""));
    }
    const what = `The two versions of ${file} change the same place, and cannot be combined.`;
    throw new OntorecError("EDIT_CONFLICT", what, "Drop your changes to it, and make them again.");
  }

  private async onDisk(file: string): Promise<Hash> {
    const content = await readIfThere(join(this.folder, file));
    return content ? hashOf(content) : null;
  }

  private async save(state: State): Promise<void> {
    await this.kept.write(state);
    this.state = state;
  }
}
