import neo4j from "neo4j-driver";
import type { Parameters } from "./connection/connection.ts";

/** Reads all that has a key with a prefix, which ends in a space, a page at a time. A statement takes `$after`, `$end` and `$limit`. */
export async function* keyPages<Row>(
  prefix: string,
  size: number,
  read: (parameters: Parameters) => Promise<Row[]>,
  keyOf: (row: Row) => string,
): AsyncIterable<Row[]> {
  const end = `${prefix.slice(0, -1)}!`;
  for (let after = prefix; ; ) {
    const rows = await read({ after, end, limit: neo4j.int(size) });
    const last = rows.at(-1);
    if (last === undefined) return;
    yield rows;
    if (rows.length < size) return;
    after = keyOf(last);
  }
}
