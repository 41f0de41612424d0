import type { Scalar } from "../../algebra/value.ts";
import type { Attribute, Item } from "../model.ts";
import { quote, suggest } from "../names.ts";
import type { Ontology } from "../ontology.ts";
import { readCell } from "./cells.ts";
import { findColumns, findHeader, type Header, readRows } from "./csv-rows.ts";
import type { Graph } from "./graph.ts";
import { type Place, type Problems, problem } from "./problems.ts";
import { rec } from "./terms.ts";
import { readTextFile } from "./text-file.ts";
import { namespaceOf } from "./values.ts";

interface Context {
  readonly graph: Graph;
  readonly ontology: Ontology;
  readonly problems: Problems;
}

/** Reads the rows of one `rec:catalog`, from `override` if that is given. */
export async function readCsvCatalog(
  node: string,
  override: string | undefined,
  context: Context,
  onItem: (item: Item, place: Place) => void,
): Promise<void> {
  const { graph, ontology, problems } = context;
  const namedAt = graph.placeOf(node, rec("file"));
  const file = override ?? graph.path(node, rec("file"));
  if (!file) {
    problems.add(namedAt, "This catalog names no file.", "Pass one with --catalog FILE, or add rec:file.");
    return;
  }
  const hint = 'Save the file as UTF-8, or name its encoding on the catalog, as in rec:encoding "windows-1252".';
  const text = await readTextFile(file, { encoding: graph.string(node, rec("encoding")), hint, namedAt }, problems);
  if (text === undefined) return;
  if (text.trim() === "") {
    problems.add({ file, line: 1 }, "The catalog is empty.", "Give it a header and a row for each item.");
    return;
  }

  const { model } = ontology;
  const bindings = ontology.withRole("item").flatMap((attribute) => {
    const isType = attribute.id === model.typeAttribute;
    const [owner, predicate] = isType ? [node, rec("typeColumn")] : [attribute.iri, rec("column")];
    return graph.about(owner, predicate).map((statement) => ({ attribute, statement }));
  });
  const keys = ["idColumn", "labelColumn"].map((term) => graph.about(node, rec(term))[0]);
  const wanted = [...keys, ...bindings.map(({ statement }) => statement)].flatMap((it) => it?.object.value ?? []);
  const header = findHeader(text, wanted);
  const locate = (statement: Place & { object: { value: string } }) =>
    locateColumn(statement.object.value, statement, file, header, problems);
  const [idColumn, labelColumn] = keys.map((statement) => statement && locate(statement));
  const columns = bindings.flatMap(({ attribute, statement }) => {
    const index = locate(statement);
    return index === undefined ? [] : [{ attribute, index, read: cellReader(attribute, node, header, context) }];
  });

  const [namespace, rootClass] = [namespaceOf(model.iri), [model.itemClass]];
  let row = 0;
  readRows(text, file, header, problems, (cells, line) => {
    row++;
    const place = { file, line };
    const values = new Map<string, readonly Scalar[]>([[model.typeAttribute, rootClass]]);
    for (const { attribute, index, read } of columns) {
      const members = read(cells[index] ?? "", place);
      if (members?.length) values.set(attribute.id, members);
    }
    const id = idColumn === undefined ? String(row) : (cells[idColumn] ?? "");
    const label = labelColumn === undefined ? "" : cells[labelColumn];
    const iri = namespace + encodeURIComponent(id);
    onItem({ id, iri, label: label ? [{ language: "", text: label }] : [], description: [], values }, place);
  });
  if (row === 0 && !problems.any) {
    problems.add({ file, line: header.line }, "The catalog has no rows.", "Add a row for each item below the header.");
  }
}

function locateColumn(
  name: string,
  place: Place,
  file: string,
  header: Header,
  problems: Problems,
): number | undefined {
  const found = findColumns(header.names, name);
  if (found.length === 0) problems.add(place, `${file} has no column ${quote(name)}.`, suggest(name, header.names));
  if (found.length > 1) {
    problems.add({ file, line: header.line }, `Several columns are called ${quote(name)}.`, "Rename all but one.");
  }
  return found[0];
}

/** Columns repeat their cells, so this many readings are remembered for each. */
const REMEMBERED_CELLS = 10_000;

function cellReader(attribute: Attribute, catalog: string, header: Header, { graph, ontology, problems }: Context) {
  const source = graph.string(attribute.iri, rec("pattern"));
  const format = {
    pattern:
      source === undefined
        ? undefined
        : problems.attempt(graph.placeOf(attribute.iri, rec("pattern")), () => toPattern(source)),
    separator: graph.string(attribute.iri, rec("separator")),
    missing: [catalog, attribute.iri].flatMap((node) => graph.strings(node, rec("missingValue"))),
    decimalMark: graph.string(catalog, rec("decimalMark")),
    delimiter: header.delimiter,
  };
  const remembered = new Map<string, Scalar[]>();
  const kind = `the column of ${quote(attribute.id)}`;
  return (cell: string, place: Place): Scalar[] | undefined => {
    const members =
      remembered.get(cell) ?? problems.attempt(place, () => readCell(cell, attribute, format, ontology), kind);
    if (members && remembered.size < REMEMBERED_CELLS) remembered.set(cell, members);
    return members;
  };
}

function toPattern(source: string): RegExp {
  try {
    return new RegExp(source, "u");
  } catch (error) {
    throw problem(`${(error as Error).message}.`, "Mend the pattern. In Turtle, a backslash is written twice.");
  }
}
