import { mkdir } from "node:fs/promises";
import { basename, dirname, extname, join, relative } from "node:path";
import { OntorecError } from "../../errors.ts";
import { literal } from "../../knowledge/write/turtle.ts";
import { quote } from "../../model/names.ts";
import { list } from "../../wording/english.ts";
import { writeOutput } from "../../write-output.ts";
import { draftKnowledgeBase } from "../draft/draft.ts";
import { writing } from "../own-files.ts";
import { isInside } from "./draft.ts";
import type { DraftFiles } from "./draft-files.ts";
import { hashOf } from "./draft-state.ts";
import { Editing } from "./edits/editing.ts";
import { followCatalog } from "./edits/follow-catalog.ts";
import type { Look } from "./look.ts";
import { plainly } from "./plain-speech.ts";

export const LARGEST_CATALOG = 100e6;
export const LARGEST_PICTURE = 2e6;
const CATALOGS = [".csv", ".tsv", ".txt", ".xlsx", ".xml", ".json", ".jsonl", ".ndjson"];
const LONGEST_NAME = 60;
const PICTURES = {
  png: /^\x89PNG/,
  jpg: /^\xff\xd8\xff/,
  gif: /^GIF8/,
  webp: /^RIFF.{4}WEBP/s,
  svg: /^[^<]{0,8}<(\?xml|!|svg)[\s\S]*(?<=svg)/,
};

interface Upload {
  readonly label: string;
  /** Where the catalog goes, from the workspace. */
  readonly file: string;
  readonly texts: ReadonlyMap<string, string>;
  readonly notes: readonly string[];
}

/** An empty workspace gets a drafted finder. In any other, the file takes the place of the catalog. */
export async function planUpload({ source, files, draft }: Look, given: string, content: Buffer): Promise<Upload> {
  const { path, domain, catalog: replacement } = source;
  const name = safeName(given);
  if (!draft) {
    const file = await freeName(name, content, files);
    const { turtle, doubts } = await draftKnowledgeBase(
      domain,
      files.kept.pathOf(file, await files.kept.keep(file, content)),
    );
    const texts = new Map([[join(path, `${domain.replace(/^\.+/, "")}.ttl`), turtle]]);
    return { label: `Start from ${name}`, file, texts, notes: doubts.map(plainly).filter(Boolean) };
  }
  const catalog = draft.catalog();
  if (!catalog || replacement) {
    const why = replacement
      ? "The server was started with a catalog of its own."
      : "This finder has no one catalog file to replace.";
    throw new OntorecError("NOT_EDITABLE", why);
  }
  const old = catalog.file;
  const stays = old !== undefined && extname(old).toLowerCase() === extname(name) && (await isInside(old, path));
  const file = stays ? relative(path, old) : await freeName(name, content, files);
  const editing = new Editing(draft);
  if (!stays) {
    const { file: naming } = draft.graph.placeOf(catalog.node);
    editing.setOnCatalog("rec:file", [literal(relative(dirname(naming), join(path, file)).replaceAll("\\", "/"))]);
  }
  await followCatalog(editing, catalog.node, files.kept.pathOf(file, await files.kept.keep(file, content)));
  return { label: `Take the products from ${name}`, file, texts: editing.turtle.changed(), notes: editing.notes };
}

/** One plain name, with no folder in it, that no reader takes for part of the ontology. */
function safeName(given: string): string {
  const last = given.split(/[\\/]/).at(-1) ?? "";
  const extension = extname(last).toLowerCase();
  if (!CATALOGS.includes(extension))
    throw new OntorecError(
      "INVALID_ARGUMENT",
      `${quote(last)} is no catalog.`,
      `Its name must end in ${list(CATALOGS, "or")}.`,
    );
  const letters = [
    ...last
      .slice(0, -extension.length)
      .normalize()
      .replace(/[^\p{L}\d_-]+/gu, "_"),
  ];
  const stem =
    letters
      .slice(0, LONGEST_NAME)
      .join("")
      .replace(/^[_-]+/, "") || "catalog";
  // Windows keeps these names for devices.
  return `${/^(con|prn|aux|nul|com\d|lpt\d)$/i.test(stem) ? `${stem}_` : stem}${extension}`;
}

/** A file of that name with other content is someone's, and stays. */
async function freeName(name: string, content: Buffer, files: DraftFiles): Promise<string> {
  for (let number = 1; ; number++) {
    const file = number === 1 ? name : `${basename(name, extname(name))}-${number}${extname(name)}`;
    if (!(await isInside(join(files.folder, file), files.folder))) continue;
    if ((await files.read(file))?.equals(content) ?? true) return file;
  }
}

/** Gives its path. It is named by its content, so it replaces nothing, and nobody finds it before the finder names it. */
export async function savePicture(folder: string, content: Buffer): Promise<string> {
  const [extension] =
    Object.entries(PICTURES).find(([, start]) => start.test(content.toString("latin1", 0, 1000))) ?? [];
  if (!extension) throw new OntorecError("INVALID_ARGUMENT", "That is no picture.", "Use PNG, JPEG, GIF, WebP or SVG.");
  const file = `pictures/${hashOf(content)}.${extension}`;
  await writing(file, mkdir(join(folder, "pictures"), { recursive: true }));
  if (!(await isInside(join(folder, "pictures"), folder)))
    throw new OntorecError("NOT_EDITABLE", "The folder of pictures lies outside this workspace.");
  await writing(file, writeOutput([content], join(folder, file)));
  return file;
}
