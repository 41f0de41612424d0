import { expect, test } from "vitest";
import { readShop } from "../support/files.ts";
import { onBothStores } from "../support/stores.ts";

onBothStores("a fact that is a small count", (backend) => {
  const shop = backend.given(() =>
    readShop(`:slots a owl:DatatypeProperty ; rdfs:range xsd:integer . :p1 a :Camera ; :slots 0 . :p2 a :Camera ; :slots 4 .
      :cards a owl:DatatypeProperty, rec:CustomerProperty ; rdfs:range xsd:integer ; rec:negotiable false .
      :r a rec:Rule ; rec:requires [ rec:attribute :slots ; rec:atLeast :cards ] .`),
  );

  test("is asked with every number", async () => {
    const { nextQuestion } = await shop.ask([], "nextQuestion { answers { label count } }");
    expect(nextQuestion.answers.slice(0, 5).map(({ label, count }) => `${label}: ${count}`)).toEqual([
      "0: 2",
      "1: 1",
      "2: 1",
      "3: 1",
      "4: 1",
    ]);
  });
});
