import type { Scalar } from "../../algebra/value.ts";
import { ItemTable, membersOf } from "../../model/item-table.ts";
import type { Search } from "../catalog.ts";
import { EmbeddedCatalog } from "../embedded/embedded-catalog.ts";
import type { Hits } from "../hits.ts";
import { Query } from "./query.ts";
import type { Reader } from "./reader.ts";
import { searchStatement } from "./scans.ts";

/** Moving this many values takes about as long as planning one character of a statement. */
const VALUES_FOR_A_CHARACTER = 30;

type Row = [id: string, product: string | null, ...cells: (Scalar | Scalar[] | null)[]];

/**
 * Where planning a search would take longer than moving the values that it reads, a statement that is planned already fetches
 * those, and the embedded store takes over. The hits have no other values.
 */
export async function searchInMemory(search: Search, reader: Reader): Promise<Hits | undefined> {
  const { ontology, names } = reader;
  const compiled = new Query(ontology, names);
  const { length } = searchStatement(search, compiled);
  const attributes = ontology.withRole("item").filter(({ id }) => compiled.reads.attributes.has(id));
  const values = ontology.model.itemCount * (2 + attributes.length);
  if (compiled.reads.others.size > 0 || values > VALUES_FOR_A_CHARACTER * length) return undefined;

  const rows = await reader.run<Row[]>((query) => {
    const wanted = query.parameter(["id", "_product", ...attributes.map(({ id }) => names.property(id))]);
    return `${query.scan("true")}
      WITH properties(item) AS stored WHERE stored._hash IS NOT NULL
      RETURN collect([name IN ${wanted} | stored[name]]) AS result`;
  });
  const table = new ItemTable(ontology.withRole("item").map(({ id }) => id));
  for (const [id, product, ...cells] of new Map(rows.map((row) => [row[0], row])).values()) {
    const known = new Map<string, readonly Scalar[]>();
    for (const [at, attribute] of attributes.entries()) {
      const cell = cells[at];
      if (cell !== null && cell !== undefined) known.set(attribute.id, membersOf(cell));
    }
    const isVariant = product !== null && product !== id;
    table.add({ id, iri: id, label: [], description: [], values: known, product: isVariant ? product : undefined });
  }
  table.sort();
  return EmbeddedCatalog.of(ontology, table).search(search);
}
