import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { packageFile } from "../../src/package-files.ts";
import { expectUsable } from "./browser.ts";
import { ontorec, start } from "./cli.ts";
import { folderWith } from "./files.ts";
import { post } from "./stores.ts";

const GRAPHICS = ["Mali", "Intel HD", "Intel UHD", "Iris", "Radeon", "GeForce", "FirePro", "Quadro", "GeForce GTX"];
const USES = [
  ["Studying", "Studium"],
  ["Gaming", "Spiele"],
  ["Travel", "Reisen"],
];

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const field = (page, label) => page.getByLabel(label, { exact: true });
export const choose = (page, label, option) => field(page, label).selectOption({ label: option });
export const settled = (page) => page.locator('[aria-busy="true"], .loading').first().waitFor({ state: "detached" });

export async function save(page) {
  await button(page, "Save").click();
  await page.locator("body > div dialog:not(.sheet)[open]").waitFor({ state: "detached" });
}

const openTab = (page, name) => button(page.getByRole("navigation", { name: "Workbench" }), name).click();

/** Runs `work` with the link that `ontorec workbench` prints. */
async function withWorkbench(folder, args, work) {
  const server = start(["workbench", folder, "--port", "0", ...args]);
  try {
    const [link, url] = await server.printed(/(http:\S+?)\/workbench\S+(?=\n)/);
    await work(link, url);
  } finally {
    server.child.kill("SIGTERM");
    await server.ended;
  }
}

/** A product manager's way from a file of laptops to a published finder, in the browser alone. SCREENSHOTS names a folder for pictures of it. */
export async function buildLaptopFinder(visit, catalog, { domain = "laptops", args = [] } = {}) {
  const folder = join(folderWith(), domain);
  const work = (link, url) =>
    visit(link, async (page) => {
      const look = async (name) => {
        await settled(page);
        if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
        await expectUsable(page);
      };
      await page.getByText("Drop your catalog here").waitFor();
      expect(page.url()).not.toContain("key=");
      await look("start");
      await page.locator("input[type=file]").setInputFiles(catalog);
      await page.getByText(/^RAM: number in GB, more is better/).waitFor();
      await button(page, "Change the settings").click();
      await choose(page, "Variants of one product have the same", "Product");
      await save(page);
      await look("products");

      await shapeAttributes(page, look);
      await addQuestion(page, look);
      await addRules(page, look);
      await weighDimensions(page, look);
      await tryAndKeep(page, look);

      const advice = (query, language = "en") =>
        post(url, query.replace("DOMAIN", `domain: "${domain}"`), {}, { "accept-language": language });
      const FIRST_QUESTION = "{ recommend(input: { DOMAIN }) { nextQuestion { text answers { label } } } }";
      expect((await advice(FIRST_QUESTION)).errors[0].extensions.code).toBe("UNKNOWN_DOMAIN");
      await openTab(page, "Publish");
      await page.getByText("passes", { exact: true }).nth(2).waitFor();
      await look("publish");
      await button(page, "Publish now").click();
      await page.getByText(`<ontorec-advisor domain="${domain}">`).waitFor();

      const asked = async (language) => (await advice(FIRST_QUESTION, language)).data.recommend.nextQuestion;
      const answers = (at) => USES.map((it) => ({ label: it[at] }));
      expect(await asked("en")).toEqual({ text: "What will you use it for?", answers: answers(0) });
      expect(await asked("de")).toEqual({ text: "Wofür brauchen Sie ihn?", answers: answers(1) });
      const firstFor = async (use, language) => {
        const selection =
          "matches(first: 3) { nodes { reasons { text } item { id values { attribute { id } text value } } } }";
        const { data } = await advice(
          `{ recommend(input: { DOMAIN, requirements: [{ attribute: "use", isA: "${use}" }] }) { ${selection} } }`,
          language,
        );
        return data.recommend.matches.nodes.map(({ item, reasons }) => ({
          ...Object.fromEntries(item.values.map(({ attribute, value }) => [attribute.id, value])),
          id: item.id,
          reasons: reasons.map(({ text }) => text).join(" "),
        }));
      };
      const [students, gamers, travelers] = await Promise.all(USES.map(([use]) => firstFor(use)));
      expect(students.filter(({ price, ram, ssdGb }) => price <= 800 && ram >= 8 && ssdGb >= 128)).toHaveLength(3);
      expect(
        gamers.filter(({ gpuFamily, typeName, ram }) => /GTX/i.test(gpuFamily) && typeName === "Gaming" && ram >= 8),
      ).toHaveLength(3);
      expect(travelers.filter(({ weight }) => weight <= 1.4)).toHaveLength(3);
      expect(new Set([students, gamers, travelers].map(([first]) => first.id)).size).toBe(3);
      expect((await firstFor("Travel", "de"))[0].reasons).toMatch(/Mit [\d,]+\skg tragen Sie ihn den ganzen Tag\./);

      await takeNextWeeksFile(page, look, catalog);
      await page.goto(`${url}/?domain=${domain}&lang=de`);
      await page.getByRole("button", { name: /^Reisen/ }).click();
      await page
        .getByText(/tragen Sie ihn den ganzen Tag/)
        .first()
        .waitFor();
      await look("published");
    });
  await withWorkbench(folder, args, work);
  expect((await ontorec(["check", folder])).stdout).toMatch(/0 errors, \d+ warnings?; 3 of 3 scenarios passed/);
}

