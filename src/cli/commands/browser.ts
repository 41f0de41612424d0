import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import type { Command } from "commander";
import { zipSync } from "fflate";
import { savedQueries } from "../../maintenance/browser/saved-queries.ts";
import { browserStyle } from "../../maintenance/browser/style.ts";
import { Ontology } from "../../model/ontology.ts";
import { namesIn } from "../../store/neo4j/graph-names.ts";
import { writeOutput } from "../../write-output.ts";
import { readKnowledgeBases } from "../knowledge-bases.ts";
import { catalogOption, KB, notEmpty } from "../options.ts";
import { print } from "../printing/terminal.ts";

export function register(program: Command): void {
  program
    .command("browser")
    .description("write a style and saved queries for Neo4j Browser")
    .argument("<kb...>", `${KB}; name all that share the database, since Browser has one style`)
    .option("--out <dir>", "where to write them", notEmpty, "neo4j-browser")
    .addOption(catalogOption())
    .action(write);
}

async function write(names: string[], { out, catalog }: { out: string; catalog?: string[] }): Promise<void> {
  const knowledgeBases = await readKnowledgeBases(names, catalog);
  const files: Record<string, Uint8Array> = {};
  for (const knowledge of knowledgeBases) {
    const folder = namesIn(new Ontology(knowledge.model)).catalog.replace(/^Catalog_/, "");
    for (const [name, text] of await savedQueries(knowledge)) files[`${folder}/${name}.cypher`] = Buffer.from(text);
  }
  const style = join(out, "style.grass");
  const queries = join(out, "queries.zip");
  await mkdir(out, { recursive: true });
  await writeOutput([browserStyle(knowledgeBases.map(({ model }) => new Ontology(model)))], style);
  await writeOutput([zipSync(files)], queries);
  print(`Wrote ${style}, and ${Object.keys(files).length} saved queries in ${queries}`);
  print("Drop both on Neo4j Browser. In a newer one, upload the first under :style and the second under Saved Cypher.");
}
