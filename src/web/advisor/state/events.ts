import type { DomainFragment, ItemFragment } from "../../generated/advisor.ts";
import type { Host } from "./host.ts";
import { addressOf } from "./links.ts";

export const priceOf = ({ values }: ItemFragment, { priceAttribute }: DomainFragment) =>
  values.find(({ attribute, value }) => attribute.id === priceAttribute?.id && value !== null);

/** An item as the shop's page is told of it. */
export function describeItem(item: ItemFragment, domain: DomainFragment, host: Host) {
  const { id, product, label, variantLabel } = item;
  return {
    id,
    product,
    label,
    variantLabel: variantLabel ?? null,
    price: priceOf(item, domain)?.value ?? null,
    url: addressOf(item.url, domain.id, host) ?? null,
    image: addressOf(item.image, domain.id, host) ?? null,
  };
}