async function shapeAttributes(page, look) {
  await openTab(page, "Attributes");
  await button(page, "Values of graphics").click();
  await button(page, "Make a scale").click();
  await page.getByText("Put the least first").waitFor();
  const listed = async () =>
    (await page.locator("dialog ol li").allTextContents()).map((it) => /^\d+\. (.*?) [\d,]+ product/.exec(it)[1]);
  const order = await listed();
  for (const [place, name] of GRAPHICS.filter((it) => order.includes(it)).entries())
    for (let at = (await listed()).indexOf(name); at > place; at--)
      await button(page, `Move ${name} up`).press("Enter");
  await look("scale");
  await save(page);

  await button(page, "Values of operating system").click();
  await button(page, "Make a group").click();
  await field(page, "Name").fill("Windows");
  for (const box of await page.getByRole("checkbox", { name: /^Windows/ }).all()) await box.check();
  await save(page);
  await button(page, "Change Windows").waitFor();
  await look("attributes");

  await button(page, "Change kind").click();
  await choose(page, "Ask for it", "late");
  await field(page, "Synonyms").fill("form; format");
  await look("attribute");
  await save(page);
}

async function addQuestion(page, look) {
  await openTab(page, "Questions");
  await button(page, "Add a question").click();
  const texts = [
    ["Question", "What will you use it for?", "Wofür brauchen Sie ihn?"],
    ["Short name", "use", "Einsatz"],
    ...USES.map((it, at) => [`Answer ${at + 1}`, ...it]),
  ];
  for (const [label, english, german] of texts) {
    await field(page, label).fill(english);
    await field(page, `${label} in German`).fill(german);
  }
  await look("question");
  await save(page);
  await button(page, "Pin price").click();
  await button(page, "Change Travel").click();
  await field(page, "Help").fill("On trains and planes");
  await page.getByLabel("Picture").setInputFiles(packageFile("src", "web", "shared", "icon.svg"));
  await page.getByAltText("As customers see it").waitFor();
  await button(page, "No picture").click();
  await save(page);
  await page.getByRole("complementary").getByText("On trains and planes").waitFor();
  await look("questions");
}

