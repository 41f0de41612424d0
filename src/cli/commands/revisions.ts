import { listRevisions, rollBack, startTrial } from "../../maintenance/revisions.ts";
import type { Store } from "../../store/store.ts";
import { readOne } from "../knowledge-bases.ts";
import { type StoreOptions, withStore } from "../stores.ts";
import { print } from "../terminal.ts";

type Options = StoreOptions & { readonly catalog?: string[] };

/** The embedded store has only what is loaded into it. Neo4j is left as it is, and takes a domain's id too. */
function withDomain(
  name: string,
  options: Options,
  work: (store: Store, domain: string) => Promise<void>,
): Promise<void> {
  return withStore({ keepsRevisions: true, ...options }, async (store) => {
    if ((await store.domains()).includes(name)) return work(store, name);
    const knowledge = await readOne(name, options.catalog);
    if (!options.neo4j) await store.load(knowledge);
    return work(store, knowledge.model.id);
  });
}

export function list(name: string, options: Options): Promise<void> {
  return withDomain(name, { ...options, keepsRevisions: false }, async (store, domain) => {
    for (const { id, loadedAt, share, changes } of await listRevisions(store, domain)) {
      print(
        `${id}  ${loadedAt.slice(0, 19).replace("T", " ")}${share === 0 ? "" : share === 1 ? "  serving" : `  serving ${Math.round(100 * share)}%`}`,
      );
      for (const change of changes) print(`    ${change}`);
    }
  });
}

export function rollback(name: string, revision: string, options: Options): Promise<void> {
  return withDomain(name, options, async (store, domain) => {
    print(`${domain} serves revision ${await rollBack(store, domain, revision)}, until the files change.`);
  });
}

export function trial(
  name: string,
  first: string,
  second: string,
  options: Options & { share: number },
): Promise<void> {
  return withDomain(name, options, async (store, domain) => {
    const [control, other] = await startTrial(store, domain, [first, second], options.share);
    print(
      `${domain} serves ${other} to ${Math.round(100 * options.share)}% of users and ${control} to the rest, until a rollback or until the files change.`,
    );
  });
}
