import { literal } from "../../../knowledge/write/turtle.ts";
import { quote } from "../../../model/names.ts";
import { fold } from "../../../model/spelling.ts";
import { attributesOn, ROLES } from "../views/columns.ts";
import { type Editing, invalid } from "./editing.ts";
import type { Edits, FinderEdit } from "./inputs.ts";
import { removeAttribute } from "./removal.ts";
import { setTexts } from "./texts.ts";

export function editFinder(editing: Editing, edit: FinderEdit): string {
  const { ontology, writer, turtle } = editing;
  const { model } = ontology;
  const itemClass = () => editing.open(ontology.concepts.get(model.itemClass));
  if (edit.label !== undefined) setTexts(editing, editing.open(model), "LABEL", edit.label);
  if (edit.itemLabel !== undefined) setTexts(editing, itemClass(), "LABEL", edit.itemLabel);
  if (edit.itemPlural !== undefined) setTexts(editing, itemClass(), "PLURAL", edit.itemPlural);
  if (edit.priceAttribute !== undefined)
    turtle.set(
      editing.open(model),
      "rec:priceAttribute",
      edit.priceAttribute ? [writer.attribute(edit.priceAttribute)] : [],
    );
  for (const term of ["productColumn", "decimalMark", "dateOrder", "encoding"] as const)
    if (edit[term] !== undefined) editing.setValue(editing.catalog(), `rec:${term}`, edit[term]);
  return "Change the finder's settings";
}

/** A column gives up what it was taken for. */
export function editColumn(editing: Editing, { name, use }: Edits["column"]): string {
  if (use === "OTHER") throw invalid("That use of a column is written in Turtle.");
  const { ontology, draft, writer } = editing;
  const catalog = editing.catalog();
  const isThis = ({ value }: { value: string }) => fold(value) === fold(name);
  if ((use === "ID") !== editing.turtle.objects(catalog, "rec:idColumn").some(isThis))
    editing.notes.push("The products have other ids now. What was recorded under the old ones no longer finds them.");
  for (const term of [...Object.values(ROLES), "ignoredColumn"]) editing.unset(catalog, `rec:${term}`, isThis);
  const bound = attributesOn(name, draft);
  if (use !== "ATTRIBUTE") for (const attribute of bound) removeAttribute(editing, attribute);
  if (use === "NOTHING") editing.include(catalog, "rec:ignoredColumn", literal(name));
  else if (use !== "ATTRIBUTE") {
    for (const { value } of editing.turtle.objects(catalog, `rec:${ROLES[use]}`))
      if (attributesOn(value, draft).length === 0) editing.include(catalog, "rec:ignoredColumn", literal(value));
    editing.setOnCatalog(`rec:${ROLES[use]}`, [literal(name)]);
  } else if (bound.length === 0) {
    editing.create(
      editing.newIri(name),
      [
        ["a", "owl:DatatypeProperty"],
        ["rdfs:domain", writer.concept(ontology.model.itemClass)],
        ["rdfs:range", "xsd:string"],
        ["rdfs:label", literal(name)],
        ["rec:column", literal(name)],
      ],
      ontology.withRole("item"),
    );
  }
  return `Change what ${quote(name)} is taken for`;
}
