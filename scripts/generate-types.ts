// Writes the TypeScript types of the GraphQL schema and operations. With --check, only says whether they are current.
import { readFileSync, writeFileSync } from "node:fs";
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import * as operations from "@graphql-codegen/typescript-operations";
import * as resolvers from "@graphql-codegen/typescript-resolvers";
import { parse } from "graphql";
import { readGraphqlFolder, readTypeDefinitions } from "../src/api/type-definitions.ts";
import { packageFile } from "../src/package-files.ts";

const filename = packageFile("src", "api", "schema-types.ts");
const models = readFileSync(packageFile("src", "api", "models.ts"), "utf8").matchAll(/(?:type|as) (\w+)Model\b/g);

const code = await codegen({
  filename,
  schema: readTypeDefinitions(),
  documents: readGraphqlFolder("operations").map((text) => ({ document: parse(text) })),
  plugins: [{ typescript: {} }, { resolvers: {} }, { operations: {} }],
  pluginMap: { typescript, resolvers, operations },
  config: {
    contextType: "./context.ts#Context",
    mappers: Object.fromEntries([...models].map(([, type]) => [type, `./models.ts#${type}Model`])),
    defaultScalarType: "unknown",
    maybeValue: "T | null | undefined",
    enumsAsTypes: true,
    immutableTypes: true,
    useTypeImports: true,
    disableDescriptions: true,
    skipTypename: true,
  },
});
const text = `// Generated from graphql/ by "npm run generate". Do not edit.\n${code}`;

if (!process.argv.includes("--check")) writeFileSync(filename, text);
else if (readFileSync(filename, "utf8") !== text) {
  console.error('src/api/schema-types.ts is out of date. Run "npm run generate".');
  process.exitCode = 1;
}
