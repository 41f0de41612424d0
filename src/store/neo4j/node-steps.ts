import { hash } from "node:crypto";
import { memoized } from "../../memoized.ts";
import type { Parameters } from "./connection/connection.ts";
import type { GraphNode, Link } from "./layout.ts";
import { batches, type Step } from "./steps.ts";

/** The labels and relationship types that Ontorec gave, which are the ones that it may take away. */
export interface Vocabulary {
  readonly labels: readonly string[];
  readonly types: readonly string[];
}

export interface HashedNode extends GraphNode {
  readonly hash: string;
  readonly weight: number;
}

/** Of a node that is taken away, with its relationships. */
const REMOVAL_WEIGHT = 500;
/** No node's own. A load that died between a node and its last relationship leaves it, so that the next writes the node again. */
const UNFINISHED = "unfinished";

export function hashed(node: GraphNode): HashedNode {
  const text = JSON.stringify(node);
  return { ...node, hash: hash("sha1", text, "base64url").slice(0, 16), weight: text.length };
}

/** Turns nodes to write and to remove into steps. */
export class NodeSteps {
  private readonly labels = new Set<string>();
  private readonly types = new Set<string>();
  private readonly waiting: { key: string; hash: string; links: readonly Link[] }[] = [];

  /** `isThere` says whether a key has a node by now. */
  constructor(
    private readonly previous: Vocabulary,
    private readonly isThere: (key: string) => boolean,
  ) {}

  /** That of the nodes that were noted. */
  get vocabulary(): Vocabulary {
    return { labels: [...this.labels], types: [...this.types] };
  }

  note({ labels, links }: GraphNode): void {
    for (const label of labels) this.labels.add(label);
    for (const { type } of links) this.types.add(type);
  }

  /** `added` must have no node yet, and `replaced` may have one. A relationship comes with its source, unless it has to wait for its target. */
  write(added: readonly HashedNode[], replaced: readonly HashedNode[]): Step["statements"] {
    const create = [["load/targets", "load/create-nodes"], this.rows(added)] as const;
    const update = [["load/targets", "load/update-nodes"], this.rows(replaced)] as const;
    return [
      ...(replaced.length > 0 ? [this.clear(replaced.map(({ key }) => key)), update] : []),
      ...(added.length > 0 ? [create] : []),
    ];
  }

  /** The relationships that had to wait, and then the removals. */
  *finish(gone: readonly string[]): Generator<Step> {
    for (const [rows, weight] of batches(this.waiting, ({ links }) => 100 * links.length))
      yield { statements: [[["load/create-links"], { rows }]], weight };
    const unwanted = [...batches(gone, () => REMOVAL_WEIGHT / 2)];
    // All are cleared first, so that none is kept for another's sake.
    for (const [keys, weight] of unwanted) yield { statements: [this.clear(keys)], weight };
    let done = 0;
    for (const [keys, weight] of unwanted) {
      done += keys.length;
      const progress = { step: "removing nodes", done, total: gone.length };
      yield { statements: [[["load/remove-nodes"], { keys }]], weight, progress };
    }
  }

  private clear(keys: readonly string[]) {
    const { labels, types } = this.previous;
    return [["load/clear-nodes"], { keys, labels, types }] as const;
  }

  /** Most rows share their labels and targets, so each is sent, and looked up, once for a batch. */
  private rows(nodes: readonly HashedNode[]): Parameters {
    const labels: string[][] = [];
    const targets: [type: string, key: string][] = [];
    const labelsAt = memoized((names: string) => labels.push(names.split(" ")) - 1);
    const linkAt = memoized((type: string) => memoized((to: string) => targets.push([type, to]) - 1));
    const rows = nodes.map((node) => {
      const { key, hash, links } = node;
      const later = links.filter(({ to }) => !this.isThere(to));
      if (later.length > 0) this.waiting.push({ key, hash, links: later });
      return {
        properties: { ...node.properties, _key: key, _hash: later.length > 0 ? UNFINISHED : hash },
        labels: labelsAt(node.labels.join(" ")),
        links: links.filter((it) => !later.includes(it)).map(({ type, to }) => linkAt(type)(to)),
      };
    });
    return { rows, labels, links: targets };
  }
}

export function united(a: Vocabulary, b: Vocabulary): Vocabulary {
  return { labels: [...new Set([...a.labels, ...b.labels])], types: [...new Set([...a.types, ...b.types])] };
}

/** The same step, for nodes that may be there after all, as retired ones. */
export function asReplacement({ statements }: Step): Pick<Step, "statements"> {
  const replacing = ([files, parameters]: Step["statements"][number]): Step["statements"] => {
    if (!files.includes("load/create-nodes")) return [[files, parameters]];
    const keys = (parameters.rows as { properties: Parameters }[]).map(({ properties }) => properties._key);
    return [
      [["load/clear-nodes"], { keys, labels: [], types: [] }],
      [["load/targets", "load/update-nodes"], parameters],
    ];
  };
  return { statements: statements.flatMap(replacing) };
}
