import { compareIds } from "../../../algebra/value.ts";
import { priorityOf } from "../../../engine/dialogue/stages.ts";
import { rec, skos } from "../../../knowledge/read/terms.ts";
import { membersOf } from "../../../model/item-table.ts";
import { type Attribute, type Concept, dependsOnAnswers, isFreeText } from "../../../model/model.ts";
import type { Draft } from "../draft.ts";
import { toConditionInput } from "../edits/conditions.ts";
import type { ValueKind } from "../edits/inputs.ts";

/** More than this many words cannot be ordered or grouped by hand. */
export const MOST_VALUES = 200;

const PREFERENCES = { more: "MORE_IS_BETTER", less: "LESS_IS_BETTER", nearer: "NEARER_IS_BETTER" } as const;

export const kindOf = ({ kind, date }: Attribute) => (date ? "DATE" : (kind.toUpperCase() as ValueKind));

/** The words or concepts that items have, the commonest first. Undefined if they are too many. */
export function valuesOf(attribute: Attribute, { knowledge }: Draft, most = MOST_VALUES) {
  if (attribute.role !== "item" || !["text", "concept"].includes(attribute.kind) || dependsOnAnswers(attribute))
    return undefined;
  const counts = new Map<string, number>();
  for (const cell of knowledge.items.column(attribute.id)) {
    for (const member of membersOf(cell)) counts.set(String(member), (counts.get(String(member)) ?? 0) + 1);
    if (counts.size > most) return undefined;
  }
  return [...counts]
    .map(([value, count]) => ({ value, count }))
    .sort((a, b) => b.count - a.count || compareIds(a.value, b.value));
}

export function describeAttribute(attribute: Attribute, draft: Draft) {
  const { graph, words, ontology } = draft;
  const { iri, role, summary, preference, formula, range } = attribute;
  const extent = attribute.kind === "number" ? summary.extent : undefined;
  return {
    ...attribute,
    name: words.label(attribute),
    readOnly: draft.readOnly(attribute),
    role: role.toUpperCase() as Uppercase<typeof role>,
    kind: kindOf(attribute),
    help: attribute.help ?? [],
    synonyms: graph.text(iri, skos("altLabel")),
    column: graph.string(iri, rec("column")),
    separator: graph.string(iri, rec("separator")),
    formula: formula?.text,
    preference: preference && PREFERENCES[preference],
    internal: attribute.internal ?? false,
    isAsked:
      role !== "related" && priorityOf(attribute) > 0 && !isFreeText(attribute) && !(role === "customer" && formula),
    defaults: attribute.defaults.map(({ value, when }) => ({ value, when: when && toConditionInput(when) })),
    known: summary.known,
    min: extent?.min,
    max: extent?.max,
    values: valuesOf(attribute, draft),
    linked: [
      ...new Set(ontology.options(attribute).flatMap(({ values, isItem }) => (isItem ? [] : values.map(([id]) => id)))),
    ],
    options: range ? ontology.options(attribute).map(({ id }) => id) : [],
  };
}

export function describeConcept(concept: Concept, draft: Draft) {
  return {
    ...concept,
    name: draft.words.concept(concept.id),
    readOnly: draft.readOnly(concept),
    broader: concept.parents,
    question: concept.question ?? [],
    help: concept.help ?? [],
    synonyms: draft.graph.text(concept.iri, skos("altLabel")),
  };
}
