import type { Domain } from "../bench.ts";

export interface Node {
  readonly key: string;
  readonly kind: "domain" | "question" | "attribute" | "concept" | "rule";
  readonly label: string;
  readonly about?: string | null;
}

export interface Edge {
  readonly from: string;
  readonly to: string;
}

/** Edges run from the broad to the narrow, from a trigger to its rule, and from a rule to what it asks for. */
export function graphOf(domain: Domain): { nodes: Map<string, Node>; edges: Edge[] } {
  const linked = domain.attributes.flatMap(({ linkedAttributes }) => linkedAttributes);
  const fields = [...domain.customerProperties, ...domain.attributes, ...linked];
  const nodes: Node[] = [
    { key: "domain", kind: "domain", label: domain.label },
    ...fields.map(
      (it): Node => ({
        key: `attribute:${it.id}`,
        kind: domain.customerProperties.includes(it) ? "question" : "attribute",
        label: it.label,
        about: it.question,
      }),
    ),
    ...domain.concepts.map(
      ({ id, label, description }): Node => ({ key: `concept:${id}`, kind: "concept", label, about: description }),
    ),
    ...domain.rules.map(({ id, label, text }): Node => ({ key: `rule:${id}`, kind: "rule", label, about: text })),
  ];
  const parents = new Map(domain.concepts.map(({ id, broader }) => [id, broader.map((it) => it.id)]));
  const pairs = [
    ...[...domain.customerProperties, ...domain.attributes].map(({ id }) => ["domain", `attribute:${id}`]),
    ...domain.attributes.flatMap(({ id, linkedAttributes }) =>
      linkedAttributes.map((it) => [`attribute:${id}`, `attribute:${it.id}`]),
    ),
    ...domain.rules.flatMap(({ id, mentions }) =>
      mentions.flatMap(({ isTrigger, attribute, concepts }) => {
        const ends = concepts.length > 0 ? concepts.map((it) => `concept:${it.id}`) : [`attribute:${attribute.id}`];
        return ends.map((end) => (isTrigger ? [end, `rule:${id}`] : [`rule:${id}`, end]));
      }),
    ),
    ...fields.flatMap(({ id, concepts }) => {
      const own = new Set(concepts.map((it) => it.id));
      const broadest = [...own].filter((it) => !parents.get(it)?.some((parent) => own.has(parent)));
      return broadest.map((it) => [`attribute:${id}`, `concept:${it}`]);
    }),
    ...[...parents].flatMap(([id, above]) => above.map((parent) => [`concept:${parent}`, `concept:${id}`])),
  ];
  const distinct = new Map(pairs.map(([from = "", to = ""]) => [`${from} ${to}`, { from, to }]));
  return { nodes: new Map(nodes.map((node) => [node.key, node])), edges: [...distinct.values()] };
}

/** A fourth column is drawn only if it stays this short. */
const MOST_BEYOND = 24;

/** What leads to a node, the node, what it leads to, and what those lead to. */
export function columnsAround(focus: string, edges: readonly Edge[]): string[][] {
  const placed = new Set([focus]);
  const fresh = (keys: string[]) => keys.filter((key) => !placed.has(key) && placed.add(key));
  const after = (keys: readonly string[]) =>
    keys.flatMap((key) => edges.filter(({ from }) => from === key).map(({ to }) => to));
  const before = fresh(edges.filter(({ to }) => to === focus).map(({ from }) => from));
  const next = fresh(after([focus]));
  const candidates = [next, next.filter((key) => key.startsWith("rule:")), next.slice(0, 1)].map(after);
  const beyond = fresh(candidates.find((keys) => keys.length > 0 && new Set(keys).size <= MOST_BEYOND) ?? []);
  return [before, [focus], next, beyond].filter((column) => column.length > 0);
}
