import { readdir, stat } from "node:fs/promises";
import { extname, join } from "node:path";
import { Graph, type Statement } from "./graph.ts";
import type { Problems } from "./problems.ts";
import { readTextFile } from "./text-file.ts";
import { parseTurtle } from "./turtle.ts";

const TURTLE = [".ttl", ".nt"];
const OTHER_RDF = [".owl", ".rdf", ".jsonld", ".trig", ".nq", ".n3"];

/** Reads every Turtle file in a folder and its subfolders, or one file, into a graph. */
export async function readGraph(path: string, problems: Problems): Promise<Graph> {
  const found = await stat(path).catch(() => undefined);
  if (!found) problems.add({ file: path }, "There is no such folder.", "Name a folder that holds .ttl files.");
  const files = !found ? [] : found.isDirectory() ? await findFiles(path, problems) : [path];
  if (files.length === 0 && !problems.any) {
    problems.add({ file: path }, "The folder has no Turtle file.", "Put the ontology in a file that ends in .ttl.");
  }

  const statements: Statement[][] = [];
  for (const file of files) {
    const text = await readTextFile(file, { hint: "Save the file as UTF-8, which Turtle requires." }, problems);
    if (text?.trim() === "")
      problems.add({ file, line: 1 }, "The file is empty.", "Restore its content, or delete it.");
    else if (text) statements.push(await parseTurtle(text, file, problems));
  }
  return new Graph(statements.flat());
}

async function findFiles(folder: string, problems: Problems): Promise<string[]> {
  const files: string[] = [];
  const entries = await readdir(folder, { withFileTypes: true });
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const [file, extension] = [join(folder, entry.name), extname(entry.name).toLowerCase()];
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    if (entry.isDirectory()) files.push(...(await findFiles(file, problems)));
    else if (TURTLE.includes(extension)) files.push(file);
    else if (OTHER_RDF.includes(extension)) {
      problems.add(
        { file },
        `${extension} files are not read.`,
        "Save it as Turtle (.ttl), or move it out of the folder.",
      );
    }
  }
  return files;
}
