import { describe, expect, test } from "vitest";
import { readKnowledgeBase } from "../../src/knowledge/read/read-knowledge-base.ts";
import { packageFile } from "../../src/package-files.ts";
import { idsOf, onBothStores } from "../support/stores.ts";

const TEXTBOOKS = {
  textbook: packageFile("seed", "textbook"),
  "saved by Protégé": packageFile("test", "fixtures", "resaved"),
};
const IMPOSSIBLE = [
  { attribute: "price", atMost: 150 },
  { attribute: "zoom", equals: 5 },
  { attribute: "sound", equals: true },
  { attribute: "waterproof", equals: true },
];

onBothStores("known answers", (backend) => {
  describe.each(Object.keys(TEXTBOOKS))("%s", (name) => {
    const textbook = backend.given(() => readKnowledgeBase(TEXTBOOKS[name]));

    test("r1 to r4 have no match", async () => {
      expect(await textbook.ask(IMPOSSIBLE, "totalCount matches { nodes { score } }")).toEqual({
        totalCount: 0,
        matches: { nodes: [] },
      });
    });

    test("the conflicts are {r1,r2}, {r1,r3} and {r2,r4}", async () => {
      const { conflicts, conflictsComplete } = await textbook.ask(
        IMPOSSIBLE,
        "conflicts { requirements { id } } conflictsComplete",
      );
      expect(conflicts.map(idsOf)).toEqual(["r1 r2", "r1 r3", "r2 r4"]);
      expect(conflictsComplete).toBe(true);
    });

    test("the diagnoses come in order, each with its best repair", async () => {
      const selection =
        "diagnoses { requirements { id } repairs(first: 1) { changes { to } matchCount items { id } } }";
      const { diagnoses } = await textbook.ask(IMPOSSIBLE, selection);
      expect(diagnoses.map((it) => [idsOf(it), it.repairs])).toEqual([
        ["r2 r3", [{ changes: [{ to: 4 }, { to: false }], matchCount: 1, items: [{ id: "p1" }] }]],
        ["r1 r4", [{ changes: [{ to: 182 }, { to: false }], matchCount: 1, items: [{ id: "p2" }] }]],
        ["r1 r2", [{ changes: [{ to: 278 }, { to: 10 }], matchCount: 1, items: [{ id: "p8" }] }]],
      ]);
    });

    test("with zoom at least 5, the diagnoses are {r1} and {r2,r3}", async () => {
      const { diagnoses } = await textbook.ask(
        IMPOSSIBLE.with(1, { attribute: "zoom", atLeast: 5 }),
        "diagnoses { requirements { id } }",
      );
      expect(diagnoses.map(idsOf)).toEqual(["r1", "r2 r3"]);
    });

    test("football matches four cameras, and p4 carries a concern", async () => {
      const found = await textbook.explanations([{ attribute: "usage", isA: "Football" }]);
      expect(Object.keys(found).sort()).toEqual(["p2", "p3", "p4", "p8"]);
      expect(
        Object.entries(found)
          .filter(([, { concerns }]) => concerns.length > 0)
          .map(([id]) => id),
      ).toEqual(["p4"]);
      expect(found.p4.concerns).toEqual(["It films without sound."]);
      expect(found.p4.reasons).toContain("A 12x zoom brings distant players close.");
    });

    test.each([
      [0.8, 0.2, [45.8, 52.0, 54.6, 57.4, 53.4, 57.4, 60.4, 63.8], "p8 p7 p4 p6 p3 p5 p2 p1"],
      [0.4, 0.6, [55.4, 58.0, 57.8, 56.2, 56.2, 56.2, 55.2, 53.4], "p2 p3 p4 p5 p6 p1 p7 p8"],
      [40, 60, [55.4, 58.0, 57.8, 56.2, 56.2, 56.2, 55.2, 53.4], "p2 p3 p4 p5 p6 p1 p7 p8"],
    ])("utilities for quality %d and economy %d", async (quality, economy, utilities, order) => {
      const interests = [
        { dimension: "quality", weight: quality },
        { dimension: "economy", weight: economy },
      ];
      const matches = await textbook.matches({ interests }, "item { id } utility");
      expect(matches).toEqual(order.split(" ").map((id) => ({ item: { id }, utility: utilities[id[1] - 1] })));
    });
  });
});
