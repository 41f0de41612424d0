// Each peer in its best configuration for the filter. All are given the order ready-made, as `place`.
import * as orama from "@orama/orama";
import itemsjs from "itemsjs";
import Database from "libsql";
import { diamonds, type Filter } from "./diamonds.ts";

const rows = () =>
  [...diamonds.items]
    .map(({ id, values }) => {
      const of = <T>(attribute: string) => values.get(attribute)?.[0] as T;
      return {
        id,
        price: of<number>("price"),
        carat: of<number>("carat"),
        cut: of<string>("cut"),
        color: of<string>("color"),
        clarity: of<string>("clarity"),
      };
    })
    .sort((a, b) => a.price - b.price)
    .map((row, place) => ({ ...row, place }));
type Row = ReturnType<typeof rows>[number];

export function withItemsjs(facets: readonly string[]) {
  const aggregations = Object.fromEntries(facets.map((name) => [name, { conjunction: false, size: 10 }]));
  // Its rows are in order already, so it need not sort.
  const index = itemsjs(
    rows().map(({ id, ...row }) => ({ ...row, key: id })),
    { aggregations },
  );
  return ({ price, carat, cuts, colors }: Filter) => {
    const filter = (row: Row) => row.price <= price && row.carat >= carat;
    const { pagination, data } = index.search({ per_page: 10, filters: { cut: cuts, color: colors }, filter });
    return [pagination.total, data.items.map(({ key }: { key: string }) => key)];
  };
}

export const PEERS = {
  "array, filter and sort": () => {
    const all = rows().sort((a, b) => (a.id < b.id ? -1 : 1));
    return ({ price, carat, cuts, colors }: Filter) => {
      const found = all.filter(
        (it) => it.price <= price && it.carat >= carat && cuts.includes(it.cut) && colors.includes(it.color),
      );
      return [
        found.length,
        found
          .sort((a, b) => a.place - b.place)
          .slice(0, 10)
          .map(({ id }) => id),
      ];
    };
  },
  "SQLite, covering indexes": () => {
    const database = new Database(":memory:");
    database.exec(
      "CREATE TABLE items (place INTEGER PRIMARY KEY, id TEXT, price REAL, carat REAL, cut TEXT, color TEXT)",
    );
    const columns = ["place", "id", "price", "carat", "cut", "color"].map((name) => `value ->> '${name}'`);
    database.prepare(`INSERT INTO items SELECT ${columns.join()} FROM json_each(?)`).run([JSON.stringify(rows())]);
    database.exec("CREATE INDEX covering ON items (cut, color, carat, price); ANALYZE");
    const where =
      "price <= ?1 AND carat >= ?2 AND cut IN (SELECT value FROM json_each(?3)) AND color IN (SELECT value FROM json_each(?4))";
    const statement = database
      .prepare(
        `SELECT (SELECT count(*) FROM items WHERE ${where}), (SELECT json_group_array(id) FROM (SELECT id FROM items INDEXED BY covering WHERE ${where} ORDER BY place LIMIT 10))`,
      )
      .raw(true);
    return ({ price, carat, cuts, colors }: Filter) => {
      const [[total, ids]] = statement.all([price, carat, JSON.stringify(cuts), JSON.stringify(colors)]) as [
        [number, string],
      ];
      return [total, JSON.parse(ids)];
    };
  },
  itemsjs: () => withItemsjs(["cut", "color"]),
  Orama: () => {
    const index = orama.create({
      schema: { price: "number", carat: "number", cut: "enum", color: "enum", place: "number" } as const,
    });
    orama.insertMultiple(index, rows());
    return async ({ price, carat, cuts, colors }: Filter) => {
      const where = { price: { lte: price }, carat: { gte: carat }, cut: { in: cuts }, color: { in: colors } };
      const { count, hits } = await orama.search(index, { where, sortBy: { property: "place" }, limit: 10 });
      return [count, hits.map(({ id }) => id)];
    };
  },
};
