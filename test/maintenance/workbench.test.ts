import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readKnowledgeBase } from "../../src/knowledge/read/read-knowledge-base.ts";
import { Source } from "../../src/maintenance/source.ts";
import { Ontology } from "../../src/model/ontology.ts";
import { Words } from "../../src/wording/words.ts";
import { folderWith, readShop, SHOP, shopFiles } from "../support/files.ts";
import { newDomainId, onBothStores } from "../support/stores.ts";

const ADMIN = { authorization: "Bearer the-admin-key-for-tests" };
const KB = `:usage a owl:ObjectProperty, rec:CustomerProperty ; rdfs:range :Usage ; rec:priority 2 . :Sports a :Usage . :Travel a :Usage .
  :budget a owl:DatatypeProperty, rec:CustomerProperty ; rdfs:range xsd:decimal ; rec:default 5 .
  ${[...Array(10).keys()].map((n) => `:p${n} a :Camera ; :price ${n} .`).join(" ")}
  :typed a rec:Rule ; rec:when [ rec:attribute :usage ; rec:isA :Sports ] ; rec:requires [ rec:attribute :price ; rec:atLeast 5 ] .
  :fan a rec:Scenario ; rec:given [ rec:attribute :usage ; rec:isA :Sports ] ; rec:mustSee :p9 .`;
const clause = (attribute, operator, ...values) => ({ attribute, operator, values });
const rule = (usage, most, rest) => ({
  label: "Keep it cheap",
  effect: "REQUIRES",
  when: [clause("usage", "isA", usage)],
  body: [clause("price", "atMost", most)],
  ...rest,
});

