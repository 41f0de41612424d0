// The consultations that the contenders are given.

import { Reading } from "../../dist/api/context.js";
import type { ConsultationInput } from "../../dist/engine/consultation/input.js";
import { recommend } from "../../dist/engine/recommendation.js";
import type { Store } from "../../dist/store/store.js";
import { Random } from "../../scripts/random.ts";
import { readDiamonds } from "../support/data.ts";
import { askable, wishfulRequirements } from "../support/requirements.ts";

export const diamonds = await readDiamonds();
export const domain = diamonds.model.id;
const random = new Random(1);

export const CUTS = ["Fair", "Good", "VeryGood", "Premium", "Ideal"];
export const COLORS = ["J", "I", "H", "G", "F", "E", "D"];
export const CLARITIES = ["I1", "SI2", "SI1", "VS2", "VS1", "VVS2", "VVS1", "IF"];

/** Four conditions, and the ten cheapest: an order that every peer can give. */
export interface Filter {
  readonly price: number;
  readonly carat: number;
  readonly cuts: string[];
  readonly colors: string[];
}

export function filters(count: number): Filter[] {
  const from = (scale: string[]) => scale.slice(1 + Math.floor(random.next() * (scale.length - 2)));
  return Array.from({ length: count }, () => ({
    price: Math.round(3000 + 9000 * random.next()),
    carat: Math.round(30 + 70 * random.next()) / 100,
    cuts: from(CUTS),
    colors: from(COLORS),
  }));
}

export function asInput({ price, carat, cuts, colors }: Filter): ConsultationInput {
  const requirements = [
    { attribute: "price", atMost: price },
    { attribute: "carat", atLeast: carat },
    { attribute: "cut", atLeast: cuts[0] },
    { attribute: "color", atLeast: colors[0] },
  ];
  return { domain, requirements, interests: [{ dimension: "economy", weight: 1 }] };
}

/** A second domain, in which these have no ranks, so that they are compared as taxonomies. */
export const GRADES = ["color", "clarity"];
const attributes = diamonds.model.attributes.map((it) => (GRADES.includes(it.id) ? { ...it, ordered: false } : it));
export const withTaxonomies = { ...diamonds, model: { ...diamonds.model, id: `${domain}_taxonomies`, attributes } };
const similarityWeights = attributes
  .filter(({ role }) => role === "item")
  .map(({ id }) => ({ attribute: id, weight: Number(GRADES.includes(id)) }));
export const likeInGrades = (like: string) => ({ domain: withTaxonomies.model.id, like, similarityWeights });

export const anyIds = (count: number) =>
  Array.from({ length: count }, () => diamonds.items.at(Math.floor(random.next() * diamonds.items.size)).id);

export const consult = async (store: Store, input: ConsultationInput) =>
  recommend(input, await new Reading(store).scope(input.domain));

/** The count and the first ten. */
export async function search(store: Store, input: ConsultationInput): Promise<[number | undefined, string[]]> {
  const { total, matches } = await (await consult(store, input)).matches(10);
  return [total, matches.map(({ item }) => item.id)];
}

/** Eight requirements that nothing meets, always on the same attributes, so that Neo4j can reuse its plans. */
export async function impossible(store: Store, count: number, id = domain): Promise<ConsultationInput[]> {
  const inputs: ConsultationInput[] = [];
  while (inputs.length < count) {
    const input = { domain: id, requirements: wishfulRequirements(diamonds, askable(diamonds).slice(0, 8), random) };
    if ((await search(store, input))[0] === 0) inputs.push(input);
  }
  return inputs;
}
