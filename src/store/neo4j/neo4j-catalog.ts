import type { Condition } from "../../algebra/condition.ts";
import { OntorecError } from "../../errors.ts";
import type { Item, Model } from "../../knowledge/model.ts";
import { Ontology } from "../../knowledge/ontology.ts";
import type { Catalog, Hits, Search } from "../catalog.ts";
import { compileFilter } from "./compile-condition.ts";
import { compileScore } from "./compile-score.ts";
import type { Connection } from "./connection.ts";
import { GraphNames } from "./graph-names.ts";
import { itemFromProperties, type Properties } from "./node-properties.ts";
import { Query } from "./query.ts";
import { statement } from "./statements.ts";

/** A catalog whose every operation is one Cypher statement. */
export class Neo4jCatalog implements Catalog {
  readonly ontology: Ontology;
  private readonly names: GraphNames;

  /** `sequence` is the number of the load that wrote this revision. */
  constructor(
    private readonly connection: Connection,
    model: Model,
    readonly revision: string,
    readonly sequence: number,
  ) {
    this.ontology = new Ontology(model);
    this.names = new GraphNames(model);
  }

  count(filter: Condition): Promise<number> {
    return this.run((query) => `${query.scan(compileFilter(filter, query))}\nRETURN count(item) AS result`);
  }

  async search({ filter, score, offset, limit }: Search): Promise<Hits> {
    const [total, page] = await this.run<[number, [Properties, number][]]>((query) => {
      const [where, rounded] = [compileFilter(filter, query), compileScore(score, query)];
      return `${query.scan(where)}
        WITH collect([item, ${rounded}]) AS matches
        RETURN [size(matches), COLLECT {
          UNWIND matches AS match
          WITH match[0] AS item, match[1] AS score
          ORDER BY score DESC, item.id SKIP ${query.integer(offset)} LIMIT ${query.integer(limit)}
          RETURN [properties(item), score]
        }] AS result`;
    });
    return { total, hits: page.map(([properties, rounded]) => ({ item: this.toItem(properties), score: rounded })) };
  }

  async items(ids: readonly string[]): Promise<Item[]> {
    const found = await this.run<Properties[]>((query) => {
      query.parameters.keys = [...new Set(ids)].map((id) => this.names.key("item", id));
      return statement("read/items");
    });
    return found.map((properties) => this.toItem(properties));
  }

  private toItem(properties: Properties): Item {
    return itemFromProperties(properties, this.ontology, this.names);
  }

  /**
   * Runs a statement that returns one row with a `result`, and then looks at the domain's gate.
   * Neo4j lets a reader see part of a commit, but a load shuts the gate before it commits:
   * if the gate still shows our sequence, nothing changed under the statement.
   */
  private async run<Result>(build: (query: Query) => string): Promise<Result> {
    const query = new Query(this.ontology, this.names);
    const text = `CALL () {\n${build(query)}\n}\n${statement("read/check-gate")}`;
    const parameters = { ...query.parameters, domain: this.names.domain };
    const changed = new OntorecError(
      "CATALOG_CHANGED",
      "The catalog was reloaded during this request.",
      "Send it again.",
    );
    const [row] = await this.connection
      .read<{ result: Result; serving: number | null }>(text, parameters)
      .catch(async (error) => {
        // A node or index that vanishes in mid-scan makes the statement fail.
        if (error instanceof OntorecError) throw error;
        const [gate] = await this.connection.read<{ serving: number | null }>(statement("read/gate"), parameters);
        throw gate?.serving === this.sequence ? error : changed;
      });
    if (row?.serving !== this.sequence) throw changed;
    return row.result;
  }
}
