import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { expire } from "../../src/history/retention.ts";
import { createOntorec } from "../../src/index.ts";
import { packageFile } from "../../src/package-files.ts";
import { EmbeddedStore } from "../../src/store/embedded/embedded-store.ts";
import { Connection } from "../../src/store/neo4j/connection/connection.ts";
import { ontorec, serving } from "../support/cli.ts";
import { folderWith, readDemo } from "../support/files.ts";
import { invented } from "../support/records.ts";
import { neo4jSettings, onBothStores } from "../support/stores.ts";

const LIMIT = Date.parse("2026-06-01T00:00:00Z");
const iso = (time) => new Date(time).toISOString();
const bought = (user, item, at) => ({ id: `${user} ${item}`, user, item, kind: "PURCHASE", at });
const idsOf = (records) => records.map(({ id }) => id).sort();
const interactionsIn = async (history) => {
  const all = [];
  for await (const page of history.interactions()) all.push(...page);
  return idsOf(all);
};

onBothStores("retention", (backend) => {
  const open = async () => {
    const domain = await backend.load(readDemo("textbook"));
    return { domain, history: backend.store.history(domain.id) };
  };

  test("what is older goes, and caches, counts and weights follow", async () => {
    const { domain, history } = await open();
    const { history: others } = await open();
    const interactions = [
      ...["a", "b", "c"].flatMap((user) => [bought(user, "p1", LIMIT - 1), bought(user, "p2", LIMIT - 1)]),
      ...["c", "d", "e"].flatMap((user) => [bought(user, "p3", LIMIT), bought(user, "p4", undefined)]),
    ];
    const consultations = [
      ...invented(1, {}, { id: "new", at: iso(LIMIT), user: "b" }),
      ...invented(1, {}, { id: "old", at: iso(LIMIT - 1), user: "f", chosen: "p1" }),
      ...invented(1, {}, { id: "old, in another zone", at: "2026-06-01T01:00:00+02:00", user: "a" }),
      ...invented(1, {}, { id: "renewed", at: iso(LIMIT - 1) }),
    ];
    for (const each of [history, others]) {
      await each.recordInteractions(interactions);
      await each.recordConsultations(consultations);
    }
    await history.recordConsultations([{ ...consultations[3], at: iso(LIMIT + 1) }]);
    await domain.learn();
    const linked = async () =>
      (await history.links(["p1", "p3"])).filter((it) => !it.borrowed).map((it) => it.from + it.to);
    expect(await linked()).toContain("p1p2");
    expect(await history.consultations()).toHaveLength(4);

    expect(await expire(history, LIMIT)).toEqual({ interactions: 6, consultations: 2, untimed: 3 });
    expect(idsOf(await history.consultations())).toEqual(["new", "renewed"]);
    expect(await interactionsIn(history)).toEqual(["c p3", "c p4", "d p3", "d p4", "e p3", "e p4"]);
    expect((await history.community()).users).toBe(3);
    await domain.learn();
    expect(await linked()).toEqual(["p3p4"]);
    expect(await expire(history, LIMIT)).toEqual({ interactions: 0, consultations: 0, untimed: 3 });
    expect([(await interactionsIn(others)).length, (await others.consultations()).length]).toEqual([12, 4]);
    if (backend.kind === "embedded") return;
    const graph = new Connection(neo4jSettings);
    const users = await graph.read("MATCH (user:User {domain: $id}) RETURN user.id AS id", { id: domain.id });
    await graph.close();
    expect(idsOf(users)).toEqual(["b", "c", "d", "e"]);
  });

  test("two at once delete each record once, in batches, down to an empty history", async () => {
    const { domain, history } = await open();
    await history.recordInteractions(
      Array.from({ length: 1100 }, (_, n) => bought(`u${n >> 2}`, `p${1 + (n % 8)}`, n)),
    );
    await history.recordConsultations(invented(1100, {}));
    await domain.learn();
    const removing = vi.spyOn(history, "removeInteractions");
    const [a, b] = await Promise.all([expire(history, LIMIT), expire(history, LIMIT)]);
    expect([a.interactions + b.interactions, a.consultations + b.consultations]).toEqual([1100, 1100]);
    expect(Math.max(...removing.mock.calls.map(([batch]) => batch.length))).toBe(1000);
    await domain.learn();
    expect([(await history.community()).users, await history.consultations(), await history.links(["p1"])]).toEqual([
      0,
      [],
      [],
    ]);
    expect(await domain.count({ user: "u1" })).toBe(8);
  });
});

/** A data folder with records of 29 and 31 days ago, and another process's view of it. */
async function agedFolder() {
  const data = folderWith();
  const store = new EmbeddedStore(data);
  const history = store.history("textbook");
  const ago = (days) => Date.now() - days * 86_400_000;
  await history.recordInteractions([bought("forgotten", "p1", ago(31)), bought("b", "p1", ago(29)), bought("c", "p1")]);
  await history.recordConsultations([
    ...invented(1, {}, { id: "forgotten", at: iso(ago(31)) }),
    ...invented(1, {}, { id: "kept", at: iso(ago(29)) }),
  ]);
  const left = async () => [...(await interactionsIn(history)), ...idsOf(await history.consultations())];
  return { data, store, left };
}

test("the server keeps everything, until it is given a retention", async () => {
  const { data, store, left } = await agedFolder();
  await serving(["textbook", "--data", data], (url) => fetch(`${url}/ready`));
  expect(await left()).toHaveLength(5);
  const env = { ONTOREC_RETENTION_DAYS: "30" };
  const { stderr } = await serving(["textbook", "--data", data], (_, { printed }) => printed(/with no time/), { env });
  expect(stderr).toContain("textbook: deleted 1 interaction and 1 consultation older than 30 days");
  expect(await left()).toEqual(["b p1", "c p1", "kept"]);
  await store.close();
});

test("so does createOntorec, and the files keep no trace", async () => {
  const { data, store, left } = await agedFolder();
  const log = vi.fn();
  const mounted = await createOntorec({
    knowledgeBases: [packageFile("seed", "textbook")],
    data,
    retentionDays: 30,
    log,
  });
  await vi.waitFor(() => expect(JSON.stringify(log.mock.calls)).toContain("deleted 1"), 30_000);
  expect(await left()).toEqual(["b p1", "c p1", "kept"]);
  await Promise.all([mounted.close(), store.close()]);
  for (const name of readdirSync(data)) expect(readFileSync(join(data, name)).includes("forgotten"), name).toBe(false);
});

test("a retention that is no whole number of days is refused", async () => {
  for (const retentionDays of [0, -1, 0.5, Number.NaN, "30"])
    await expect(createOntorec({ retentionDays })).rejects.toThrow(/whole number of days/);
  expect(await ontorec(["serve", "--retention-days", "0"])).toMatchObject({ status: 2 });
});
