import { conjuncts } from "../../../algebra/condition.ts";
import { comparands, paths } from "../../../algebra/traverse.ts";
import { rec } from "../../../knowledge/read/terms.ts";
import { literal } from "../../../knowledge/write/turtle.ts";
import {
  type Attribute,
  type Concept,
  type Dimension,
  isOperand,
  type Named,
  type Pattern,
  patternsOf,
  type Rule,
} from "../../../model/model.ts";
import { quote } from "../../../model/names.ts";
import { counted, list } from "../../../wording/english.ts";
import { valuesOf } from "../views/attributes.ts";
import { isImplicit } from "../views/dimensions.ts";
import { moveUnder } from "./concepts.ts";
import { toPattern } from "./conditions.ts";
import { openDimension, rescore } from "./dimensions.ts";
import { type Editing, invalid } from "./editing.ts";
import { find } from "./find.ts";
import type { Edits } from "./inputs.ts";
import { removeRule } from "./rules.ts";

/** What has no meaning without a thing goes with it, and is named in a note. A rule that has other grounds too holds it back. */
export function remove(editing: Editing, { kind, id }: Edits["remove"]): string {
  const { draft } = editing;
  const thing = find(kind, id, draft);
  if (kind === "FINDER") throw invalid("The finder itself cannot be removed here.");
  if (kind === "RULE") removeRule(editing, find(kind, id, draft));
  else if (kind === "CONCEPT") removeConcept(editing, find(kind, id, draft));
  else if (kind === "DIMENSION") removeDimension(editing, find(kind, id, draft));
  else if (kind !== "ATTRIBUTE") editing.turtle.remove(editing.open(thing));
  else {
    const column = draft.graph.string(thing.iri, rec("column"));
    const isAlone = draft.graph.using(rec("column")).filter(({ object }) => object.value === column).length === 1;
    removeAttribute(editing, find(kind, id, draft));
    if (column && isAlone && draft.catalog()) editing.include(editing.catalog(), "rec:ignoredColumn", literal(column));
  }
  return `Remove ${quote(draft.words.label(thing))}`;
}

function along(editing: Editing, noun: string, things: readonly Named[]): void {
  for (const thing of things) {
    if (noun === "rule") removeRule(editing, thing as Rule);
    else editing.turtle.remove(editing.open(thing));
  }
  const names = things.map((it) => quote(editing.draft.words.label(it)));
  if (things.length > 0) editing.notes.push(`${counted(things.length, noun)} went with it: ${list(names)}.`);
}

/** Removes the rules whose only trigger is about the thing. */
function releaseRules(editing: Editing, thing: Named, isAbout: (pattern: Pattern) => boolean): void {
  const { words } = editing.draft;
  const using = editing.ontology.model.rules.filter((rule) => patternsOf(rule).some(isAbout));
  const isOwn = ({ when }: Rule) =>
    conjuncts(when).length === 1 &&
    when.kind === "has" &&
    when.test.kind !== "range" &&
    comparands(when.test).length === 1 &&
    isAbout(when);
  const others = using.filter((rule) => !isOwn(rule)).map((it) => quote(words.label(it)));
  if (others.length > 0)
    throw invalid(
      `${quote(words.label(thing))} is used by ${others.length > 1 ? "the rules" : "the rule"} ${list(others)}.`,
      "Change or remove that first.",
    );
  along(editing, "rule", using);
}

export function removeAttribute(editing: Editing, attribute: Attribute): void {
  const { ontology, draft, turtle, writer } = editing;
  const { model } = ontology;
  if (attribute.id === model.typeAttribute) throw invalid("The kind of product cannot be removed.");
  const [user] = model.attributes.filter(({ formula }) => formula?.uses.includes(attribute.id));
  if (user)
    throw invalid(
      `${quote(draft.words.label(attribute))} is used by the formula of ${quote(draft.words.label(user))}.`,
      "Change or remove that first.",
    );
  const iri = editing.open(attribute);
  const isAbout = (pattern: Pattern) =>
    paths(pattern).some(
      ({ path, test }) =>
        path.includes(attribute.id) || comparands(test).some((it) => isOperand(it) && it.property === attribute.id),
    );
  releaseRules(editing, attribute, isAbout);
  along(
    editing,
    "scenario",
    draft.knowledge.scenarios.filter((it) => it.requirements.some((one) => one.attribute === attribute.id)),
  );
  forgetOrder(editing, attribute, true, isAbout);
  if (model.priceAttribute === attribute.id) editing.unset(editing.open(model), "rec:priceAttribute");
  for (const { subject } of draft.graph.using(iri))
    editing.unset(editing.open({ ...model, iri: subject.id, label: [] }), writer.name(iri));
  for (const { object } of draft.graph.about(iri, rec("pairName")))
    editing.include(editing.catalog(), "rec:ignoredPair", literal(object.value));
  if (model.upkeep?.grown.includes(iri))
    editing.include(editing.catalog(), "rec:ignoredPair", literal(draft.words.label(attribute)));
  turtle.remove(iri);
  removeOptions(editing, attribute);
}

