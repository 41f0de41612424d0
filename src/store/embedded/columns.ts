import { type CellMeasure, measureCell } from "../../algebra/score.ts";
import type { Scalar, Values } from "../../algebra/value.ts";
import type { ItemTable } from "../../knowledge/item-table.ts";
import type { Ontology } from "../../knowledge/ontology.ts";
import { Bitset } from "./bitset.ts";
import { Column } from "./column.ts";

/** The catalog's columns, each encoded when it is first needed. */
export class Columns {
  readonly size: number;
  private rowsById?: Map<string, number>;
  private readonly tables = new WeakMap<CellMeasure, Float64Array | number>();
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

  /** A measure of each code, once it has been wanted for as many rows as there are codes. The model's measures stay known. */
  measured(measure: CellMeasure, rows: number): Float64Array | undefined {
    const known = this.tables.get(measure) ?? 0;
    if (typeof known !== "number") return known;
    const { cells } = this.get(measure.attribute);
    if (known + rows < cells.length) {
      this.tables.set(measure, known + rows);
      return undefined;
    }
    const table = new Float64Array(cells.length);
    for (let code = 0; code < table.length; code++)
      table[code] = measureCell(measure, cells[code] ?? [], this.ontology);
    this.tables.set(measure, table);
    return table;
  }

  /** Quicker than the table's own search, once many ids are looked up. */
  rowOf(id: string): number | undefined {
    this.rowsById ??= new Map(this.table.ids.map((it, row) => [it, row]));
    return this.rowsById.get(id);
  }

  withIds(ids: readonly string[]): Bitset {
    const rows = new Bitset(this.size);
    for (const id of ids) {
      const row = this.rowOf(id);
      if (row !== undefined) rows.add(row);
    }
    return rows;
  }
}

/** An item that has nothing but one cell, for the algebra's evaluator. */
export function only(attribute: string, members: readonly Scalar[]): Values {
  return new Map(members.length > 0 ? [[attribute, members]] : []);
}
