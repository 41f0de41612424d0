import type { Neighborhood } from "../neighborhood.ts";
import type { Connection, Parameters } from "./connection/connection.ts";
import { nodeKey } from "./graph-names.ts";
import { keyPages } from "./key-pages.ts";
import { statement } from "./statements.ts";

const PAGE = 250;

type Row = [key: string, id: string, links: [to: string, weight: number, isBorrowed: boolean][]];

/** The neighborhood that format 1 has stored as a relationship for each link, unless it has been packed. */
export async function readRelationships(connection: Connection, domain: string): Promise<Neighborhood | undefined> {
  const [history] = await connection.readLatest<{ generation: number; algorithm: string }>(
    statement("history/unpacked"),
    { domain },
  );
  if (!history) return undefined;
  const read = async (page: Parameters) =>
    (await connection.read<{ rows: Row[] }>(statement("history/relationships"), { ...page, ...history }))[0]?.rows ??
    [];
  const linksOf = new Map<string, Row[2]>();
  for await (const page of keyPages(nodeKey(domain, "item", ""), PAGE, read, ([key]) => key))
    for (const [, id, links] of page) if (links.length > 0) linksOf.set(id, links);

  // An item with a history and no plain link counts as new here, which makes no link borrowed that was not.
  const learned = new Set<string>();
  const named = new Set<string>();
  for (const [from, links] of linksOf)
    for (const [to, , isBorrowed] of links) (isBorrowed ? named : learned).add(from).add(to);
  const ids = [...new Set([...learned, ...named])];
  const indexOf = new Map(ids.map((id, index) => [id, index]));
  const links = ids.flatMap((id) => linksOf.get(id) ?? []);
  let total = 0;
  return {
    algorithm: history.algorithm,
    ids,
    learned: learned.size,
    starts: Uint32Array.from([0, ...ids.map((id) => (total += linksOf.get(id)?.length ?? 0))]),
    targets: Uint32Array.from(links, ([to]) => indexOf.get(to) ?? 0),
    weights: Int32Array.from(links, ([, weight]) => weight),
  };
}
