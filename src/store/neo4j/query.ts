import neo4j from "neo4j-driver";
import { hasVariants } from "../../model/model.ts";
import type { Ontology } from "../../model/ontology.ts";
import type { Parameters } from "./connection/connection.ts";
import { type GraphNames, quoted, VARIANT_OF } from "./graph-names.ts";

/**
 * The map of an item's attributes that a scan binds beside `item`. Neo4j walks a node's chain of property records anew
 * for each `item.price` in an expression, but only once for a whole map. Only a filter reads `item`, so that indexes serve it.
 */
export const VALUES = "values";

/**
 * A scan of the catalog in the making. Values go in parameters, so the text depends only on the
 * shape of a request, and Neo4j can reuse its plan.
 */
export class Query {
  readonly parameters: Parameters = {};
  /** Lists that are worked out once, before the scan. Each can use the ones before it. */
  private readonly prelude = new Map<string, { name: string; expression: string }>();
  private readonly projected = new Set<string>();
  private readonly derived = new Map<string, { name: string; expression: string }>();
  /** What must hold beside a scan's own `where`, and uses what is derived. */
  private readonly later: string[] = [];
  /** Further entries of `VALUES`. */
  private readonly entries: string[] = [];
  /** The id of `item`'s product. */
  readonly product: string;
  readonly hasVariants: boolean;
  /** The attributes that it reads, and the properties that are none. */
  readonly reads = { attributes: new Set<string>(), others: new Set<string>() };
  private variables = 0;
  private parameterCount = 0;

  constructor(
    readonly ontology: Ontology,
    readonly names: GraphNames,
  ) {
    this.hasVariants = hasVariants(ontology.model);
    this.product = this.hasVariants ? "item._product" : "item.id";
  }

  parameter(value: unknown): string {
    const name = `p${this.parameterCount++}`;
    this.parameters[name] = value;
    return `$${name}`;
  }

  /** `SKIP`, `LIMIT` and list indexes refuse the floats that plain numbers become. */
  integer(value: number): string {
    return this.parameter(neo4j.int(value));
  }

  variable(prefix: string): string {
    return `${prefix}${this.variables++}`;
  }

  property(node: string, attribute: string): string {
    this.reads.attributes.add(attribute);
    return `${node}.${quoted(node === VALUES ? this.project(attribute) : this.names.property(attribute))}`;
  }

  /** A property that is no attribute. */
  stored(node: string, name: string): string {
    this.reads.others.add(name);
    if (node === VALUES) this.projected.add(name);
    return `${node}.${quoted(name)}`;
  }

  /** Puts an attribute in `VALUES`, and gives its key there. */
  project(attribute: string): string {
    const name = this.names.property(attribute);
    this.projected.add(name);
    return name;
  }

  /** Puts an expression in `VALUES`, and gives its key there. */
  projectAs(expression: string): string {
    const name = this.variable("_entry");
    this.entries.push(`${name}: ${expression}`);
    return name;
  }

  /** Keeps the scan to the items that pass a predicate on what is derived. */
  require(predicate: string): void {
    this.later.push(predicate);
  }

  /** The name of an expression over `VALUES`, which the scan works out once for a row. The same `key` gives the same one. */
  derive(key: unknown, build: () => string): string {
    const id = JSON.stringify(key);
    const entry = this.derived.get(id) ?? { expression: build(), name: this.variable("derived") };
    this.derived.set(id, entry);
    return entry.name;
  }

  /** The name of a value computed before the scan. The same `key` gives the same one. */
  once(key: unknown, build: () => string): string {
    const id = JSON.stringify(key);
    const entry = this.prelude.get(id) ?? { expression: build(), name: this.variable("set") };
    this.prelude.set(id, entry);
    return entry.name;
  }

  /** The variables that a `WITH` must pass on for conditions and scores to work after it. */
  carried(): string {
    const names = [...this.prelude.values(), ...this.derived.values()].map(({ name }) => name);
    return [...names, "item", ...(this.projected.size + this.derived.size > 0 ? [VALUES] : [])].join(", ");
  }

  /** Binds `item` and `VALUES` to each item that passes `where`, of all or `only` those products. Call it after all conditions and scores are compiled. */
  scan(where: string, only?: readonly string[]): string {
    const names: string[] = [];
    const steps = [...this.prelude.values()].map(({ name, expression }) => {
      const step = `WITH ${[...names, `${expression} AS ${name}`].join(", ")}`;
      names.push(name);
      return step;
    });
    const label = quoted(this.names.catalog);
    const bind = this.bindings(names);
    if (!only) return [...steps, `MATCH (item:${label})`, `WHERE ${where}`, ...bind].join("\n");
    return [...steps, `${this.seek(only)} item:${label} AND ${where}`, ...bind].join("\n");
  }

  /** With nothing between the match and a count, Neo4j takes that from its statistics. */
  private bindings(before: readonly string[]): string[] {
    if (this.projected.size + this.derived.size === 0) return [];
    const carrying = (...more: string[]) => `WITH ${[...before, "item", ...more].join(", ")}`;
    const steps = [carrying(`item {${[...this.projected].map((name) => `.${quoted(name)}`).join(", ")}} AS ${VALUES}`)];
    const derived = [...this.derived.values()];
    if (derived.length > 0)
      steps.push(carrying(VALUES, ...derived.map(({ name, expression }) => `${expression} AS ${name}`)));
    if (this.later.length > 0) steps.push(`WHERE ${this.later.join(" AND ")}`);
    if (this.entries.length > 0)
      steps.push(
        carrying(...derived.map(({ name }) => name), `${VALUES} {.*, ${this.entries.join(", ")}} AS ${VALUES}`),
      );
    return steps;
  }

  /** Binds `item` to the items of some products, and leaves a `WHERE` open. */
  private seek(products: readonly string[]): string {
    const start = `UNWIND ${this.parameter([...new Set(products)])} AS wanted`;
    const node = `:Ontorec {_key: ${this.parameter(this.names.key("item", ""))} + wanted}`;
    if (!this.hasVariants) return `${start} MATCH (item${node}) USING INDEX SEEK item:Ontorec(_key)\nWHERE`;
    const match = `MATCH (head${node})<-[:${VARIANT_OF}*0..1]-(item) USING INDEX SEEK head:Ontorec(_key)`;
    return `${start} ${match}\nWHERE item._product = wanted AND`;
  }
}
