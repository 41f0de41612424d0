import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { OntorecError } from "../../errors.ts";
import { writeOutput } from "../../write-output.ts";
import { readIfThere, writing } from "../own-files.ts";

/** Readers of a knowledge base pass over a folder whose name starts with a dot. */
const DRAFT = ".draft";
const FORMAT = 2;

/** Of a file's content. Null stands for no file. */
export type Hash = string | null;

/** One change that can be taken back. Its files go by their paths from the workspace. */
export interface Step {
  readonly label: string;
  readonly files: Readonly<
    Record<string, { readonly from: Hash; readonly to: Hash; readonly bases?: readonly [Hash, Hash] }>
  >;
  /** What the modeler should check after it. */
  readonly notes?: readonly string[];
}

export interface State {
  /** The files that the draft changes: what was in the folder, and what is to be. */
  readonly pending: Readonly<Record<string, { readonly base: Hash; readonly now: string }>>;
  readonly done: readonly Step[];
  readonly undone: readonly Step[];
  /** Set while the files are being put in place. */
  readonly isPublishing?: boolean;
}

export const hashOf = (content: Uint8Array | string): string =>
  createHash("sha256").update(content).digest("hex").slice(0, 32);

/** The draft on disk. Contents are kept by their hashes and never change, and one small file that is replaced whole says which of them count. */
export class DraftState {
  private readonly root: string;

  constructor(folder: string) {
    this.root = join(folder, DRAFT);
  }

  async read(): Promise<State> {
    const json = await readIfThere(join(this.root, "state.json"));
    if (!json) return { pending: {}, done: [], undone: [] };
    const { format, ...state } = parsed(json);
    if (format === FORMAT) return state;
    const what = `${DRAFT}/state.json is damaged, or from a newer version.`;
    throw new OntorecError("UNSUPPORTED_FORMAT", what, `To go on without the unpublished changes, move ${DRAFT} away.`);
  }

  /** Also removes the contents that it no longer names. */
  async write(state: State): Promise<void> {
    await writing("The draft", this.put(join(this.root, "state.json"), JSON.stringify({ format: FORMAT, ...state })));
    const steps = [...state.done, ...state.undone].flatMap(({ files }) => Object.values(files));
    const needed = new Set([
      ...steps.flatMap(({ from, to, bases = [] }) => [from, to, ...bases]),
      ...Object.values(state.pending).flatMap(({ base, now }) => [base, now]),
    ]);
    for (const hash of await readdir(join(this.root, "files")).catch(() => []))
      if (!needed.has(hash)) await rm(join(this.root, "files", hash), { recursive: true, force: true });
  }

  /** A kept content has its file's own name, by which readers tell its kind. */
  pathOf(file: string, hash: string): string {
    return join(this.root, "files", hash, basename(file));
  }

  async keep(file: string, content: Uint8Array): Promise<string> {
    const hash = hashOf(content);
    const path = this.pathOf(file, hash);
    if (!existsSync(path)) await writing("The draft", this.put(path, content));
    return hash;
  }

  private async put(file: string, content: Uint8Array | string): Promise<void> {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(join(this.root, ".gitignore"), "*\n");
    await writeOutput([content], file);
  }
}

function parsed(json: Buffer): State & { format?: number } {
  try {
    return { ...JSON.parse(json.toString()) };
  } catch {
    return { pending: {}, done: [], undone: [] };
  }
}
