import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { all } from "../../src/algebra/condition.ts";
import { nextQuestion } from "../../src/engine/dialogue/next-question.ts";
import { recommend } from "../../src/engine/recommendation.ts";
import { applyEdit } from "../../src/maintenance/workspace/edits/apply.ts";
import { toConditionInput, toPattern } from "../../src/maintenance/workspace/edits/conditions.ts";
import { describeDimension } from "../../src/maintenance/workspace/views/dimensions.ts";
import { previewEdit } from "../../src/maintenance/workspace/views/outlook.ts";
import { gridOf } from "../../src/maintenance/workspace/views/rules.ts";
import { packageFile } from "../../src/package-files.ts";
import { folderWith, turtle } from "../support/files.ts";
import { clause, contentsOf, en, openWorkspace } from "../support/workspace.ts";

const CSV =
  "id,name,price,weight,size,kind,note\na,Ash,100,3,small,Tents > Dome,x\nb,Birch,200,2,large,Tents > Tunnel,y\nc,Cedar,300,1,medium,Tarps,z\n";
const MODEL = `
:shop a rec:Domain ; rec:itemClass :Tent ; rec:priceAttribute :price ;
  rec:catalog [ rec:file "tents.csv" ; rec:idColumn "id" ; rec:labelColumn "name" ; rec:takesNew true ; rec:ignoredColumn "note" ] .
:price a owl:DatatypeProperty ; rdfs:range xsd:decimal ; rec:column "price" ; rec:preference rec:LessIsBetter .
# Weighed by us.
:weight a owl:DatatypeProperty ; rdfs:range xsd:decimal ; rec:column "weight" ; rec:preference rec:LessIsBetter .
:size a owl:DatatypeProperty ; rdfs:range xsd:string ; rec:column "size" .
:kind a owl:ObjectProperty ; rdfs:range :Kind ; rec:column "kind" ; rec:pathSeparator ">" .
:use a owl:ObjectProperty, rec:CustomerProperty ; rdfs:range :Use .
:Hiking a :Use . :Family a :Use .`;
const RULES = `
:roomy a rec:Rule ; rec:when [ rec:attribute :use ; rec:isA :Family ] ; rec:requires [ rec:attribute :size ; rec:equals "large" ] .
:light a rec:Rule ; rec:when [ rec:attribute :use ; rec:isA :Hiking ] ; rec:emphasizes :weight ; rec:weight 5 .
[] a rec:Rule ; rec:prefers [ rec:attribute :price ; rec:atMost 250 ] .`;

async function tents(files = {}) {
  const folder = folderWith({ "tents.csv": CSV, "model.ttl": turtle(MODEL), "rules/own.ttl": turtle(RULES), ...files });
  return { folder, ...(await openWorkspace(folder)) };
}
const ask = async (draft, requirements = []) =>
  recommend({ domain: draft.knowledge.model.id, requirements }, await draft.scope());
const ids = async (draft, requirements) =>
  (await (await ask(draft, requirements)).matches(10)).matches.map(({ item }) => item.id).join("");
const using = (use) => [{ attribute: "use", isA: use }];

test("a hand-written rule is changed in its own file, and nothing else is", async () => {
  const { folder, edit, published } = await tents();
  const before = contentsOf(folder);
  await edit({ rule: { id: "roomy", body: clause("size", "equals", "medium") } });
  expect(contentsOf(folder)).toEqual(before);
  await published();
  expect(contentsOf(folder)).toEqual({
    ...before,
    "rules/own.ttl": before["rules/own.ttl"].replace('"large"', '"medium"'),
  });
});

test("a rule with no name gets one when it is changed, and can be removed", async () => {
  const { edit, look, run } = await tents();
  const { id } = (await look()).draft.knowledge.model.rules.find((it) => it.effect === "prefers");
  const { rules } = (await edit({ rule: { id, weight: 2 } })).knowledge.model;
  expect(rules.filter((it) => it.effect === "prefers")).toMatchObject([
    { weight: 2, body: { test: { upper: { value: 250 } } } },
  ]);
  await run("undo");
  expect((await edit({ remove: { kind: "RULE", id } })).knowledge.model.rules.map((it) => it.id)).toEqual([
    "light",
    "roomy",
  ]);
});

