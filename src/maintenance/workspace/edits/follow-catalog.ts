import { cellShape } from "../../../knowledge/catalog/cell-shape.ts";
import { partsOf, UNKNOWN_CELL } from "../../../knowledge/catalog/cells.ts";
import { openCatalogs } from "../../../knowledge/catalog/open-catalogs.ts";
import { rec } from "../../../knowledge/read/terms.ts";
import { literal } from "../../../knowledge/write/turtle.ts";
import type { Attribute } from "../../../model/model.ts";
import { localName, quote } from "../../../model/names.ts";
import { Problems } from "../../../model/problems.ts";
import { conceptsCalled } from "../../../model/value-reader.ts";
import { findColumn } from "../../../tables/table.ts";
import { some } from "../../check/finding.ts";
import { MOST_VALUES } from "../views/attributes.ts";
import { createConcept } from "./concepts.ts";
import type { Editing } from "./editing.ts";

/** Makes the changes that a newer catalog calls for, and notes each: new words become concepts, and scenarios let go of products that are gone. */
export async function followCatalog(editing: Editing, node: string, file: string): Promise<void> {
  const { draft, ontology } = editing;
  const context = { graph: draft.graph, ontology, problems: new Problems("The catalog") };
  const [catalog] = await openCatalogs(context, file);
  context.problems.throwIfAny();
  if (!catalog) return;
  const columns = ontology.withRole("item").flatMap((attribute) => {
    const index = findColumn(catalog.table.names, draft.graph.string(attribute.iri, rec("column")) ?? "");
    const shape = cellShape(attribute, node, context);
    return attribute.range && index !== undefined && !shape.pathSeparator
      ? [{ attribute, index, shape, cells: new Set<string>() }]
      : [];
  });
  const ids = new Set<string>();
  catalog.rows.forEach(({ id, product, cells }) => {
    ids.add(id).add(product ?? id);
    for (const column of columns) column.cells.add(cells[column.index] ?? "");
  });
  for (const { attribute, shape, cells } of columns) {
    const words = [...cells].flatMap((cell) => partsOf(cell, shape));
    const fresh = words.filter((it) => !UNKNOWN_CELL.test(it) && conceptsCalled(it, attribute, ontology).length === 0);
    addWords(editing, attribute, [...new Map(fresh.map((it) => [it.toLowerCase(), it])).values()]);
  }
  releaseScenarios(
    editing,
    new Set(
      draft.knowledge.items.ids
        .concat([...(draft.knowledge.items.products()?.keys() ?? [])])
        .filter((id) => !ids.has(id) && !isWritten(editing, id)),
    ),
  );
}

const isWritten = ({ draft }: Editing, id: string) => {
  const row = draft.knowledge.items.find(id);
  return row !== undefined && draft.graph.about(draft.knowledge.items.at(row).iri).length > 0;
};

/** Too many are the sign of a wrong file, which the reader then refuses. */
function addWords(editing: Editing, attribute: Attribute, words: readonly string[]): void {
  if (words.length === 0 || words.length > MOST_VALUES) return;
  const { ontology, draft } = editing;
  const range = ontology.concepts.get(String(attribute.range));
  for (const text of words)
    createConcept(
      editing,
      [{ language: "", text }],
      range.iri,
      [["skos:notation", literal(text)]],
      [range, ...ontology.options(attribute)],
    );
  const advice = attribute.ordered
    ? "Give each its place on the scale: until then, it meets no minimum."
    : "Check whether they belong in a group.";
  editing.notes.push(
    `New values of ${quote(draft.words.label(attribute))}: ${some(words.map((it) => quote(it)))}. ${advice}`,
  );
}

function releaseScenarios(editing: Editing, gone: ReadonlySet<string>): void {
  const { draft, turtle } = editing;
  for (const scenario of draft.knowledge.scenarios) {
    const named = [...scenario.mustSee, ...scenario.mustNotSee];
    const lost = named.filter((id) => gone.has(id));
    if (lost.length === 0) continue;
    const iri = editing.open(scenario);
    const isLost = ({ value }: { value: string }) => lost.includes(value) || lost.includes(localName(value));
    for (const term of ["rec:mustSee", "rec:mustNotSee"]) editing.unset(iri, term, isLost);
    const isEmptied = lost.length === named.length && scenario.criteria.length === 0;
    if (isEmptied) turtle.remove(iri);
    const outcome = isEmptied ? "It expected nothing else, and is removed." : "It no longer does.";
    editing.notes.push(
      `The scenario ${quote(draft.words.label(scenario))} named ${some(lost.map((it) => quote(it)))}, which the file does not have. ${outcome}`,
    );
  }
}
