import { owl, rdfs, rec, skos } from "../../../knowledge/read/terms.ts";
import { literal, type Property } from "../../../knowledge/write/turtle.ts";
import type { Concept, Named, Text } from "../../../model/model.ts";
import { quote } from "../../../model/names.ts";
import { type Editing, invalid } from "./editing.ts";
import type { ConceptEdit } from "./inputs.ts";
import { nameAmong, setSynonyms, setTexts, written } from "./texts.ts";

export function editConcept(editing: Editing, edit: ConceptEdit): string {
  const { ontology, draft } = editing;
  const concept = edit.id ? ontology.concepts.get(edit.id) : undefined;
  const parent = edit.broader ? ontology.concepts.get(edit.broader) : undefined;
  if (parent) editing.pin(parent);
  const iri = concept ? editing.open(concept) : addAnswer(editing, edit.label, parent);
  if (concept && parent) moveUnder(editing, concept, parent.iri);
  if (concept) relabel(editing, concept, edit.label);
  setTexts(editing, iri, "QUESTION", edit.question);
  setTexts(editing, iri, "HELP", edit.help);
  setSynonyms(editing, iri, edit.synonyms);
  editing.setValue(iri, "rec:image", edit.image);
  return concept ? `Change ${quote(draft.words.concept(concept.id))}` : `Add ${quote(nameAmong(edit.label, "It"))}`;
}

function addAnswer(editing: Editing, label: Text | null | undefined, parent?: Concept): string {
  if (!parent) throw invalid("A new concept needs a broader one.");
  const { taxonomy, concepts } = editing.ontology;
  const kin = taxonomy.descendants(parent.id).map((id) => concepts.get(id));
  const next = (places: number[]) => places.length > 0 && String(Math.max(...places) + 1);
  const places: Property[] = [
    ["rec:rank", next(kin.flatMap(({ rank }) => rank ?? []))],
    ["rec:position", next(kin.flatMap(({ position }) => position ?? []))],
  ];
  return createConcept(editing, label ?? [], parent.iri, places, kin);
}

/** Below the item class, an instance would be an item, so there it is a class. */
export function createConcept(
  editing: Editing,
  label: Text,
  parent: string,
  properties: readonly Property[],
  kin: readonly Pick<Named, "iri">[],
): string {
  const above = editing.writer.name(parent);
  const placing: Property[] = isItemClass(editing, parent)
    ? [
        ["a", "owl:Class"],
        ["rdfs:subClassOf", above],
      ]
    : [["skos:broader", above]];
  const iri = editing.newIri(nameAmong(label, "Each answer or group"), true);
  return editing.create(iri, [...placing, ["rdfs:label", written(label)], ...properties], kin);
}

function isItemClass({ ontology }: Editing, iri: string): boolean {
  const concept = ontology.concepts.find(iri);
  return concept !== undefined && ontology.isA(concept.id, ontology.model.itemClass);
}

/** A catalog's cells may name a concept by its label, so one that changes stays on as its notation. */
export function relabel(editing: Editing, concept: Concept, label: Text | null | undefined): void {
  if (label === undefined) return;
  const { ontology, draft } = editing;
  const isInCatalog = ontology
    .withRole("item")
    .some((it) => draft.graph.about(it.iri, rec("column")).length > 0 && ontology.options(it).includes(concept));
  const isLost = ({ language, text }: Text[number]) =>
    !concept.synonyms.includes(text) && (label?.some((it) => it.language === language && it.text !== text) ?? true);
  if (isInCatalog && draft.graph.about(concept.iri, skos("notation")).length === 0)
    for (const { text } of concept.label.filter(isLost)) editing.include(concept.iri, "skos:notation", literal(text));
  setTexts(editing, concept.iri, "LABEL", label);
}

/** `parent` may be new. A link to what lies above it anyway stays, and so does one to `root`. */
export function moveUnder(editing: Editing, concept: Concept, parent: string, root?: string): void {
  const { ontology, draft, writer } = editing;
  const iri = editing.open(concept);
  const known = ontology.concepts.find(parent);
  if (known && ontology.isA(known.id, concept.id)) throw invalid("A group cannot lie within itself.");
  const isAbove = (id: string) => id === root || (known !== undefined && ontology.isA(known.id, id));
  const left = concept.parents.filter((id) => !isAbove(id)).map((id) => ontology.concepts.get(id));
  for (const old of left.filter((it) => draft.graph.strings(it.iri, skos("narrower")).includes(iri)))
    editing.unset(editing.open(old), "skos:narrower", ({ id }) => id === iri);
  const isClass = draft.graph.hasType(iri, owl("Class")) || draft.graph.about(iri, rdfs("subClassOf")).length > 0;
  const link = isClass ? "rdfs:subClassOf" : "skos:broader";
  const isParent = (object: string) => concept.parents.includes(ontology.concepts.find(object)?.id ?? "");
  if (!known || !concept.parents.includes(known.id))
    editing.turtle.set(iri, link, [writer.name(parent)], ({ id }) => isParent(id));
  for (const predicate of ["a", "rdfs:subClassOf", "skos:broader"])
    editing.unset(iri, predicate, ({ id }) => left.some((it) => it.iri === id));
}
