import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, get } from "node:http";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import { SignJWT } from "jose";
import { afterAll, beforeAll, expect, it } from "vitest";
import { packageFile } from "../../src/package-files.ts";
import { EmbeddedStore } from "../../src/store/embedded/embedded-store.ts";
import {
  ask,
  button,
  cards,
  chips,
  eventually,
  expectSettledUsable,
  heading,
  pressByKeyboard,
  settled,
} from "../support/advisor.ts";
import { inBrowser, NARROW, WIDE } from "../support/browser.ts";
import { start } from "../support/cli.ts";
import { examplesOf } from "../support/docs.ts";
import { folderWith, shopFiles } from "../support/files.ts";

const SECRET = "a-secret-of-at-least-thirty-two-characters";
const SHOP = `:since a owl:DatatypeProperty ; rdfs:domain :Camera ; rdfs:range xsd:date ; rdfs:label "since" .
  :one a :Camera ; rdfs:label "One" ; rec:image "one.svg" ; rec:url "/products/one" ; :since "2026-03-01" ;
    rdfs:comment "<img src=x onerror='window.ran = 1'>" .
  :oneRed rec:variantOf :one ; :color "red" ; :price 10 . :oneBlue rec:variantOf :one ; :color "blue" ; :price 12 .
  :two a :Camera ; rdfs:label "Two" ; :price 20 ; :color "blue" ; :since "2020-03-01" ; rec:image "../../graphql" ; rec:url "javascript:window.ran=1" .`;
const HOSTILE = `html { font-size: 5px } * { color: #eee !important; text-transform: uppercase; line-height: 4; letter-spacing: 9px }
  button, h2, div, img { display: none }`;
