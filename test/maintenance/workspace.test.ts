import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Source } from "../../src/maintenance/source.ts";
import { Workspace } from "../../src/maintenance/workspace/workspace.ts";
import { serving } from "../support/cli.ts";
import { folderWith } from "../support/files.ts";
import { newDomainId, onBothStores, post } from "../support/stores.ts";
import { clause, contentsOf, en, openWorkspace } from "../support/workspace.ts";

const KEY = "the-admin-key-for-tests";
const ADMIN = { authorization: `Bearer ${KEY}` };
const CSV = "SKU,Name,Price,Color\nt1,Ash,$100,red\nt2,Birch,$200,green\nt3,Cedar,$300,red\nt4,Elm,$400,green\n";
const cap = (most) => ({ rule: { body: clause("price", "atMost", most) } });

onBothStores("a workspace", (backend) => {
  const workspaces = [];
  backend.services = { workspaces, access: { open: true, adminKey: KEY } };

  function open() {
    const domain = newDomainId();
    const outer = folderWith();
    const folder = join(outer, "shop");
    mkdirSync(folder);
    workspaces.push(new Workspace(new Source(folder, domain, backend.store)));
    const read = async (selection) =>
      (await backend.data(`{ workspace(domain: "${domain}") { ${selection} } }`, {}, ADMIN)).workspace;
    const send = async (route, query, body, headers = ADMIN) => {
      const response = await fetch(
        `${backend.server.url}/workspace/${route}?${new URLSearchParams({ domain, ...query })}`,
        { method: "POST", headers, body, duplex: "half" },
      );
      return { status: response.status, ...(await response.json()) };
    };
    const upload = async (name, body) => send("catalog", { name, version: (await read("version")).version }, body);
    const change = async (name, { edit, args = "", headers = ADMIN, version } = {}) => {
      const call = `${name}(domain: "${domain}", version: "${version ?? (await read("version")).version}" ${edit ? "edit: $edit" : args})`;
      const { errors } = await backend.post(
        `mutation${edit ? "($edit: DraftEdit!)" : ""} { ${call} { version } }`,
        { edit },
        headers,
      );
      return errors && `${errors[0].extensions.code}: ${errors[0].message}`;
    };
    const query = (visitor = "") =>
      `{ recommend(input: { domain: "${domain}" ${visitor && `visitor: "${visitor}"`} }) { totalCount } }`;
    const live = async (visitor) => (await backend.post(query(visitor))).data?.recommend.totalCount;
    const tried = (headers = ADMIN) =>
      send("graphql", {}, JSON.stringify({ query: query() }), { ...headers, "content-type": "application/json" });
    return { outer, folder, read, send, upload, change, live, tried };
  }

  test("customers get a draft only once it is published, and undo goes back past that", async () => {
    const { folder, upload, change, live, tried, read } = open();
    await upload("tents.csv", CSV);
    expect([await live(), contentsOf(folder), (await tried()).data.recommend.totalCount]).toEqual([undefined, {}, 4]);
    await change("publishDraft");
    expect((await read("undo")).undo).toBeNull();
    const first = contentsOf(folder);
    await change("editDraft", { edit: cap(250) });
    expect([await live(), (await tried()).data.recommend.totalCount]).toEqual([4, 2]);
    expect((await read("draft { impact { changes } }")).draft.impact.changes).toEqual([
      'Added the rule "always requires price": Always require price at most $250.',
    ]);
    await change("publishDraft");
    await change("undoDraft");
    expect(await live()).toBe(2);
    await change("publishDraft");
    expect([await live(), contentsOf(folder)]).toEqual([4, first]);
    await change("redoDraft");
    expect((await tried()).data.recommend.totalCount).toBe(2);
  });

  test("it is published as an A/B test, or not at all where the two cannot run side by side", async () => {
    const { folder, upload, change, live } = open();
    await upload("tents.csv", CSV);
    expect(await change("publishDraft", { args: "share: 0.5" })).toMatch(/no published finder/);
    await change("publishDraft");
    await change("editDraft", { edit: { rule: { body: clause("color", "equals", "red") } } });
    expect(await change("publishDraft", { args: "share: 0.5" })).toBeUndefined();
    const counts = await Promise.all([...Array(16).keys()].map((n) => live(`v${n}`)));
    expect(new Set(counts)).toEqual(new Set([2, 4]));

    await change("publishDraft");
    const second = contentsOf(folder);
    await change("undoDraft");
    await change("editDraft", { edit: { remove: { kind: "ATTRIBUTE", id: "color" } } });
    expect(await change("publishDraft", { args: "share: 0.5" })).toMatch(
      /cannot run side by side.*Nothing was published/,
    );
    expect([contentsOf(folder), await live("v1"), await live("v2")]).toEqual([second, 2, 2]);
  });

  test("all of it takes the admin key, and an old version is refused", async () => {
    const { read, send, upload, change, tried } = open();
    await upload("tents.csv", CSV);
    for (const headers of [{}, { authorization: "Bearer another-key-of-some-length" }]) {
      const sent = [
        await tried(headers),
        await send("catalog", { name: "a.csv" }, CSV, headers),
        await send("picture", {}, "<svg/>", headers),
      ];
      expect(sent.map(({ status }) => status)).toEqual([401, 401, 401]);
      for (const name of ["undoDraft", "redoDraft", "discardDraft", "publishDraft"])
        expect(await change(name, { headers })).toMatch(/^UNAUTHENTICATED/);
      expect(await change("editDraft", { edit: cap(1), headers })).toMatch(/^UNAUTHENTICATED/);
      expect((await backend.post("{ workspaces { id } }", {}, headers)).errors[0].extensions.code).toBe(
        "UNAUTHENTICATED",
      );
    }
    const { version } = await read("version");
    const outcomes = await Promise.all([250, 350].map((most) => change("editDraft", { edit: cap(most), version })));
    expect(outcomes.map((it) => it?.split(":")[0]).sort()).toEqual(["EDIT_CONFLICT", undefined]);
  });

  if (backend.kind !== "embedded") return;

  test.each([
    ["../../evil.csv", "evil.csv"],
    ["..\\..\\.evil.CSV", "evil.csv"],
    ["/etc/a\u0000b\n.csv", "a_b_.csv"],
    ["NUL.csv", "NUL_.csv"],
    [`${"ü".repeat(300)}.csv`, `${"ü".repeat(60)}.csv`],
  ])("an upload named %j stays in the workspace", async (name, kept) => {
    const { outer, folder, upload, change } = open();
    expect((await upload(name, CSV)).status).toBe(200);
    await change("publishDraft");
    expect([readdirSync(outer), contentsOf(folder)[kept]]).toEqual([["shop"], CSV]);
  });

  test("an upload follows no link, replaces no other file, and is refused if it is too large or no catalog", async () => {
    const { outer, folder, send, upload, change } = open();
    writeFileSync(join(outer, "theirs.csv"), "theirs");
    symlinkSync(join(outer, "theirs.csv"), join(folder, "tents.csv"));
    writeFileSync(join(folder, "tents-2.csv"), "also theirs");
    const message = async (sending) => (await sending).errors[0].message;
    expect(await message(upload("rules.ttl", CSV))).toMatch(/"rules.ttl" is no catalog/);
    expect(await message(upload("empty.csv", ""))).toMatch(/The file is empty/);
    expect(await message(send("picture", {}, "<html><script></script>"))).toMatch(/no picture/);
    expect(await message(send("picture", {}, Buffer.alloc(2e6 + 1)))).toMatch(/limit of 2 MB/);
    expect(await message(send("picture", {}, new Blob([Buffer.alloc(2e6 + 1)]).stream()))).toMatch(/limit of 2 MB/);
    await upload("tents.csv", CSV);
    await change("publishDraft");
    expect(contentsOf(folder)).toMatchObject({
      "tents.csv": "theirs",
      "tents-2.csv": "also theirs",
      "tents-3.csv": CSV,
    });
    const { data } = await send("picture", {}, '<svg xmlns="http://www.w3.org/2000/svg"/>');
    expect([data.path, existsSync(join(folder, data.path))]).toEqual([
      expect.stringMatching(/^pictures\/\w+\.svg$/),
      true,
    ]);
  });
});

