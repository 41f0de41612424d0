import type { Condition } from "../../../algebra/condition.ts";
import { checkWeight } from "../../../engine/limits.ts";
import { owl, rdf, rec } from "../../../knowledge/read/terms.ts";
import type { Attribute } from "../../../model/model.ts";
import { quote } from "../../../model/names.ts";
import { readComparand } from "../../../model/value-reader.ts";
import { kindOf } from "../views/attributes.ts";
import { createConcept } from "./concepts.ts";
import { toPattern } from "./conditions.ts";
import { rescore } from "./dimensions.ts";
import { type Editing, invalid } from "./editing.ts";
import type { AttributeEdit, ValueKind } from "./inputs.ts";
import { forgetOrder, removeOptions } from "./removal.ts";
import { nameAmong, setSynonyms, setTexts, written } from "./texts.ts";

const RANGES = { NUMBER: "xsd:decimal", BOOLEAN: "xsd:boolean", TEXT: "xsd:string", DATE: "xsd:date" };
const PREFERENCES = {
  MORE_IS_BETTER: "rec:MoreIsBetter",
  LESS_IS_BETTER: "rec:LessIsBetter",
  NEARER_IS_BETTER: "rec:NearerIsBetter",
};

export function editAttribute(editing: Editing, edit: AttributeEdit): string {
  const { ontology, turtle, writer } = editing;
  const attribute = edit.id ? ontology.attributes.get(edit.id) : undefined;
  const name = attribute ? editing.draft.words.label(attribute) : nameAmong(edit.label, "It");
  const iri = attribute ? editing.open(attribute) : create(editing, edit, name);
  if (attribute && edit.kind && edit.kind !== kindOf(attribute)) changeKind(editing, attribute, edit.kind);
  setTexts(editing, iri, "LABEL", edit.label);
  setTexts(editing, iri, "QUESTION", edit.question);
  setTexts(editing, iri, "HELP", edit.help);
  setSynonyms(editing, iri, edit.synonyms);
  editing.setValue(iri, "rec:unit", edit.unit?.trim() ?? edit.unit);
  if (edit.unit === null || edit.unit === "") editing.unset(iri, "rec:unitRequired");
  editing.setValue(iri, "rec:separator", edit.separator);
  editing.setValue(iri, "rec:formula", edit.formula);
  editing.setValue(iri, "rec:internal", edit.internal === false ? null : edit.internal);
  editing.setValue(iri, "rec:negotiable", edit.negotiable === true ? null : edit.negotiable);
  editing.setValue(iri, "rec:priority", edit.priority ? checkWeight("The priority", edit.priority) : edit.priority);
  editing.setValue(iri, "rec:multiple", edit.multiple);
  if (edit.multiple) editing.unset(iri, "a", ({ id }) => id === owl("FunctionalProperty"));
  if (edit.preference !== undefined) {
    turtle.set(iri, "rec:preference", edit.preference ? [PREFERENCES[edit.preference]] : []);
    if (attribute && !edit.preference?.match(/MORE|LESS/)) forgetOrder(editing, attribute, false);
    else if (attribute) turnAround(editing, attribute, edit.preference === "MORE_IS_BETTER" ? "more" : "less");
  }
  if (edit.defaults !== undefined) {
    if (!attribute && edit.kind !== "NUMBER" && edit.defaults?.length)
      throw invalid("Save the question first, and then give it defaults.");
    const typed = attribute ?? { ...ontology.attributes.get(ontology.model.typeAttribute), id: name, kind: "number" };
    const defaults = (edit.defaults ?? []).map(({ value, when }) =>
      writer.default(
        // The reader refuses a default that compares with an answer.
        {
          value: readComparand(value, typed, "equals", ontology),
          when: when ? (toPattern(when, ontology) as Condition) : undefined,
        },
        typed,
      ),
    );
    turtle.set(iri, "rec:default", defaults);
  }
  return `${attribute ? "Change" : "Add"} ${quote(name)}`;
}

