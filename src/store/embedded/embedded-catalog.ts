import type { Condition } from "../../algebra/condition.ts";
import type { Score } from "../../algebra/score.ts";
import type { ItemTable } from "../../knowledge/item-table.ts";
import type { KnowledgeBase } from "../../knowledge/knowledge-base.ts";
import type { Item } from "../../knowledge/model.ts";
import { Ontology } from "../../knowledge/ontology.ts";
import type {
  Catalog,
  FrontierRequest,
  Hit,
  Hits,
  Search,
  Signature,
  SignatureCount,
  SliceRequest,
  Tally,
  TallyRequest,
} from "../catalog.ts";
import { Bitset } from "./bitset.ts";
import { Columns } from "./columns.ts";
import { frontier } from "./frontier.ts";
import { partition } from "./partition.ts";
import { type Selections, scoreRows } from "./scores.ts";
import { select } from "./select.ts";
import { tally } from "./tally.ts";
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
    return this.best(select(filter, this.columns).rows(), score, limit, offset);
  }

  async items(ids: readonly string[]): Promise<Item[]> {
    return [...new Set(ids)].flatMap((id) => this.table.find(id) ?? []).map((row) => this.table.at(row));
  }

  async signatures(constraints: readonly Condition[], filter: Condition): Promise<SignatureCount[]> {
    const groups = partition(constraints, select(filter, this.columns).rows(), this.columns);
    return [...groups].map(([signature, rows]) => ({ signature, count: rows.length }));
  }

  async frontiers({ constraints, distances, signatures, score, limit }: FrontierRequest): Promise<Hit[][]> {
    const groups = this.groupsBy(constraints);
    const selections: Selections = new Map();
    return signatures.map((signature) => {
      const rows = groups.get(signature) ?? new Uint32Array();
      const failed = distances.filter((_, position) => (signature >> BigInt(position)) & 1n);
      const vectors = failed.map((terms) => scoreRows({ offset: 0, terms }, rows, this.columns, selections));
      const scores = scoreRows(score, rows, this.columns, selections);
      return frontier(vectors, scores, limit).map((at) => this.hit(rows, scores, at));
    });
  }

  async slices({ constraints, slices, score, limit }: SliceRequest): Promise<Hits[]> {
    const groups = this.groupsBy(constraints);
    const selections: Selections = new Map();
    return slices.map((slice) => {
      const rows = new Bitset(this.columns.size);
      for (const signature of slice.signatures) for (const row of groups.get(signature) ?? []) rows.add(row);
      return this.best(rows.intersect(select(slice.filter, this.columns)).rows(), score, limit, 0, selections);
    });
  }

  async tally(request: TallyRequest): Promise<Tally[][]> {
    return tally(request, this.columns);
  }

  private groupsBy(constraints: readonly Condition[]): Map<Signature, Uint32Array> {
    return partition(constraints, Bitset.full(this.columns.size).rows(), this.columns);
  }

  private best(rows: Uint32Array, score: Score, limit: number, offset: number, selections?: Selections): Hits {
    const scores = limit > 0 ? scoreRows(score, rows, this.columns, selections) : new Float64Array();
    return {
      total: rows.length,
      hits: top(scores, offset + limit)
        .slice(offset)
        .map((at) => this.hit(rows, scores, at)),
    };
  }

  private hit(rows: Uint32Array, scores: Float64Array, at: number): Hit {
    return { item: this.table.at(rows[at] as number), score: scores[at] as number };
  }
}
