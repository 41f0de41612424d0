import { afterAll, beforeAll, expect, it } from "vitest";
import { EmbeddedStore } from "../../src/store/embedded/embedded-store.ts";
import {
  ask,
  button,
  cards,
  chips,
  eventually,
  expectSettledUsable,
  heading,
  names,
  pressByKeyboard,
  settled,
} from "../support/advisor.ts";
import { expectUsable, inBrowser, NARROW, WIDE } from "../support/browser.ts";
import { start } from "../support/cli.ts";
import { folderWith, shopFiles } from "../support/files.ts";

const MARKUP = "<script>window.ran = 1</script><b>bold</b>";
const SHOP = `:one a :Camera ; rdfs:label "${MARKUP}" ; rdfs:comment "${MARKUP}" ; :price 10 ; :color "${MARKUP}" .
:two a :Camera ; :price 20 ; :color "red" .`;
const LOCALES = {
  "locales/en/advisor.json": JSON.stringify({ "finder.heading": "Your next <b>{item}</b>" }),
  "locales/nl/advisor.json": JSON.stringify({ "results.count": "{count, plural, one {# treffer} other {# treffers}}" }),
};
const FOOTBALL = { attribute: "usage", isA: "Football" };
const AFFORDABLE = { attribute: "price", atMost: 1500 };

const said = (page) => JSON.parse(new URL(page.url()).searchParams.get("said") ?? "{}");
const focused = (page) =>
  page
    .locator(":focus")
    .last()
    .evaluate((it) => it.ariaLabel ?? it.dataset.part);
const openFilters = (page) => button(page, /^Filters?$/).click();

