import { resolve } from "node:path";
import type { Attribute } from "../../model/model.ts";
import { quote, suggest } from "../../model/names.ts";
import type { Problems } from "../../model/problems.ts";
import type { ItemRows } from "../../tables/catalog/item-rows.ts";
import { itemRows } from "../../tables/catalog/item-rows.ts";
import type { Mapping, PairSource } from "../../tables/catalog/mapping.ts";
import { indexesOf, mappedColumns, SINGLE_COLUMNS } from "../../tables/catalog/mapping.ts";
import type { Table } from "../../tables/table.ts";
import { findColumn, openTable } from "../../tables/table.ts";
import { list } from "../../wording/english.ts";
import type { ModelContext } from "../read/conditions.ts";
import { inCanonicalOrder } from "../read/conditions.ts";
import type { Graph, Statement } from "../read/graph.ts";
import { rec, TYPE } from "../read/terms.ts";

/** A `rec:catalog` whose file is open, and whose columns are found. */
export interface OpenCatalog {
  readonly node: string;
  readonly table: Table;
  readonly mapping: Mapping;
  readonly rows: ItemRows;
  /** Whether what the file brings that the ontology does not name yet is taken in. */
  readonly takesNew: boolean;
}

const ENCODING_HINT = 'Name the file\'s encoding on the catalog, as in rec:encoding "iso-8859-2".';

/** `replacement` is a file to read in place of the one catalog's own. */
export async function openCatalogs(
  context: ModelContext,
  replacement: string | undefined,
  standIns?: ReadonlyMap<string, string>,
): Promise<OpenCatalog[]> {
  const { graph, ontology, problems } = context;
  const domain = ontology.model.iri;
  const nodes = graph.about(domain, rec("catalog")).map(({ object }) => object.id);
  if (replacement && nodes.length !== 1) {
    const what = `--catalog replaces the file of one rec:catalog, but this domain has ${nodes.length}.`;
    problems.add(graph.placeOf(domain), what, "Leave --catalog out, or declare exactly one.");
    return [];
  }
  const catalogs: OpenCatalog[] = [];
  for (const node of nodes) {
    const file = replacement ?? graph.path(node, rec("file"));
    if (!file)
      problems.add(
        graph.placeOf(node),
        "This catalog names no file.",
        "Pass one with --catalog FILE, or add rec:file.",
      );
    const catalog = file && (await open(node, standIns?.get(resolve(file)) ?? file, context));
    if (catalog) catalogs.push(catalog);
  }
  return catalogs;
}

async function open(node: string, file: string, context: ModelContext): Promise<OpenCatalog | undefined> {
  const { graph, ontology, problems } = context;
  const mapping = readMapping(node, graph);
  const takesNew = graph.boolean(node, rec("takesNew")) ?? false;
  const attributes = ontology.withRole("item");
  const bindings = attributes.flatMap((attribute) => columnNamed(attribute, node, graph) ?? []);
  const aids = attributes.flatMap(({ iri }) => [
    ...graph.about(iri, rec("unitColumn")),
    ...graph
      .about(iri, rec("sale"))
      .flatMap(({ object }) => graph.about(object.id).filter(({ predicate }) => /column$/i.test(predicate))),
  ]);
  const keys = [...SINGLE_COLUMNS, "imageColumn"].flatMap((term) => graph.about(node, rec(term)));
  const nameIn = ({ object }: Statement) => object.value;
  // A number that has no unit in the ontology takes none from its format, and a stored id does not gain zeros.
  const unitless = attributes.flatMap((it) =>
    it.kind === "number" && it.unit === undefined ? (columnNamed(it, node, graph) ?? []) : [],
  );
  const texts = takesNew
    ? []
    : [...keys, ...attributes.flatMap((it) => (it.kind === "number" ? [] : (columnNamed(it, node, graph) ?? [])))];
  const options = {
    wanted: [...keys, ...bindings].map(nameIn),
    encoding: graph.string(node, rec("encoding")),
    encodingHint: ENCODING_HINT,
    namedAt: graph.placeOf(node, rec("file")),
    expand: mapping.variantsPath,
    plainColumns: [...unitless, ...texts].map(nameIn),
  };
  const table = await openTable(file, options, problems);
  if (!table) return undefined;

  // In JSON and XML, a field that no record has this week leaves no trace.
  const mayLack = takesNew && table.nested !== undefined;
  const price = graph.string(ontology.model.iri, rec("priceAttribute"));
  const isVital = ({ subject, predicate }: Statement) =>
    predicate === rec("labelColumn") || predicate === rec("idColumn") || subject.id === price;
  for (const statement of [...keys, ...bindings, ...aids]) {
    const name = nameIn(statement);
    if (findColumn(table.names, name) !== undefined) continue;
    const what = `${file} has no column ${quote(name)}.`;
    if (!mayLack || isVital(statement)) problems.add(statement, what, suggest(name, table.names));
    else if (bindings.includes(statement)) problems.warn(statement, what, "The attribute is unknown for all items.");
  }
  const bound = indexesOf([...bindings, ...aids].map(nameIn), table.names);
  if (takesNew) warnOfNewColumns(table, mapping, bound, problems);
  return { node, table, mapping, takesNew, rows: itemRows(table, mapping, bound, problems) };
}

/** The statement that binds an attribute to a column. */
export function columnNamed({ iri }: Attribute, catalog: string, graph: Graph): Statement | undefined {
  return (iri === TYPE ? graph.about(catalog, rec("typeColumn")) : graph.about(iri, rec("column")))[0];
}

function readMapping(node: string, graph: Graph): Mapping {
  const one = (owner: string, term: string) => graph.string(owner, rec(term));
  const pairs = graph.about(node, rec("pairs")).map(
    ({ object: { id } }): PairSource => ({
      nameColumn: one(id, "nameColumn"),
      valueColumn: one(id, "valueColumn") ?? "",
      separator: one(id, "separator"),
      assignment: one(id, "assignment"),
      valueSeparator: one(id, "valueSeparator"),
      hasSections: graph.boolean(id, rec("hasSections")),
    }),
  );
  return {
    ...Object.fromEntries([...SINGLE_COLUMNS, "variantsPath", "textMark"].map((term) => [term, one(node, term)])),
    ...Object.fromEntries(
      ["imageColumn", "variantColumn", "ignoredColumn"].map((term) => [term, graph.strings(node, rec(term))]),
    ),
    pairs: inCanonicalOrder(pairs),
  };
}

/** A new column may hold what no customer should see, so it is named, and not taken in. */
function warnOfNewColumns(
  { file, line, names }: Table,
  mapping: Mapping,
  bound: ReadonlySet<number>,
  problems: Problems,
): void {
  const byPattern = indexesOf(
    [...(mapping.ignoredColumn ?? []), ...(mapping.pairs ?? []).map(({ valueColumn }) => valueColumn)],
    names,
  );
  const mapped = mappedColumns(mapping, names);
  const unread = names.filter((_, index) => !bound.has(index) && !byPattern.has(index) && !mapped.has(index));
  if (unread.length === 0) return;
  const what = `Nothing reads the ${unread.length > 1 ? "columns" : "column"} ${list(unread.map((name) => quote(name)))}.`;
  problems.warn(
    { file, line },
    what,
    "Name each as an attribute's rec:column, or as a rec:ignoredColumn of the catalog.",
  );
}
