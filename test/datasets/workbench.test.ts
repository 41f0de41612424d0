import { test } from "vitest";
import { inBrowser } from "../support/browser.ts";
import { buildLaptopFinder } from "../support/finder-journey.ts";
import { dataset } from "./support.ts";

inBrowser("the workbench", (visit) => {
  test("takes the laptops to a published finder", () =>
    buildLaptopFinder(visit, dataset("laptops", "laptop_price.csv")));
});