inBrowser("the advisor", (visit) => {
  const served = {};
  beforeAll(async () => {
    served.data = folderWith();
    served.server = start([
      "serve",
      "cameras",
      "loans",
      folderWith(shopFiles(SHOP, LOCALES)),
      "--port",
      "0",
      "--data",
      served.data,
    ]);
    [, served.url] = await served.server.printed(/at (http:\S+?)(\/graphql)?\s/);
  });
  afterAll(async () => {
    served.server.child.kill("SIGTERM");
    await served.server.ended;
  });

  const address = (consultation, more = {}) =>
    `${served.url}/?${new URLSearchParams({ domain: "cameras", said: JSON.stringify(consultation), ...more })}`;

  it("says so where a fact leaves nothing, and offers no repair", () =>
    visit(address({ requirements: [{ attribute: "age", equals: 12 }] }, { domain: "loans" }), async (page) => {
      await page.getByText("None of this is open to change").waitFor();
      await expectSettledUsable(page);
      expect([await cards(page).count(), await page.locator(".apply").count()]).toEqual([0, 0]);
    }));

  it("says what sets matches apart, also of those further down", () =>
    visit(address({ requirements: [AFFORDABLE] }), async (page) => {
      await page.getByRole("region", { name: "Also worth a look" }).locator(".highlight").first().waitFor();
      await page
        .getByText(/lowest price of all matches/)
        .first()
        .waitFor();
      await expectSettledUsable(page);
      expect(await page.getByText("Best match", { exact: true }).count()).toBe(1);
    }));

  it("calls nothing the best where there is nothing to rank by", () =>
    visit(address({}, { domain: "shop" }), async (page) => {
      await page.getByText(/to rank these/).waitFor();
      await settled(page);
      expect(await cards(page).count()).toBe(2);
      expect(await page.getByText(/Best match|% fit|best fit/).count()).toBe(0);
    }));

  it("spreads the list out, and sets the interests from a user's history", () =>
    visit(address({ requirements: [AFFORDABLE] }, { user: "u1" }), async (page) => {
      await settled(page);
      const before = await names(page);
      await openFilters(page);
      await page.getByLabel("More variety").click();
      await eventually(() => names(page)).not.toEqual(before);
      await button(page, "Go by what I liked before").click();
      await eventually(() => said(page).interests?.length).toBeGreaterThan(0);
    }));

  async function recorded(user) {
    const store = new EmbeddedStore(served.data);
    const history = store.history("cameras");
    const consultations = (await history.allConsultations()).filter((it) => it.user === user);
    const interactions = await history.interactionsOf(user).finally(() => store.close());
    return { consultations: consultations.sort((a, b) => a.at.localeCompare(b.at)), interactions };
  }

  it("goes from an impossible request through a repair and a critique to a choice, and records it", () =>
    visit(`${served.url}/?user=ada`, async (page) => {
      await ask(page, "weddings under $300");
      await page.getByText("For weddings you need sensor at least APS-C").waitFor();
      await button(page, "See what comes close").click();
      await page.getByRole("region", { name: "These come close" }).getByText("That is $139 too much.").waitFor();
      await expectSettledUsable(page);
      await eventually(() => recorded("ada")).toMatchObject({ consultations: [{ outcome: "FAILED" }] });

      await button(page.getByRole("article", { name: "to people" }), "Show 36 matches").click();
      await eventually(() => heading(page)).toBe("36 matches");

      const [critiqued] = await names(page);
      await button(cards(page), "Like this, but").click();
      await button(page, /^Cheaper/).waitFor();
      expect(await page.getByRole("button", { name: /^(Larger sensor|Pricier)/ }).count()).toBe(0);
      await expectSettledUsable(page);
      expect(await page.locator(".panel").getByRole("button", { name: / 0$/ }).count()).toBe(0);
      await button(page, /^Cheaper 33/).click();
      await eventually(() => chips(page)).toEqual([
        "Usage: people",
        "Price at most $300",
        "Price below $289",
        `Similar to ${critiqued}`,
      ]);
      expect(await heading(page)).toBe("33 matches");

      const [label] = await names(page);
      const chosen = label.toLowerCase().replaceAll(" ", "-");
      await button(page, `Choose ${label}`).click();
      await page.getByRole("heading", { name: "Your choice" }).waitFor();
      await page.getByRole("heading", { name: label }).waitFor();
      await expectSettledUsable(page);
      await eventually(() => recorded("ada")).toMatchObject({
        consultations: [{ outcome: "SUCCEEDED", chosen, input: { critiques: [{ named: "cheaper" }] } }],
        interactions: [{ item: chosen, kind: "PURCHASE" }],
      });

      const history = await recorded("ada");

      // Going Back leaves the choice alone, and the next turn is a new consultation.
      await page.goBack();
      await page.goBack();
      await eventually(() => heading(page)).toBe("36 matches");
      await button(page, "Remove usage: people").click();
      await eventually(async () => (await recorded("ada")).consultations).toEqual([
        history.consultations[0],
        expect.objectContaining({ outcome: "ABANDONED" }),
      ]);
    }));

  it("follows Back and Forward, and shows the same to whoever gets the link", () =>
    visit(address({}, { user: "bea" }), async (page) => {
      await ask(page, "football, flumph");
      await page.getByText("we did not understand “flumph”").waitFor();
      await eventually(() => heading(page)).toBe("55 matches");
      await ask(page, "at most $1500");
      await eventually(() => heading(page)).toBe("37 matches");
      await page.goBack();
      await eventually(() => chips(page)).toEqual(["Usage: football"]);
      await page.goForward();
      await eventually(() => heading(page)).toBe("37 matches");

      await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
      await button(page, "Copy link").click();
      await button(page, "Link copied").waitFor();
      const link = await page.evaluate("navigator.clipboard.readText()");
      expect([...new URL(link).searchParams.keys()]).toEqual(["domain", "said"]);
      const shown = await names(page);
      await visit(link, (other) => eventually(() => names(other)).toEqual(shown));
    }));

  it("reorders, softens and removes chips, also those of a critique", () =>
    visit(
      address({ requirements: [FOOTBALL, AFFORDABLE], critiques: [{ item: "falkenau-vela-30", named: "lighter" }] }),
      async (page) => {
        const order = async () => (await chips(page)).slice(0, 2);
        await openFilters(page);
        await button(page, "More important: price").click();
        await eventually(order).toEqual(["Price at most $1,500", "Usage: football"]);
        expect(await focused(page)).toBe("More important: price at most $1,500");
        await page.locator(".chip-text").nth(0).dragTo(page.locator(".chip-text").nth(1));
        await eventually(order).toEqual(["Usage: football", "Price at most $1,500"]);

        expect(await heading(page)).toBe("9 matches");
        await button(page, /^Must.*weight/).click();
        await eventually(() => heading(page)).toBe("37 matches");
        await button(page, "Remove similar to Falkenau Vela 30").click();
        await button(page, /^Must.*price/).click();
        await eventually(() => heading(page)).toBe("55 matches");
        await button(page, "Remove usage").click();
        await eventually(() => heading(page)).toBe("184 matches");
        expect(said(page)).toEqual({
          requirements: [
            { ...AFFORDABLE, strength: "SOFT" },
            { attribute: "weight", below: 430, strength: "SOFT" },
          ],
        });
      },
    ));

  it("ranks by the sliders, by likeness to an item, and by a user's history", () =>
    visit(address({ strategy: "KNOWLEDGE" }, { user: "u1" }), async (page) => {
      const quality = async () => {
        await settled(page);
        await button(cards(page), "Why this?").click();
        const title = await page.getByRole("img", { name: "image quality" }).getAttribute("title");
        await page.keyboard.press("Escape");
        return Number.parseInt(title, 10);
      };
      const before = await quality();
      await openFilters(page);
      await page.getByRole("slider", { name: "Economy" }).fill("0");
      await page.getByRole("slider", { name: "Portability" }).focus();
      for (let step = 0; step < 5; step++) await page.keyboard.press("ArrowLeft");
      expect(said(page).interests.map(({ weight }) => weight)).toEqual([0, 5, 5, 5, 0, 5, 5, 5, 5]);
      await eventually(quality).toBeGreaterThan(before);
      await page.goBack();
      await eventually(() => page.getByRole("slider", { name: "Portability" }).inputValue()).toBe("5");
      await settled(page);

      const third = (await names(page))[2];
      await button(cards(page).nth(2), "Like this, but").click();
      await button(page, "More like this").click();
      await eventually(() => chips(page)).toEqual([`Similar to ${third}`]);
      await button(page, "Show more matches").click();
      await eventually(() => cards(page).count()).toBe(18);

      await button(page, "Start over").click();
      await page.getByText("Ranked by what others chose.").waitFor();
      await page.getByText("People who chose").first().waitFor();
      await page.getByLabel("Sort by").selectOption("Fit and what others chose");
      await page.getByText("Ranked by fit and by what others chose.").waitFor();
    }));

  it("filters with counts that come true, and greys out dead ends", () =>
    visit(address({}), async (page) => {
      const option = (name) => page.getByRole("checkbox", { name });
      const countOf = async (name) =>
        Number.parseInt(await option(name).locator("..").locator(".count").textContent(), 10);
      await openFilters(page);
      await page.getByLabel("Search the filters").fill("bridge");
      const both = (await countOf(/^Bridge/)) + (await countOf(/^Compact/));
      await option(/^Bridge/).check();
      await option(/^Compact/).check();
      await eventually(() => heading(page)).toBe(`${both} matches`);

      await page.getByLabel("Search the filters").fill("full frame");
      const larger = await countOf(/^1 inch or better/);
      await option(/^1 inch or better/).check();
      await eventually(() => heading(page)).toBe(`${larger} matches`);

      await page.getByLabel("Search the filters").fill("");
      await page.getByLabel("To ($)").fill("600");
      await page.keyboard.press("Enter");
      await eventually(() => chips(page)).toContain("Price at most $600");
      await eventually(() => option(/^Full frame/).isDisabled()).toBe(true);
      await expectSettledUsable(page);
    }));

  it("takes a free number for a fact, which cannot be made soft", () =>
    visit(address({}, { domain: "loans" }), async (page) => {
      await page.getByLabel("Or exactly (€)").fill("41000");
      await page.keyboard.press("Enter");
      await eventually(() => chips(page)).toEqual(["Income: €41,000"]);
      expect(await page.getByRole("button", { name: /^Must/ }).count()).toBe(0);
    }));

  it("works by keyboard alone", () =>
    visit(address({}), async (page) => {
      const press = (name) => pressByKeyboard(page, button(page, name));
      await press(/^Action/);
      await press("Continue");
      await eventually(() => chips(page)).toEqual(["Usage: action"]);
      expect(await focused(page)).toBe("Questions");
      await press(/^Skip$/);
      await eventually(() => said(page).asked.length).toBe(2);
      await press("Go to the results");
      expect(await focused(page)).toBe("advice");
      await press(/^Choose/);
      await page.locator("h1:focus", { hasText: "Your choice" }).waitFor();
    }));

  it.each([
    ["wide", WIDE],
    ["narrow", NARROW],
  ])("compares items side by side on a %s screen", (_, viewport) =>
    visit(
      address({ requirements: [FOOTBALL, AFFORDABLE] }),
      async (page) => {
        await settled(page);
        const four = (await names(page)).slice(0, 4);
        for (const name of four) await page.getByLabel(`Compare ${name}`, { exact: true }).check();
        expect(await cards(page).nth(4).getByRole("checkbox").isDisabled()).toBe(true);
        await expectSettledUsable(page);

        await button(page, "Compare 4 side by side").click();
        await eventually(() => page.locator("thead p").allTextContents()).toEqual(four);
        const prices = await page
          .getByRole("row", { name: /^Price/ })
          .getByRole("cell")
          .allTextContents();
        const amounts = prices.map((text) => Number(text.replace(/\D/g, "")));
        expect(prices.find((text) => text.includes("best"))).toBe(`$${Math.min(...amounts).toLocaleString("en")} best`);
        expect(await page.getByRole("rowheader", { name: "In stock" }).count()).toBe(0);
        await page.getByLabel("Only differences").uncheck();
        await page.getByRole("rowheader", { name: "In stock" }).waitFor();
        await expectSettledUsable(page);
      },
      viewport,
    ),
  );

  it("fits a phone with the filters open, with no match, and with a choice", () =>
    visit(
      address({
        requirements: [
          { attribute: "usage", isA: "Wedding" },
          { attribute: "price", atMost: 300 },
        ],
      }),
      async (page) => {
        await openFilters(page);
        await button(page, /^Usage/).click();
        await page.getByRole("article", { name: "Raise your limit on price" }).waitFor();
        await expectSettledUsable(page);
        await button(page, "Show 0 matches").click();
        await button(page, "See what comes close").click();
        await button(page, "Choose anyway").click();
        await page.getByRole("heading", { name: "Your choice" }).waitFor();
        await expectSettledUsable(page);
      },
      NARROW,
    ));

  it.each([
    [{ said: '{"requirements":[{"attr' }, "The link is damaged"],
    [{ said: '{"requirements":[null]}' }, "The link is damaged"],
    [{ said: '{"requirements":[{"attribute":"wings","equals":2}]}' }, "We cannot answer that."],
    [{ compare: '["gone"]', view: "compare" }, "We cannot answer that."],
    [{ chosen: "gone" }, "We cannot find “gone”"],
    [{ domain: "boats" }, "We do not offer “boats”"],
  ])("explains the address %j, and starts over", (broken, message) =>
    visit(
      address({}, broken),
      async (page) => {
        expect(await page.getByRole("alert").textContent()).toContain(message);
        await expectUsable(page);
        await button(page, "Start over").click();
        await eventually(() => heading(page)).toBe("184 matches");
      },
      NARROW,
    ),
  );

  it("says when the server is out of reach, and loses nothing", () =>
    visit(address({ requirements: [FOOTBALL, AFFORDABLE] }), async (page) => {
      await cards(page).first().waitFor();
      await settled(page);
      await page.context().setOffline(true);
      await button(page, "Remove price").click();
      await page.getByRole("heading", { name: "Sorry, that did not work" }).waitFor();
      await page.context().setOffline(false);
      await button(page, "Try again").click();
      await eventually(() => heading(page)).toBe("55 matches");
    }));

  it("shows catalog text as text", () =>
    visit(address({}), async (page) => {
      await page.getByLabel("Category").selectOption({ index: 2 });
      await eventually(() => names(page)).toContain(MARKUP);
      await openFilters(page);
      await button(page, /^Color/).click();
      await page.getByRole("checkbox", { name: /^<script>/ }).check();
      await eventually(async () => (await chips(page)).join()).toContain(MARKUP);
      await settled(page);
      expect(await page.locator("main script, main b").count()).toBe(0);
      expect(await page.evaluate("window.ran")).toBeUndefined();
    }));

  it("speaks the browser's language, asks in it, and keeps the consultation when it is switched", () =>
    visit(
      address({ requirements: [FOOTBALL, AFFORDABLE] }),
      async (page) => {
        const shown = async () => [
          await page.locator("html").getAttribute("lang"),
          await page.title(),
          await heading(page),
        ];
        await eventually(shown).toEqual(["de", "Kameras", "37 Treffer"]);
        expect((await chips(page))[0]).toContain("Fußball");
        await button(cards(page), "Warum?").click();
        expect(await page.locator(".score").textContent()).toMatch(/^Passt zu \d+\u00a0%$/);
        await expectSettledUsable(page);
        await page.keyboard.press("Escape");

        const asked = new Set();
        page.on("request", (request) => request.method() === "POST" && asked.add(request.headers()["accept-language"]));
        await page.getByLabel("Sprache").selectOption("English");
        await eventually(shown).toEqual(["en", "Cameras", "37 matches"]);
        await button(page, /^Remove.*football/).click();
        await eventually(() => heading(page)).toBe("144 matches");
        expect(new URL(page.url()).searchParams.get("lang")).toBe("en");
        expect([...asked]).toEqual(["en,de-DE"]);
      },
      WIDE,
      "de-DE",
    ));

  it("reads numbers as Germans write them, and asks again for what is none", () =>
    visit(address({}, { lang: "de" }), async (page) => {
      const field = page.getByLabel(/^Bis \(/);
      const enter = async (text) => {
        await settled(page);
        await field.fill(text);
        await page.keyboard.press("Enter");
        return field.evaluate((input) => input.validationMessage);
      };
      await openFilters(page);
      await enter("1.500");
      expect(said(page).requirements).toEqual([AFFORDABLE]);
      await enter("999,5");
      expect(said(page).requirements).toEqual([{ attribute: "price", atMost: 999.5 }]);
      await page.reload();
      await openFilters(page);
      expect(await field.inputValue()).toBe("999,5");
      expect(await enter("1,500.25")).toBe("Bitte geben Sie eine Zahl ein, etwa 1500 oder 1,5.");
      expect(said(page).requirements).toEqual([{ attribute: "price", atMost: 999.5 }]);
    }));

  it.each([
    ["loans", "Zinsbindung", "Jahre"],
    ["cameras", "Akkulaufzeit", "Aufnahmen"],
  ])("names the unit of a field of the %s in German", (domain, filter, unit) =>
    visit(address({}, { domain, lang: "de" }), async (page) => {
      await openFilters(page);
      await button(page.locator(".filters"), filter).click();
      await page.getByLabel(`Von (${unit})`).fill("15");
      await page.keyboard.press("Enter");
      expect(said(page).requirements).toMatchObject([{ atLeast: 15 }]);
    }),
  );

  it("asks what 1.500 means where it does not speak the visitor's language", () =>
    visit(address({}, { lang: "it" }), async (page) => {
      const field = page.getByLabel("To ($)");
      await openFilters(page);
      await field.fill("1.500");
      await page.keyboard.press("Enter");
      expect(await field.evaluate((input) => input.validationMessage)).toContain("Do you mean 1.5 or 1500?");
      expect(said(page)).toEqual({});
    }));

  it.each([
    ["cameras", { requirements: [FOOTBALL, { ...AFFORDABLE, strength: "SOFT" }] }],
    ["loans", { requirements: [{ attribute: "income", equals: 41000 }] }],
  ])("fits the %s on a phone in German", (domain, consultation) =>
    visit(
      address(consultation, { domain, lang: "de" }),
      async (page) => {
        await openFilters(page);
        await expectSettledUsable(page);
        await button(page, /Treffer anzeigen$/).click();
        for (const at of [0, 1]) await cards(page).nth(at).getByLabel("vergleichen").check();
        await button(page, "2 Treffer vergleichen").click();
        await page.getByRole("rowheader", { name: "Für Sie" }).waitFor();
        await expectSettledUsable(page);
      },
      NARROW,
    ),
  );

  it.each([
    ["de-AT", "de", "„boats“ führen wir hier nicht."],
    ["kein Kürzel ✗", "en", "We do not offer “boats” here."],
  ])("has words of its own without a domain, for lang=%s", (lang, language, message) =>
    visit(address({}, { domain: "boats", lang }), async (page) => {
      await page.getByRole("alert").getByText(message).waitFor();
      await eventually(() => page.locator("html").getAttribute("lang")).toBe(language);
    }),
  );

  it("takes a knowledge base's rewording, and its own language", () =>
    visit(address({}), async (page) => {
      await page.getByLabel("Category").selectOption({ index: 2 });
      await eventually(() => page.locator("h1").textContent()).toMatch(/^Your next <b>camera<\/b>$/i);
      await page.getByLabel("Language").selectOption("Nederlands");
      await eventually(() => heading(page)).toBe("2 treffers");
      expect(await page.locator("html").getAttribute("lang")).toBe("nl");
    }));

  it("changes what was said, and Back undoes a typed turn", () =>
    visit(address({ requirements: [FOOTBALL] }), async (page) => {
      await ask(page, "under 800");
      await eventually(async () => (await chips(page)).join()).toMatch(/football.*800/);
      await ask(page, "make that 900");
      await eventually(async () => (await chips(page)).join()).toMatch(/football.*900/);
      expect(await chips(page)).toHaveLength(2);
      // What changes nothing is no step.
      await ask(page, "football");
      await page.getByText("Your search stays as it is.").waitFor();
      await page.goBack();
      await eventually(async () => (await chips(page)).join()).toMatch(/football.*800/);
    }));

  it("takes a typed answer for the question on the screen", () =>
    visit(address({}), async (page) => {
      const question = () => page.locator(".guide h2").textContent();
      const first = await question();
      await ask(page, "any");
      await eventually(question).not.toBe(first);
      expect(said(page)).toEqual({ asked: ["usage"] });
    }));

  it("keeps a click that comes while the text is being read", () =>
    visit(address({ requirements: [FOOTBALL] }), async (page) => {
      await settled(page);
      await page.route("**/graphql", async (route) => {
        if (route.request().postData().includes("query Interpret") && said(page).requirements)
          await button(page, /^Remove.*football/).click();
        await route.continue();
      });
      await ask(page, "under 800");
      await eventually(() => said(page).requirements).toHaveLength(1);
      await eventually(() => chips(page)).toEqual([expect.stringContaining("800")]);
    }));

  it("asks before it takes a guess", () =>
    visit(
      address({ requirements: [AFFORDABLE] }),
      async (page) => {
        const guess = page.getByRole("group", { name: /^Did you mean.*hiking/ });
        await ask(page, "hikng");
        await guess.waitFor();
        await expectSettledUsable(page);
        await button(guess, "No").click();
        await guess.waitFor({ state: "detached" });
        expect(said(page)).toEqual({ requirements: [AFFORDABLE] });

        await ask(page, "hikng");
        await button(guess, "Yes").click();
        await eventually(() => chips(page)).toEqual([
          expect.stringContaining("500"),
          expect.stringContaining("hiking"),
        ]);
        expect([await guess.count(), await focused(page)]).toEqual([0, "Say what you need"]);
        await page.goBack();
        await eventually(() => chips(page)).toHaveLength(1);
      },
      NARROW,
    ));

  it("puts a guess in the place of the answer that it corrects", () =>
    visit(address({ requirements: [{ attribute: "experience", isA: "Professional" }, AFFORDABLE] }), async (page) => {
      await ask(page, "novce");
      await button(page, "Yes").click();
      await eventually(() => chips(page)).toEqual(["Experience: beginner", "Price at most $1,500"]);
    }));

  it("names what it does not understand, and records unknown words without putting them in the address", () =>
    visit(address({}, { user: "cem" }), async (page) => {
      const unknown = async () => (await recorded("cem")).consultations.map(({ input }) => input.unknownWords);
      await ask(page, "not for sports");
      await page.getByText(/we did not understand “.*sports”/).waitFor();
      expect(said(page)).toEqual({});
      await ask(page, "flumph");
      await eventually(unknown).toEqual([["flumph"]]);

      await page.reload();
      await ask(page, "football, zorbly");
      await eventually(() => heading(page)).toBe("55 matches");
      await button(page, /^Choose/).click();
      await page.getByRole("heading", { name: "Your choice" }).waitFor();
      await eventually(unknown).toEqual([["flumph", "zorbly"]]);
      expect(page.url()).not.toMatch(/flumph|zorbly|unknown/);
    }));

  it.each([
    ["a wish", "cheap", { requirements: [{ attribute: "price", strength: "SOFT" }] }],
    ["alternatives", "mirrorless or under 500 g", { requirements: [{ anyOf: [{}, { attribute: "weight" }] }] }],
    ["a critique", "like the Falkenau Vela 30 but lighter", { critiques: [{ item: "falkenau-vela-30" }] }],
  ])("shows %s from words as chips that can be removed", (_, text, consultation) =>
    visit(address({}), async (page) => {
      await ask(page, text);
      await eventually(() => said(page)).toMatchObject(consultation);
      await eventually(() => chips(page)).toHaveLength("critiques" in consultation ? 2 : 1);
      for (let left = (await chips(page)).length - 1; left >= 0; left--) {
        await settled(page);
        await button(page, /^Remove/).click();
        await eventually(() => chips(page)).toHaveLength(left);
      }
      await eventually(() => heading(page)).toBe("184 matches");
      expect(said(page)).toEqual({});
    }),
  );

  it("searches, sorts, and starts the sliders where the rules put them", () =>
    visit(address({ requirements: [FOOTBALL] }), async (page) => {
      await openFilters(page);
      await settled(page);
      const position = async (name) => Number(await page.getByRole("slider", { name }).inputValue());
      expect(await position("Speed")).toBeGreaterThan(await position("Ruggedness"));
      await page.getByLabel("Search by name").fill("horizon");
      await page.keyboard.press("Enter");
      await page.getByLabel("Sort by").selectOption("Price: highest first");
      await eventually(async () => (await names(page)).every((name) => name.includes("Horizon"))).toBe(true);
      await settled(page);
      const prices = (await cards(page).locator(".price").allTextContents()).map((it) => Number(it.replace(/\D/g, "")));
      expect(prices).toEqual(prices.toSorted((a, b) => b - a));
      await button(page, "Remove usage").click();
      await settled(page);
      await button(page, /^Remove.*horizon/).click();
      await eventually(() => said(page)).toEqual({ sort: [{ attribute: "price", descending: true }] });
    }));

  it("shows an item that was ruled out, and lets it back in", () =>
    visit(address({ exclude: ["falkenau-vela-30"] }), async (page) => {
      await eventually(() => chips(page)).toEqual(["Not Falkenau Vela 30"]);
      await button(page, "Remove: not Falkenau Vela 30").click();
      await eventually(() => said(page)).toEqual({});
    }));

  it.each(["en", "de"])("understands the example that it suggests, in %s", (lang) =>
    visit(address({}, { lang }), async (page) => {
      const hint = await page.locator(".plain-words input").getAttribute("placeholder");
      await ask(page, /[“„](.*)[”“]/.exec(hint)[1]);
      await eventually(() => said(page).requirements).toMatchObject([{ attribute: "usage" }, {}]);
      expect(JSON.stringify(said(page).requirements[1])).toMatch(/:1000\b/);
      expect(await page.locator(".plain-words .notice").count()).toBe(0);
    }),
  );
});