onBothStores("the workbench", (backend) => {
  const sources = [];
  backend.services = { sources, access: { open: true, adminKey: "the-admin-key-for-tests" } };

  async function open() {
    const domain = newDomainId();
    const folder = folderWith(shopFiles(KB, { "a-shop.ttl": SHOP.replace(":shop a", `:${domain} a`) }));
    const knowledge = await readKnowledgeBase(folder);
    const shop = await backend.load(knowledge, domain);
    sources.push(new Source(folder, domain, backend.store));
    const ask = async (selection, edit) =>
      (
        await backend.data(
          `query($domain: ID!${edit ? ", $edit: EditInput!" : ""}) { workbench(domain: $domain) { ${selection} } }`,
          { domain, edit },
          ADMIN,
        )
      ).workbench;
    const editor = async (selection, edit) => (await ask(`editor { ${selection} }`, edit)).editor;
    const save = async (edit, version, headers = ADMIN) => {
      const mutation =
        "mutation($domain: ID!, $edit: EditInput!, $version: ID!) { saveEdit(domain: $domain, edit: $edit, version: $version) { revision } }";
      const { errors } = await backend.post(
        mutation,
        { domain, edit, version: version ?? (await editor("version")).version },
        headers,
      );
      return errors ? `${errors[0].extensions.code}: ${errors[0].message}` : "saved";
    };
    const travelers = () => shop.count([{ attribute: "usage", isA: "Travel" }]);
    return { shop, folder, file: join(folder, "workbench.ttl"), ask, editor, save, travelers };
  }

  test("a preview shows the sentence, the counts, contradictions and scenarios, and writes nothing", async () => {
    const { editor, file } = await open();
    const selection =
      "preview(edit: $edit) { sentence counts { before after } findings { code } scenarios { id passes } }";
    expect((await editor(selection, { rule: rule("Sports", 3) })).preview).toEqual({
      sentence: "With usage: Sports, require price at most 3.",
      counts: { before: 5, after: 0 },
      findings: expect.arrayContaining([{ code: "CONTRADICTION" }]),
      scenarios: [{ id: "fan", passes: false }],
    });
    expect(existsSync(file)).toBe(false);
  });

  test("a rule is added, changed and removed, and what was typed by hand stays", async () => {
    const { save, file, editor, travelers } = await open();
    expect([await save({ rule: rule("Travel", 3) }), await travelers()]).toEqual(["saved", 4]);
    const typed = '# mine\n:p1 rdfs:label  "one" .';
    appendFileSync(file, typed);
    const [{ id, input, editable }] = (await editor("rules { id input editable }")).rules;
    expect([id, editable, input]).toMatchObject(["keepItCheap", true, rule("Travel", 3)]);
    expect([await save({ rule: rule("Travel", 6, { id }) }), await travelers()]).toEqual(["saved", 7]);
    expect([await save({ rule: rule("Travel", 1) }), await travelers()]).toEqual(["saved", 2]);
    for (const removeRule of [id, `${id}2`]) expect(await save({ removeRule })).toBe("saved");
    expect(await travelers()).toBe(10);
    expect(readFileSync(file, "utf8")).toContain(`\n${typed}\n`);
  });

  test("a rule that a person wrote or changed is not rewritten, though other line ends are no change", async () => {
    const { save, file } = await open();
    expect(await save({ removeRule: "typed" })).toMatch(/^NOT_EDITABLE: .*more.ttl:5/);
    await save({ rule: rule("Travel", 3) });
    writeFileSync(file, readFileSync(file, "utf8").replaceAll("\n", "\r\n"));
    expect(await save({ rule: rule("Travel", 4, { id: "keepItCheap" }) })).toBe("saved");
    writeFileSync(file, readFileSync(file, "utf8").replace("atMost 4", "atMost 2"));
    expect(await save({ removeRule: "keepItCheap" })).toMatch(/^NOT_EDITABLE/);
  });

  test("of two saves from one version, the second is refused", async () => {
    const { save, editor } = await open();
    const { version } = await editor("version");
    const results = await Promise.all([3, 4].map((most) => save({ rule: rule("Travel", most) }, version)));
    expect(results.map((it) => it.split(":")[0]).sort()).toEqual(["EDIT_CONFLICT", "saved"]);
  });

  test("text stays text, and a faulty edit writes nothing", async () => {
    const { save, editor, file } = await open();
    expect(await save({ rule: rule("Travel", "cheap") })).toMatch(/"price" takes a number/);
    expect(await save({ rule: rule("Travel", 3, { explanation: "{pirce}" }) })).toMatch(/^INVALID_ARGUMENT: .*pirce/);
    expect(await save({ question: { attribute: "usage", priority: 9, defaults: [] } })).toMatch(
      /^INVALID_ARGUMENT: .*priority/,
    );
    expect(await save({})).toMatch(/exactly one/);
    expect(existsSync(file)).toBe(false);
    const texts = { label: '../" . :x a rec:Domain <b>', explanation: '"""\n\n# rule a (00000000)\n\\' };
    await save({ rule: rule("Travel", 3, texts) });
    expect((await editor("rules { editable input }")).rules).toContainEqual({
      editable: true,
      input: expect.objectContaining(texts),
    });
  });

  test("a priority and a default are set beside those typed by hand", async () => {
    const { save, editor, shop } = await open();
    const question = {
      attribute: "budget",
      priority: 7,
      defaults: [{ value: 8, when: [clause("usage", "isA", "Travel")] }],
    };
    expect(await save({ question })).toBe("saved");
    expect((await editor("questions { priorityEditable defaults input }")).questions.slice(0, 2)).toEqual([
      { priorityEditable: true, defaults: ["8, with usage: Travel", "5"], input: question },
      { priorityEditable: false, defaults: [], input: { attribute: "usage", defaults: [] } },
    ]);
    const { defaults } = await shop.ask([{ attribute: "usage", isA: "Travel" }], "defaults { requirement { input } }");
    expect(defaults).toMatchObject([{ requirement: { input: { equals: 8 } } }]);
  });

  test("an error in the files is a finding, with its place", async () => {
    const { ask, folder } = await open();
    appendFileSync(join(folder, "more.ttl"), ":p1 :pirce 1 .");
    expect((await ask("findings { severity place }")).findings).toEqual([{ severity: "ERROR", place: "more.ttl:7" }]);
  });

  test("all of it needs the admin key", async () => {
    const { shop, save } = await open();
    const operations = [
      `{ workbench(domain: "${shop.id}") { revisions { id } } }`,
      `mutation { rollBack(domain: "${shop.id}", revision: "abcd") { id } }`,
      `mutation { startTrial(domain: "${shop.id}", control: "abcd", challenger: "bcde") { id } }`,
    ];
    for (const headers of [{}, { authorization: "Bearer another" }]) {
      expect(await save({ rule: rule("Travel", 3) }, undefined, headers)).toMatch(/^UNAUTHENTICATED/);
      for (const operation of operations)
        expect((await backend.post(operation, {}, headers)).errors[0].extensions.code).toBe("UNAUTHENTICATED");
    }
  });
});

test.each([
  ["cookingNeedsAGoodKitchen", "cooking needs a good kitchen"],
  ["filmingNeeds4k", "filming needs 4k"],
  ["mp3", "mp3"],
])("%s with no label is called %s", async (name, label) => {
  const { model } = await readShop(
    `:p1 a :Camera . :${name} a rec:Rule ; rec:prefers [ rec:attribute :price ; rec:below 1 ] .`,
  );
  expect(new Words(new Ontology(model)).label(model.rules[0])).toBe(label);
});
