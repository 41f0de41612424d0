// Collaborative filtering on Neo4j, on the movies. The two rank differently, so their answers are not compared.

import { Reading } from "../../dist/api/context.js";
import { recommend } from "../../dist/engine/recommendation.js";
import { importHistory, learnNow } from "../../dist/history/import.js";
import { readInteractions } from "../../dist/history/table/read-interactions.js";
import type { Neo4jStore } from "../../dist/store/neo4j/neo4j-store.js";
import { Random } from "../../scripts/random.ts";
import { dataset, readForBench } from "../support/data.ts";
import { milliseconds, printTable } from "../support/measure.ts";
import { ON_JAVA, race } from "../support/race.ts";
import { client, withNeo4j } from "../support/stores.ts";

const movies = await readForBench("movies", dataset("movies", "movies.csv"));
const { interactions } = await readInteractions(dataset("movies", "train.csv"), { itemNoun: "item" });
const domain = `${movies.model.id}_${process.pid}`;

await withNeo4j(async (store) => {
  const rows = [];
  for (const [id, some] of [
    [`${domain}_tenth`, interactions.filter(({ user }) => Number(user) % 10 === 0)],
    [domain, interactions],
  ] as const) {
    await store.load({ ...movies, model: { ...movies.model, id } });
    const importing = await milliseconds(() =>
      importHistory(store.history(id), { interactions: some, consultations: [] }),
    );
    const history = store.history(id);
    const publish = history.publishNeighborhood.bind(history);
    let writing = 0;
    history.publishNeighborhood = async (...given) => {
      writing = await milliseconds(() => publish(...given));
    };
    const learning = await milliseconds(() => learnNow(store, id));
    rows.push([some.length, importing, learning, writing]);
  }
  printTable(["interactions", "import, ms", "learning and writing, ms", "the writing, ms"], rows);
  const send = client(store);
  const users = new Random(1).shuffle([...new Set(interactions.map(({ user }) => user))]).slice(0, 60);
  const requests = new Map();
  for (const user of users) {
    const input = { domain, user };
    const { sources, owned } = await (await recommend(input, await new Reading(store).scope(domain))).taste();
    requests.set(user, { sources, except: owned, borrowed: false, limit: 10 });
  }
  const contenders = {
    "GraphQL on Neo4j": (user: string) =>
      send("query($input: ConsultationInput!) { recommend(input: $input) { matches { nodes { item { id } } } } }", {
        input: { domain, user, strategy: "COLLABORATIVE" },
      }),
    "its scores alone": (user: string) => store.history(domain).scores(requests.get(user)),
    "co-occurrence counted at request time": (user: string) =>
      (store as Neo4jStore).connection.read(
        `MATCH (user:User {_key: $key})-[:INTERACTED]->(own) WITH user, collect(own) AS owned
         UNWIND owned AS own MATCH (own)<-[:INTERACTED]-(other)-[:INTERACTED]->(item) WHERE other <> user
         WITH owned, item, count(*) AS score WHERE NOT item IN owned RETURN item.id ORDER BY score DESC LIMIT 10`,
        { key: `${domain} user ${user}` },
      ),
  };
  await race("collaborative filtering for a user", users, contenders, { ...ON_JAVA, apart: Object.keys(contenders) });
});
