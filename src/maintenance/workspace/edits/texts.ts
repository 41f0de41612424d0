import type { Quad_Object } from "n3";
import { compareIds } from "../../../algebra/value.ts";
import { tagged } from "../../../knowledge/write/turtle.ts";
import type { Text } from "../../../model/model.ts";
import { quote } from "../../../model/names.ts";
import { type Editing, invalid } from "./editing.ts";
import type { TextField } from "./inputs.ts";

/** The predicates of each, in the order in which they count. */
const PREDICATES: Record<TextField, readonly string[]> = {
  LABEL: ["skos:prefLabel", "rdfs:label"],
  PLURAL: ["rec:plural"],
  QUESTION: ["rec:question"],
  HELP: ["rec:help"],
  EXPLANATION: ["rec:explanation"],
};

const languageOf = (object: Quad_Object) => (object.termType === "Literal" ? object.language.toLowerCase() : undefined);

function checked(texts: Text): Text {
  return texts.map(({ language, text }) => {
    if (!/^([a-z]{2,8}(-[a-z\d]{1,8})*)?$/i.test(language))
      throw invalid(`${quote(language)} is not a language tag.`, "Write one like de or pt-BR.");
    if (/\p{Surrogate}/u.test(text)) throw invalid(`${quote(text)} has half of a character.`);
    return { language: language.toLowerCase(), text: text.trim() };
  });
}

/** Those that are not empty, as Turtle. */
export function written(texts?: Text | null): string[] {
  return tagged(checked(texts ?? []).filter(({ text }) => text));
}

/** The text that a new thing is named after. */
export function nameAmong(texts: Text | null | undefined, what: string): string {
  const given = (texts ?? []).filter(({ text }) => text.trim());
  const name = given.find(({ language }) => language === "en") ?? given[0];
  if (!name) throw invalid(`${what} needs a name.`);
  return name.text.trim();
}

/** Changes the text that is shown in each given language, and no other. An empty one is removed. */
export function setTexts({ turtle }: Editing, iri: string, field: TextField, texts: Text | null | undefined): void {
  const predicates = PREDICATES[field];
  if (texts === null) for (const predicate of predicates) turtle.set(iri, predicate, []);
  for (const one of checked(texts ?? [])) {
    const stated = predicates.flatMap((predicate) =>
      turtle
        .objects(iri, predicate)
        .sort((a, b) => compareIds(a.value, b.value))
        .map((object) => ({ predicate, object })),
    );
    const [shown, other] = stated.filter(({ object }) => languageOf(object) === one.language);
    const predicate = (shown ?? stated[0])?.predicate ?? String(predicates.at(-1));
    const objects = written([one]);
    // Of several labels in one language, only a preferred one is sure to be shown.
    if (field === "LABEL" && other && predicate === "rdfs:label") {
      turtle.set(iri, "skos:prefLabel", objects, () => false);
      turtle.set(iri, predicate, [], (it) => it.id === shown?.object.id);
    } else turtle.set(iri, predicate, objects, (it) => it.id === shown?.object.id);
  }
}

export function setSynonyms({ turtle }: Editing, iri: string, synonyms: Text | null | undefined): void {
  if (synonyms !== undefined) turtle.set(iri, "skos:altLabel", [...new Set(written(synonyms))]);
}
