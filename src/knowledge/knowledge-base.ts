import type { ItemTable } from "./item-table.ts";
import type { Model } from "./model.ts";

/** A validated knowledge base, ready for a store. */
export interface KnowledgeBase {
  readonly model: Model;
  readonly items: ItemTable;
}
