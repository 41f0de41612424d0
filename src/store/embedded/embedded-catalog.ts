import type { Condition } from "../../algebra/condition.ts";
import type { ItemTable } from "../../knowledge/item-table.ts";
import type { KnowledgeBase } from "../../knowledge/knowledge-base.ts";
import type { Item } from "../../knowledge/model.ts";
import { Ontology } from "../../knowledge/ontology.ts";
import type { Catalog, Hits, Search } from "../catalog.ts";
import { Columns } from "./columns.ts";
import { scoreRows } from "./scores.ts";
import { select } from "./select.ts";
import { top } from "./top.ts";

/** A catalog in memory. Rows are in the order of their ids, so a tie goes to the earlier row. */
export class EmbeddedCatalog implements Catalog {
  readonly ontology: Ontology;
  readonly table: ItemTable;
  private readonly columns: Columns;

  constructor(
    { model, items }: KnowledgeBase,
    readonly revision: string,
  ) {
    this.ontology = new Ontology(model);
    this.table = items;
    this.columns = new Columns(items, this.ontology);
  }

  async count(filter: Condition): Promise<number> {
    return select(filter, this.columns).count();
  }

  async search({ filter, score, offset, limit }: Search): Promise<Hits> {
    const rows = select(filter, this.columns).rows();
    const scores = scoreRows(score, rows, this.columns);
    const page = top(scores, offset + limit).slice(offset);
    const hits = page.map((at) => ({ item: this.table.at(rows[at] as number), score: scores[at] as number }));
    return { total: rows.length, hits };
  }

  async items(ids: readonly string[]): Promise<Item[]> {
    return [...new Set(ids)].flatMap((id) => this.table.find(id) ?? []).map((row) => this.table.at(row));
  }
}
