import { readFileSync } from "node:fs";
import { packageFile } from "../../package-files.ts";

const texts = new Map<string, string>();

/** A fixed statement from `cypher/`, such as "load/lock-domain". */
export function statement(name: string): string {
  const text = texts.get(name) ?? readFileSync(packageFile("cypher", `${name}.cypher`), "utf8");
  texts.set(name, text);
  return text;
}
