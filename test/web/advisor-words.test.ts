import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { parseSync } from "vite";
import { describe, expect, it } from "vitest";
import { packageFile } from "../../src/package-files.ts";
import { readNumber, writeNumber } from "../../src/web/advisor/controls/typed-number.ts";

const KEYS = Object.keys(JSON.parse(readFileSync(packageFile("locales", "en", "advisor.json"), "utf8")));
const SPOKEN = /^(aria-(label|description|valuetext|roledescription)|title|placeholder|alt|label|message|sign)$/;
/** A capitalized word, or a word beside a space. Ids, enums and the DOM's names have neither. */
const PROSE = /^\p{Lu}\p{Ll}+\b|\p{L}{2} | \p{L}{2}/u;
/** Through these, a text reaches the place where the expression stands. */
const PASSING = {
  JSXExpressionContainer: ["expression"],
  ConditionalExpression: ["consequent", "alternate"],
  LogicalExpression: ["left", "right"],
  TemplateLiteral: ["quasis", "expressions"],
};

/** The texts in a source file that a visitor could meet. */
function literalTexts(source: string): string[] {
  const walk = (node, isShown: boolean): string[] => {
    if (Array.isArray(node)) return node.flatMap((it) => walk(it, isShown));
    if (!node?.type) return [];
    if (node.type === "JSXAttribute")
      return node.name.name === "class" ? [] : walk(node.value, SPOKEN.test(node.name.name));
    // A plain Error and the console are for the programmer.
    if (node.callee?.name === "Error" || node.callee?.object?.name === "console") return [];
    const text = node.type === "TemplateElement" ? node.value.cooked : node.value;
    if (typeof text === "string")
      return !KEYS.includes(text) && (isShown ? /\p{L}/u : PROSE).test(text) ? [text.trim()] : [];
    return Object.entries(node).flatMap(([name, child]) =>
      walk(child, name === "children" || (isShown && Boolean(PASSING[node.type]?.includes(name)))),
    );
  };
  const { program, errors } = parseSync("source.tsx", source);
  expect(errors).toEqual([]);
  return walk(program, false);
}

describe("the advisor's own words", () => {
  it("are all messages", () => {
    const files = ["advisor", "embed", "page", "shared"].flatMap((folder) =>
      readdirSync(packageFile("src", "web", folder), { recursive: true, encoding: "utf8" })
        .filter((name) => /\.tsx?$/.test(name))
        .map((name) => `${folder}/${name}`),
    );
    expect(files).toContain("advisor/finder.tsx");
    const found = files.flatMap((file) =>
      literalTexts(readFileSync(packageFile("src", "web", file), "utf8")).map((text) => `${file}: ${text}`),
    );
    // The one text is that of an HTTP header.
    expect(found).toEqual(["shared/client.ts: Bearer"]);
  });

  it.each([
    ["<p>best</p>", ["best"]],
    ['<p title="more" class="card stack" />', ["more"]],
    ['<p>{count === 1 ? "match" : t("page.retry")}</p>', ["match"]],
    ['const NAMES = { a: "Reasons", b: "what others chose", c: "SOFT" }', ["Reasons", "what others chose"]],
    ['<p>{kind === "soft" && t("chips.nice")}</p>', []],
  ])("are found in %s", (source, texts) => {
    expect(literalTexts(source)).toEqual(texts);
  });
});

describe("a typed number", () => {
  it.each([
    ["de", "1.500", 1500],
    ["de", "1,5", 1.5],
    ["de", "1,500", 1.5],
    ["de", "1.250.000,75", 1250000.75],
    ["de", " 41 000 ", 41000],
    ["de", "1.5", 1.5],
    ["de", "0.500", 0.5],
    ["de", "-,5", -0.5],
    ["de-CH", "1'500.50", 1500.5],
    ["en", "1,500", 1500],
    ["en", "1.500", 1.5],
    ["en", "1,5", 1.5],
    ["en-IN", "1,50,000", 150000],
    ["ar-EG", "١٬٥٠٠٫٥", 1500.5],
  ])("in %s, %j is %d", (locale, text, value) => {
    expect(readNumber(text, locale)).toBe(value);
  });

  it.each(["", "-", ",", "abc", "1e3", "0x10", "1,5,0", "1.50.0", "1,500.25", "1.5,5", "15 00", "1.500 000", "2k"])(
    "in German, %j is none",
    (text) => {
      expect(readNumber(text, "de")).toBeUndefined();
    },
  );

  it("is read back as it was written, in a field or with separators", () => {
    const locales = fc.constantFrom("en", "de", "de-AT", "de-CH", "fr", "sv", "en-IN", "ar-EG");
    fc.assert(
      fc.property(fc.integer(), fc.constantFrom(1, 10, 1000), locales, (digits, divisor, locale) => {
        const value = digits / divisor;
        expect(readNumber(writeNumber(value, locale), locale)).toBe(value);
        expect(readNumber(value.toLocaleString(locale), locale)).toBe(value);
      }),
      { seed: 16, numRuns: 300 },
    );
  });
});
