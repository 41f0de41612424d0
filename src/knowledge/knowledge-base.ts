import type { ItemTable } from "./item-table.ts";
import type { Model } from "./model.ts";

/** A validated knowledge base, ready for a store. */
export interface KnowledgeBase {
  readonly model: Model;
  readonly items: ItemTable;
  /** The path of a history to start from. */
  readonly sampleHistory?: string;
}
