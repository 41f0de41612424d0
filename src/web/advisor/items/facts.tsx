import type { ItemFragment } from "../../generated/advisor.ts";
import { capitalized } from "../controls/format.ts";
import { useAdvice } from "../state/advice.ts";
import { priceOf } from "../state/events.ts";

export function Facts({ values }: Pick<ItemFragment, "values">) {
  if (values.length === 0) return null;
  return (
    <dl class="facts">
      {values.map(({ attribute, text }) => (
        <div key={attribute.id}>
          <dt>{capitalized(attribute.label)}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}

/** The few that a card has room for, in a line. */
export function KeyFacts({ item }: { item: ItemFragment }) {
  const price = priceOf(item, useAdvice().domain);
  return (
    <div class="key-facts">
      <Facts values={item.values.filter((it) => it !== price && it.value !== null)} />
    </div>
  );
}
