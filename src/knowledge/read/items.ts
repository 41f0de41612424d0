import type { Values } from "../../algebra/value.ts";
import { ItemTable } from "../item-table.ts";
import type { Item } from "../model.ts";
import { quote } from "../names.ts";
import type { Ontology } from "../ontology.ts";
import { readCsvCatalog } from "./csv-catalog.ts";
import type { Graph } from "./graph.ts";
import type { Place, Problems } from "./problems.ts";
import { rec } from "./terms.ts";
import type { Things } from "./things.ts";

/** Ids are indexed in Neo4j, which refuses long keys. */
export const LONGEST_ID = 500;

interface Context {
  readonly graph: Graph;
  readonly things: Things;
  readonly values: ReadonlyMap<string, Values>;
  readonly ontology: Ontology;
  readonly problems: Problems;
}

/** Gathers the items written in Turtle and those of every catalog. */
export async function readItems(context: Context, catalogFile: string | undefined): Promise<ItemTable> {
  const { graph, things, values, ontology, problems } = context;
  const { iri: domain, itemClass } = ontology.model;
  const table = new ItemTable(ontology.withRole("item").map(({ id }) => id));
  const places = new Map<string, Place>();
  const add = (item: Item, place: Place) => {
    const first = places.get(item.id);
    if (item.id === "" || item.id.length > LONGEST_ID) {
      problems.add(place, "This item has no usable id.", `Give it one of 1 to ${LONGEST_ID} characters.`, "ids");
    } else if (first) {
      const what = `The id ${quote(item.id)} is already used at ${first.file}:${first.line}.`;
      problems.add(place, what, "Give each item an id of its own.", "ids");
    } else {
      places.set(item.id, place);
      table.add(item);
    }
  };

  for (const [iri, id] of things.items)
    add({ ...graph.named(iri, id), values: values.get(iri) ?? new Map() }, graph.placeOf(iri));
  const catalogs = graph.about(domain, rec("catalog"));
  if (catalogFile && catalogs.length !== 1) {
    const what = `--catalog replaces the file of one rec:catalog, but this domain has ${catalogs.length}.`;
    problems.add(graph.placeOf(domain), what, "Leave --catalog out, or declare exactly one.");
  } else {
    for (const { object } of catalogs) await readCsvCatalog(object.id, catalogFile, context, add);
  }
  if (table.size === 0 && catalogs.length === 0) {
    const hint = `Declare one, as in :p1 a :${itemClass}, or name a CSV file with rec:catalog.`;
    problems.add(graph.placeOf(domain, rec("itemClass")), "The domain has no items.", hint);
  }
  table.sort();
  return table;
}
