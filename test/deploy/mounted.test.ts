import { once } from "node:events";
import express from "express";
import { afterAll, expect, test } from "vitest";
import { createOntorec, OntorecError } from "../../src/index.ts";
import { packageFile } from "../../src/package-files.ts";
import { inBrowser } from "../support/browser.ts";
import { post } from "../support/stores.ts";

const ontorec = await createOntorec({ knowledgeBases: [packageFile("seed", "textbook")] });
const app = express()
  .use(express.json())
  .use("/shop/advice", ontorec.handler)
  .use((_, response) => response.send("The shop's own page"));
const server = app.listen(0, "127.0.0.1");
await once(server, "listening");
const base = `http://127.0.0.1:${server.address().port}/shop/advice`;
afterAll(async () => {
  server.close();
  await ontorec.close();
});

test("under a prefix in Express, it answers its own routes and passes the others on", async () => {
  expect(await post(base, "{ domains { id } }")).toEqual({ data: { domains: [{ id: "textbook" }] } });
  const texts = ["/ready", "/other", "/../graphql"].map(async (path) => (await fetch(base + path)).text());
  expect(await Promise.all(texts)).toEqual(["Ready.\n", "The shop's own page", "The shop's own page"]);
});

test.each([
  ["?domain=textbook", "/?domain=textbook"],
  ["/", "/"],
  ["/workbench/?a=b/c", "/workbench?a=b/c"],
])("the page at %s is found at %s, where its links work", async (given, proper) => {
  const page = await fetch(base + given);
  expect(page.url).toBe(base + proper);
  const script = await fetch(new URL(/src="(.*?)"/.exec(await page.text())[1], page.url));
  expect(script.headers.get("content-type")).toBe("text/javascript");
});

inBrowser("under a prefix", (visit) => {
  test("the advisor shows matches", () =>
    visit(base, async (page) => {
      expect(await page.getByRole("article").first().textContent()).toMatch(/p\d/);
    }));
});

test("a knowledge base that cannot be read is an OntorecError", async () => {
  await expect(createOntorec({ knowledgeBases: ["nowhere"] })).rejects.toThrow(OntorecError);
});
