import fc from "fast-check";
import { expect, test } from "vitest";
import { TRAINING, train } from "../../src/engine/collaborative/train.ts";
import { observe } from "../../src/history/observations.ts";
import { measure } from "../../src/maintenance/evaluation/metrics.ts";

const pairs = (users, items) =>
  fc.uniqueArray(fc.tuple(fc.nat(users), fc.nat(items)), { minLength: 4, maxLength: 30, selector: String });
const observed = (list) =>
  observe([list.map(([user, item]) => ({ user: `u${user}`, item: `i${item}`, kind: "PURCHASE" }))], { hybrid: {} });
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

async function trained(list, settings) {
  const { ids, neighbors } = train(await observed(list), { ...TRAINING, ...settings });
  const users = [...new Set(list.map(([user]) => user))];
  const x = users.map((user) => ids.map((id) => Number(list.some(([u, i]) => u === user && `i${i}` === id))));
  const weight = (from, to) => neighbors[from].find(({ item }) => item === to)?.weight ?? 0;
  return { x, weight, items: [...ids.keys()] };
}

test.each([
  ["more users", 9, 4],
  ["more items", 3, 9],
])("EASE with %s is at the minimum of its loss", async (_, users, items) => {
  const property = fc.asyncProperty(pairs(users, items), async (list) => {
    const { x, weight, items: all } = await trained(list, { algorithm: "EASE", lambda: 1 });
    // Off the diagonal, the gradient of |X − XB|² + λ|B|² is zero.
    for (const i of all) {
      for (const j of all.filter((it) => it !== i)) {
        const residual = (row) => row[j] - sum(all.map((k) => row[k] * weight(k, j)));
        expect(sum(x.map((row) => row[i] * residual(row)))).toBeCloseTo(weight(i, j), 6);
      }
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test("RP3beta is the three-step walk, divided by popularity", async () => {
  const property = fc.asyncProperty(pairs(6, 6), async (list) => {
    const { x, weight, items } = await trained(list, { algorithm: "RP3beta" });
    const popularity = (item) => sum(x.map((row) => row[item]));
    for (const i of items) {
      for (const j of items.filter((it) => it !== i)) {
        expect(weight(i, j)).toBeCloseTo(
          sum(x.map((row) => (row[i] * row[j]) / sum(row))) / popularity(i) / popularity(j) ** 0.3,
          9,
        );
      }
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test("the order of the interactions changes no weight", async () => {
  const property = fc.asyncProperty(pairs(6, 6), async (list) => {
    expect(train(await observed(list.toReversed()))).toEqual(train(await observed(list)));
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test("the metrics of a known case", () => {
  const trials = [
    { list: ["a", "b", "c"], relevant: new Set(["b", "x"]) },
    { list: ["a"], relevant: new Set(["a"]) },
    { list: ["z"], relevant: new Set() },
  ];
  const ndcg = (1 / Math.log2(3) / (1 + 1 / Math.log2(3)) + 1) / 2;
  expect(measure(trials, 6)).toEqual({ users: 2, precision: 0.1, recall: 0.75, ndcg, coverage: 0.5 });
});
