import type { Text } from "../../model/model.ts";
import { owl, rdf, rdfs, rec, skos, xsd } from "../read/terms.ts";

const PREFIXES = { rec, owl, rdf, rdfs, skos, xsd };
const PLAIN_NAME = /^[\p{L}\d_]([\p{L}\d_.-]*[\p{L}\d_-])?$/u;
/** Turtle's names leave out some letters, such as µ and º. */
const ODD_LETTER = /[ªµº]/;

/** A predicate with its objects. One with no object is left out. */
export type Property = readonly [predicate: string, objects: string | readonly string[] | false | undefined];

/** Writes Turtle as a person would, with `:` for one namespace. */
export class TurtleWriter {
  constructor(private readonly namespace: string) {}

  prefixes(): string {
    const all = [["", this.namespace], ...Object.entries(PREFIXES).map(([name, { base }]) => [name, base])];
    return all.map(([name, base = ""]) => `@prefix ${`${name}:`.padEnd(5)} ${bracketed(base)} .\n`).join("");
  }

  name(iri: string): string {
    return iri === rdf("type") ? "rdf:type" : nameIn([["", this.namespace]], iri);
  }
}

/** An IRI with the first of the prefixes that can shorten it, or else in full. */
export function nameIn(prefixes: Iterable<readonly [name: string, namespace: string]>, iri: string): string {
  for (const [name, namespace] of prefixes) {
    const local = iri.slice(namespace.length);
    if (iri.startsWith(namespace) && PLAIN_NAME.test(local) && !ODD_LETTER.test(local)) return `${name}:${local}`;
  }
  return bracketed(iri);
}

function bracketed(iri: string): string {
  return `<${iri.replace(/[\p{Cc} <>"{}|^`\\]/gu, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`)}>`;
}

/** JSON's escapes are all valid in Turtle. */
export function literal(value: string | number | boolean): string;
export function literal(value: string | number | boolean | undefined): string | undefined;
export function literal(value: string | number | boolean | undefined): string | undefined {
  return value === undefined ? undefined : JSON.stringify(value);
}

export function tagged(text: Text): string[] {
  return text.map(({ language, text: words }) => literal(words) + (language ? `@${language}` : ""));
}

function pairs(properties: readonly Property[], between: string): string[] {
  return properties.flatMap(([predicate, objects]) => {
    const list = objects ? [objects].flat() : [];
    return list.length > 0 ? [`${predicate} ${list.join(list[0]?.startsWith("[") ? between : ", ")}`] : [];
  });
}

export function blank(properties: readonly Property[]): string {
  return `[ ${pairs(properties, " , ").join(" ; ")} ]`;
}

const WIDTH = 110;

/** A blank node with a line for each property, and as many of its objects to a line as fit. */
export function block(properties: readonly Property[]): string {
  const lines = properties.flatMap(([predicate, objects]) => {
    const filled: string[] = [];
    for (const object of objects ? [objects].flat() : []) {
      const last = filled.at(-1);
      if (last === undefined) filled.push(`    ${predicate} ${object}`);
      else if (last.length + object.length < WIDTH) filled[filled.length - 1] = `${last}, ${object}`;
      else filled.push(`      ${object}`);
    }
    return filled.length > 0 ? [filled.join(",\n")] : [];
  });
  return `[\n${lines.join(" ;\n")}\n  ]`;
}

/** On one line if that fits, and otherwise with as many properties to a line as do. */
export function statement(subject: string, properties: readonly Property[]): string {
  const lines = [subject];
  for (const [index, pair] of pairs(properties, " ,\n    ").entries()) {
    const last = lines.at(-1) ?? "";
    const fits = index === 0 || (last.length + pair.length < WIDTH && !pair.includes("[") && !last.includes("["));
    if (fits) lines[lines.length - 1] = `${last}${index === 0 ? " " : " ; "}${pair}`;
    else lines.push(`  ${pair}`);
  }
  return `${lines.join(" ;\n")} .\n`;
}

/** Keeps a text from ending the comment. */
export function comment(text: string): string {
  return `# ${text.replace(/[\n\r]/g, " ")}\n`;
}
