import type { Condition } from "../../algebra/condition.ts";
import type { Formula } from "../../algebra/formula.ts";
import type { Score } from "../../algebra/score.ts";
import { type Cell, ItemTable } from "../../model/item-table.ts";
import type { Item, Summary } from "../../model/model.ts";
import { hasVariants } from "../../model/model.ts";
import type { Ontology } from "../../model/ontology.ts";
import type { Cells } from "../../model/summary.ts";
import type { ServingArm } from "../arm.ts";
import type { Catalog, Edition, Measurable, Search } from "../catalog.ts";
import { extentOf } from "../extent.ts";
import type { Hit, Hits } from "../hits.ts";
import type { Survey } from "../survey.ts";
import type { Tally, TallyRequest } from "../tally.ts";
import { standIns } from "../tally.ts";
import { boundedSearch, GATHERING } from "./bounded-search.ts";
import type { Parameters } from "./connection/connection.ts";
import { keyPages } from "./key-pages.ts";
import { Neo4jSurvey } from "./neo4j-survey.ts";
import type { Properties } from "./node-properties.ts";
import { type Read, Reader, type Scored } from "./reader.ts";
import type { ExtentRow, TallyRow } from "./scans.ts";
import { cellsStatement, countStatement, extentsStatement, searchStatement, tallyStatement } from "./scans.ts";
import { searchInMemory } from "./search-in-memory.ts";
import { statement } from "./statements.ts";

const PAGE = 5000;

/** A catalog whose operations are each one Cypher statement, as a rule. */
export class Neo4jCatalog implements Catalog, Measurable {
  readonly ontology: Ontology;
  readonly revision: string;
  readonly modelRevision: string;
  readonly arms: readonly ServingArm[];
  private readonly reader: Reader;

  constructor(read: Read, { ontology, revision, modelRevision, arms }: Edition) {
    this.ontology = ontology;
    this.revision = revision;
    this.modelRevision = modelRevision;
    this.arms = arms;
    this.reader = new Reader(read, ontology);
  }

  count(filter: Condition): Promise<number> {
    return this.reader.run((query) => countStatement({ filter }, query));
  }

  async search(search: Search): Promise<Hits> {
    const found = search.isOneOff ? await searchInMemory(search, this.reader) : undefined;
    if (found) {
      const items = new Map((await this.items(found.hits.map(({ item }) => item.id))).map((it) => [it.id, it]));
      const whole = found.hits.map(({ item, score }) => ({ item: items.get(item.id), score }));
      return { total: found.total, hits: whole.filter((hit): hit is Hit => hit.item !== undefined) };
    }
    if (!search.only && this.ontology.model.itemCount > GATHERING.mostRows) return boundedSearch(search, this.reader);
    const [total, page] = await this.reader.run<[number, Scored[]]>((query) => searchStatement(search, query));
    return { total, hits: this.reader.toHits(page) };
  }

  async items(ids: readonly string[]): Promise<Item[]> {
    const found = await this.reader.run<Properties[]>((query) => {
      query.parameters.keys = [...new Set(ids)].map((id) => query.names.key("item", id));
      return statement("read/items");
    });
    return this.reader.toItems(found);
  }

  async variants(products: readonly string[]): Promise<Item[]> {
    if (!hasVariants(this.ontology.model)) return this.items(products);
    const found = await this.reader.run<Properties[]>((query) => {
      query.parameters.products = [...new Set(products)];
      query.parameters.prefix = query.names.key("item", "");
      return statement("read/variants");
    });
    return this.reader.toItems(found);
  }

  async productsOf(ids: readonly string[]): Promise<Map<string, string>> {
    const pairs = await this.reader.run<[string, string][]>((query) => {
      query.parameters.keys = [...new Set(ids)].map((id) => query.names.key("item", id));
      return statement("read/products");
    });
    return new Map(pairs);
  }

  async allItems(): Promise<ItemTable> {
    const { reader } = this;
    const read = (page: Parameters) =>
      reader.run<[string, Properties][]>((query) => {
        Object.assign(query.parameters, page);
        return statement("read/page");
      });
    const table = new ItemTable(this.ontology.withRole("item").map(({ id }) => id));
    for await (const page of keyPages(reader.names.key("item", ""), PAGE, read, ([key]) => key))
      for (const item of reader.toItems(page.map(([, properties]) => properties))) table.add(item);
    table.sort();
    return table;
  }

  async cells(attribute: string): Promise<Cells> {
    const rows = await this.reader.run<[Cell, number][]>((query) => cellsStatement(attribute, query));
    return { cells: rows.map(([cell]) => cell), counts: rows.map(([, count]) => count) };
  }

  survey(constraints: readonly Condition[], filter: Condition): Promise<Survey> {
    return Neo4jSurvey.take(this.reader, constraints, filter);
  }

  async tally(request: TallyRequest): Promise<Tally[][]> {
    const rows = await this.reader.run<TallyRow[]>((query) => tallyStatement(request, query));
    const tallies = request.facets.map((): Tally[] => []);
    for (const [facet, cells, count, least, greatest] of rows) {
      const bins = cells.length > 0 && request.facets[facet]?.bins;
      tallies[facet]?.push({
        members: bins ? standIns(least, greatest, cells as number[], bins) : cells.flat(),
        count,
      });
    }
    return tallies;
  }

  async extents(subjects: readonly (Formula | Score)[]): Promise<Summary[]> {
    if (subjects.length === 0) return [];
    const rows = await this.reader.run<ExtentRow[]>((query) => extentsStatement(subjects, query));
    return rows.map((row) => extentOf(...row));
  }
}
