import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { savedQueries } from "../../src/maintenance/browser/saved-queries.ts";
import { browserStyle } from "../../src/maintenance/browser/style.ts";
import { packageFile } from "../../src/package-files.ts";
import { literal } from "../../src/store/neo4j/pasted-query.ts";
import { ontorec } from "../support/cli.ts";
import { folderWith, readDemo, readShop } from "../support/files.ts";
import { onStore, renamed } from "../support/stores.ts";

test("`browser` writes a style and a zip of queries, and the package has those of the cameras", async () => {
  const out = folderWith();
  expect((await ontorec(["browser", "cameras", "--out", out])).stdout).toContain("10 saved queries");
  const written = Object.entries(unzipSync(readFileSync(join(out, "queries.zip"))))
    .map(([name, bytes]) => [name.replace("cameras/", ""), Buffer.from(bytes).toString()])
    .concat([["style.grass", readFileSync(join(out, "style.grass"), "utf8")]]);
  const folder = packageFile("cypher", "browser");
  const kept = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]);
  expect(Object.fromEntries(kept)).toEqual(Object.fromEntries(written));
});

onStore("neo4j", "Neo4j Browser", (backend) => {
  const cypher = (text, parameters) => backend.store.connection.read(text, parameters);
  const cameras = backend.given(() => readDemo("cameras"));

  async function expectSameMatches(domain, input) {
    const found = await domain.ask(input, "cypher matches(first: 1000) { nodes { item { id } score } }");
    const rows = await cypher(found.cypher);
    expect(rows.length).toBeGreaterThan(0);
    expect(rows.map(({ id, score }) => [id, score])).toEqual(found.matches.nodes.map((it) => [it.item.id, it.score]));
    return rows;
  }

  test("gets an answer to each saved query, and the advisor's matches for the usage", async () => {
    await cameras.withSample(readDemo("cameras"));
    const queries = await savedQueries(renamed(await readDemo("cameras"), cameras.id));
    for (const [name, text] of queries) expect((await cypher(text)).length, name).toBeGreaterThan(0);
    const [, usage] = /id: '(\w+)'/.exec(queries.get("usage-to-attributes"));
    expect((await cypher(queries.get("usage-to-items"))).map(({ id }) => id)).toEqual(
      await cameras.ids({ requirements: [{ attribute: "usage", isA: usage }], strategy: "KNOWLEDGE" }, 10),
    );
  });

  test("finds every label in the style, and tells items, usages, features, rules and people apart", async () => {
    const style = browserStyle([(await backend.store.catalog(cameras.id)).ontology]);
    const rules = [...style.matchAll(/^node\.(\S+) \{[^}]*? color: (\S+);/gm)];
    const nodes = await cypher(
      "MATCH (it) WHERE coalesce(it.domain, it._gate) = $id RETURN it.id AS id, labels(it) AS labels",
      {
        id: cameras.id,
      },
    );
    expect(rules.map(([, label]) => label)).toEqual(
      expect.arrayContaining([...new Set(nodes.flatMap((it) => it.labels))]),
    );
    const colorOf = ({ labels }) => rules.findLast(([, label]) => labels.includes(label))[2];
    const kinds = ["Item", "UsageConcept", "FeatureConcept", "Rule", "User"].map((label) => [
      ...new Set(nodes.filter(({ labels }) => labels.includes(label)).map(colorOf)),
    ]);
    expect(kinds.map((colors) => colors.length)).toEqual([1, 1, 1, 1, 1]);
    expect(new Set(kinds.flat()).size).toBe(5);
    expect(nodes).toContainEqual({ id: "Football", labels: expect.arrayContaining(["UsageConcept"]) });
  });

  test("gets a consultation's matches, with paths to the rules behind their reasons", async () => {
    const input = [
      { attribute: "usage", isA: "Football" },
      { attribute: "maker.basedIn", noneOf: ["Germany"] },
    ];
    const [best] = await expectSameMatches(cameras, input);
    const [{ reasons }] = await cameras.matches(input, "reasons { rule { id } }", 1);
    expect(best.rules.map(({ start }) => start.properties.id)).toEqual(
      expect.arrayContaining(reasons.flatMap(({ rule }) => rule?.id ?? [])),
    );
    expect(best.answers[0].start.properties.id).toBe("Football");
    expect(best.concepts.map(({ end }) => end.properties.id)).toContain("Camera");
    await expectSameMatches(cameras, { search: "vela", sort: [{ attribute: "price" }], exclude: ["falkenau-vela-30"] });
  });

  test("gets them with formulas, variants and texts that look like Cypher", async () => {
    const nasty = String.raw`a'\u0027 "\\u0060 ${"`"} //;\\`;
    const shop = await backend.load(
      readShop(
        `:shop rec:catalog [ rec:file "items.csv" ; rec:idColumn "id" ; rec:productColumn "of" ] .
         :price rec:column "price" . :color rec:column "color" .
         :months a owl:DatatypeProperty, rec:CustomerProperty ; rdfs:range xsd:integer .
         :rate a owl:DatatypeProperty ; rdfs:domain :Camera ; rdfs:range xsd:decimal ; rec:formula "price / months" .`,
        { "items.csv": `id\tof\tprice\tcolor\na1\ta\t30\tred\na2\ta\t20\t${nasty}\nb1\tb\t90\tred\nc1\tc\t10\tred\n` },
      ),
    );
    const requirements = [
      { attribute: "months", equals: 4 },
      { attribute: "rate", atMost: 7.5 },
      { attribute: "color", equals: nasty, strength: "SOFT" },
    ];
    expect((await expectSameMatches(shop, requirements)).map(({ id }) => id)).toEqual(["a2", "c1"]);
    const values = [nasty, "line\nbreak", { [nasty]: -1e-7, "1": 1e21, end: null }, Infinity, 2];
    expect(await cypher(`RETURN ${literal(values)} AS values`)).toEqual([{ values }]);
  });
});
