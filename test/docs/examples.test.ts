import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { check } from "../../src/maintenance/check/check.ts";
import { ontorec, serving } from "../support/cli.ts";
import { examplesOf } from "../support/docs.ts";
import { folderWith, readFiles, turtle } from "../support/files.ts";
import { post } from "../support/stores.ts";

test("the vocabulary's examples together are a knowledge base, whose scenario passes", async () => {
  const knowledge = await readFiles({ "shop.ttl": turtle(examplesOf("vocabulary.md", "turtle").join("\n")) });
  expect(knowledge.warnings).toEqual([]);
  expect(knowledge.model.rules.map(({ id }) => id)).toContain("nightNeedsALargeSensor");
  expect((await check(knowledge)).scenarios).toMatchObject([{ failures: [] }]);
});

test("the language page's examples give what it shows", async () => {
  const [shop] = examplesOf("languages.md", "turtle");
  const [, path, rewording] = /(locales\S+) +(.*)/.exec(examplesOf("languages.md", "text")[0]);
  const cwd = folderWith({ "shop.ttl": shop, [path]: rewording });
  const [command, ...shown] = examplesOf("languages.md", "console")[0].split("\n");
  const { stdout } = await ontorec(commandsIn([command.slice(2)])[0], { cwd });
  for (const line of shown.filter((it) => it !== "…")) expect(stdout.replaceAll("\u00a0", " ")).toContain(line);
  expect(await ontorec(["check", ".", "--strict"], { cwd })).toMatchObject({ status: 0 });
});

test("the frontend guide's examples run against the demos", () =>
  serving([], async (url) => {
    const examples = ["frontends.md", "words.md"].flatMap((page) => examplesOf(page, "graphql"));
    expect(examples).toHaveLength(7);
    for (const text of examples) expect(Object.keys(await post(url, text)), text).toEqual(["data"]);
    const program = examplesOf("frontends.md", "js")[0].replace("http://127.0.0.1:4000", url);
    const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "--eval", program]);
    expect(stdout).toMatch(/^184 cameras. What will you photograph\?\n.*No more questions.\n$/s);
    expect(await post(url, examplesOf("stock.md", "graphql")[0])).toEqual({ data: { updateItems: { changed: 3 } } });
  }));

/** The arguments of each `ontorec` command in a text's shell blocks. */
const commandsIn = (texts) =>
  [...texts.join("").matchAll(/^(?:npx )?ontorec ([^#\n]*)/gm)].map(([, line]) =>
    line.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", "")),
  );

test("the README's commands, and then the backup, run in one folder", async () => {
  const cwd = folderWith();
  const commands = commandsIn([...examplesOf("../README.md", "sh"), ...examplesOf("operations.md", "sh")]);
  const ran = [];
  for (const args of commands.filter(([name]) => !["serve", "workbench"].includes(name))) {
    const { status, stderr } = await ontorec(
      args.filter((word) => !["--neo4j", "local"].includes(word)),
      { cwd },
    );
    expect(status, stderr).toBe(0);
    ran.push(args[0]);
  }
  expect(ran).toEqual(["recommend", "recommend", "chat", "history", "history"]);
});

test("the history page's commands run on files of that form", async () => {
  const ratings = [
    "userId,movieId,rating,timestamp",
    ...[...Array(60).keys()].map((n) => `${n % 7},${n % 9},4,${1e9 + n}`),
  ].join("\n");
  const movies = ["movieId,title,genres", ...[...Array(12).keys()].map((n) => `${n},Film ${n} (1999),Drama`)].join(
    "\n",
  );
  const cwd = folderWith({
    "movies.csv": movies,
    "ratings.csv": ratings,
    "train.csv": ratings,
    "test.csv": `${ratings}\n1,11,5,1000000099`,
  });
  const commands = commandsIn(examplesOf("history.md", "sh")).filter((args) => args.includes("movies"));
  expect(commands).toHaveLength(3);
  for (const args of commands) expect(await ontorec(args, { cwd })).toMatchObject({ status: 0 });
});
