import neo4j from "neo4j-driver";
import { OntorecError } from "../../errors.ts";
import { addWords } from "./add-words.ts";
import type { Connection, Run } from "./connection/connection.ts";
import { lockDomain } from "./domain-lock.ts";
import { createConstraints } from "./indexes.ts";
import { Neo4jNeighbors } from "./neo4j-neighbors.ts";
import { statement } from "./statements.ts";

const DEADLINE_MS = 600_000;

/** Step n takes the graph of a domain from format n + 1 to the next. A released one never changes. */
export const UPGRADES: ((run: Run, domain: string) => Promise<unknown>)[] = [
  // Format 2 adds products, pictures, links, quantities, words, pushes and packed weights. An earlier version would pass over them, so it must refuse.
  addWords,
];

/** The version of the graph's layout and of the stored model. */
export const currentFormat = (): number => 1 + UPGRADES.length;

export function checkFormat(format: number | null, domain: string): void {
  if (format === null || format <= currentFormat()) return;
  const what = `The domain "${domain}" is stored in format ${format}, and this version reads up to ${currentFormat()}.`;
  throw new OntorecError("UNSUPPORTED_FORMAT", what, "Upgrade Ontorec. Nothing was changed.");
}

/** Brings a domain to the current format, whole or not at all. The first process that reads or loads it does so. */
export async function upgrade(connection: Connection, domain: string): Promise<void> {
  await createConstraints(connection);
  const [stored] = await connection.readLatest<{ format: number }>(statement("read/format"), { domain });
  if (!stored || stored.format === currentFormat()) return;
  const neighbors = new Neo4jNeighbors(connection, domain);
  // This only adds, so it can go before the rest, in transactions of its own.
  const packed = stored.format === 1 ? await neighbors.packRelationships() : undefined;
  const upgrading = async (run: Run) => {
    const { format } = await lockDomain(run, domain);
    checkFormat(format, domain);
    if (format === null || format === currentFormat()) return;
    for (const step of UPGRADES.slice(format - 1)) await step(run, domain);
    await run(statement("load/mark-upgraded"), { domain, format: neo4j.int(currentFormat()) });
    await connection.write(statement("load/shut-gate"), { domain });
  };
  await connection.transaction(upgrading, { deadline: DEADLINE_MS });
  await connection.write(statement("load/open-gate"), { domain });
  if (packed) await neighbors.showStrongest(packed);
}
