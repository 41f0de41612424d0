import type { Search } from "../catalog.ts";
import type { Hits } from "../hits.ts";
import type { Reader, Scored } from "./reader.ts";
import { countStatement, searchStatement } from "./scans.ts";

/** A statement holds some 300 bytes for each row that it gathers, and Aura's smallest instances have 278 MiB for all statements. */
export const GATHERING = { mostRows: 100_000 };
/** How many more rows are kept when those that were kept are the variants of too few products. */
const GROWTH = 16;

/** Keeps only the best rows, and counts all in a scan beside that. */
export async function boundedSearch(search: Search, reader: Reader): Promise<Hits> {
  const wanted = search.offset + search.limit;
  const best = (rows: number) => reader.run<[number, Scored[]]>((query) => searchStatement(search, query, rows));
  const { itemCount, productCount = itemCount } = reader.ontology.model;
  let rows = productCount < itemCount ? GROWTH * wanted : wanted;
  let [total, [found, page]] = await Promise.all([
    reader.run<number>((query) => countStatement(search, query)),
    best(rows),
  ]);
  while (found < Math.min(wanted, total) && rows < itemCount) {
    rows *= GROWTH;
    [found, page] = await best(rows);
  }
  return { total, hits: reader.toHits(page) };
}
