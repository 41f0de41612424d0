// Fails if the algebra imports anything, or if the engine reaches a driver, a server or Node's I/O, however indirectly.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { packageFile } from "../src/package-files.ts";

const PURE_PACKAGES = ["fastest-levenshtein", "dataloader"];
const RULES = [
  { folder: "algebra", allows: (target: string) => target.startsWith(packageFile("src", "algebra")) },
  {
    folder: "engine",
    allows: (target: string) => target.startsWith(packageFile("src")) || PURE_PACKAGES.includes(target),
  },
];

function importsOf(file: string): string[] {
  const found = readFileSync(file, "utf8").matchAll(/(?:\bfrom |^import |\bimport\()"([^"]+)"/gm);
  return [...found].map(([, name = ""]) => (name.startsWith(".") ? join(dirname(file), name) : name));
}

for (const { folder, allows } of RULES) {
  const root = packageFile("src", folder);
  const own = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  const reached = new Set(own.map((name) => join(root, name)));
  for (const file of reached) {
    for (const target of importsOf(file)) {
      if (!allows(target)) {
        console.error(`src/${folder} must not depend on ${target}, which ${relative(packageFile(), file)} imports.`);
        process.exitCode = 1;
      } else if (target.endsWith(".ts")) reached.add(target);
    }
  }
}
