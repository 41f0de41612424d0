import { defineConfig } from "vitest/config";

// The files share one Neo4j, and run two at a time. A server on it learns for every domain, also for those of another file,
// so the files that start one come before the others, and after each other. Files that need no Neo4j fill the time that they leave idle.
const FIRST = [
  ["test/deploy/stored.test.ts", "test/deploy/package.test.ts", "test/maintenance/draft-edits.test.ts"],
  ["test/deploy/faults.test.ts", "test/cli/local-neo4j.test.ts"],
  ["test/cli/commands.test.ts", "test/docs/guides.test.ts", "test/web/embed.test.ts", "test/web/workbench.test.ts"],
];

const group = (groupOrder: number, include: string[], exclude: string[] = []) => ({
  test: {
    name: `group ${groupOrder + 1}`,
    include,
    exclude,
    sequence: { groupOrder },
    maxWorkers: 2,
    execArgv: ["--max-semi-space-size=64"],
    // Loading the modules anew for each file would take half a minute in all.
    isolate: false,
    testTimeout: 240_000,
    hookTimeout: 240_000,
    // graphql must be loaded once. Without this, the source would get its ES build and Yoga its CommonJS one.
    alias: [{ find: /^graphql$/, replacement: "graphql/index.js" }],
  },
});

// `npm run test:datasets` runs the tests that need the public data sets, and `npm test` all the others.
export default defineConfig(({ mode }) => ({
  test: {
    globalSetup: "test/support/neo4j-setup.ts",
    projects:
      mode === "datasets"
        ? [group(0, ["test/datasets/*.test.ts"])]
        : [
            ...FIRST.map((files, at) => group(at, files)),
            group(FIRST.length, ["test/**/*.test.ts"], ["test/datasets/**", ...FIRST.flat()]),
          ],
  },
}));