test("words become a scale or a taxonomy, and rules that name one still hold", async () => {
  const { edit } = await tents();
  let draft = await edit({ values: { attribute: "size", scale: ["small", "medium", "large"], moreIsBetter: true } });
  expect(
    [await ids(draft, [{ attribute: "size", atMost: "medium" }]), await ids(draft, using("Family"))].map((it) =>
      [...it].sort().join(""),
    ),
  ).toEqual(["ac", "b"]);
  await edit({ concept: { id: "Large", label: [{ language: "", text: "family size" }] } });
  draft = await edit({ values: { attribute: "size", group: { label: en("big"), members: ["Medium", "Large"] } } });
  expect([...(await ids(draft, [{ attribute: "size", isA: "Big" }]))].sort()).toEqual(["b", "c"]);
  draft = await edit({ remove: { kind: "CONCEPT", id: "Big" } });
  expect(
    draft.ontology.options(draft.ontology.attributes.get("size")).map(({ id, parents }) => `${id} ${parents}`),
  ).toEqual(["Small SizeValue", "Medium SizeValue", "Large SizeValue"]);
});

test("a concept that only the catalog brought can be renamed and moved", async () => {
  const { edit } = await tents();
  await edit({ concept: { id: "Dome", label: [{ language: "de", text: "Kuppel" }] } });
  const draft = await edit({ concept: { id: "Dome", broader: "Tarps" } });
  expect(draft.ontology.concepts.get("Dome").label.map(({ text }) => text)).toEqual(["Dome", "Kuppel"]);
  expect([...(await ids(draft, [{ attribute: "kind", isA: "Tarps" }]))].sort()).toEqual(["a", "c"]);
});

test("the first edit of a dimension keeps those that were implicit, and the rules that emphasize them", async () => {
  const { edit, look } = await tents();
  const before = await ids((await look()).draft, using("Hiking"));
  const draft = await edit({ dimension: { id: "price", label: en("economy") } });
  expect(draft.knowledge.model.dimensions.map(({ id }) => id)).toEqual(["price", "weight"]);
  expect(await ids(draft, using("Hiking"))).toBe(before);
  const heavier = await edit({ dimension: { id: "price", scorings: [{ attribute: "price", points: 200 }] } });
  expect([before[0], (await ids(heavier, using("Hiking")))[0]]).toEqual(["b", "a"]);
});

test("questions and answers come in the order that they are given, which makes no scale", async () => {
  const rows = Array.from({ length: 8 }, (_, at) => `r${at},R,${at + 1}00,2,small,Tarps,z\n`).join("");
  const { edit } = await tents({ "tents.csv": CSV + rows });
  await edit({
    attribute: { isCustomer: true, label: en("season"), question: en("When?"), answers: [en("winter"), en("summer")] },
  });
  await edit({ concept: { broader: "Season", label: en("autumn") } });
  await edit({ values: { attribute: "use", order: ["Hiking", "Family"] } });
  const draft = await edit({ questionOrder: ["season", "price", "use"] });
  const asked = [];
  for (let input = { domain: "shop" }; asked.length < 3; input = asked.at(-1).skip)
    asked.push(await nextQuestion(await recommend(input, await draft.scope())));
  const [season, , use] = asked.map(({ answers }) => answers.map(({ label }) => label));
  expect(asked.map(({ id }) => id)).toEqual(["season", "price", "use"]);
  expect([season, use, asked[2].attribute.ordered]).toEqual([
    ["winter", "summer", "autumn"],
    ["Hiking", "Family"],
    false,
  ]);
});

