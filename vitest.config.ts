import { defineConfig } from "vitest/config";

// `npm run test:datasets` runs the tests that need the public data sets, and `npm test` all the others.
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "datasets" ? "test/datasets/*.test.ts" : "test/**/*.test.ts"],
    exclude: mode === "datasets" ? [] : ["test/datasets/**"],
    globalSetup: "test/support/neo4j-setup.ts",
    // The files share one Neo4j, where one's schema changes would hold up another's queries.
    fileParallelism: false,
    // Loading the modules anew for each file would take half a minute in all.
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // graphql must be loaded once. Without this, the source would get its ES build and Yoga its CommonJS one.
    alias: [{ find: /^graphql$/, replacement: "graphql/index.js" }],
  },
}));
