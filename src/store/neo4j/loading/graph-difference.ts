import type { Run } from "../connection/connection.ts";
import { keyPages } from "../key-pages.ts";
import type { GraphNode, Layout } from "../layout.ts";
import { type HashedNode, hashed, NodeSteps, type Vocabulary } from "../node-steps.ts";
import { statement } from "../statements.ts";
import { batches, STEP_ROWS, type Step } from "../steps.ts";

const PAGE = 20_000;
/** Stands in place of a stored hash where there is nothing more to do: the node is retired, or the layout has had it. */
const SETTLED = "";

type Owned = [key: string, hash: string | null, isItem: boolean];

/** What it takes to make a domain's nodes those of a layout. The counts are complete once the steps have all been taken. */
export class GraphDifference {
  written = 0;
  itemsWritten = 0;
  itemsRemoved = 0;
  private done = 0;
  private readonly writer: NodeSteps;

  private constructor(
    private readonly layout: Layout,
    previous: Vocabulary,
    private readonly hashes: Map<string, string>,
    private readonly notItems: ReadonlySet<string>,
  ) {
    this.writer = new NodeSteps(previous, (key) => hashes.has(key));
  }

  static async find(run: Run, layout: Layout, previous: Vocabulary): Promise<GraphDifference> {
    const hashes = new Map<string, string>();
    const notItems = new Set<string>();
    const pages = keyPages(
      layout.names.keyPrefix,
      PAGE,
      async (page) => (await run<{ rows: Owned[] }>(statement("load/owned-nodes"), page))[0]?.rows ?? [],
      ([key]) => key,
    );
    for await (const page of pages) {
      for (const [key, hash, isItem] of page) {
        hashes.set(key, hash ?? SETTLED);
        if (!isItem) notItems.add(key);
      }
    }
    return new GraphDifference(layout, previous, hashes, notItems);
  }

  get vocabulary(): Vocabulary {
    return this.writer.vocabulary;
  }

  *steps(): Generator<Step> {
    const { layout, hashes, writer } = this;
    for (const part of [layout.modelNodes(), layout.productNodes(), layout.itemNodes()]) {
      for (const [all] of batches(hashedAll(part), (node) => node.weight)) {
        const nodes = all.filter((node) => this.differs(node));
        const weight = nodes.reduce((sum, node) => sum + node.weight, 0);
        const statements = writer.write(
          nodes.filter(({ key }) => !hashes.has(key)),
          nodes.filter(({ key }) => hashes.has(key)),
        );
        for (const { key } of nodes) hashes.set(key, SETTLED);
        const progress = { step: "writing nodes", done: this.done, total: layout.size };
        yield { statements, weight, ...((nodes.length > 0 || layout.size > STEP_ROWS) && { progress }) };
      }
    }
    const gone: string[] = [];
    for (const [key, hash] of hashes) if (hash !== SETTLED) gone.push(key);
    this.written += gone.length;
    this.itemsRemoved = gone.filter((key) => !this.notItems.has(key)).length;
    yield* writer.finish(gone);
  }

  private differs(node: HashedNode): boolean {
    this.writer.note(node);
    this.done++;
    if (this.hashes.get(node.key) === node.hash) {
      this.hashes.set(node.key, SETTLED);
      return false;
    }
    this.written++;
    if (node.labels.includes("Item")) this.itemsWritten++;
    return true;
  }
}

function* hashedAll(nodes: Iterable<GraphNode>): Generator<HashedNode> {
  for (const node of nodes) yield hashed(node);
}
