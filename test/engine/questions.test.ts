import { expect, test } from "vitest";
import { cutsOf, roundest, ticksOf } from "../../src/engine/dialogue/round-numbers.ts";
import { gainOf } from "../../src/engine/dialogue/split.ts";
import { readDemo, readShop } from "../support/files.ts";
import { onBothStores, onStore } from "../support/stores.ts";

const QUESTION = "totalCount nextQuestion { id text answers { label examples count input consultation } skip }";
const next = async (domain, input = {}) => (await domain.ask(input, QUESTION)).nextQuestion;
const answer = (question, label) => question.answers.find((it) => it.label === label);
const items = (count, valuesOf) =>
  Array.from({ length: count }, (_, n) => `:p${n} a :Camera ; ${valuesOf(n)} .`).join("\n");
const concepts = (kind, count) => Array.from({ length: count }, (_, n) => `:${kind}${n} a :${kind} .`).join(" ");

test("a question tells nothing of the items that have none of its answers", () => {
  const options = (length) => Array.from({ length }, () => ({ count: 25, mass: 25 }));
  expect(gainOf({ options: options(4) }, 100)).toBe(2);
  expect(gainOf({ options: options(2) }, 100)).toBe(1);
});

onBothStores("questions", (backend) => {
  const cameras = backend.given(() => readDemo("cameras"));

  test("go from a group of purposes to its members, and then to a budget in round numbers", async () => {
    const first = await next(cameras);
    expect(first.id).toBe("usage");
    expect(answer(first, "nature").examples).toContain("birds");
    const second = await next(cameras, answer(first, "nature").consultation);
    expect(second.id).toBe("usage:Nature");
    const third = await next(cameras, answer(second, "birds").consultation);
    expect(third.id).toBe("budget");
    for (const { input } of third.answers) expect(input.equals % 50).toBe(0);
    expect(third.answers.at(-1).count).toBe(answer(second, "birds").count);
  });

  test("offer a budget in even shares of the products, with variants as without", async () => {
    const cheap = items(90, (n) => `:price ${200 + 23 * n}`);
    const both = items(
      90,
      (n) =>
        `rdfs:label "P${n}" . :a${n} rec:variantOf :p${n} ; :price ${200 + 23 * n} . :b${n} rec:variantOf :p${n} ; :price ${205 + 23 * n}`,
    );
    const offered = async (turtle) =>
      (await next(await backend.load(readShop(`:price rec:preference rec:LessIsBetter . ${turtle}`)))).answers.map(
        ({ input, count }) => [input.atMost, count],
      );
    const plain = await offered(cheap);
    expect(plain).toHaveLength(8);
    expect(await offered(both)).toEqual(plain);
  });

  test("part those that have none of a measure from those that have some", async () => {
    const porch = ":porch a owl:DatatypeProperty ; rdfs:domain :Camera ; rdfs:range xsd:integer .";
    const shop = await backend.load(readShop(`${porch} ${items(150, (n) => `:porch ${n < 140 ? 0 : n * 7}`)}`));
    expect((await next(shop)).answers.map(({ input, count }) => [input, count])).toEqual([
      [{ attribute: "porch", equals: 0 }, 140],
      [{ attribute: "porch", above: 0 }, 10],
    ]);
  });

  test("take answers from several groups of a set where each group leaves most out, and offer none twice", async () => {
    const groups = [0, 1, 2, 3, 4, 5].map(
      (n) =>
        `:Group${n} a :Tag . :Tag${2 * n} a :Tag ; skos:broader :Group${n} . :Tag${2 * n + 1} a :Tag ; skos:broader :Group${n} .`,
    );
    const shop = await backend.load(
      readShop(`:tag a owl:ObjectProperty ; rdfs:domain :Camera ; rdfs:range :Tag . :Tag a owl:Class . ${groups.join(" ")}
        ${items(72, (n) => `:tag :Tag${n % 12}, :Everywhere`)} :Everywhere a :Tag .`),
    );
    const first = await next(shop);
    expect(first.answers.map(({ count }) => count)).toEqual([6, 6, 6, 6, 6, 6, 6, 6]);
    expect(await shop.count(first.answers[0].consultation)).toBe(6);
    const second = await next(shop, first.skip);
    expect(new Set([...first.answers, ...second.answers].map(({ label }) => label)).size).toBe(12);
    expect(await next(shop, second.skip)).toBeNull();
  });

  test('put the rarer values under "other", which leads to them and is then replaced', async () => {
    const shop = await backend.load(readShop(items(60, (n) => `:color "c${n < 48 ? n % 6 : n - 42}"`)));
    const first = await next(shop);
    expect(first.answers.map(({ count }) => count).sort((a, b) => a - b)).toEqual([1, 8, 8, 8, 8, 8, 8, 11]);
    const second = await next(shop, answer(first, "other").consultation);
    expect(second.answers).toHaveLength(8);
    const { consultation, input } = second.answers[0];
    expect(consultation.requirements).toEqual([input]);
    expect(await shop.count(consultation)).toBe(1);
  });

  test.each([
    [
      "a set",
      ":tag a owl:ObjectProperty ; rdfs:domain :Camera ; rdfs:range :Tag .",
      (n) => `:tag :Tag${n % 20}, :Tag${(n + 1) % 20}`,
    ],
    [
      "a customer property",
      `:tag a rec:CustomerProperty, owl:ObjectProperty ; rdfs:range :Tag . :own a owl:ObjectProperty ; rdfs:domain :Camera ; rdfs:range :Tag ; rec:priority 0 .
      :fits a rec:Rule ; rec:requires [ rec:attribute :own ; rec:equals :tag ] .`,
      (n) => `:own :Tag${n % 20}`,
    ],
  ])("reach each answer of %s by pages", async (_, schema, valuesOf) => {
    const shop = await backend.load(
      readShop(`${schema} :Tag a owl:Class . ${concepts("Tag", 20)} ${items(100, valuesOf)}`),
    );
    const labels = [];
    for (let question = await next(shop); question; ) {
      expect(question.answers.length).toBeLessThanOrEqual(8);
      labels.push(...question.answers.flatMap(({ label }) => (label === "other" ? [] : [label])));
      const other = answer(question, "other");
      if (other) expect(await shop.count(other.consultation)).toBe(other.count);
      question = other && (await next(shop, other.consultation));
    }
    expect(new Set(labels).size).toBe(20);
    expect(labels).toHaveLength(20);
  });
});

