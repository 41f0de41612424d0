import type { Named, Text } from "../../../model/model.ts";
import type { Draft } from "../draft.ts";
import type { Kind, TextField } from "../edits/inputs.ts";

/** Every text that a customer may read, but for the products' own. A thing's name is listed even if it has none yet. */
export function wordingsOf(draft: Draft) {
  const { ontology, words } = draft;
  const { model } = ontology;
  const entries = (kind: Kind, thing: Named, fields: Partial<Record<TextField, Text>>) =>
    Object.entries(fields)
      .filter(([field, texts]) => field === "LABEL" || texts?.some(({ text }) => text))
      .map(([field, texts]) => ({
        kind,
        id: thing.id,
        name: words.label(thing),
        field: field as TextField,
        texts: texts ?? [],
        readOnly: draft.readOnly(thing),
      }));
  const itemClass = ontology.concepts.get(model.itemClass);
  const attributes = [...ontology.withRole("customer"), ...ontology.withRole("item")].filter(
    (it) => !it.internal && (it.id !== model.typeAttribute || ontology.options(it).length > 0),
  );
  const options = new Set(attributes.flatMap((it) => (it.range ? ontology.options(it) : [])));
  return [
    ...entries("FINDER", model, { LABEL: model.label }),
    ...entries("CONCEPT", itemClass, { LABEL: itemClass.label, PLURAL: itemClass.plural }),
    ...attributes.flatMap((it) => entries("ATTRIBUTE", it, { LABEL: it.label, QUESTION: it.question, HELP: it.help })),
    ...model.rules.flatMap((it) => entries("RULE", it, { EXPLANATION: it.explanation })),
    ...model.dimensions.flatMap((it) => entries("DIMENSION", it, { LABEL: it.label })),
    ...model.critiques.flatMap((it) => entries("CRITIQUE", it, { LABEL: it.label })),
    ...[...options]
      .filter(({ internal, isItem }) => !internal && !isItem)
      .flatMap((it) => entries("CONCEPT", it, { LABEL: it.label, QUESTION: it.question, HELP: it.help })),
  ];
}
