import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { Parser } from "n3";
import { expect, test } from "vitest";
import { TurtleEditor } from "../../src/knowledge/edit/turtle-editor.ts";
import { TurtleWriter } from "../../src/knowledge/write/turtle.ts";
import { packageFile } from "../../src/package-files.ts";

const NS = "urn:example:shop#";
const writer = new TurtleWriter(NS);
const editorOf = (files) => new TurtleEditor(new Map(Object.entries(files)), "a.ttl", writer);

/** Each triple about a named thing, with the blank nodes that hang on it written out. */
function triplesOf(text) {
  const quads = new Parser({ format: "text/turtle", baseIRI: "ontorec://kb/" }).parse(text);
  const about = (node) => quads.filter(({ subject }) => subject.equals(node));
  const shown = (term) =>
    term.termType === "BlankNode"
      ? `[${about(term)
          .map(({ predicate, object }) => `${predicate.id} ${shown(object)}`)
          .sort()}]`
      : term.id;
  const isLoose = ({ subject }) =>
    subject.termType !== "BlankNode" || !quads.some(({ object }) => object.equals(subject));
  return quads
    .filter(isLoose)
    .map(
      ({ subject, predicate, object }) =>
        `${subject.termType === "BlankNode" ? "_" : subject.id} ${predicate.id} ${shown(object)}`,
    );
}

const NAME = fc.constantFrom("a", "b", "c");
const TEXT = fc.constantFrom(
  '"plain"',
  '"a # b ; c ."@en',
  "'x ] y'",
  '"""two\\nlines "quoted" 😀"""',
  "1.5",
  "-3",
  "true",
  '"7"^^<urn:kind>',
);
const { value: VALUE } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    TEXT,
    NAME.map((name) => ({ name })),
    fc.array(fc.tuple(NAME, fc.array(tie("value"), { minLength: 1, maxLength: 2 })), { maxLength: 3 }),
  ),
}));
const ENTRIES = fc.array(fc.tuple(NAME, fc.array(VALUE, { minLength: 1, maxLength: 3 })), {
  minLength: 1,
  maxLength: 4,
});
const FILE = fc.record({
  statements: fc.array(fc.tuple(NAME, ENTRIES), { maxLength: 4 }),
  prefix: fc.constantFrom(":", "shop:", undefined),
  newline: fc.constantFrom("\n", "\r\n"),
  dice: fc.infiniteStream(fc.nat(9)),
});
const EDIT = fc.record({
  subject: NAME,
  predicate: fc.option(NAME, { freq: 6 }),
  objects: fc.array(VALUE, { maxLength: 3 }),
});

const plain = (value) =>
  typeof value === "string"
    ? value
    : value.name
      ? `:${value.name}`
      : `[ ${value.map(([name, values]) => `:${name} ${values.map(plain).join(", ")}`).join(" ; ")} ]`;

/** In any of the ways in which people and tools write it. */
function written({ statements, prefix, newline, dice }, tag) {
  const roll = () => dice.next().value;
  const later = [];
  let count = 0;
  const gap = () =>
    [
      " ",
      " ",
      " ",
      " ",
      " ",
      "\t",
      `${newline}  `,
      `${newline}${newline}`,
      ` # note ${tag}${count++}! ; . ${newline}`,
      "  ",
    ][roll()];
  const name = (it) => (prefix && roll() > 0 ? prefix + it : `<${NS}${it}>`);
  const entries = (list) =>
    list
      .map(([verb, values]) => name(verb) + gap() + values.map(value).join(`${gap()},${gap()}`))
      .join(`${gap()};${roll() ? "" : " ;"}${gap()}`) + (list.length > 0 && roll() === 0 ? " ;" : "");
  function value(it) {
    if (typeof it === "string") return it;
    if (it.name) return name(it.name);
    if (it.length === 0 || roll() > 2) return `[${gap()}${entries(it)}${gap()}]`;
    const label = `_:n${count++}`;
    const own = `${label} ${entries(it)} .${newline}`;
    later.push(own);
    return label;
  }
  const body = statements
    .map(([subject, list]) => `${name(subject)}${gap()}${entries(list)}${gap()}.${gap()}`)
    .join("");
  return `${roll() ? "" : "\ufeff"}${prefix ? `${roll() > 4 ? `@prefix ${prefix} <${NS}> .` : `PREFIX ${prefix} <${NS}>`}${newline}` : ""}${body}${later.join("")}`;
}