onStore("embedded", "questions", (backend) => {
  const cameras = backend.given(() => readDemo("cameras"));
  const ids = async (domain, input = {}) => {
    const question = await next(domain, input);
    return question ? [question.id, ...(await ids(domain, question.skip))] : [];
  };

  test("ask for the budget right after each purpose, and never have more than eight answers", async () => {
    const { values } = (await cameras.ask([], 'facets(attributes: ["usage"]) { values { input } }')).facets[0];
    expect(values).toHaveLength(17);
    for (const { input } of values) {
      let question = await next(cameras, [input]);
      expect(question.id, input.isA).toBe("budget");
      for (; question; question = await next(cameras, question.skip))
        expect(question.answers.length).toBeLessThanOrEqual(8);
    }
  });

  const SIZES = `:size a owl:DatatypeProperty ; rdfs:range xsd:integer . ${items(24, (n) => `:price ${99 + 37 * n} ; :size ${n % 6}`)}`;

  test("start with the price where no purpose is modeled, unless the modeler says otherwise", async () => {
    const withPrice = (more) => backend.load(readShop(`${SIZES} :shop rec:priceAttribute :price . ${more}`));
    expect(await ids(await withPrice(""))).toEqual(["price", "size"]);
    expect(await ids(await withPrice(":size rec:priority 2 ."))).toEqual(["size", "price"]);
    expect(await ids(await withPrice(":price rec:priority 0.1 ."))).toEqual(["size", "price"]);
  });

  test.each([
    ["all matches meet", "rec:prefers [ rec:attribute :size ; rec:atLeast 0 ]", false],
    ["no match meets", "rec:prefers [ rec:attribute :size ; rec:atLeast 9 ]", false],
    ["some meet", "rec:prefers [ rec:attribute :size ; rec:atLeast 3 ]", true],
    ["is a warning", "rec:warnsOf [ rec:attribute :size ; rec:atLeast 0 ]", true],
  ])("are asked only if they can change the outcome: a rule that %s", async (_, effect, isAsked) => {
    const shop = await backend.load(
      readShop(`${SIZES} :gift a rec:CustomerProperty, owl:DatatypeProperty ; rdfs:range xsd:boolean .
        :rule a rec:Rule ; rec:when [ rec:attribute :gift ; rec:equals true ] ; ${effect} .`),
    );
    expect((await ids(shop)).includes("gift")).toBe(isAsked);
  });

  test("let nobody refuse a feature that is better to have", async () => {
    const shop = await backend.load(
      readShop(
        `:sealed a owl:DatatypeProperty ; rdfs:range xsd:boolean ; rec:preference rec:MoreIsBetter . ${items(12, (n) => `:sealed ${n < 4}`)}`,
      ),
    );
    expect((await next(shop)).answers).toMatchObject([
      { label: "yes", count: 4 },
      { label: "not needed", count: 12, input: null },
    ]);
  });
});

test("numbers are round", () => {
  const steps = (values) => values.map((value) => ({ value, magnitude: value, count: 1 }));
  expect([
    roundest(863, 1140, 990),
    roundest(1210, 1680, 1300),
    roundest(0.31, 0.38, 0.33),
    roundest(-7, 3, 1),
  ]).toEqual([1000, 1500, 0.35, 0]);
  expect(cutsOf(steps([4, 8, 16, 32]), 7)).toEqual([4, 8, 16, 32]);
  expect(cutsOf(steps([199, 299, 499, 999, 1499]), 4)).toEqual([200, 500, 1000]);
  expect(ticksOf(18, 76, 8, true)).toEqual([20, 30, 40, 50, 60, 70]);
  expect(ticksOf(0, 5, 8, true)).toEqual([0, 1, 2, 3, 4, 5]);
});
