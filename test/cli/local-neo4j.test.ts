import { once } from "node:events";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { join, parse } from "node:path";
import neo4j from "neo4j-driver";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { packageFile } from "../../src/package-files.ts";
import { Connection } from "../../src/store/neo4j/connection/connection.ts";
import { createConstraints } from "../../src/store/neo4j/indexes.ts";
import { startLocalNeo4j, stopLocalNeo4j } from "../../src/store/neo4j/local/local-neo4j.ts";
import { claimPort } from "../../src/store/neo4j/local/ports.ts";
import { findJars, findJava, runProgram } from "../../src/store/neo4j/local/tools.ts";
import { statement } from "../../src/store/neo4j/statements.ts";
import { ontorec, serving } from "../support/cli.ts";
import { folderWith } from "../support/files.ts";
import { post } from "../support/stores.ts";

const obstacle = await findJava()
  .then(() => findJars(console.log))
  .then(
    () => undefined,
    (error) => error.message,
  );
if (obstacle && process.env.CI === "true") throw new Error(obstacle);
if (obstacle) console.warn(`THE TESTS OF THE LOCAL NEO4J ARE SKIPPED. ${obstacle}`);

test("says how to get Java", async () => {
  const { status, stderr } = await ontorec(["neo4j", "start"], { env: { PATH: folderWith(), JAVA_HOME: "" } });
  expect(status).toBe(1);
  expect(stderr).toMatch(/needs Java 17.*apt install/);
});

describe.skipIf(obstacle || process.platform === "win32")("a local Neo4j", () => {
  const data = folderWith();
  const pid = () => JSON.parse(readFileSync(join(data, "neo4j", "running.json"), "utf8")).pid;
  const COUNT = '{ recommend(input: { domain: "textbook" }) { totalCount } }';
  // These servers do not live long enough to gain from the optimizing compiler.
  beforeAll(() => void vi.stubEnv("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"));
  afterAll(() => stopLocalNeo4j(data).finally(() => vi.unstubAllEnvs()));

  test("says how to get Maven", async () => {
    const onlyJava = folderWith();
    symlinkSync((await runProgram("which", [await findJava()])).output.trim(), join(onlyJava, "java"));
    const { stderr } = await ontorec(["neo4j", "start"], {
      env: { PATH: onlyJava, JAVA_HOME: "", XDG_CACHE_HOME: folderWith() },
    });
    expect(stderr).toMatch(/mvn was not found.*apt install maven/);
  });

  test("gets a port of its own, also beside another that starts at once, or says that the chosen one is taken", async () => {
    const taken = createServer();
    await once(taken.listen(0, "127.0.0.1"), "listening");
    const { port } = taken.address();
    const { stderr } = await ontorec(["neo4j", "start", "--port", String(port)]).finally(() => taken.close());
    expect(stderr).toContain(`Port ${port} is taken`);
    const claims = await Promise.all([1, 2, 3].map(() => claimPort(undefined, port)));
    expect(new Set(claims.map((it) => it.port)).size).toBe(3);
  });

  test("seeks each key, even while its statistics take a growing index for empty", async () => {
    const [{ settings, pid }, twin] = await Promise.all([startLocalNeo4j(data), startLocalNeo4j(data)]);
    expect(twin.pid).toBe(pid);
    const connection = new Connection(settings);
    await createConstraints(connection).finally(() => connection.close());
    const driver = neo4j.driver(settings.uri, neo4j.auth.basic(settings.username, settings.password));
    onTestFinished(() => driver.close());
    await driver.executeQuery(`UNWIND range(1, 1000) AS n WITH 'stale' + n AS key
      CREATE (:Consultation {_key: key})<-[:HELD]-(:User {_key: key})-[:INTERACTED {_key: key}]->(:Ontorec {_key: key})`);
    const operators = ({ operatorType, children }) => [operatorType, ...children.flatMap(operators)];
    const many = Array(10_000).fill(null);
    const parameters = { rows: many, keys: many, links: many, sources: many, products: many, labels: many };
    const keyed = ["history", "load", "read", "pushes"]
      .flatMap((folder) => readdirSync(packageFile("cypher", folder)).map((file) => `${folder}/${parse(file).name}`))
      .filter((name) => name !== "load/targets" && /(MATCH|MERGE) .*(_key|_push:)|Follows load/.test(statement(name)));
    expect(keyed).toContain("history/record-interactions");
    for (const name of keyed) {
      const [, first] = /Follows (\w+\/\w+)/.exec(statement(name)) ?? [];
      const start = first ? statement(first) : "";
      const { summary } = await driver.executeQuery(`EXPLAIN ${start}${statement(name)}`, parameters);
      expect(operators(summary.plan).join(), name).not.toContain("Scan");
    }
  });

  test("that freezes, cannot write or dies gives a coded error, loses nothing, and is found again", async () => {
    expect((await ontorec(["neo4j", "start", "--data", data])).stdout).toMatch(/running at bolt:\/\/127.0.0.1:\d+/);
    const local = ["--neo4j", "local", "--data", data, "--neo4j-timeout", "2"];
    await serving(["textbook", ...local], async (url) => {
      const state = async () => {
        const [{ data: answer, errors }, ready] = await Promise.all([post(url, COUNT), fetch(`${url}/ready`)]);
        return [answer?.recommend.totalCount ?? errors[0].extensions.code, ready.status];
      };
      const recovers = () => vi.waitFor(async () => expect(await state()).toEqual([8, 200]), { timeout: 60_000 });
      await recovers();
      await serving([...local, "--cache-catalog"], async (cached) => {
        const history = () => post(cached, '{ interactions(domain: "textbook", user: "u") { item } }');
        await history();
        process.kill(pid(), "SIGSTOP");
        const [frozen, { errors }] = await Promise.all([state(), history()]).finally(() =>
          process.kill(pid(), "SIGCONT"),
        );
        expect(frozen).toEqual(["STORE_UNAVAILABLE", 503]);
        expect(errors[0].message).toContain("within 2 s");
      });
      await recovers();
      const record = (item) =>
        post(
          url,
          `mutation { recordInteractions(domain: "textbook", interactions: [{ user: "u", item: "${item}" }]) { recorded } }`,
        );
      await record("p1");
      if (process.platform === "linux") {
        await runProgram("prlimit", ["--pid", String(pid()), "--fsize=1"]); // To Neo4j, that is a full disk.
        for (const item of ["p2", "p3"])
          expect((await record(item)).errors).toMatchObject([
            { message: expect.stringContaining("disk is full"), extensions: { code: "STORE_FAILED" } },
          ]);
      }
      process.kill(pid(), "SIGKILL");
      expect(await state()).toEqual(["STORE_UNAVAILABLE", 503]);
      // A server with no knowledge base starts it again, serves what it kept, and stops it on leaving.
      const { status, stderr } = await serving(["--neo4j", "local", "--data", data], async (second) => {
        await recovers();
        const { data: kept } = await post(second, '{ interactions(domain: "textbook", user: "u") { item } }');
        expect(kept.interactions).toEqual([{ item: "p1" }]);
      });
      expect([status, stderr]).toEqual([0, expect.stringContaining("Stopping Neo4j")]);
    });
    expect((await ontorec(["neo4j", "stop", "--data", data])).stdout).toContain("No Neo4j is running");
  });
});
