import { beforeAll, expect, test } from "vitest";
import { profileAll } from "../../bench/support/profiler.ts";
import { ALWAYS } from "../../src/algebra/condition.ts";
import { learn } from "../../src/history/learn.ts";
import { CachedStore } from "../../src/store/cached-store.ts";
import { UPGRADES } from "../../src/store/neo4j/format.ts";
import { Neo4jStore } from "../../src/store/neo4j/neo4j-store.ts";
import { statement } from "../../src/store/neo4j/statements.ts";
import { examplesOf } from "../support/docs.ts";
import { readDemo, readShop } from "../support/files.ts";
import { neo4jSettings, newDomainId, onStore, renamed } from "../support/stores.ts";

onStore("neo4j", "the graph", (backend) => {
  const cypher = (text, parameters) => backend.store.connection.write(text, parameters);
  const cameras = backend.given(() => readDemo("cameras"));
  beforeAll(() => cameras.withSample(readDemo("cameras")));
  const snapshot = (domain) =>
    cypher(
      `MATCH (node:Ontorec {domain: $domain})
       RETURN node._key AS key, properties(node) AS properties,
         COLLECT { UNWIND labels(node) AS label RETURN label ORDER BY label } AS labels,
         COLLECT { MATCH (node)-[link]-(other) WITH type(link) + ' ' + other.name AS text RETURN text ORDER BY text } AS links
       ORDER BY key`,
      { domain },
    );

  test("has classes as labels, plain properties and named relationships", async () => {
    const rows = await cypher(
      `MATCH (item:Item:Camera:SystemCamera:Mirrorless {domain: $id, id: 'falkenau-vela-30'})-[:MAKER]->()-[:BASED_IN]->(country)
       RETURN item.name AS name, item.price AS price, valueType(item.weight) AS weight, country.name AS country`,
      { id: cameras.id },
    );
    expect(rows).toEqual([{ name: "Falkenau Vela 30", price: 699, weight: "INTEGER NOT NULL", country: "Germany" }]);
  });

  test("gives every node a uri and a name", async () => {
    const query =
      "MATCH (node) WHERE coalesce(node.domain, node._gate) = $id RETURN count(*) AS all, count(node.uri + node.name) AS named";
    const [{ all, named }] = await cypher(query, { id: cameras.id });
    expect(named).toBe(all);
    expect(all).toBeGreaterThan(180);
  });

  test("answers the manual's query", async () => {
    const rows = await cypher(examplesOf("neo4j.md", "cypher")[0].replace("'cameras'", `'${cameras.id}'`));
    expect(rows).toContainEqual({ "camera.name": "Falkenau Vela 30", "camera.price": 699 });
  });

  test("serves a replica that has only the address", async () => {
    const replica = await Neo4jStore.open(neo4jSettings);
    const { model } = (await replica.catalog(cameras.id)).ontology;
    await replica.close();
    expect(model).toEqual(renamed(await readDemo("cameras"), cameras.id).model);
  });

  test("counts a whole catalog without a scan", async () => {
    const store = await Neo4jStore.open(neo4jSettings);
    const { id } = await backend.load(readShop(":p1 a :Camera ."));
    const catalog = await store.catalog(id);
    const profiles = profileAll(store.connection);
    expect(await catalog.count(ALWAYS).finally(() => store.close())).toBe(1);
    expect(profiles[0].operators[0].operatorType).toMatch(/^NodeCountFromCountStore/);
  });

  test("takes one scan for the count and a page, whatever its size", async () => {
    await cameras.count([]);
    const before = backend.store.connection.queries;
    await cameras.ask(
      [{ attribute: "usage", isA: "Sports" }],
      "totalCount matches(first: 100) { nodes { reasons { text } item { values { text } } } }",
    );
    expect(backend.store.connection.queries - before).toBe(2); // The other is the look at the gate.
  });

  test.each(["KNOWLEDGE", "COLLABORATIVE", "BLEND"])(
    "takes no more queries for more results under %s",
    async (strategy) => {
      const queriesFor = async (first) => {
        const before = backend.store.connection.queries;
        await cameras.matches(
          { user: "u1", strategy },
          "reasons { text } followsFrom { share } item { chosenTogether { id } }",
          first,
        );
        return backend.store.connection.queries - before;
      };
      expect(await queriesFor(20)).toBe(await queriesFor(2));
    },
  );

  test("is the same after a detour through other content", async () => {
    const original =
      ":Dslr rdfs:subClassOf :Camera . :f a owl:ObjectProperty ; rdfs:range :F . :A a :F . :p1 a :Dslr ; :f :A .";
    const shop = await backend.load(readShop(original));
    const before = await snapshot(shop.id);
    await backend.load(
      readShop(
        ":g a owl:ObjectProperty ; rdfs:range :G . :B a :G . :p1 a :Camera ; :g :B ; :price 1 . :p2 a :Camera ; :g :B .",
      ),
      shop.id,
    );
    await backend.load(readShop(original), shop.id);
    expect(await snapshot(shop.id)).toEqual(before);
  });

  test("gets no item written when a rule changes", async () => {
    const withLimit = (most) =>
      readShop(
        `:p1 a :Camera ; :price 5 . :r a rec:Rule ; rec:requires [ rec:attribute :price ; rec:atMost ${most} ] .`,
      );
    const shop = await backend.load(withLimit(9));
    expect((await backend.load(withLimit(1), shop.id)).result).toMatchObject({ changed: true, itemsWritten: 0 });
    expect(await shop.count([])).toBe(0);
  });

  test("keeps what others added, and retires an item that they point to", async () => {
    const both = ":p1 a :Camera ; :price 1 . :p2 a :Camera ; :price 2 .";
    const { id: domain } = await backend.load(readShop(both));
    await cypher(
      "MATCH (item:Item {domain: $domain}) SET item:Favorite CREATE (:Item:Camera {domain: $domain, id: 'foreign'})<-[:NOTE]-(item)",
      { domain },
    );
    const noted = () =>
      cypher(
        "MATCH (item:Favorite {domain: $domain})-[:NOTE]->() RETURN item.id AS id, item:Item AS current ORDER BY id",
        { domain },
      );

    const shop = await backend.load(readShop(":p1 a :Camera ; :price 3 ."), domain);
    expect(await noted()).toEqual([
      { id: "p1", current: true },
      { id: "p2", current: false },
    ]);
    expect(await shop.ids([])).toEqual(["p1"]);
    await backend.load(readShop(both), domain);
    expect(await noted()).toEqual([
      { id: "p1", current: true },
      { id: "p2", current: true },
    ]);
  });

  test.each(["writing nodes", "committing"])("is untouched by a load that fails at %s", async (step) => {
    const shop = await backend.load(readShop(":p1 a :Camera ; :price 1 ."));
    const before = await snapshot(shop.id);
    const failing = (progress) => {
      if (progress.step === step) throw new Error("interrupted");
    };
    await expect(backend.store.load(renamed(await readShop(":p2 a :Camera ."), shop.id), failing)).rejects.toThrow(
      "interrupted",
    );
    expect(await snapshot(shop.id)).toEqual(before);
    expect(await shop.ids([])).toEqual(["p1"]);
  });

  test("opens a gate that a dead load left shut", async () => {
    await cypher(statement("load/shut-gate"), { domain: cameras.id });
    expect(await cameras.count([])).toBeGreaterThan(0);
    const domain = newDomainId();
    await cypher(statement("load/shut-gate"), { domain });
    await expect(backend.store.catalog(domain)).rejects.toMatchObject({ code: "UNKNOWN_DOMAIN" });
  });

  test("refuses to read a catalog that a load has replaced", async () => {
    const shop = await backend.load(readShop(":p1 a :Camera ."));
    const old = await backend.store.catalog(shop.id);
    await backend.load(readShop(":p2 a :Camera ."), shop.id);
    await expect(old.items(["p1"])).rejects.toMatchObject({ code: "CATALOG_CHANGED" });
  });

  test("is left alone if a newer version wrote it", async () => {
    const shop = await backend.load(readShop(":p1 a :Camera ."));
    await cypher("MATCH (revision:Revision {domain: $id}) SET revision.format = 99", { id: shop.id });
    expect((await shop.error([])).code).toBe("UNSUPPORTED_FORMAT");
    await expect(backend.load(readShop(":p2 a :Camera ."), shop.id)).rejects.toMatchObject({
      code: "UNSUPPORTED_FORMAT",
    });
    await cypher("MATCH (revision:Revision {domain: $id}) SET revision.format = 1", { id: shop.id });
    expect(await shop.ids([])).toEqual(["p1"]);
  });

  test.each(["read", "load"])("in an older format is upgraded once, whole, by the first to %s it", async (first) => {
    const shop = await backend.load(readShop(":p1 a :Camera ; :price 1 ."));
    const raise = (run, domain) =>
      run("MATCH (item:Item {domain: $domain}) SET item.price = item.price + 1", { domain });
    const one = await Neo4jStore.open(neo4jSettings);
    const other = await Neo4jStore.open(neo4jSettings);
    const priceIn = async (store) => (await (await store.catalog(shop.id)).items(["p1"]))[0].values.get("price");
    const released = UPGRADES.length;
    try {
      UPGRADES.push(raise, () => Promise.reject(new Error("interrupted")));
      await expect(one.catalog(shop.id)).rejects.toThrow("interrupted");
      UPGRADES.pop();
      if (first === "load")
        await one.load(renamed(await readShop(":p1 a :Camera ; :price 1 . :p2 a :Camera ."), shop.id));
      expect(await Promise.all([priceIn(one), priceIn(other)])).toEqual([[2], [2]]);
    } finally {
      UPGRADES.length = released;
      await Promise.all([one.close(), other.close()]);
    }
    expect((await shop.error([])).code).toBe("UNSUPPORTED_FORMAT");
    await cypher("MATCH (revision:Revision {domain: $id}) SET revision.format = 1", { id: shop.id });
  });

  test("is not read again by a cache, nor learned from again, when a rule changes", async () => {
    const withLimit = (most) =>
      `:p1 a :Camera ; :price 5 . :p2 a :Camera . :r a rec:Rule ; rec:requires [ rec:attribute :price ; rec:atMost ${most} ] .`;
    const cache = new CachedStore(await Neo4jStore.open(neo4jSettings));
    const { id } = await backend.load(readShop(withLimit(9)));
    const load = async (text) => {
      await cache.load(renamed(await readShop(text), id));
      return { items: await (await cache.catalog(id)).allItems(), learned: await learn(cache, id) };
    };
    try {
      await cache.history(id).recordInteractions([{ id: "i", user: "u", item: "p1", kind: "PURCHASE" }]);
      const first = await load(withLimit(9));
      const second = await load(withLimit(1));
      const third = await load(`${withLimit(1)} :p2 :price 7 .`);
      expect([first.learned, second.learned, third.learned]).toEqual(["learned", "current", "learned"]);
      expect(second.items.column("price")).toBe(first.items.column("price"));
      expect(third.items.column("price")).toEqual([5, 7]);
    } finally {
      await cache.close();
    }
  });

  test("shows each item's ten strongest links, and a replica answers from all", async () => {
    const { id } = cameras;
    const replica = await Neo4jStore.open(neo4jSettings);
    const all = await replica
      .history(id)
      .links(["falkenau-vela-30"])
      .finally(() => replica.close());
    const shown = await cypher(
      `MATCH (item:Item {domain: $id})-[link:NEIGHBOR|BORROWED_NEIGHBOR]->()
       WITH item, link ORDER BY link.weight DESC RETURN item.id AS id, collect(link.weight) AS weights`,
      { id },
    );
    expect(all.length).toBeGreaterThan(10);
    expect(Math.max(...shown.map(({ weights }) => weights.length))).toBe(10);
    const strongest = all.map(({ weight }) => weight).sort((a, b) => b - a);
    expect(shown).toContainEqual({ id: "falkenau-vela-30", weights: strongest.slice(0, 10) });
  });

  test("packs the links of format 1, and keeps ten of each item's as relationships", async () => {
    const items = [...Array(14).keys()].map((n) => `:p${n} a :Camera ; :price ${n} .`).join(" ");
    const { id } = await backend.load(readShop(items));
    await cypher(
      `CREATE (:History {_history: $id, domain: $id, _generation: 7, algorithm: 'EASE'})
       WITH 1 AS one MATCH (revision:Revision {domain: $id}) SET revision.format = 1
       WITH one MATCH (from:Item {domain: $id, id: 'p0'}), (to:Item {domain: $id}) WHERE to <> from
       CREATE (from)-[:$(CASE to.id WHEN 'p13' THEN 'BORROWED_NEIGHBOR' ELSE 'NEIGHBOR' END) {weight: toInteger(to.price), _generation: 7}]->(to),
         (to)-[:NEIGHBOR {weight: 99, _generation: 6}]->(from)`,
      { id },
    );
    const replica = await Neo4jStore.open(neo4jSettings);
    await replica.catalog(id).finally(() => replica.close());
    const links = await backend.store.history(id).links(["p0", "p1"]);
    expect(links.sort((a, b) => a.weight - b.weight)).toEqual(
      Array.from({ length: 13 }, (_, n) => ({ from: "p0", to: `p${n + 1}`, weight: n + 1, borrowed: n === 12 })),
    );
    const kept = `MATCH (:Item {domain: $id})-[link:NEIGHBOR|BORROWED_NEIGHBOR]->()
      RETURN count(link) AS count, min(link.weight) AS least, max(link.weight) AS most`;
    expect(await cypher(kept, { id })).toEqual([{ count: 10, least: 4, most: 13 }]);
  });
});
