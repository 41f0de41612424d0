import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { CachedStore } from "../../src/store/cached-store.ts";
import { Neo4jStore } from "../../src/store/neo4j/neo4j-store.ts";
import { start } from "../support/cli.ts";
import { folderWith, readShop, SHOP, turtle } from "../support/files.ts";
import { neo4jSettings, newDomainId, onStore, renamed, setting } from "../support/stores.ts";

const MODEL = `:shop rec:catalog [ rec:file "items.csv" ; rec:idColumn "id" ; rec:urlColumn "url" ] . :price rec:column "price" .
  :count a owl:DatatypeProperty ; rdfs:domain :Camera ; rdfs:range xsd:integer ; rec:column "price" .`;
const LONG = `https://shop.example/${"x".repeat(60_000)}`;
/** So long that a hundred of them take four steps, and do not fit one transaction. */
const rows = (price, count) =>
  `id,price,url\n${[...Array(count).keys()].map((n) => `p${n},${price},${LONG}\n`).join("")}`;
const large = (price, count = 100) => readShop(MODEL, { "items.csv": rows(price, count) });

onStore("neo4j", "a load of many transactions", (backend) => {
  const cypher = (text, parameters) => backend.store.connection.write(text, parameters);
  const prices = async (store, id) => {
    const all = (await (await store.catalog(id)).allItems()).column("price");
    return `${all.length} at ${[...new Set(all)]}`;
  };
  const leftovers = (domain) => cypher("MATCH (it:_Load|_Step {domain: $domain}) RETURN it.name", { domain });
  const stopAt = (step, done) => (progress) => {
    if (progress.step === step && progress.done >= done) throw new Error("interrupted");
  };
  async function another(settings) {
    const store = await Neo4jStore.open({ ...neo4jSettings, ...settings });
    onTestFinished(() => store.close());
    return store;
  }

  test("shows no reader a mix, keeps pushes and integers, and leaves nothing behind", async () => {
    const shop = await backend.load(large(1));
    await shop.push(setting("own", { price: 1 }));
    await shop.push({ id: "own", remove: true }, setting("p0", { color: "red" }));
    const seen = new Set();
    const steps = new Set();
    let isLoading = true;
    const traffic = async () => {
      while (isLoading) {
        const count = (price) => `recommend(input: { domain: "${shop.id}", requirements: [${price}] }) { totalCount }`;
        const { all, old } = await backend.data(
          `{ all: ${count("")} old: ${count('{ attribute: "price", equals: 1 }')} }`,
        );
        seen.add(`${old.totalCount} of ${all.totalCount}`);
      }
    };
    const loading = (await another()).load(renamed(await large(2, 90), shop.id), ({ step }) => steps.add(step));
    const [result] = await Promise.all([loading.finally(() => (isLoading = false)), traffic()]);
    expect([...seen].filter((it) => it !== "0 of 90")).toEqual(["100 of 100"]);
    expect([...steps]).toEqual(["preparing", "switching over"]);
    expect(result).toMatchObject({ changed: true, itemsWritten: 90, itemsRemoved: 10 });
    expect(await prices(backend.store, shop.id)).toBe("90 at 2");
    const stored = "MATCH (it:Item {domain: $id, id: 'p0'}) RETURN valueType(it.count) AS type, it.color AS color";
    expect(await cypher(stored, { id: shop.id })).toEqual([{ type: "INTEGER NOT NULL", color: "red" }]);
    expect(await leftovers(shop.id)).toEqual([]);
  });

  test.each([
    ["preparing", 50, "100 at 1"],
    ["switching over", 1, "120 at 2"],
    ["switching over", 3, "120 at 2"],
  ])("that stops in %s at %i leaves %s", async (step, done, expected) => {
    const shop = await backend.load(large(1));
    const failing = backend.store.load(renamed(await large(2, 120), shop.id), stopAt(step, done));
    await expect(failing).rejects.toThrow("interrupted");
    await backend.store.history(shop.id).recordInteractions([{ id: "i", user: "u", item: "p99", kind: "VIEW" }]);
    await backend.store.history(shop.id).recordInteractions([{ id: "j", user: "u", item: "p119", kind: "VIEW" }]);
    expect(await prices(await another(), shop.id)).toBe(expected);
    expect(await shop.push(setting("p1", { price: 7 }))).toBe(1);
    expect(await leftovers(shop.id)).toEqual([]);
    expect(await cypher("MATCH (it:Item:Retired {domain: $id}) RETURN it.id", { id: shop.id })).toEqual([]);
  });

  test("that is the first serves nothing until another has made it whole", async () => {
    const id = newDomainId();
    const failing = backend.store.load(renamed(await large(1), id), stopAt("writing nodes", 70));
    await expect(failing).rejects.toThrow("interrupted");
    await expect(backend.store.catalog(id)).rejects.toMatchObject({ code: "UNKNOWN_DOMAIN" });
    const shop = await backend.load(readShop(":other a :Camera ; :price 3 ."), id);
    expect(await shop.ids([])).toEqual(["other"]);
    expect(await leftovers(id)).toEqual([]);
  });

  test("that Neo4j refuses halfway says so, and the next load mends it", async () => {
    const shop = await backend.load(large(1));
    const name = `only_${shop.id}`;
    await cypher(`CREATE CONSTRAINT ${name} FOR (it:${name}) REQUIRE it.price IS UNIQUE`);
    onTestFinished(() => cypher(`DROP CONSTRAINT ${name}`));
    await cypher(
      `MATCH (it:Item {domain: $id, id: 'p90'}) SET it:${name} CREATE (:${name} {domain: $id, price: 2.0})`,
      {
        id: shop.id,
      },
    );
    await expect(backend.load(large(2), shop.id)).rejects.toThrow(name);
    expect(await shop.error([])).toMatchObject({
      code: "STORE_FAILED",
      message: expect.stringContaining("Load it again"),
    });
    await backend.load(large(1), shop.id);
    expect(await prices(backend.store, shop.id)).toBe("100 at 1");
    expect(await leftovers(shop.id)).toEqual([]);
  });

  test("that is killed holds readers up only until its lease ends, and a cache not at all", async () => {
    const shop = await backend.load(large(1));
    const cache = new CachedStore(await another());
    onTestFinished(() => cache.close());
    await cache.catalog(shop.id);
    const folder = folderWith({ "shop.ttl": `${SHOP}${turtle(MODEL)}`.replaceAll(":shop ", `:${shop.id} `) });
    writeFileSync(join(folder, "items.csv"), rows(2, 400));
    const load = start(["load", folder, "--neo4j", neo4jSettings.uri]);
    await load.printed(/switching over/);
    load.child.kill("SIGKILL");
    await load.ended;

    const hasty = await another({ timeoutSeconds: 2 });
    await expect(hasty.catalog(shop.id)).rejects.toThrow("A large load");
    expect(await prices(cache, shop.id)).toBe("100 at 1");
    await cypher("MATCH (load:_Load {domain: $id}) SET load.until = 0", { id: shop.id });
    await expect.poll(() => prices(cache, shop.id), { timeout: 60_000 }).toBe("400 at 2");
    expect(await leftovers(shop.id)).toEqual([]);
  });

  test("and another at once leave one whole revision", async () => {
    const id = newDomainId();
    const other = await another();
    await Promise.all([backend.load(large(1), id), other.load(renamed(await large(2, 90), id))]);
    expect(["100 at 1", "90 at 2"]).toContain(await prices(backend.store, id));
  });
});
