// Run at a release: writes graphql/released.graphql, which later versions must not break.
import { writeFileSync } from "node:fs";
import { buildASTSchema, printSchema, visit } from "graphql";
import { readTypeDefinitions } from "../src/api/type-definitions.ts";
import { packageFile } from "../src/package-files.ts";

const bare = visit(readTypeDefinitions(), {
  enter: (node) => ("description" in node && node.description ? { ...node, description: undefined } : undefined),
});
const head =
  "# The schema of the latest release, without its descriptions. A test fails on any breaking change from it.";
writeFileSync(packageFile("graphql", "released.graphql"), `${head}\n\n${printSchema(buildASTSchema(bare))}\n`);