/** A question, or a calculated value. The latter is about the customer if it takes nothing but answers. */
function create(editing: Editing, { isCustomer, kind, formula, answers, label }: AttributeEdit, name: string): string {
  const { ontology, writer } = editing;
  if (!isCustomer && !formula)
    throw invalid("A new attribute needs a formula.", "For one from the catalog, change what its column is taken for.");
  const named = (formula?.match(/[\p{L}_][\p{L}\d_]*/gu) ?? []).flatMap((it) => ontology.attributes.find(it) ?? []);
  const isAsked = formula ? named.length > 0 && named.every(({ role }) => role === "customer") : true;
  const iri = editing.newIri(name);
  const own = formula ? "NUMBER" : (kind ?? "CONCEPT");
  const range = own === "CONCEPT" ? editing.newIri(name, true) : undefined;
  const kin = ontology.withRole(isAsked ? "customer" : "item");
  editing.create(
    iri,
    [
      ["a", [range ? "owl:ObjectProperty" : "owl:DatatypeProperty", ...(isAsked ? ["rec:CustomerProperty"] : [])]],
      ["rdfs:range", own === "CONCEPT" ? writer.name(String(range)) : RANGES[own]],
      ["rdfs:label", written(label)],
    ],
    kin,
  );
  if (!formula) placeLast(editing, iri);
  if (!range) return iri;
  let last = editing.create(range, [["a", "owl:Class"]], [{ iri }]);
  for (const [at, answer] of (answers ?? []).entries())
    last = createConcept(editing, answer, range, [["rec:position", String(at + 1)]], [{ iri: last }]);
  return iri;
}

/** A new question follows those with a fixed place. Where none has one, the customer's other questions keep their turns. */
function placeLast(editing: Editing, iri: string): void {
  const { model } = editing.ontology;
  const positions = model.attributes.flatMap(({ position }) => position ?? []);
  const isFirst = !model.attributes.some(({ role, formula }) => role === "customer" && !formula);
  if (positions.length > 0 || isFirst) editing.setValue(iri, "rec:position", Math.max(0, ...positions) + 1);
}

export function orderQuestions(editing: Editing, ids: readonly string[]): string {
  const { ontology } = editing;
  const placed = ids.map((id) => ontology.attributes.get(id));
  for (const attribute of ontology.model.attributes) {
    const position = placed.indexOf(attribute) + 1 || undefined;
    if (position !== attribute.position) editing.setValue(editing.open(attribute), "rec:position", position ?? null);
    if (position && attribute.priority === 0) editing.unset(editing.open(attribute), "rec:priority");
  }
  return "Order the questions";
}

export function setPropertyType(
  { turtle }: Editing,
  iri: string,
  type: "owl:ObjectProperty" | "owl:DatatypeProperty",
): void {
  const types = [owl("ObjectProperty"), owl("DatatypeProperty"), rdf("Property")];
  turtle.set(iri, "a", [type], ({ id }) => types.includes(id));
}

function changeKind(editing: Editing, attribute: Attribute, kind: ValueKind): void {
  if (kind === "CONCEPT") throw invalid("Words become concepts when they are ordered, grouped or named.");
  const { iri } = attribute;
  setPropertyType(editing, iri, "owl:DatatypeProperty");
  editing.turtle.set(iri, "rdfs:range", [RANGES[kind]]);
  for (const term of [
    "unit",
    "unitRequired",
    "unitColumn",
    "sumsMatches",
    "sale",
    "trueValue",
    "falseValue",
    "pathSeparator",
    "pathRoot",
    "preference",
    "default",
  ])
    editing.unset(iri, `rec:${term}`);
  forgetOrder(editing, attribute, true);
  removeOptions(editing, attribute);
}

/** An end that was given for the one direction would be wrong for the other. */
function turnAround(editing: Editing, attribute: Attribute, preference: "more" | "less"): void {
  if (attribute.preference === preference) return;
  const { graph, words } = editing.draft;
  const scoring = editing.ontology.model.dimensions.filter(({ iri }) =>
    graph.about(iri, rec("scores")).some(({ object }) => graph.string(object.id, rec("attribute")) === attribute.iri),
  );
  for (const dimension of scoring) {
    rescore(editing, dimension, (it) =>
      it.attribute === attribute.id ? [{ attribute: it.attribute, points: it.points }] : [it],
    );
    editing.notes.push(
      `The dimension ${quote(words.label(dimension))} now scores ${words.label(attribute)} the other way. Check its name.`,
    );
  }
}
