import { compareIds } from "../../algebra/value.ts";
import type { KnowledgeBase } from "../../knowledge/knowledge-base.ts";
import { Ontology } from "../../knowledge/ontology.ts";
import { memoized } from "../../memoized.ts";
import type { Catalog } from "../catalog.ts";
import type { History } from "../history.ts";
import { revisionOf } from "../revision.ts";
import { type LoadResult, type Store, unknownDomain } from "../store.ts";
import { EmbeddedCatalog } from "./embedded-catalog.ts";
import { HistoryDatabase } from "./history-database.ts";
import { SqliteHistory } from "./sqlite-history.ts";

/** The default store, which needs Node alone. A load swaps in a new catalog; requests under way keep the old one. */
export class EmbeddedStore implements Store {
  private readonly catalogs = new Map<string, EmbeddedCatalog>();

  private readonly database: HistoryDatabase;

  /** The history is kept in `dataFolder` or, without one, only in memory. */
  constructor(dataFolder?: string) {
    this.database = new HistoryDatabase(dataFolder);
  }

  readonly history = memoized((domain: string): History => new SqliteHistory(this.database, domain));

  async load(knowledge: KnowledgeBase): Promise<LoadResult> {
    const { model, items } = knowledge;
    const revision = revisionOf(knowledge);
    const previous = this.catalogs.get(model.id);
    if (previous?.revision === revision) return { revision, changed: false, itemsWritten: 0, itemsRemoved: 0 };
    this.catalogs.set(model.id, new EmbeddedCatalog(new Ontology(model), items, revision));
    const itemsRemoved = previous?.table.ids.filter((id) => items.find(id) === undefined).length ?? 0;
    return { revision, changed: true, itemsWritten: items.size, itemsRemoved };
  }

  async domains(): Promise<string[]> {
    return [...this.catalogs.keys()].sort(compareIds);
  }

  async catalog(domain: string): Promise<Catalog> {
    const catalog = this.catalogs.get(domain);
    if (!catalog) throw unknownDomain(domain, await this.domains());
    return catalog;
  }

  async close(): Promise<void> {
    this.catalogs.clear();
    this.database.close();
  }
}
