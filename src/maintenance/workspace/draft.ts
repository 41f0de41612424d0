import { isUtf8 } from "node:buffer";
import { realpath } from "node:fs/promises";
import { basename, join, relative, resolve, sep } from "node:path";
import type { Scope } from "../../engine/scope.ts";
import { parseTree } from "../../knowledge/edit/syntax-tree.ts";
import type { Graph } from "../../knowledge/read/graph.ts";
import { isXml, readGraph } from "../../knowledge/read/rdf-files.ts";
import { rec } from "../../knowledge/read/terms.ts";
import { lazy } from "../../memoized.ts";
import type { KnowledgeFiles } from "../../model/knowledge-base.ts";
import type { Named } from "../../model/model.ts";
import { Ontology } from "../../model/ontology.ts";
import { Problems } from "../../model/problems.ts";
import { EmbeddedStore } from "../../store/embedded/embedded-store.ts";
import { Words } from "../../wording/words.ts";
import { check } from "../check/check.ts";
import { inMemory } from "../in-memory.ts";
import { readIfThere } from "../own-files.ts";
import type { Source } from "../source.ts";
import { isTurtle } from "./draft-files.ts";

/** Where the contents of the changed files lie, by their paths from the workspace. Turtle may be given as a text. */
export type Contents = ReadonlyMap<string, string | { readonly text: string }>;

export async function readWith(source: Source, contents: Contents): Promise<KnowledgeFiles> {
  return source.read(await overlayOf(source, contents), standInsOf(source, contents));
}

async function overlayOf({ path }: Source, contents: Contents): Promise<Map<string, string>> {
  const overlay = new Map<string, string>();
  for (const [file, content] of [...contents].filter(([it]) => isTurtle(it))) {
    const text = typeof content === "string" ? String(await readIfThere(content)) : content.text;
    overlay.set(join(path, file), text.replace(/^\ufeff/, ""));
  }
  return overlay;
}

function standInsOf({ path }: Source, contents: Contents): Map<string, string> {
  return new Map([...contents].flatMap(([file, at]) => (typeof at === "string" ? [[resolve(path, file), at]] : [])));
}

/** The knowledge base with its unpublished changes, as it was at one moment. */
export class Draft {
  readonly ontology: Ontology;
  readonly words: Words;
  readonly checkup = lazy(() => check(this.knowledge));
  readonly scope = lazy((): Promise<Scope> => inMemory(this.knowledge));
  /** For the advisor that tries it. */
  readonly store = lazy(async () => {
    const store = new EmbeddedStore();
    await store.load(this.knowledge);
    return store;
  });

  static async read(source: Source, contents: Contents): Promise<Draft> {
    const knowledge = await readWith(source, contents);
    const { graph, files } = await readGraph(source.path, new Problems(), await overlayOf(source, contents));
    const texts = new Map<string, string>();
    const closed = new Map<string, string>();
    for (const file of files) {
      const content = contents.get(relative(source.path, file)) ?? file;
      const bytes = typeof content === "string" ? await readIfThere(content) : Buffer.from(content.text);
      const reason = await whyClosed(file, bytes, source.path);
      if (reason) closed.set(file, `It is in ${basename(file)}, ${reason}`);
      else texts.set(file, String(bytes));
    }
    return new Draft(source, contents, knowledge, graph, texts, closed);
  }

  /** `graph` is what the files state. `texts` has those that can be edited, and `closed` the reason for each of the others. */
  private constructor(
    readonly source: Source,
    readonly contents: Contents,
    readonly knowledge: KnowledgeFiles,
    readonly graph: Graph,
    readonly texts: ReadonlyMap<string, string>,
    private readonly closed: ReadonlyMap<string, string>,
  ) {
    this.ontology = new Ontology(knowledge.model);
    this.words = new Words(this.ontology).forModelers();
  }

  /** Why a thing cannot be edited. */
  readOnly({ iri }: Pick<Named, "iri">): string | undefined {
    const places = [this.knowledge.places.get(iri), ...this.graph.about(iri)];
    return places.map((it) => it && this.closed.get(it.file)).find(Boolean);
  }

  /** The node of the catalog, if there is exactly one, the file that it names, and where the draft's content of that lies. */
  catalog(): { node: string; file?: string; content?: string } | undefined {
    const [only, other] = this.graph.about(this.ontology.model.iri, rec("catalog"));
    if (!only || other) return undefined;
    const file = this.source.catalog ?? this.graph.path(only.object.id, rec("file"));
    const content = file && (standInsOf(this.source, this.contents).get(resolve(file)) ?? file);
    return { node: only.object.id, file, content };
  }
}

export async function isInside(file: string, folder: string): Promise<boolean> {
  const root = await realpath(folder);
  const real = await realpath(file).catch(() => resolve(root, relative(folder, file)));
  return real.startsWith(root + sep);
}

async function whyClosed(file: string, bytes: Buffer | undefined, folder: string): Promise<string | undefined> {
  if (!isTurtle(file) || isXml(String(bytes)))
    return "which is not Turtle. Edit it there, or save that file as Turtle.";
  if (!(await isInside(file, folder))) return "which lies outside this workspace.";
  if (!bytes || !isUtf8(bytes) || bytes.includes(0)) return "which is not saved as UTF-8.";
  try {
    parseTree(String(bytes));
    return undefined;
  } catch {
    return "which uses RDF 1.2. Edit it there.";
  }
}
