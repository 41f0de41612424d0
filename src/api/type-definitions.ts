import { readdirSync, readFileSync } from "node:fs";
import { mergeTypeDefs } from "@graphql-tools/merge";
import type { DocumentNode } from "graphql";
import { packageFile } from "../package-files.ts";

/** The text of each file in a folder of `graphql/`. */
export function readGraphqlFolder(folder: string): string[] {
  return readdirSync(packageFile("graphql", folder))
    .sort()
    .map((name) => readFileSync(packageFile("graphql", folder, name), "utf8"));
}

export function readTypeDefinitions(): DocumentNode {
  return mergeTypeDefs(readGraphqlFolder("schema"));
}
