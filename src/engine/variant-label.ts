import { type Attribute, type Item, isFreeText, productOf } from "../model/model.ts";
import type { Scope } from "./scope.ts";
import { siblingsOf } from "./siblings.ts";

/** An item's values of as few attributes as tell its product's variants apart. Words go before numbers, which may be stock or weight. */
export async function variantLabel(item: Item, scope: Scope): Promise<string | undefined> {
  const { words, catalog } = scope;
  const { ontology } = catalog;
  const siblings = await siblingsOf(productOf(item), scope);
  const isOffered = ({ id, internal, formula }: Attribute) =>
    !internal && !formula && id !== ontology.model.priceAttribute;
  const lateness = (it: Attribute) => Number(it.kind === "number") + 2 * Number(isFreeText(it) || it.priority === 0);
  const kindsBy = (some: readonly Attribute[]) =>
    new Set(siblings.map(({ values }) => JSON.stringify(some.map(({ id }) => values.get(id))))).size;
  const telling: Attribute[] = [];
  for (const next of ontology
    .withRole("item")
    .filter(isOffered)
    .sort((a, b) => lateness(a) - lateness(b)))
    if (kindsBy([...telling, next]) > kindsBy(telling)) telling.push(next);

  const parts = telling.flatMap((attribute) => {
    const members = item.values.get(attribute.id);
    if (!members?.length) return [];
    const value = words.members(attribute, members);
    const speaksForItself = attribute.kind !== "boolean" && /\p{L}{2}/u.test(value);
    return speaksForItself ? value : words.say("fact.other", { label: words.label(attribute), value });
  });
  return parts.join(", ") || undefined;
}
