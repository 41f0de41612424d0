import { expect, test } from "vitest";
import { ALWAYS } from "../../src/algebra/condition.ts";
import { readConsultation } from "../../src/engine/consultation/consultation.ts";
import { makePlan } from "../../src/engine/plan.ts";
import { distanceOf } from "../../src/engine/repair/distance.ts";
import { DIAMONDS_CSV, readDemo, readFiles } from "../support/files.ts";
import { gatherFew, onStore } from "../support/stores.ts";
import { consultations, samples, toTurtle, withVariants, worlds } from "../support/world.ts";

// Neo4j hands signatures with few items to the embedded store, so small catalogs never reach these statements by themselves.

onStore("neo4j", "a survey", (neo4j) => {
  test("finds the same frontiers and slices in Cypher as in memory", async () => {
    for (const [seed, world] of samples(worlds, 3, 4).map(withVariants).entries()) {
      if (seed === 1) gatherFew();
      const catalog = await neo4j.store.catalog((await neo4j.load(readFiles(toTurtle(world)))).id);
      for (const input of samples(consultations(3, 6), 3, seed)) {
        const { constraints, ranking, ontology } = makePlan(readConsultation(input, catalog.ontology), { catalog });
        const conditions = constraints.hard.map(({ condition }) => condition);
        const survey = await catalog.survey(conditions, ALWAYS);
        const signatures = survey.signatures
          .map(({ signature }) => signature)
          .sort()
          .slice(0, 6);

        const frontiers = {
          signatures,
          distances: constraints.hard.map((it) => distanceOf(it, ontology)),
          score: ranking.score,
          limit: 3,
        };
        expect(await survey.frontiersInCypher(frontiers)).toEqual(await survey.frontiers(frontiers));
        const slices = {
          slices: [ALWAYS, ...conditions].map((filter, at) => ({ signatures: signatures.slice(at), filter })),
          score: ranking.score,
          limit: 4,
        };
        expect(await survey.slicesInCypher(slices)).toEqual(await survey.slices(slices));
      }
    }
  });

  onStore("embedded", "of the diamonds", (embedded) => {
    test("gives the same repairs on both stores where they open too many to fetch", async () => {
      const diamonds = await readDemo("diamonds", { catalog: DIAMONDS_CSV });
      const requirements = [
        { attribute: "carat", atLeast: 1 },
        { attribute: "price", atMost: 1500 },
        { attribute: "color", atLeast: "H" },
        { attribute: "clarity", above: "I1" },
      ];
      const selection = "diagnoses { matchCount } repairs(first: 20) { text matchCount items { id } }";
      const [one, other] = await Promise.all(
        [neo4j, embedded].map(async (backend) => (await backend.load(diamonds)).ask(requirements, selection)),
      );
      expect(one).toEqual(other);
      expect(Math.max(...one.diagnoses.map(({ matchCount }) => matchCount))).toBeGreaterThan(10_000);
    });
  });
});
