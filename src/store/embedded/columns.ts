import type { Scalar, Values } from "../../algebra/value.ts";
import type { ItemTable } from "../../knowledge/item-table.ts";
import type { Ontology } from "../../knowledge/ontology.ts";
import { Column } from "./column.ts";

/** The catalog's columns, each encoded when it is first needed. */
export class Columns {
  readonly size: number;
  private readonly encoded = new Map<string, Column>();

  constructor(
    readonly table: ItemTable,
    readonly ontology: Ontology,
  ) {
    this.size = table.size;
  }

  get(attribute: string): Column {
    const column = this.encoded.get(attribute) ?? new Column(this.table.column(attribute));
    this.encoded.set(attribute, column);
    return column;
  }
}

/** An item that has nothing but one cell, for the algebra's evaluator. */
export function only(attribute: string, members: readonly Scalar[]): Values {
  return new Map(members.length > 0 ? [[attribute, members]] : []);
}