const TYPES = { ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml", ".html": "text/html" };

inBrowser("the embedded advisor", (visit) => {
  const served = { data: folderWith() };
  // With no charset, and under the policy that the manual gives.
  const site = createServer(({ url }, response) => {
    const { pathname, searchParams } = new URL(url, served.site);
    const policy = examplesOf("embedding.md", "text")[0]
      .replace(/^.*?: /, "")
      .replace(/\s+/g, " ");
    response.setHeader("content-type", TYPES[extname(pathname)] ?? "text/html");
    if (pathname === "/hostile.css") return response.end(HOSTILE);
    if (pathname.startsWith("/example/")) {
      const text = readFileSync(packageFile("examples", "shop", pathname.slice(9)), "utf8");
      return response.end(text.replaceAll("http://127.0.0.1:4000", served.url));
    }
    response.setHeader("content-security-policy", policy.replaceAll("https://advice.example", served.url));
    const script = `<script src="${served.url}/embed.js"></script>`;
    return response.end(
      `<!doctype html><html lang="en"><title>Shop</title><main>${script}${searchParams.get("body") ?? ""}`,
    );
  });
  const unlisted = createServer((request, response) => site.emit("request", request, response));
  const originOf = (server) => `http://127.0.0.1:${server.address().port}`;
  const page = (body, origin = served.site) => `${origin}/?${new URLSearchParams({ body })}`;
  const advisor = (attributes) => `<ontorec-advisor ${attributes}></ontorec-advisor>`;

  beforeAll(async () => {
    await Promise.all([site, unlisted].map((it) => once(it.listen(0, "127.0.0.1"), "listening")));
    served.site = originOf(site);
    const shop = folderWith(
      shopFiles(SHOP, { "one.svg": '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"/>' }),
    );
    const args = ["serve", "cameras", shop, "--port", "0", "--data", served.data, "--allow-origin", served.site];
    served.server = start(args, { env: { ONTOREC_JWT_SECRET: SECRET } });
    [, served.url] = await served.server.printed(/at (http:\S+?)\s/);
  });
  afterAll(async () => {
    for (const server of [site, unlisted]) server.close();
    served.server.child.kill("SIGTERM");
    await served.server.ended;
  });

  const listen = (page) =>
    page.evaluate(() => {
      window.heard = [];
      for (const name of ["answer", "results", "click", "choice"])
        document.addEventListener(`ontorec-${name}`, (event) => {
          window.heard.push([name, event.detail]);
          if (name === "click") event.preventDefault();
        });
    });

  it("is at most 60 KB, and of a knowledge base's folder only the pictures are served", async () => {
    const script = await (await fetch(`${served.url}/embed.js`)).text();
    expect(gzipSync(script).length).toBeLessThanOrEqual(60_000);
    const statusOf = async (path) =>
      (await once(get(served.url, { path: `/files/${path}` }), "response"))[0].resume().statusCode;
    const paths = [
      "cameras/rules.ttl",
      "cameras/invented-catalog.csv",
      "cameras/../../docs/advisor.png",
      "cameras/..%2F..%2Fdocs%2Fadvisor.png",
      "shop/%",
    ];
    expect(await Promise.all(["shop/one.svg", ...paths].map(statusOf))).toEqual([200, ...paths.map(() => 404)]);
  });

  it.each([
    ["phone", NARROW],
    ["wide screen", WIDE],
  ])("guides by keyboard on the example shop's page on a %s, and fills its cart", (_, viewport) =>
    visit(
      `${served.site}/example/index.html`,
      async (page) => {
        const press = (name) => pressByKeyboard(page, button(page, name));
        const before = [page.url(), await page.evaluate("history.length")];
        await expectSettledUsable(page);
        const { y, height } = await cards(page).first().locator(".price").boundingBox();
        expect(y + height).toBeLessThan(viewport.height);
        await cards(page).first().locator(".picture.shown").waitFor();
        expect(await page.locator(".root").first().innerText()).not.toMatch(/ontolog|strateg|workbench|API|% fit/i);

        await press(/^Action/);
        await press("Continue");
        await page.getByText("Question 2").waitFor();
        await press("Back");
        await eventually(() => heading(page)).toBe("184 matches");

        await press("Find a camera for diving");
        const dialog = page.getByRole("dialog");
        await eventually(() => chips(dialog)).toEqual(["Usage: diving"]);
        await expectSettledUsable(page);
        await pressByKeyboard(page, button(dialog, "Add to cart"));
        await eventually(() => page.locator("#cart").textContent()).toMatch(/Reef|Dash/);
        await page.locator(".opener:focus").waitFor();
        expect([page.url(), await page.evaluate("history.length"), await heading(page)]).toEqual([
          ...before,
          "184 matches",
        ]);
        expect(await page.evaluate("localStorage.length + sessionStorage.length + document.cookie")).toBe("0");
      },
      viewport,
    ),
  );

  it("keeps its look under hostile styles, takes the shop's, and follows the page's language", () =>
    visit(
      page(`<link rel="stylesheet" href="/hostile.css">${advisor('domain="cameras" theme="dark"')}`),
      async (page) => {
        const style = (selector, name) =>
          page
            .locator(selector)
            .first()
            .evaluate((it, name) => getComputedStyle(it)[name], name);
        await expectSettledUsable(page);
        expect([await style(".title", "fontSize"), await style(".title", "textTransform")]).toEqual(["26px", "none"]);
        await page.evaluate(() => {
          document.body.style.setProperty("--ontorec-accent", "rgb(255, 214, 0)");
          document.body.style.setProperty("--ontorec-radius", "2px");
          document.querySelector("ontorec-advisor").removeAttribute("theme");
          document.documentElement.lang = "de";
        });
        await eventually(() => heading(page)).toBe("184 Treffer");
        await eventually(() => style(".primary", "backgroundColor")).toBe("rgb(255, 214, 0)");
        expect(await style(".card", "borderRadius")).toBe("2px");
        await ask(page, "Hochzeiten unter 300");
        await eventually(() => page.locator(".repair .picture.shown").count()).toBeGreaterThan(1);
        await expectSettledUsable(page);
      },
    ));

  it("shows variants, keeps to safe addresses, and tells the shop", () =>
    visit(page(advisor(`domain="shop" answers='{"color": "blue"}'`)), async (page) => {
      await settled(page);
      await listen(page);
      const [one, two] = ["One", "Two"].map((name) => page.getByRole("article", { name }));
      expect(await one.locator(".naming p").allTextContents()).toEqual(["12 ", "blue", "Also: red"]);
      await one.locator(".picture.shown").waitFor();
      expect(await two.locator("a, img").count()).toBe(0);
      await button(one, "Why this?").click();
      await page.getByText("<img src=x").waitFor();
      await page.keyboard.press("Escape");

      await button(page, "Filters").click();
      await button(page.locator(".filters"), "Since").click();
      await page.getByRole("group", { name: "Since" }).getByLabel("From").fill("2025-01-01");
      await button(page.getByRole("group", { name: "Since" }), "Set").click();
      await eventually(() => heading(page)).toBe("1 match");
      await one.getByRole("link").click();
      await button(one, "Choose").click();
      const item = { id: "oneBlue", product: "one", price: 12, url: `${served.site}/products/one` };
      expect(await page.evaluate("heard")).toMatchObject([
        ["answer", { consultation: { requirements: [{ equals: "blue" }, { atLeast: "2025-01-01" }] } }],
        ["results", { domain: "shop", count: 1, items: [item] }],
        ["click", { item }],
        ["choice", { item }],
      ]);
      expect(await page.evaluate("window.ran")).toBeUndefined();
      await page.reload();
      await page.getByRole("heading", { name: "Your choice" }).waitFor();
    }));

  it("records nothing before consent, and then records for the user of the token", () =>
    visit(page(advisor('domain="cameras" recording="off"')), async (page) => {
      const store = new EmbeddedStore(served.data);
      const own = async () => (await store.history("cameras").allConsultations()).filter(({ user }) => user === "dora");
      const token = await new SignJWT({ sub: "dora" })
        .setProtectedHeader({ alg: "HS256" })
        .setExpirationTime("1h")
        .sign(Buffer.from(SECRET));
      const element = page.locator("ontorec-advisor");
      const sent = [];
      page.on("request", (request) => sent.push(request.postData()));
      await element.evaluate(
        (it, token) => Object.assign(it, { token: async () => token }).setAttribute("user", "dora"),
        token,
      );
      await ask(page, "football");
      await eventually(() => heading(page)).toBe("55 matches");
      await settled(page);
      expect(sent.join()).not.toMatch(/mutation|"visitor"/);

      await element.evaluate((it) => it.setAttribute("recording", "on"));
      await button(page, /^Choose/).click();
      await eventually(own).toMatchObject([{ outcome: "SUCCEEDED" }]);
      await eventually(() => store.history("cameras").interactionsOf("dora")).toMatchObject([{ kind: "CART" }]);
      await store.close();
    }));

  it.each([
    [
      "an origin that is not listed",
      () => page(advisor('domain="cameras"'), originOf(unlisted)),
      /--allow-origin http:\/\/127/,
    ],
    ["an unknown domain", () => page(advisor('domain="camras"')), /no domain "camras".*cameras/],
  ])("names %s in the console, and not to the customer", (_, url, message) =>
    visit(page(""), async (page) => {
      const said = page.waitForEvent("console", (it) => message.test(it.text()));
      await page.goto(url());
      expect((await said).type()).toBe("error");
      expect(await page.getByRole("alert").textContent()).toMatch(/^We cannot/);
    }),
  );
});