test("an edit changes exactly the triples that it names, and keeps every comment and every other statement", () => {
  const property = fc.property(FILE, FILE, EDIT, (a, b, { subject, predicate, objects }) => {
    const before = { "a.ttl": written(a, "a"), "b.ttl": written(b, "b") };
    const editor = editorOf(before);
    if (predicate) editor.set(NS + subject, `:${predicate}`, objects.map(plain));
    else editor.remove(NS + subject);
    const after = { ...before, ...Object.fromEntries(editor.changed()) };

    const all = (files) => [...new Set(Object.values(files).flatMap(triplesOf))].sort();
    const isNamed = (triple) => triple.startsWith(`${NS}${subject} ${predicate ? `${NS}${predicate} ` : ""}`);
    const added = predicate
      ? objects.flatMap((it) => triplesOf(`${writer.prefixes()}:${subject} :${predicate} ${plain(it)} .`))
      : [];
    expect(all(after)).toEqual([...new Set([...all(before).filter((it) => !isNamed(it)), ...added])].sort());
    for (const [file, text] of Object.entries(before)) {
      expect(after[file].match(/# note \w+!/g)).toEqual(text.match(/# note \w+!/g));
      const others = (own) => triplesOf(own).filter((it) => !isNamed(it));
      expect(others(after[file])).toEqual(others(text));
      if (text.includes("\r\n")) expect(after[file]).not.toMatch(/(?<!\r)\n/);
    }
  });
  fc.assert(property, { seed: 21, numRuns: 600 });
});

const RULE = `@prefix r: <urn:ontorec:vocab#> . @prefix s: <${NS}> .

# From the field test.
s:night a r:Rule ;   # agreed with sales
  r:requires [ r:all [ r:attribute s:iso ; r:atLeast 3200 ] ,  # grain
                     [ r:attribute s:price ; r:atMost 900.0 ] ] .

s:day a r:Rule .
`;

test("a value deep in brackets is all that is rewritten", () => {
  const editor = editorOf({ "a.ttl": RULE });
  editor.set(`${NS}night`, "rec:requires", [
    "[ rec:all [ rec:attribute :price ; rec:atMost 900 ], [ rec:attribute :iso ; rec:atLeast 6400 ] ]",
  ]);
  expect(editor.changed().get("a.ttl")).toBe(RULE.replace("3200", "6400"));
});

test("something new goes beside its kin, with that file's prefixes, and leaves no trace when it is removed", () => {
  const editor = editorOf({ "a.ttl": "", "b.ttl": RULE });
  editor.add(':dusk a rec:Rule ; rdfs:label "dusk" .', [`${NS}night`]);
  const added = 's:dusk a r:Rule ; <http://www.w3.org/2000/01/rdf-schema#label> "dusk" .\n\n';
  expect([...editor.changed()]).toEqual([["b.ttl", RULE.replace("s:day", `${added}s:day`)]]);
  editor.remove(`${NS}dusk`);
  expect([...editor.changed()]).toEqual([]);
});

test("it finds its way through the demos' files", () => {
  const files = readdirSync(packageFile("seed"), { recursive: true }).filter((name) => name.endsWith(".ttl"));
  expect(files.length).toBeGreaterThan(10);
  for (const file of files) {
    const text = readFileSync(packageFile("seed", file), "utf8");
    const subject = triplesOf(text)
      .findLast((it) => !it.startsWith("_"))
      .split(" ")[0];
    const editor = editorOf({ "a.ttl": text });
    editor.set(subject, ":probe", ["1"]);
    expect(triplesOf(editor.changed().get("a.ttl")).sort()).toEqual(
      [...triplesOf(text), `${subject} ${NS}probe "1"^^http://www.w3.org/2001/XMLSchema#integer`].sort(),
    );
    editor.set(subject, ":probe", []);
    expect([...editor.changed()]).toEqual([]);
  }
});
