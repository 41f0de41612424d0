import { expect, test } from "vitest";
import { readFiles } from "../support/files.ts";
import { isTorn, ranking } from "../support/naive.ts";
import { searches, textFiles, withTexts } from "../support/naive-search.ts";
import { gatherFew, onBothStores } from "../support/stores.ts";
import { consultations, samples, sorts, toTurtle, withVariants, worlds } from "../support/world.ts";

const SELECTION =
  "totalCount matches(first: 100) { nodes { item { id } score utility parts { weight value } reasons { text } concerns { text } } }";

onBothStores("random consultations", (backend) => {
  const [worldCount, consultationCount] = { embedded: [24, 15], neo4j: [6, 8], cached: [3, 12] }[backend.kind];

  test("give the ranking of the naive evaluator", async () => {
    let answered = 0;
    for (const [seed, world] of samples(worlds, worldCount, 1).map(withVariants).entries()) {
      const domain = await backend.load(readFiles(toTurtle(world)));
      for (const consultation of samples(consultations(0, 4), consultationCount, seed)) {
        const { totalCount, matches } = await domain.ask(consultation, SELECTION);
        const expected = ranking(world, consultation);
        const context = JSON.stringify({ seed, consultation, rules: world.rules });
        expect(totalCount, context).toBe(expected.length);
        if (isTorn(world, consultation.requirements)) continue;
        expect(
          matches.nodes.map(({ item, score, utility }) => ({ id: item.id, score, utility })),
          context,
        ).toEqual(
          expected.map(({ id, score, utility }) => ({
            id,
            score: expect.closeTo(score, 8),
            utility: expect.closeTo(utility, 8),
          })),
        );
        for (const { score, parts } of matches.nodes) {
          expect(parts.reduce((sum, { weight, value }) => sum + weight * value, 0)).toBeCloseTo(score, 8);
        }
        if (totalCount > 0) answered++;
      }
    }
    expect(answered).toBeGreaterThan((worldCount * consultationCount) / 2);
  });

  test("are sorted and paged as by the naive evaluator", async () => {
    let paged = 0;
    for (const [seed, world] of samples(worlds, Math.max(2, Math.floor(worldCount / 4)), 2)
      .map(withVariants)
      .entries()) {
      const domain = await backend.load(readFiles(toTurtle(world)));
      const orders = samples(sorts, consultationCount, seed);
      if (seed === 1) gatherFew();
      for (const [at, said] of samples(consultations(0, 2), consultationCount, seed).entries()) {
        const answers = ["budget", "kids"].map((attribute) => ({ attribute, equals: 3 }));
        const consultation = { ...said, ...(at % 3 === 0 && { requirements: answers }), sort: orders[at] };
        if (isTorn(world, consultation.requirements)) continue;
        const expected = ranking(world, consultation).map(({ id }) => id);
        expect(await domain.paged(consultation, [3, 100]), JSON.stringify({ seed, consultation })).toEqual(expected);
        if (expected.length > 3) paged++;
      }
    }
    expect(paged).toBeGreaterThan(consultationCount);
  });

  test("are searched as by the naive evaluator, and a repair's count comes true", async () => {
    let found = 0;
    for (const [seed, bare] of samples(worlds, Math.max(2, Math.floor(worldCount / 4)), 3).entries()) {
      const world = withTexts(withVariants({ ...bare, rules: [] }, seed), seed);
      const domain = await backend.load(readFiles({ ...toTurtle(world), ...textFiles(world) }));
      const said = samples(consultations(0, 1), consultationCount, seed);
      const orders = samples(sorts, consultationCount, seed);
      for (const [at, search] of samples(searches, consultationCount, seed).entries()) {
        const consultation = { ...said[at], search, ...(at % 4 === 0 && { sort: orders[at] }) };
        const context = JSON.stringify({ seed, consultation });
        const expected = ranking(world, consultation).map(({ id }) => id);
        expect(await domain.paged(consultation, [3, 100]), context).toEqual(expected);
        if (expected.length > 0) found++;
        else
          for (const repair of (await domain.ask(consultation, "repairs { matchCount consultation }")).repairs)
            expect(ranking(world, repair.consultation), context).toHaveLength(repair.matchCount);
      }
    }
    expect(found).toBeGreaterThan(consultationCount / 2);
  });
});