async function addRules(page, look) {
  await openTab(page, "Rules");
  const add = async (cell, attribute, value) => {
    await button(page, `Add what ${cell}`).click();
    await choose(page, "Then 1: attribute", attribute);
    await (typeof value === "number"
      ? field(page, "Then 1: value").fill(String(value))
      : choose(page, "Then 1: value", value));
  };
  for (const rule of [
    ["Gaming requires", "graphics", "GeForce GTX"],
    ["Gaming requires", "RAM", 8],
    ["Gaming prefers", "kind", "Gaming"],
    ["Studying requires", "SSD storage", 128],
    ["Studying prefers", "RAM", 8],
    ["Studying prefers", "price", 800],
  ]) {
    await add(...rule);
    await save(page);
  }
  await add("Travel requires", "weight", 1.4);
  await field(page, "Reason").fill("At {weight}, you can carry it all day.");
  await page.getByText("With use: Travel, require weight at most 1.4 kg.").waitFor();
  await page.getByText(/[\d,]+ → \d+ matches/).waitFor();
  await look("rule");
  await save(page);

  await openTab(page, "Translations");
  await field(page, "At {weight}, you can carry it all day. (rule) in German").fill(
    "Mit {weight} tragen Sie ihn den ganzen Tag.",
  );
  await page.keyboard.press("Tab");
  await page.getByText("Saved in the draft: Reword").waitFor();
  await look("translations");
}

async function weighDimensions(page, look) {
  await openTab(page, "Dimensions");
  await button(page, "Add a dimension").click();
  await field(page, "Name").fill("graphics power");
  await field(page, "Name in German").fill("Grafikleistung");
  await choose(page, "Give points by an attribute", "graphics");
  await field(page, "Part 1: points").fill("4");
  await look("dimension");
  await save(page);
  await field(page, "Points for graphics").fill("3");
  await look("points");
  for (const [use, dimension] of [
    ["Gaming", "processor power"],
    ["Studying", "low price"],
    ["Travel", "low weight"],
  ]) {
    await choose(page, "Weigh them for", use);
    await page.getByRole("heading", { name: `First for ${use}` }).waitFor();
    await settled(page);
    await field(page, `Extra weight of ${dimension}`).fill("3");
    await settled(page);
  }
  await look("dimensions");
}

async function tryAndKeep(page, look) {
  await openTab(page, "Rules");
  const advisor = page.getByRole("complementary", { name: "Try it" });
  for (const [use] of USES) {
    if (use !== "Studying") await button(advisor, "Start over").click();
    await advisor
      .getByRole("button", { name: new RegExp(`^${use}`) })
      .first()
      .click();
    await advisor.getByText(`Use: ${use}`, { exact: true }).waitFor();
    await button(page, "Keep as a scenario").click();
    await page.getByText(`Keep the scenario "use: ${use}"`).waitFor();
  }
  await look("rules");

  await advisor
    .getByRole("button", { name: /^Why this/ })
    .first()
    .click();
  await advisor.getByText("Why is this here?").waitFor();
  await look("why");
  await button(advisor, "With use: Travel, require weight at most 1.4 kg.").click();
  expect(await field(page, "Then 1: value").inputValue()).toBe("1.4");
  await button(page, "Cancel").click();
  await page.keyboard.press("Escape");

  await advisor.getByText("Why not that product?").click();
  await field(page, "A product's name or id").fill("6");
  await advisor.getByRole("button", { name: / 6$/ }).first().click();
  await advisor.getByText(/too much/).waitFor();
  await look("why-not");
}

/** The first laptop gets dearer, and has graphics that the scale does not know. */
async function takeNextWeeksFile(page, look, catalog) {
  const next = join(folderWith(), "week 2.csv");
  const text = readFileSync(catalog, "latin1").replace(
    /^(1,.*)Intel (?:Iris|HD)[^,]*(,.*,)[\d.]+(\r?)$/m,
    (_, start, rest, end) => `${start}Adreno 630${rest}2222${end}`,
  );
  writeFileSync(next, text, "latin1");
  await openTab(page, "Products");
  await page.locator("input[type=file]").setInputFiles(next);
  await page.getByText(/Changed the price of 1 item: "1" \(/).waitFor();
  await page.getByText('New values of "graphics": "Adreno"').waitFor();
  await look("next-week");
  await button(page, "Undo").click();
  await page.getByText("All published").waitFor();
}
