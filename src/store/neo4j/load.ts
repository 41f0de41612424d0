import { createHash } from "node:crypto";
import neo4j from "neo4j-driver";
import { present } from "../../errors.ts";
import type { KnowledgeBase } from "../../knowledge/knowledge-base.ts";
import { revisionOf } from "../revision.ts";
import { KEPT_REVISIONS, type LoadResult, type Progress } from "../store.ts";
import type { Connection, Run } from "./connection.ts";
import { checkFormat, FORMAT, UPGRADES } from "./format.ts";
import { createConstraints, updateIndexes } from "./indexes.ts";
import { type GraphNode, Layout } from "./layout.ts";
import { statement } from "./statements.ts";

const BATCH = 5000;
/** Opening the gate waits for the domain's lock, which another load may hold. */
const LOCK_DEADLINE_MS = 600_000;

/** What the previous load left. Its labels and relationship types are the ones that this load may remove. */
interface Previous {
  readonly format: number | null;
  readonly revision: string | null;
  readonly labels: string[];
  readonly types: string[];
}

/** Writes what differs from the stored revision, in one transaction. */
export async function loadIntoNeo4j(
  connection: Connection,
  knowledge: KnowledgeBase,
  onProgress: (progress: Progress) => void,
): Promise<LoadResult> {
  const layout = new Layout(knowledge);
  const { model } = knowledge;
  const [domain, revision] = [model.id, revisionOf(knowledge)];
  await createConstraints(connection);

  const result = await connection.transaction(async (run): Promise<LoadResult> => {
    const previous = present((await run<Previous>(statement("load/lock-domain"), { domain }))[0]);
    checkFormat(previous.format, domain);
    const upgrades = UPGRADES.slice((previous.format ?? FORMAT) - 1);
    for (const upgrade of upgrades) await run(upgrade, { domain });
    const { labels, types, written, ...counts } = await writeNodes(run, layout, previous, onProgress);
    if (previous.revision === revision && written + upgrades.length === 0)
      return { revision, changed: false, ...counts };

    const stored = { format: neo4j.int(FORMAT), model: JSON.stringify(model), labels, types };
    await run(statement("load/publish"), {
      domain,
      revision,
      description: layout.describe(model),
      stored,
      kept: neo4j.int(KEPT_REVISIONS),
    });
    onProgress({ step: "committing", done: 0, total: 1 });
    await connection.write(statement("load/shut-gate"), { domain });
    return { revision, changed: true, ...counts };
  });
  await connection.write(statement("load/open-gate"), { domain }, LOCK_DEADLINE_MS);
  await updateIndexes(connection, layout, onProgress);
  return result;
}

async function writeNodes(run: Run, layout: Layout, previous: Previous, onProgress: (progress: Progress) => void) {
  const { domain } = layout.names;
  const rows = await run<{ nodes: [string, string | null, string][] }>(statement("load/owned-nodes"), { domain });
  const stored = new Map(rows.flatMap(({ nodes }) => nodes).map(([key, hash, element]) => [key, { hash, element }]));
  const elements = new Map([...stored].map(([key, { element }]) => [key, element]));
  const [labels, types] = [new Set<string>(), new Set<string>()];
  const changed: (GraphNode & { hash: string })[] = [];
  for (const node of layout.nodes()) {
    const hash = createHash("sha1").update(JSON.stringify(node)).digest("base64url").slice(0, 16);
    for (const label of node.labels) labels.add(label);
    for (const { type } of node.links) types.add(type);
    if (stored.get(node.key)?.hash !== hash) changed.push({ ...node, hash });
    stored.delete(node.key);
  }
  const gone = [...stored].filter(([, { hash }]) => hash !== null);

  const inBatches = async <T>(step: string, list: readonly T[], write: (batch: T[]) => Promise<unknown>) => {
    for (let done = 0; done < list.length; done += BATCH) {
      await write(list.slice(done, done + BATCH));
      onProgress({ step, done: Math.min(done + BATCH, list.length), total: list.length });
    }
  };
  const toRow = ({ key, labels, properties, hash }: (typeof changed)[number]) => ({
    element: elements.get(key),
    labels,
    properties: { ...properties, _key: key, _hash: hash },
  });
  const [updated, added] = [
    changed.filter(({ key }) => elements.has(key)),
    changed.filter(({ key }) => !elements.has(key)),
  ];
  const outdated = [...updated.map(({ key }) => key), ...gone.map(([key]) => key)].map((key) => elements.get(key));

  await inBatches("clearing", outdated, (batch) =>
    run(statement("load/clear-nodes"), { elements: batch, ...previous }),
  );
  await inBatches("removing", gone, (batch) =>
    run(statement("load/remove-nodes"), { elements: batch.map(([, { element }]) => element) }),
  );
  await inBatches("updating nodes", updated, (batch) =>
    run(statement("load/update-nodes"), { rows: batch.map(toRow) }),
  );
  await inBatches("creating nodes", added, async (batch) => {
    const [created] = await run<{ nodes: [string, string][] }>(statement("load/create-nodes"), {
      rows: batch.map(toRow),
    });
    for (const [key, element] of created?.nodes ?? []) elements.set(key, element);
  });
  const links = changed.flatMap(({ key, links }) =>
    links.map(({ type, to }) => [elements.get(key), type, elements.get(to)]),
  );
  await inBatches("creating relationships", links, (batch) => run(statement("load/create-links"), { links: batch }));

  const isItem = (key: string) => key.startsWith(layout.names.key("item", ""));
  return {
    labels: [...labels],
    types: [...types],
    written: changed.length + gone.length,
    itemsWritten: changed.filter(({ key }) => isItem(key)).length,
    itemsRemoved: gone.filter(([key]) => isItem(key)).length,
  };
}
