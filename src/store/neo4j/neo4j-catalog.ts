import type { Condition } from "../../algebra/condition.ts";
import { OntorecError } from "../../errors.ts";
import { type Cell, membersOf } from "../../knowledge/item-table.ts";
import type { Item, Model } from "../../knowledge/model.ts";
import { Ontology } from "../../knowledge/ontology.ts";
import type {
  Catalog,
  FrontierRequest,
  Hit,
  Hits,
  Search,
  SignatureCount,
  SliceRequest,
  Tally,
  TallyRequest,
} from "../catalog.ts";
import { compileFilter } from "./compile-condition.ts";
import { fromWords } from "./compile-signature.ts";
import type { Connection } from "./connection.ts";
import { GraphNames } from "./graph-names.ts";
import { itemFromProperties, type Properties } from "./node-properties.ts";
import { Query } from "./query.ts";
import { frontiersStatement, searchStatement, signaturesStatement, slicesStatement, tallyStatement } from "./scans.ts";
import { statement } from "./statements.ts";

type Scored = [Properties, number];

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

  async search(search: Search): Promise<Hits> {
    const [total, page] = await this.run<[number, Scored[]]>((query) => searchStatement(search, query));
    return { total, hits: this.toHits(page) };
  }

  async items(ids: readonly string[]): Promise<Item[]> {
    const found = await this.run<Properties[]>((query) => {
      query.parameters.keys = [...new Set(ids)].map((id) => this.names.key("item", id));
      return statement("read/items");
    });
    return found.map((properties) => this.toItem(properties));
  }

  async signatures(constraints: readonly Condition[], filter: Condition): Promise<SignatureCount[]> {
    const rows = await this.run<[number[], number][]>((query) => signaturesStatement(constraints, filter, query));
    return rows.map(([words, count]) => ({ signature: fromWords(words), count }));
  }

  async frontiers(request: FrontierRequest): Promise<Hit[][]> {
    const rows = await this.run<[number[], Scored[]][]>((query) => frontiersStatement(request, query));
    const found = new Map(rows.map(([words, hits]) => [fromWords(words), hits]));
    return request.signatures.map((signature) => this.toHits(found.get(signature)));
  }

  async slices(request: SliceRequest): Promise<Hits[]> {
    const rows = await this.run<[number, number, Scored[]][]>((query) => slicesStatement(request, query));
    const found = new Map(rows.map(([slice, total, hits]) => [slice, { total, hits: this.toHits(hits) }]));
    return request.slices.map((_, slice) => found.get(slice) ?? { total: 0, hits: [] });
  }

  async tally(request: TallyRequest): Promise<Tally[][]> {
    const rows = await this.run<[number, Cell | null, number][]>((query) => tallyStatement(request, query));
    const tallies = request.facets.map((): Tally[] => []);
    for (const [facet, cell, count] of rows) tallies[facet]?.push({ members: membersOf(cell ?? undefined), count });
    return tallies;
  }

  private toHits(page: readonly Scored[] = []): Hit[] {
    return page.map(([properties, score]) => ({ item: this.toItem(properties), score }));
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
