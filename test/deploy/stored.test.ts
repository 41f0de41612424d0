import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Database from "libsql";
import { describe, expect, test } from "vitest";
import { packageFile } from "../../src/package-files.ts";
import { Connection } from "../../src/store/neo4j/connection/connection.ts";
import { ontorec, serving } from "../support/cli.ts";
import { folderWith } from "../support/files.ts";
import { neo4jSettings, newDomainId, post } from "../support/stores.ts";

const FIXTURES = packageFile("test", "fixtures", "stored");
const KEY = "the-admin-key-for-tests";
const env = { ONTOREC_ADMIN_KEY: KEY };

// scripts/write-fixtures.ts wrote each folder. None of them may ever change.
describe.each(readdirSync(FIXTURES))("what was stored in %s", (format) => {
  function copy() {
    const folder = folderWith();
    cpSync(join(FIXTURES, format), folder, { recursive: true });
    return folder;
  }

  async function expectWhole(url, domain, editor) {
    const { data, errors } = await post(
      url,
      `{ recommend(input: { domain: "${domain}" }) { totalCount }
         found: recommend(input: { domain: "${domain}", search: "P3" }) { matches { nodes { item { id } } } }
         interactions(domain: "${domain}", user: "u2") { item rating at }
         item(domain: "${domain}", id: "p1") { chosenTogether { id } }
         workbench(domain: "${domain}") { revisions { share } report { overall { consultations succeeded } } editor { rules { id editable } } } }`,
      {},
      { authorization: `Bearer ${KEY}` },
    );
    expect(errors).toBeUndefined();
    expect(data).toEqual({
      recommend: { totalCount: 8 },
      found: { matches: { nodes: [{ item: { id: "p3" } }] } },
      interactions: [
        { item: "p4", rating: 4.5, at: "2026-01-04T00:00:00.000Z" },
        { item: "p3", rating: null, at: "2026-01-03T00:00:00.000Z" },
      ],
      item: { chosenTogether: [{ id: "p2" }] },
      workbench: {
        revisions: [{ share: 0 }, { share: 1 }],
        report: { overall: { consultations: 1, succeeded: 1 } },
        editor,
      },
    });
  }

  test("opens whole in the embedded store", () => {
    const data = copy();
    const editor = { rules: expect.arrayContaining([{ id: "cheap", editable: true }]) };
    return serving([join(data, "kb"), "--data", data], (url) => expectWhole(url, "storedFixture", editor), { env });
  });

  test.skipIf(!neo4jSettings)("opens whole in Neo4j", async () => {
    const connection = new Connection(neo4jSettings);
    const domain = newDomainId();
    const graph = readFileSync(join(FIXTURES, format, "graph.cypher"), "utf8");
    await connection.write(graph.replaceAll("storedFixture", domain)).finally(() => connection.close());
    await serving(["--neo4j", neo4jSettings.uri], (url) => expectWhole(url, domain, null), { env });
  });

  test("is imported from its export", async () => {
    const folder = copy();
    const { stdout } = await ontorec(["history", "import", join(folder, "kb"), join(folder, "history.jsonl")]);
    expect(stdout).toContain("4 interactions and 1 consultation recorded");
  });

  test("is refused untouched if it says that it is newer", async () => {
    const folder = copy();
    const [kb, file, archive] = ["kb", "history.db", "history.jsonl"].map((name) => join(folder, name));
    new Database(file).exec("PRAGMA user_version = 99; PRAGMA wal_checkpoint(TRUNCATE)");
    const before = readFileSync(file);
    expect((await ontorec(["serve", kb, "--port", "0", "--data", folder])).stderr).toContain("format 99");
    expect(readFileSync(file).equals(before)).toBe(true);
    writeFileSync(archive, readFileSync(archive, "utf8").replace(/"(format|version)":\d+/, '"$1":99'));
    expect((await ontorec(["history", "import", kb, archive])).stderr).toMatch(/99.*Upgrade/);
  });
});
