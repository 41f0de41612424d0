import { blank, literal } from "../../../knowledge/write/turtle.ts";
import type { Dimension } from "../../../model/model.ts";
import { localName, namespaceOf, quote } from "../../../model/names.ts";
import { readComparand } from "../../../model/value-reader.ts";
import { isImplicit, scoringsOf } from "../views/dimensions.ts";
import { toPattern } from "./conditions.ts";
import { type Editing, invalid } from "./editing.ts";
import type { DimensionEdit, Scoring } from "./inputs.ts";
import { nameAmong, setTexts } from "./texts.ts";

export function editDimension(editing: Editing, edit: DimensionEdit): string {
  const { ontology, draft, turtle } = editing;
  const dimension = edit.id ? ontology.dimensions.get(edit.id) : undefined;
  const name = dimension ? draft.words.label(dimension) : nameAmong(edit.label, "A dimension");
  if (edit.scorings ? edit.scorings.length === 0 : !dimension)
    throw invalid("A dimension needs something to give points for.");
  const declared = declareDimensions(editing);
  const kin = [...declared.values()].map((iri) => ({ iri }));
  const iri = dimension
    ? openDimension(editing, dimension, declared)
    : editing.create(editing.newIri(name), [["a", "rec:Dimension"]], kin);
  setTexts(editing, iri, "LABEL", edit.label);
  if (edit.scorings)
    turtle.set(
      iri,
      "rec:scores",
      edit.scorings.map((it) => written(editing, it)),
    );
  return `${dimension ? "Change" : "Add"} the dimension ${quote(name)}`;
}

/** Gives the IRI of each dimension by its id. Those that a finder has only for want of any are written down, or the first edit would end them. */
function declareDimensions(editing: Editing): Map<string, string> {
  const { ontology, draft, writer, turtle } = editing;
  const iris = new Map<string, string>();
  for (const dimension of ontology.model.dimensions) {
    const own = `${namespaceOf(ontology.model.iri).slice(0, -1)}:dimension#${encodeURIComponent(localName(dimension.iri))}`;
    iris.set(dimension.id, isImplicit(dimension, draft) ? own : dimension.iri);
    if (!isImplicit(dimension, draft) || turtle.objects(own, "a").length > 0) continue;
    const scorings = scoringsOf(dimension, draft).map((it) => written(editing, it));
    editing.create(own, [["a", "rec:Dimension"], ...writer.texts(dimension), ["rec:scores", scorings]], []);
    for (const rule of ontology.model.rules.filter((it) => it.dimensions?.includes(dimension.id)))
      turtle.set(editing.open(rule), "rec:emphasizes", [writer.name(own)], ({ id }) => id === dimension.iri);
  }
  return iris;
}

export function openDimension(editing: Editing, dimension: Dimension, declared = declareDimensions(editing)): string {
  return isImplicit(dimension, editing.draft) ? String(declared.get(dimension.id)) : editing.open(dimension);
}

/** Replaces each of a declared dimension's scorings by any number. Gives how many it then has. */
export function rescore(editing: Editing, dimension: Dimension, replace: (scoring: Scoring) => Scoring[]): number {
  const before = editing.scorings.get(dimension) ?? scoringsOf(dimension, editing.draft);
  const after = before.flatMap(replace);
  editing.scorings.set(dimension, after);
  if (after.length !== before.length || after.some((it, at) => it !== before[at]))
    editing.turtle.set(
      editing.open(dimension),
      "rec:scores",
      after.map((it) => written(editing, it)),
    );
  return after.length;
}

function written({ ontology, writer }: Editing, { attribute: id, worst, best, when, points }: Scoring): string {
  if (!id === !when) throw invalid("Points are given either by an attribute, or when a condition holds.");
  if (when)
    return blank([
      ["rec:when", writer.condition(toPattern(when, ontology))],
      ["rec:points", literal(points)],
    ]);
  const attribute = ontology.attributes.get(String(id));
  const end = (value: unknown) =>
    value !== undefined &&
    value !== null &&
    writer.value(readComparand(value, attribute, "atLeast", ontology), attribute);
  return blank([
    ["rec:attribute", writer.attribute(attribute.id)],
    ["rec:worst", end(worst)],
    ["rec:best", end(best)],
    ["rec:points", literal(points)],
  ]);
}
