import type { Interaction } from "../../store/history.ts";
import type { Source } from "../../store/neighborhood.ts";
import { checkId } from "../limits.ts";
import type { Plan } from "../plan.ts";
import { GOOD_RATING, strengthOf, together } from "./strength.ts";

/** What the user and the visit have shown of the customer's taste. */
export interface Taste {
  readonly interactions: number;
  /** The items that they like, the latest first. */
  readonly sources: readonly Source[];
  /** What they have bought or rated. */
  readonly owned: readonly string[];
}

export async function readTaste({ consultation: { input, seen }, ontology, scope }: Plan): Promise<Taste> {
  const recorded =
    typeof input.user === "string" ? await scope.history.interactionsOf(checkId("The user's id", input.user)) : [];
  const interactions: Pick<Interaction, "item" | "kind" | "rating">[] = [
    ...seen.map((item) => ({ item, kind: "VIEW" as const })).reverse(),
    ...recorded,
  ];
  const strengths = new Map<string, number>();
  for (const it of interactions) {
    strengths.set(
      it.item,
      together(strengths.get(it.item) ?? 0, strengthOf(it, ontology.model.hybrid.goodRating ?? GOOD_RATING)),
    );
  }
  return {
    interactions: interactions.length,
    sources: [...strengths].flatMap(([item, strength]) => (strength > 0 ? [{ item, strength }] : [])),
    owned: [
      ...new Set(interactions.flatMap(({ item, kind }) => (kind === "PURCHASE" || kind === "RATING" ? [item] : []))),
    ],
  };
}
