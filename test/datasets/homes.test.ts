import { describe, expect, test } from "vitest";
import { onBothStores } from "../support/stores.ts";
import { HOME_ONTOLOGIES, readHomes } from "./support.ts";

onBothStores("the Ames homes", (backend) => {
  describe.each(Object.keys(HOME_ONTOLOGIES))("%s", (name) => {
    const homes = backend.given(() => readHomes(name));

    test.each([
      [2930, []],
      [
        41,
        [
          { attribute: "price", atMost: 200000 },
          { attribute: "bedrooms", atLeast: 4 },
          { attribute: "kitchen", atLeast: "Good" },
        ],
      ],
      [505, [{ attribute: "building", isA: "Attached" }]],
      [334, [{ attribute: "building", isA: "Townhouse" }]],
      [915, [{ attribute: "frontage", atMost: 60 }]],
      [1525, [{ attribute: "frontage", above: 60 }]],
      [
        422,
        [
          { attribute: "children", equals: 3 },
          { attribute: "centralAir", equals: true },
        ],
      ],
    ])("%i match %j", async (count, requirements) => {
      expect(await homes.count(requirements)).toBe(count);
    });

    test("an id keeps its leading zero", async () => {
      expect(await homes.item("0916386090", 'id price: value(attribute: "price")')).toEqual({
        id: "0916386090",
        price: 269500,
      });
    });

    test("a match is explained with its own values", async () => {
      const [match] = await homes.matches(
        [{ attribute: "children", equals: 3 }],
        'item { value(attribute: "bedrooms") } reasons { text }',
        1,
      );
      expect(match.reasons[0].text).toBe(`With ${match.item.value} bedrooms, each of your 3 children has a room.`);
    });
  });
});
