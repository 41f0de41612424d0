import { appendFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../../src/package-files.ts";
import { expectUsable, inBrowser, NARROW } from "../support/browser.ts";
import { serving } from "../support/cli.ts";
import { folderWith } from "../support/files.ts";
import { buildLaptopFinder, button, choose, field, save, settled } from "../support/finder-journey.ts";
import { post } from "../support/stores.ts";

const KEY = "the-admin-key-for-tests";
const BIRDS = '{ domain: "cameras", requirements: [{ attribute: "usage", isA: "Birds" }] }';

function withCameras(work, env = { ONTOREC_ADMIN_KEY: KEY }) {
  const folder = folderWith();
  cpSync(packageFile("seed", "cameras"), folder, { recursive: true });
  return serving([folder], (url) => work(url, folder), { env });
}

const publish = (page) => page.getByRole("button", { name: /^Publish (now|anyway)/ }).click();

async function signIn(page, key = KEY) {
  await page.getByLabel("Admin key").fill(key);
  await page.keyboard.press("Enter");
}

inBrowser("the workbench", (visit) => {
  test("takes a file of invented laptops to a published finder", () =>
    buildLaptopFinder(visit, packageFile("test", "fixtures", "invented-laptops.csv")));

  test("a new rule changes the recommendation, runs as an A/B test, and is rolled back", () =>
    withCameras((url, folder) =>
      visit(`${url}/workbench?tab=rules`, async (page) => {
        const count = async () =>
          (await post(url, `{ recommend(input: ${BIRDS}) { totalCount } }`)).data.recommend.totalCount;
        const before = await count();
        await signIn(page, "wrong");
        await page.getByText("That is not the admin key.").waitFor();
        await signIn(page);
        await button(page, "Add what birds requires").click();
        await choose(page, "Then 1: attribute", "battery life");
        await field(page, "Then 1: value").fill("500");
        await field(page, "Reason").fill("<script>It lasts</script> {battery}.");
        await page.getByText("With usage: birds, require battery life at least 500 shots.").waitFor();
        const [, from, to] = /(\d+) → (\d+)/.exec(await page.getByText("→").textContent()).map(Number);
        await expectUsable(page);

        appendFileSync(join(folder, "rules.ttl"), "\n# Theirs, before.\n");
        await button(page, "Save").click();
        await page.getByText("has changed since this page read it").waitFor();
        await save(page);
        await button(page, "battery life at least 500 shots").waitFor();
        expect([from, await count(), to < from]).toEqual([before, before, true]);

        const rules = join(folder, "rules.ttl");
        writeFileSync(rules, `# Theirs, meanwhile.\n${readFileSync(rules, "utf8")}`);
        await button(page, "Publish").click();
        await publish(page);
        await button(page, "Combine the two").click();
        await page.getByText("The draft now has both.").waitFor();
        await page
          .getByText(/^Those that /)
          .first()
          .waitFor();
        await publish(page);
        await page.getByText("All published").waitFor();
        expect(await count()).toBe(to);
        expect(readFileSync(rules, "utf8")).toMatch(/^# Theirs, meanwhile[\s\S]*It lasts[\s\S]*# Theirs, before/);
        const { data } = await post(url, `{ recommend(input: ${BIRDS}) { matches { nodes { reasons { text } } } } }`);
        expect(JSON.stringify(data)).toMatch(/<script>It lasts<\/script> \d+ shots/);

        await button(page, "Revisions").click();
        await button(page, "A/B test it").click();
        await page.getByText("serving 50%").first().waitFor();
        const records = [...Array(20).keys()].map(
          (n) =>
            `r${n}: recordConsultation(input: { id: "t${n}", outcome: SUCCEEDED, consultation: { domain: "cameras", visitor: "v${n}" } }) { created }`,
        );
        await post(url, `mutation { ${records.join(" ")} }`);
        await button(page, "Usage").click();
        await page.getByText("no clear difference yet").waitFor();
        await expectUsable(page);
        await button(page, "Revisions").click();
        await button(page, "Serve this one").last().click();
        await page.getByText("serves everyone").waitFor();
        expect(await count()).toBe(before);
      }),
    ));

  test("on a phone, every tab is usable, a suggestion is approved and a question is pinned", () =>
    withCameras((url) =>
      visit(
        `${url}/workbench`,
        async (page) => {
          await page.getByRole("searchbox").fill("sports");
          await button(page, "sports").press("Enter");
          await button(page, "rule: sports needs zoom").press("Enter");
          await page.getByText(/^With usage: sports, require optical zoom/).waitFor();
          await expectUsable(page);
          await page.goBack();
          await page.getByRole("heading", { name: "sports", exact: true }).waitFor();

          await button(page, "Products").click();
          await signIn(page);
          for (const [tab, text] of [
            ["Attributes", "Add a calculated value"],
            ["Rules", "Add a rule"],
            ["Dimensions", "First for everyone"],
            ["Publish", "Findings"],
            ["Revisions", "serving"],
            ["Usage", "Suggested rules"],
          ]) {
            await button(page, tab).click();
            await page.getByText(text, { exact: tab === "Publish" }).waitFor();
            await settled(page);
            await expectUsable(page);
          }
          await button(page, "Review").first().click();
          await expectUsable(page);
          await save(page);
          await page.getByText("83 rules").waitFor();

          await button(page, "Questions").click();
          await button(page, "Pin large prints").click();
          await button(page, "Unpin large prints").waitFor();
          await expectUsable(page);
          await button(page, "Publish").click();
          await publish(page);
          await page.getByText("All published").waitFor();
          const { data } = await post(url, '{ recommend(input: { domain: "cameras" }) { nextQuestion { text } } }');
          expect(data.recommend.nextQuestion.text).toBe("Will you make large prints?");
        },
        NARROW,
      ),
    ));

  test("without an admin key, or with an unknown domain, it says so", () =>
    withCameras(
      (url) =>
        visit(`${url}/workbench?tab=usage`, async (page) => {
          await page.getByText("This server has no admin key.").waitFor();
          await page.goto(`${url}/workbench?domain=camras`);
          expect(await page.getByRole("alert").textContent()).toContain('"cameras"');
        }),
      {},
    ));
});
