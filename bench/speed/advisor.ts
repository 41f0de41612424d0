// All that the advisor asks for a turn, on Neo4j, beside one search for the same consultation.
import type { ConsultationInput } from "../../dist/engine/consultation/input.js";
import { Random } from "../../scripts/random.ts";
import { Guidance, Matches, Overview, Standings } from "../../src/web/generated/advisor.ts";
import { readDiamonds, readForBench } from "../support/data.ts";
import { race } from "../support/race.ts";
import { askable, wishfulRequirements } from "../support/requirements.ts";
import { client, withNeo4j } from "../support/stores.ts";

const SEARCH =
  "query($input: ConsultationInput!) { recommend(input: $input) { totalCount matches { nodes { item { id } } } } }";
const CASES = 18;

await withNeo4j(async (store) => {
  const send = client(store);
  for (const knowledge of [await readForBench("cameras"), await readDiamonds()]) {
    await store.load(knowledge);
    const { id: domain, priceAttribute } = knowledge.model;
    const random = new Random(process.pid); // So that the server has no plans from an earlier run.
    const ordered = askable(knowledge).filter((it) => it.ordered);
    const draw = (isNew: boolean): ConsultationInput => ({
      domain,
      strategy: "KNOWLEDGE",
      requirements: wishfulRequirements(knowledge, (isNew ? random.shuffle(ordered) : ordered).slice(0, 3), random),
    });
    const search = (input: ConsultationInput) => send(SEARCH, { input });
    const turn = (input: ConsultationInput) => {
      const page = { input, first: 6, attributes: [priceAttribute] };
      return Promise.all([Matches, Standings, Guidance, Overview].map((it) => send(it, page)));
    };
    for (const isNew of [false, true]) {
      // Each gets a shape of its own, or the second would find the first's plan.
      const contenders = { "one search": () => search(draw(isNew)), "the advisor's turn": () => turn(draw(isNew)) };
      const title = `${domain}, ${isNew ? "other attributes each time" : "the same attributes"}`;
      await race(title, [...Array(CASES).keys()], contenders, { apart: Object.keys(contenders) });
    }
  }
});
