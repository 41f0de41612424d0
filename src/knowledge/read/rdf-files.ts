import { existsSync } from "node:fs";
import { readdir, readFile, realpath, stat } from "node:fs/promises";
import { dirname, extname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { Problems } from "../../model/problems.ts";
import { readTextFile } from "../../tables/text-file.ts";
import { Graph, type Statement } from "./graph.ts";
import { parseJsonLd } from "./json-ld.ts";
import { parseRdfXml } from "./rdf-xml.ts";
import { isBuiltIn, owl, TYPE } from "./terms.ts";
import { BASE, parseTurtle } from "./turtle.ts";

const RDF = [".ttl", ".nt", ".owl", ".rdf", ".jsonld"];
const OTHER_RDF = [".owx", ".ofn", ".omn", ".trig", ".nq", ".n3"];
/** Where Protégé notes which file holds an imported ontology. */
const PROTEGE_CATALOG = "catalog-v001.xml";

/** Texts to read in place of files, or beside them, by path. They let a change be tried before it is saved. */
export type Overlay = ReadonlyMap<string, string>;

/** Reads every RDF file in a folder and its subfolders, or one file, and those that they import. */
export async function readGraph(
  path: string,
  problems: Problems,
  overlay: Overlay = new Map(),
): Promise<{ graph: Graph; files: string[] }> {
  const found = await stat(path).catch(() => undefined);
  if (!found) problems.add({ file: path }, "There is no such folder.", "Name a folder that holds .ttl files.");
  const own = !found ? [] : found.isDirectory() ? await findFiles(path, problems) : [path];
  const files = [...new Set([...own, ...overlay.keys()])];
  if (files.length === 0 && !problems.any) {
    problems.add({ file: path }, "The folder has no Turtle file.", "Put the ontology in a file that ends in .ttl.");
  }

  let statements: Statement[] = [];
  for (let done = 0; done < files.length; ) {
    for (const file of files.slice(done))
      statements = statements.concat(await readStatements(file, overlay.get(file), problems));
    done = files.length;
    for (const file of await importedFiles(statements, problems)) {
      if (!files.some((other) => resolve(other) === resolve(file))) files.push(file);
    }
  }
  // With nothing else to read, an empty file is the fault.
  if (statements.length === 0)
    for (const { message, hint, ...place } of problems.warnings()) problems.add(place, message, hint);
  await importedFiles(statements, problems, true);
  return { graph: new Graph(statements), files };
}

export const isXml = (text: string): boolean => /^\s*<(\?xml|!|[\w:]+\s)/.test(text);

/** The RDF files in a folder and its subfolders. */
export const rdfFilesIn = (folder: string): Promise<string[]> => findFiles(folder, new Problems());

async function readStatements(file: string, given: string | undefined, problems: Problems): Promise<Statement[]> {
  const text = given ?? (await readTextFile(file, { hint: "Save the file as UTF-8.", keepsReturns: true }, problems));
  if (text?.trim() === "") {
    // Turtle may be empty, but a save that was cut short looks the same.
    const mayBeEmpty = [".ttl", ".nt"].includes(extname(file).toLowerCase());
    problems[mayBeEmpty ? "warn" : "add"](
      { file, line: 1 },
      "The file is empty.",
      "Restore its content, or delete it.",
    );
  }
  if (!text?.trim()) return [];
  if (extname(file).toLowerCase() === ".jsonld") return parseJsonLd(text, file, problems);
  return isXml(text) || /^\s*(Prefix|Ontology)[(:]/.test(text)
    ? parseRdfXml(text.replace(/\r\n?/g, "\n"), file, problems)
    : parseTurtle(text, file, problems);
}

/** Links are followed. `seen` has the real paths so far, so that each file is read once, and a loop ends. */
async function findFiles(folder: string, problems: Problems, seen = new Set<string>()): Promise<string[]> {
  const files: string[] = [];
  seen.add(await realpath(folder));
  for (const name of (await readdir(folder)).sort()) {
    const file = join(folder, name);
    const extension = extname(name).toLowerCase();
    if (name.startsWith(".") || name === "node_modules") continue;
    const real = await realpath(file).catch(() => undefined);
    if (real === undefined && !RDF.includes(extension)) {
      problems.warn(
        { file },
        "This link leads nowhere.",
        "If it was a folder of the knowledge base, that is not read.",
      );
      continue;
    }
    if (real !== undefined && (seen.has(real) || isAbove(real, seen))) continue;
    if (real !== undefined && (await stat(real)).isDirectory()) files.push(...(await findFiles(file, problems, seen)));
    else if (RDF.includes(extension)) {
      files.push(file);
      seen.add(real ?? file);
    } else if (OTHER_RDF.includes(extension)) {
      problems.add(
        { file },
        `${extension} files are not read.`,
        "Save it as Turtle, RDF/XML or JSON-LD, or move it out of the folder.",
      );
    }
  }
  return files;
}

/** A link to a folder that holds the knowledge base loops too, and would bring in whatever lies beside that. */
function isAbove(folder: string, [root = ""]: ReadonlySet<string>): boolean {
  return root.startsWith(join(folder, sep));
}

/** The local files of the imports that no file so far declares. Nothing is ever fetched. */
async function importedFiles(
  statements: readonly Statement[],
  problems: Problems,
  mustBeComplete = false,
): Promise<string[]> {
  const bare = (iri: string) => iri.replace(/[#/]$/, "");
  const declared = new Set(
    statements.flatMap(({ subject, predicate, object }) =>
      predicate === TYPE && object.id === owl("Ontology")
        ? [bare(subject.id)]
        : predicate === owl("versionIRI")
          ? [bare(object.id)]
          : [],
    ),
  );
  const files: string[] = [];
  for (const statement of statements.filter(({ predicate }) => predicate === owl("imports"))) {
    const iri = bare(statement.object.value);
    if (declared.has(iri) || isBuiltIn(`${iri}#`) || iri.startsWith("http://purl.org/dc/")) continue;
    const file = await localFileFor(statement.object.value, dirname(statement.file));
    if (file && existsSync(file)) files.push(file);
    else if (mustBeComplete && !problems.any) {
      const hint = `Nothing is fetched from the network. Put its file in this folder, or name it in Protégé's ${PROTEGE_CATALOG}.`;
      const what = `No local file holds the imported ontology <${iri.replace(BASE, "")}>, so nothing of it is used.`;
      problems.suspect(statement, what, hint);
    }
  }
  return files;
}

async function localFileFor(iri: string, folder: string): Promise<string | undefined> {
  const catalog = await readFile(join(folder, PROTEGE_CATALOG), "utf8").catch(() => "");
  const entry = catalog.match(/<uri\b[^>]*>/g)?.find((tag) => tag.includes(` name="${iri}"`));
  const target = /\buri="([^"]*)"/.exec(entry ?? "")?.[1] ?? iri.replace(BASE, "");
  if (/^file:\/(\/\/|[^/])/.test(target)) return fileURLToPath(target);
  return /^[a-z][a-z\d+.-]*:/i.test(target) ? undefined : join(folder, decodeURI(target));
}