test("a formula with an answer is a value like any other, and a rule may have alternatives", async () => {
  const { edit, refusal } = await tents();
  await edit({ attribute: { isCustomer: true, kind: "NUMBER", label: en("people"), defaults: [{ value: 2 }] } });
  await edit({ attribute: { label: en("share"), formula: "price / people" } });
  const draft = await edit({ rule: { body: { any: [clause("share", "atMost", 50), clause("weight", "atMost", 1)] } } });
  expect([...(await ids(draft, [{ attribute: "people", equals: 2 }]))].sort()).toEqual(["a", "c"]);
  expect(await refusal({ remove: { kind: "ATTRIBUTE", id: "people" } })).toMatch(/used by the formula of "share"/);
  expect(await refusal({ attribute: { label: en("bad"), formula: "prise * 2" } })).toMatch(
    /^INVALID_ARGUMENT: .*"prise".*"price"[\s\S]*Nothing was changed/,
  );
});

test("a column can be taken for something else, and a wrong kind is refused with its cell", async () => {
  const { edit, refusal } = await tents();
  expect((await edit({ column: { name: "note", use: "ATTRIBUTE" } })).knowledge.items.column("note")).toEqual([
    "x",
    "y",
    "z",
  ]);
  expect(await refusal({ attribute: { id: "note", kind: "NUMBER" } })).toMatch(
    /Line 2 of tents.csv: "note" takes a number, not "x"/,
  );
  const { knowledge } = await edit({ column: { name: "note", use: "NAME" } });
  expect([knowledge.items.at(0).label[0].text, knowledge.model.attributes.some(({ id }) => id === "note")]).toEqual([
    "x",
    false,
  ]);
  expect(knowledge.warnings.map(({ message }) => message).join()).not.toMatch(/Nothing reads/);
});

test("what is removed takes along what rests on it alone, and says so; other uses hold it back", async () => {
  const { edit, refusal, notes } = await tents();
  expect(await refusal({ remove: { kind: "ATTRIBUTE", id: "size" } })).toMatch(/"size" is used by the rule "roomy"/);
  expect(await refusal({ remove: { kind: "CONCEPT", id: "Dome" } })).toMatch(/Some products have "Dome"/);
  await edit({ scenario: { consultation: { requirements: using("Family") } } });
  const { knowledge } = await edit({ remove: { kind: "CONCEPT", id: "Family" } });
  expect([knowledge.model.rules.length, knowledge.scenarios, await notes()]).toEqual([
    2,
    [],
    ['1 rule went with it: "roomy".', '1 scenario went with it: "use: Family".'],
  ]);
});

test("a scenario keeps the advice, fails when a rule no longer gives it, and says what it could not keep", async () => {
  const { edit, notes } = await tents();
  const passes = async (draft) => (await draft.checkup()).scenarios.map(({ failures }) => failures.length === 0);
  const kept = await edit({ scenario: { consultation: { requirements: using("Family"), search: "ash" } } });
  expect([await passes(kept), await notes()]).toEqual([
    [true],
    ["A scenario cannot hold searches, so it has the advice without them."],
  ]);
  expect(await passes(await edit({ rule: { id: "roomy", effect: "PREFERS" } }))).toEqual([false]);
  expect(await passes(await edit({ scenario: { id: kept.knowledge.scenarios[0].id } }))).toEqual([true]);
});

test.each(['" . :shop rec:itemClass :Use . #', "a\\", '"""\n# x', "<script>{x}</script> 😀\u2028µ", "$& $1"])(
  "the label %j stays text",
  async (text) => {
    const { edit, published } = await tents();
    await edit({ concept: { broader: "Use", label: en(text), help: en(text), synonyms: en(text) } });
    const { model } = await published();
    expect(model.concepts.filter((it) => it.synonyms.includes(text))).toMatchObject([
      { label: en(text), help: en(text), parents: ["Use"] },
    ]);
    expect(model.itemClass).toBe("Tent");
  },
);

test("a language tag is no way in", async () => {
  const { refusal } = await tents();
  expect(await refusal({ finder: { label: [{ language: "en . :x :y :z", text: "a" }] } })).toMatch(
    /is not a language tag/,
  );
});

