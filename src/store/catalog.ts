import type { Condition } from "../algebra/condition.ts";
import type { Formula } from "../algebra/formula.ts";
import type { Order } from "../algebra/order.ts";
import type { Score } from "../algebra/score.ts";
import type { ItemTable } from "../model/item-table.ts";
import type { Item, Summary } from "../model/model.ts";
import type { Ontology } from "../model/ontology.ts";
import type { Cells } from "../model/summary.ts";
import type { ServingArm } from "./arm.ts";
import type { Hits } from "./hits.ts";
import type { Survey } from "./survey.ts";
import type { Tally, TallyRequest } from "./tally.ts";

/** Which model and items a catalog has. */
export interface Edition {
  readonly ontology: Ontology;
  /** A hash of the knowledge base's content, with a suffix where items are not those of the files. */
  readonly revision: string;
  /** The id of the model alone. */
  readonly modelRevision: string;
  /** What serves in its place, if anything. */
  readonly arms: readonly ServingArm[];
}

/**
 * One revision of a domain, read-only. It evaluates the algebra and knows nothing of customers.
 * Once a later load has replaced it, an operation may fail with `CATALOG_CHANGED`, but never mixes the two.
 * Items that are pushed later may show in it.
 */
export interface Catalog extends Edition {
  /** How many products have an item that passes. */
  count(filter: Condition): Promise<number>;
  search(search: Search): Promise<Hits>;
  /** In no particular order, without the ids that it does not have. */
  items(ids: readonly string[]): Promise<Item[]>;
  /** The items of some products, in no particular order. */
  variants(products: readonly string[]): Promise<Item[]>;
  /** The product of each of the ids that is an item's. */
  productsOf(ids: readonly string[]): Promise<Map<string, string>>;
  /** The whole catalog, for work that is not a request. */
  allItems(): Promise<ItemTable>;
  /** Groups the items that pass `filter` by the constraints that they fail, in one scan. */
  survey(constraints: readonly Condition[], filter: Condition): Promise<Survey>;
  /** Counts the values of many attributes in one scan. */
  tally(request: TallyRequest): Promise<Tally[][]>;
  /** What formulas and scores come to over all items, in one scan. */
  extents(subjects: readonly (Formula | Score)[]): Promise<Summary[]>;
}

/** What it takes to find a range anew, once the item at its end has changed. */
export interface Measurable extends Pick<Catalog, "count" | "extents"> {
  cells(attribute: string): Promise<Cells>;
}

/** The items for which `filter` is true, by `order`, rounded score and id. Of each product, only the first is a hit. */
export interface Search {
  readonly filter: Condition;
  /** The products to which the search is confined. */
  readonly only?: readonly string[];
  /** The products to leave out. */
  readonly except?: readonly string[];
  readonly order?: Order;
  readonly score: Score;
  readonly offset: number;
  readonly limit: number;
  /** Another of its shape is unlikely to come, so a plan for it would be wasted. */
  readonly isOneOff?: boolean;
}
