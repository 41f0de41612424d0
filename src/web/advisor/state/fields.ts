import type { AttributeFragment, DomainFragment } from "../../generated/advisor.ts";
import type { Words } from "../../shared/words.ts";
import type { Said } from "./place.ts";

/** Something that a requirement can be about. The `id` of a linked attribute is its path. */
export interface Field extends AttributeFragment {
  readonly role: "customer" | "item" | "linked";
  /** How prominent the ontology makes it. Above 0 for the price, and for what has a question or a preference. */
  readonly prominence: number;
}

/** The customer's properties, and then the items' attributes, the most prominent first. */
export function fieldsOf(
  { customerProperties, attributes, priceAttribute }: DomainFragment,
  { t, locale }: Words,
): Field[] {
  const prominenceOf = ({ id, question, preference }: AttributeFragment) =>
    id === priceAttribute?.id ? 4 : (question ? 2 : 0) + (preference ? 1 : 0);
  const known = attributes.filter((it) => (it.knownCount > 0 || it.formula) && !it.internal);
  return [
    ...customerProperties
      .filter((it) => !it.internal && !it.formula)
      .map((it): Field => ({ ...it, role: "customer", prominence: 0 })),
    ...known
      .map((it): Field => ({ ...it, role: "item", prominence: prominenceOf(it) }))
      .sort((a, b) => b.prominence - a.prominence || a.label.localeCompare(b.label, locale)),
    ...known.flatMap((from) =>
      from.linkedAttributes
        .filter((it) => !it.internal)
        .map(
          (it): Field => ({
            ...it,
            id: `${from.id}.${it.id}`,
            label: t("filters.linked", { link: from.label, attribute: it.label }),
            multiple: from.multiple || it.multiple,
            role: "linked",
            prominence: 0,
          }),
        ),
    ),
  ];
}

const ON_A_CARD = 5;

/** The price, what the customer asked about, and then the most prominent. Sets are too long for a card. */
export function cardAttributes(fields: readonly Field[], { requirements, critiques }: Said): string[] {
  const alternatives = (requirements ?? []).flatMap((it) => it.anyOf ?? it);
  const mentions = [...alternatives, ...(critiques ?? []).flatMap(({ moves }) => moves ?? [])];
  const single = fields.filter(({ role, multiple }) => role !== "customer" && !multiple);
  const asked = single.filter(({ id }) => mentions.some(({ attribute }) => attribute === id));
  const ids = [...single.slice(0, 1), ...asked, ...single.filter(({ prominence }) => prominence > 0)].map(
    ({ id }) => id,
  );
  return [...new Set(ids)].slice(0, Math.max(ON_A_CARD, asked.length + 1));
}