test("what RDF/XML or JSON-LD holds is read-only with the reason, and rules can use it", async () => {
  const { edit, refusal, look } = await tents({
    "uses.owl": `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:s="urn:example:shop#"><s:Use rdf:about="urn:example:shop#Beach"/></rdf:RDF>`,
    "more.jsonld": JSON.stringify({ "@id": "urn:example:shop#Snow", "@type": "urn:example:shop#Use" }),
  });
  const { draft } = await look();
  expect(
    ["Beach", "Snow", "Hiking"].map((id) => draft.readOnly(draft.ontology.concepts.get(id))?.split(",")[0]),
  ).toEqual(["It is in uses.owl", "It is in more.jsonld", undefined]);
  expect(await refusal({ concept: { id: "Beach", label: en("x") } })).toMatch(
    /^NOT_EDITABLE: .*uses.owl, which is not Turtle/,
  );
  expect(
    await ids(
      await edit({ rule: { when: clause("use", "isA", "Beach"), body: clause("price", "atMost", 100) } }),
      using("Beach"),
    ),
  ).toBe("a");
});

test("Turtle is edited also in a file that ends in .owl, with a byte-order mark and Windows line ends", async () => {
  const text = `\ufeff${turtle(':Beach a :Use ;\n  rdfs:label "beach"@en .')}`.replaceAll("\n", "\r\n");
  const { folder, edit, published } = await tents({ "uses.owl": text });
  await edit({ concept: { id: "Beach", label: en("seaside") } });
  await published();
  expect(contentsOf(folder)["uses.owl"]).toBe(text.replace('"beach"', '"seaside"'));
});

test("a workbench.ttl of the first release can be edited, and its other paragraphs stay as they are", async () => {
  const block = (id, most) =>
    `# rule ${id} (0a1b2c3d)\n:${id} a rec:Rule ; rdfs:label "${id}" ;\n  rec:requires [ rec:attribute :price ; rec:atMost ${most} ] .\n\n`;
  const text = turtle(`\n${block("one", 900)}${block("two", 800)}`);
  const { folder, edit, published } = await tents({ "workbench.ttl": text });
  await edit({ rule: { id: "one", body: clause("price", "atMost", 700) } });
  await published();
  expect(readFileSync(join(folder, "workbench.ttl"), "utf8")).toBe(text.replace("900", "700"));
});

describe.each(["cameras", "loans", "textbook"])("the demo %s", (name) => {
  const folder = folderWith();
  cpSync(packageFile("seed", name), folder, { recursive: true });
  const opening = openWorkspace(folder, name).then(async ({ look }) => (await look()).draft);

  test("has no condition that the editor would change by showing it", async () => {
    const draft = await opening;
    const patterns = draft.knowledge.model.rules
      .flatMap(({ when, among, body }) => [all([when, among ?? all([])]), body])
      .filter((it) => it.parts?.length !== 0);
    expect(patterns.map((it) => toPattern(toConditionInput(it), draft.ontology))).toEqual(patterns);
    expect((await gridOf(draft))[0].matches).toBeGreaterThan(0);
  });

  test("has rules whose changes can be previewed, also those on calculated answers", async () => {
    const draft = await opening;
    const { rules } = draft.knowledge.model;
    const rule =
      rules.find(({ when }) => when.attribute && draft.ontology.attributes.get(when.attribute).formula) ?? rules[0];
    const edit = { rule: rule ? { id: rule.id, weight: 7 } : { body: clause("price", "atMost", 200) } };
    expect((await previewEdit(draft, edit, [])).changes).toEqual([expect.stringMatching(/the rule/)]);
  });

  test("is not rewritten by saving a dimension as it is", async () => {
    const draft = await opening;
    for (const dimension of draft.knowledge.model.dimensions) {
      const { id, scorings } = describeDimension(dimension, draft);
      expect([id, [...(await applyEdit(draft, { dimension: { id, scorings } })).texts.keys()]]).toEqual([id, []]);
    }
  });
});