/** The concepts that only this attribute has. */
export function removeOptions(editing: Editing, attribute: Attribute): void {
  const { ontology, draft } = editing;
  const { range } = attribute;
  const overlaps = (it: Attribute) =>
    it !== attribute && it.range && range && (ontology.isA(it.range, range) || ontology.isA(range, it.range));
  if (!range || ontology.model.attributes.some(overlaps)) return;
  const concepts = [ontology.concepts.get(range), ...ontology.options(attribute)];
  const isHeld = (it: Concept) => draft.readOnly(it) !== undefined || it.values.length > 0;
  if (!concepts.some(isHeld)) for (const { iri } of concepts) editing.turtle.remove(iri);
}

/** For an attribute that loses its better end or, with `isWhole`, its order: the points and critiques that went by that. */
export function forgetOrder(
  editing: Editing,
  { id }: Attribute,
  isWhole: boolean,
  isAbout = (_: Pattern) => false,
): void {
  const { ontology, draft } = editing;
  for (const dimension of ontology.model.dimensions.filter((it) => !isImplicit(it, draft))) {
    const had = editing.scorings.get(dimension)?.length ?? dimension.terms.length + (dimension.openTerms?.length ?? 0);
    const left = rescore(editing, dimension, (it) => {
      const isOpen = it.worst === undefined || it.best === undefined;
      return (it.when ? isAbout(toPattern(it.when, ontology)) : it.attribute === id && (isWhole || isOpen)) ? [] : [it];
    });
    if (left === had) continue;
    if (left === 0) removeDimension(editing, dimension);
    const name = quote(draft.words.label(dimension));
    editing.notes.push(
      left === 0 ? `The dimension ${name} went with it.` : `The dimension ${name} no longer scores it.`,
    );
  }
  if (isWhole)
    along(
      editing,
      "critique",
      ontology.model.critiques.filter(({ moves }) => moves.some((it) => it.attribute === id)),
    );
}

function removeDimension(editing: Editing, dimension: Dimension): void {
  const { ontology, draft } = editing;
  const iri = openDimension(editing, dimension);
  const isIt = ({ value }: { value: string }) => value === iri || ontology.dimensions.find(value) === dimension;
  const rules = ontology.model.rules.filter((it) => it.dimensions?.includes(dimension.id));
  along(
    editing,
    "rule",
    rules.filter((it) => it.dimensions?.length === 1),
  );
  for (const rule of rules) editing.unset(editing.open(rule), "rec:emphasizes", isIt);
  for (const scenario of draft.knowledge.scenarios.filter((it) =>
    it.interests.some((one) => one.dimension === dimension.id),
  ))
    editing.unset(editing.open(scenario), "rec:interest", isIt);
  editing.turtle.remove(iri);
}

/** The members of a group move up. */
function removeConcept(editing: Editing, concept: Concept): void {
  const { ontology, draft } = editing;
  const iri = editing.open(concept);
  const isOnItems = (it: Attribute) =>
    it.kind === "concept" && valuesOf(it, draft, Infinity)?.some(({ value }) => value === concept.id);
  if (ontology.withRole("item").some(isOnItems))
    throw invalid(`Some products have ${quote(draft.words.concept(concept.id))}, so it has to stay.`);
  releaseRules(editing, concept, (pattern) => paths(pattern).some(({ test }) => comparands(test).includes(concept.id)));
  along(
    editing,
    "scenario",
    draft.knowledge.scenarios.filter((it) => it.requirements.some(({ isA, equals }) => (isA ?? equals) === concept.id)),
  );
  const [parent] = concept.parents.map((id) => ontology.concepts.get(id));
  if (!parent || ontology.model.attributes.some(({ range }) => range === concept.id))
    throw invalid("That is the list of an attribute's values.", "Remove the attribute.");
  for (const id of ontology.taxonomy.children(concept.id)) moveUnder(editing, ontology.concepts.get(id), parent.iri);
  for (const id of concept.parents)
    editing.unset(ontology.concepts.get(id).iri, "skos:narrower", (it) => it.id === iri);
  editing.turtle.remove(iri);
}
