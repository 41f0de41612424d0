import { join } from "node:path";
import { readKnowledgeBase } from "../../src/knowledge/read/read-knowledge-base.ts";
import { packageFile } from "../../src/package-files.ts";

export function dataset(...path) {
  if (!process.env.ONTOREC_DATASETS) throw new Error("Set ONTOREC_DATASETS to the folder of the public data sets.");
  return join(process.env.ONTOREC_DATASETS, ...path);
}

export const HOME_ONTOLOGIES = {
  "nine columns": packageFile("test", "fixtures", "homes"),
  "all columns": packageFile("seed", "homes"),
};
export const readHomes = (name = "all columns") =>
  readKnowledgeBase(HOME_ONTOLOGIES[name], { catalog: dataset("homes", "AmesHousing.csv") });
