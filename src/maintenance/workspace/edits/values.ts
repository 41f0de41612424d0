import { literal } from "../../../knowledge/write/turtle.ts";
import type { Attribute } from "../../../model/model.ts";
import { quote, suggest } from "../../../model/names.ts";
import { MOST_VALUES, valuesOf } from "../views/attributes.ts";
import { setPropertyType } from "./attributes.ts";
import { createConcept, moveUnder } from "./concepts.ts";
import { type Editing, invalid } from "./editing.ts";
import type { ValuesEdit } from "./inputs.ts";
import { forgetOrder } from "./removal.ts";

/** An attribute's concepts, by the words or ids that an edit names them by. */
interface Options {
  readonly range: string;
  readonly iris: ReadonlyMap<string, string>;
}

/** Orders or groups an attribute's values. Words first become concepts. */
export function editValues(editing: Editing, { attribute: id, scale, moreIsBetter, order, group }: ValuesEdit): string {
  const { ontology, draft, writer, turtle } = editing;
  const attribute = ontology.attributes.get(id);
  const { range, iris } = attribute.kind === "concept" ? optionsOf(editing, attribute) : toConcepts(editing, attribute);
  const iriOf = (value: string) => {
    const iri = iris.get(value);
    if (!iri) throw invalid(`${quote(value)} is no value of ${quote(id)}.`, suggest(value, [...iris.keys()]));
    return iri;
  };
  const number = (term: "rank" | "position", values: readonly string[]) => {
    // Formulas calculate with ranks, so a scale keeps the numbers that it has.
    const had = [...new Set(ontology.options(attribute).flatMap((it) => it[term] ?? []))].sort((a, b) => a - b);
    const places = new Map(values.map((value, at) => [iriOf(value), had.length === values.length ? had[at] : at + 1]));
    for (const iri of iris.values()) {
      const concept = ontology.concepts.find(iri);
      if (concept?.[term] !== places.get(iri))
        editing.setValue(concept ? editing.open(concept) : iri, `rec:${term}`, places.get(iri) ?? null);
    }
  };
  if (order) number("position", order);
  if (scale) number("rank", scale);
  if (moreIsBetter && scale?.length && !attribute.preference)
    turtle.set(editing.open(attribute), "rec:preference", ["rec:MoreIsBetter"]);
  if (scale?.length === 0 && attribute.ordered) {
    editing.unset(editing.open(attribute), "rec:preference");
    forgetOrder(editing, attribute, true);
  }
  if (group) {
    const members = group.members.map(iriOf);
    const parents = new Set(members.flatMap((it) => ontology.concepts.find(it)?.parents ?? []));
    const [shared, other] = [...parents].map((it) => ontology.concepts.get(it));
    const above = shared && !other ? shared.iri : range;
    const iri = createConcept(
      editing,
      group.label,
      above,
      [],
      [range, ...iris.values()].map((it) => ({ iri: it })),
    );
    for (const member of members) {
      const concept = ontology.concepts.find(member);
      if (concept) moveUnder(editing, concept, iri, ontology.concepts.find(above)?.id);
      else turtle.set(member, "skos:broader", [writer.name(iri)]);
    }
  }
  return `${group ? "Group" : scale || order ? "Order" : "Name"} the values of ${quote(draft.words.label(attribute))}`;
}

function optionsOf({ ontology }: Editing, attribute: Attribute): Options {
  if (!attribute.range) throw invalid(`${quote(attribute.id)} has no list of values.`);
  const iris = new Map(ontology.options(attribute).map(({ id, iri }) => [id, iri]));
  return { range: ontology.concepts.get(attribute.range).iri, iris };
}

/** Rules and recorded consultations that name a word still hold, since it is the concept's notation. */
function toConcepts(editing: Editing, attribute: Attribute): Options {
  const { draft, writer, turtle, ontology } = editing;
  const words = attribute.kind === "text" && !attribute.date ? valuesOf(attribute, draft) : undefined;
  if (!words?.length)
    throw invalid(`Only a column with up to ${MOST_VALUES} different words can be ordered or grouped.`);
  const iri = editing.open(attribute);
  const range = editing.newIri(`${draft.words.label(attribute)} value`, true);
  setPropertyType(editing, iri, "owl:ObjectProperty");
  turtle.set(iri, "rdfs:range", [writer.name(range)]);
  let last = editing.create(range, [["a", "owl:Class"]], [{ iri }]);
  const iris = new Map<string, string>();
  for (const { value } of words) {
    last = createConcept(
      editing,
      [{ language: "", text: value }],
      range,
      [["skos:notation", literal(value)]],
      [{ iri: last }],
    );
    iris.set(value, last);
  }
  for (const { subject, object } of draft.graph.using(iri)) {
    const concept = iris.get(object.value);
    const holder = editing.open({ ...ontology.model, iri: subject.id, label: [] });
    if (concept) turtle.set(holder, writer.name(iri), [writer.name(concept)], (it) => it.equals(object));
  }
  return { range, iris };
}
