import { OntorecError } from "../errors.ts";
import type { Item } from "../knowledge/model.ts";
import { localName, quote } from "../knowledge/names.ts";
import type { Catalog } from "../store/catalog.ts";
import type { Words } from "../wording/words.ts";

/** What a request is answered from: one revision of a domain, in the reader's language. */
export interface Scope {
  readonly catalog: Catalog;
  readonly words: Words;
}

/** Finds items by id or IRI, in one read. */
export async function findItems({ catalog }: Scope, names: readonly string[]): Promise<(Item | undefined)[]> {
  if (names.length === 0) return [];
  const found = await catalog.items(names.flatMap((name) => [name, localName(name)]));
  const byName = new Map([
    ...found.map((item) => [item.iri, item] as const),
    ...found.map((item) => [item.id, item] as const),
  ]);
  return names.map((name) => byName.get(name));
}

export async function getItem(scope: Scope, name: string): Promise<Item> {
  const [item] = await findItems(scope, [name]);
  if (item) return item;
  throw new OntorecError(
    "UNKNOWN_ITEM",
    `There is no item ${quote(name)} in ${quote(scope.catalog.ontology.model.id)}.`,
  );
}