async function started() {
  const folder = folderWith();
  const workspace = await openWorkspace(folder);
  await workspace.run("upload", "tents.csv", Buffer.from(CSV));
  await workspace.run("publish");
  return { folder, file: join(folder, "shop.ttl"), ...workspace };
}

test("a file that changed meanwhile is not overwritten: the two are combined, or the draft gives way", async () => {
  const { file, edit, run, look } = await started();
  await edit(cap(250));
  const theirs = `# Theirs.\n${readFileSync(file, "utf8")}`;
  writeFileSync(file, theirs);
  const refused = () => expect(run("publish")).rejects.toMatchObject({ code: "EDIT_CONFLICT" });
  await refused();
  await run("discard", "shop.ttl");
  await run("undo");
  await refused();
  expect(readFileSync(file, "utf8")).toBe(theirs);
  await run("combine", "shop.ttl");
  await run("publish");
  expect(readFileSync(file, "utf8")).toMatch(/^# Theirs[\s\S]*rec:atMost 250/);

  await edit({ rule: { id: "alwaysRequiresPrice", body: clause("price", "atMost", 260) } });
  writeFileSync(file, readFileSync(file, "utf8").replace("250", "270"));
  await expect(run("combine", "shop.ttl")).rejects.toThrow(/change the same place/);
  await run("discard");
  appendFileSync(file, "# Later.\n");
  await expect(run("undo")).rejects.toMatchObject({ code: "EDIT_CONFLICT" });
  appendFileSync(file, "broken");
  expect((await look()).problems[0].message).toMatch(/Syntax error/);
});

test("next week's file brings new values and loses a product, and one that lacks a column is refused", async () => {
  const { folder, edit, run, notes, published } = await started();
  await edit({ values: { attribute: "color" } });
  await edit({ scenario: { consultation: {} } });
  await expect(run("upload", "a.csv", Buffer.from(CSV.replace("Price", "Cost")))).rejects.toThrow(
    /^tents.csv has no column "Price"/,
  );
  await run(
    "upload",
    "week 2.tsv",
    Buffer.from(CSV.replace("t1,Ash,$100,red", "t5,Fir,$90,blue").replaceAll(",", "\t")),
  );
  expect(await notes()).toEqual([
    expect.stringMatching(/^New values of "color": "blue"/i),
    expect.stringMatching(/named "t1", which the file does not have.*is removed/),
  ]);
  expect([(await published()).items.ids, contentsOf(folder)["tents.csv"]]).toEqual([["t2", "t3", "t4", "t5"], CSV]);
});

test("a draft outlasts its process, and a publication that was cut short is finished at the next start", async () => {
  const { folder, file, edit, run } = await started();
  await edit({ finder: { label: en("Tent finder") } });
  const next = CSV.replace("$100", "$110");
  await run("upload", "tents.csv", Buffer.from(next));
  expect((await (await openWorkspace(folder)).look()).draft.knowledge.model.label).toEqual(en("Tent finder"));

  // As a process leaves it that dies after the first of the two files.
  const state = join(folder, ".draft", "state.json");
  writeFileSync(state, JSON.stringify({ ...JSON.parse(readFileSync(state, "utf8")), isPublishing: true }));
  writeFileSync(join(folder, "tents.csv"), next);
  writeFileSync(`${file}.1.part`, "@prefix : <urn:exa");
  await serving([folder], async (url) => {
    const { data } = await post(
      url,
      '{ domain(id: "shop") { label } item(domain: "shop", id: "t1") { values { text } } }',
    );
    expect([data.domain.label, JSON.stringify(data.item)]).toEqual(["Tent finder", expect.stringContaining("$110")]);
  });
  expect((await (await openWorkspace(folder)).look()).files.changed).toEqual([]);
});
