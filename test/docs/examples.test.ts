import { parse, validate } from "graphql";
import { expect, test } from "vitest";
import { createSchema } from "../../src/api/schema.ts";
import { check } from "../../src/maintenance/check/check.ts";
import { examplesOf } from "../support/docs.ts";
import { readFiles, turtle } from "../support/files.ts";

test("the vocabulary's examples together are a knowledge base, whose scenario passes", async () => {
  const knowledge = await readFiles({ "shop.ttl": turtle(examplesOf("vocabulary.md", "turtle").join("\n")) });
  expect(knowledge.warnings).toEqual([]);
  expect(knowledge.model.rules.map(({ id }) => id)).toContain("nightNeedsALargeSensor");
  expect((await check(knowledge)).scenarios).toMatchObject([{ failures: [] }]);
});

test("the frontend guide's examples are valid against the schema", () => {
  const [schema, examples] = [createSchema(), examplesOf("frontends.md", "graphql")];
  expect(examples).not.toEqual([]);
  expect(examples.flatMap((text) => validate(schema, parse(text)).map(({ message }) => message))).toEqual([]);
});
