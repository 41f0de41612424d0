import { OntorecError, present } from "../../errors.ts";
import type { Item } from "../../model/model.ts";
import type { Ontology } from "../../model/ontology.ts";
import type { Hit } from "../hits.ts";
import type { Connection, Parameters, Run } from "./connection/connection.ts";
import { type GraphNames, namesIn } from "./graph-names.ts";
import { itemFromProperties, type Properties } from "./node-properties.ts";
import { Query } from "./query.ts";
import { statement } from "./statements.ts";

/** An item's properties and its score. */
export type Scored = [Properties, number];

/** Runs a statement that returns one row with a `result`. */
export type Read = <Result>(text: string, parameters: Parameters) => Promise<Result>;

const MOST_TRIES = 3;

/**
 * Reads the catalog that the load numbered `sequence` wrote, or fails. Neo4j lets a reader see part of a commit, but a load
 * shuts the gate before it commits: if the gate still shows our sequence afterward, no load ran under the statement.
 */
export function readBehindGate(connection: Connection, domain: string, sequence: number): Read {
  return async <Result>(body: string, own: Parameters) => {
    const text = `CALL () {\n${body}\n}\n${statement("read/check-gate")}`;
    const parameters = { ...own, domain };
    for (let tries = 1; ; tries++) {
      try {
        const [row] = await connection.read<{ result: Result; serving: number | null }>(text, parameters);
        if (row?.serving === sequence) return row.result;
        break;
      } catch (error) {
        // A node or index that a load or push takes away in mid-scan can make the statement fail.
        if (error instanceof OntorecError) throw error;
        const [gate] = await connection.read<{ serving: number | null }>(statement("read/gate"), {
          domain,
          version: null,
        });
        if (gate?.serving !== sequence) break;
        if (tries === MOST_TRIES) throw error;
      }
    }
    throw new OntorecError("CATALOG_CHANGED", "The catalog was reloaded during this request.", "Send it again.");
  };
}

/** Those who ask the same while it is being read share one statement. The requests of an advisor's turn do. */
export function sharing(read: Read): Read {
  const underWay = new Map<string, Promise<unknown>>();
  const exactly = (_: string, value: unknown) =>
    typeof value === "number" && !Number.isFinite(value) ? { value: `${value}` } : value;
  return <Result>(text: string, parameters: Parameters) => {
    const key = text + JSON.stringify(parameters, exactly);
    const result = underWay.get(key) ?? read(text, parameters).finally(() => underWay.delete(key));
    underWay.set(key, result);
    return result as Promise<Result>;
  };
}

/** For a transaction that has the domain's lock. It sees its own writes. */
export function readWithin(run: Run): Read {
  return async <Result>(text: string, parameters: Parameters) =>
    present((await run<{ result: Result }>(text, parameters))[0]).result;
}

/** Builds the statements of a catalog, and makes items of what they return. */
export class Reader {
  readonly names: GraphNames;

  constructor(
    private readonly read: Read,
    readonly ontology: Ontology,
  ) {
    this.names = namesIn(ontology);
  }

  async run<Result>(build: (query: Query) => string): Promise<Result> {
    const query = new Query(this.ontology, this.names);
    return this.read(build(query), query.parameters);
  }

  toItems(found: readonly Properties[]): Item[] {
    return this.toHits(found.map((properties) => [properties, 0])).map(({ item }) => item);
  }

  /** While a push commits, a scan can meet an item that it removes, and an index can give one twice. */
  toHits(page: readonly (readonly [...Scored, ...unknown[]])[] = []): Hit[] {
    const seen = new Set<unknown>();
    return page.flatMap(([properties, score]) => {
      if (!properties._hash || seen.has(properties.id)) return [];
      seen.add(properties.id);
      return { item: itemFromProperties(properties, this.ontology, this.names), score };
    });
  }
}
