import { basename } from "node:path";
import { OntorecError } from "../../errors.ts";
import { quote } from "../../model/names.ts";
import { KnowledgeError, type Problem } from "../../model/problems.ts";
import type { Draft } from "./draft.ts";

const MOST_TOLD = 3;
const TERM = /\b(rec|skos|owl|rdfs|xsd):\w|Turtle|--\w/;

/** Without the sentences that say what to type, and without the folders in a file's name. */
export function plainly(text: string): string {
  const sentences = text.replace(/: see rec:\w+\./g, ".").split(/(?<=[.?])\s+(?=\p{Lu})/u);
  const plain = sentences.filter((it) => !TERM.test(it)).join(" ");
  return plain.replace(/\S*[\\/]\.draft[\\/]files[\\/]\w+[\\/]/g, "");
}

function describeProblem({ file, line, message, hint }: Problem): string {
  const place = /\.(ttl|nt|owl|rdf|jsonld)$/i.test(file) || !line ? "" : `Line ${line} of ${basename(file)}: `;
  return `${place}${plainly(message) || message} ${plainly(hint)}`.trim();
}

/** For a change after which the knowledge base could not be read. */
export function refusal(error: unknown): never {
  if (!(error instanceof KnowledgeError)) throw error;
  const told = [...new Set(error.problems.map(describeProblem))];
  const more = told.length > MOST_TOLD ? [`There are ${told.length - MOST_TOLD} more like these.`] : [];
  throw new OntorecError("INVALID_ARGUMENT", [...told.slice(0, MOST_TOLD), ...more, "Nothing was changed."].join("\n"));
}

/** Gives the things that a sentence quotes by their ids the names that the workbench shows. */
export function withNames(text: string, { ontology: { model }, knowledge, words }: Draft): string {
  const things = [model.rules, model.attributes, model.concepts, model.dimensions, knowledge.scenarios];
  return text.replace(/"([^"]+)"/g, (quoted, id: string) => {
    const [thing, ...namesakes] = things.flatMap((all) => all.find((it) => it.id === id) ?? []);
    if (thing) return namesakes.length > 0 ? quoted : quote(words.label(thing));
    const row = knowledge.items.find(id);
    const name = row === undefined ? id : words.item(knowledge.items.at(row));
    return name === id ? quoted : `${quoted} (${name})`;
  });
}
