import { present } from "../../errors.ts";
import { Ontology } from "../../model/ontology.ts";
import type { Run } from "./connection/connection.ts";
import { GraphNames } from "./graph-names.ts";
import { itemFromProperties, type Properties, wordProperties } from "./node-properties.ts";
import { statement } from "./statements.ts";

const BATCH = 2500;

/** Gives the items that format 1 wrote the words that a search looks in. */
export async function addWords(run: Run, domain: string): Promise<void> {
  const { model } = present((await run<{ model: string }>(statement("read/revision"), { domain }))[0]);
  const ontology = new Ontology(JSON.parse(model));
  const names = new GraphNames(ontology.model);
  const listed = await run<{ keys: string[] }>(statement("load/item-keys"), { prefix: names.key("item", "") });
  const keys = listed.flatMap((it) => it.keys);
  for (let done = 0; done < keys.length; done += BATCH) {
    const found = await run<{ result: Properties[] }>(statement("read/items"), {
      keys: keys.slice(done, done + BATCH),
    });
    const rows = found
      .flatMap(({ result }) => result)
      .map((it) => ({ key: it._key, properties: wordProperties(itemFromProperties(it, ontology, names), ontology) }));
    await run(statement("load/set-properties"), { rows });
  }
}
