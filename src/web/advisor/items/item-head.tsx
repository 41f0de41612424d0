import type { ItemFragment } from "../../generated/advisor.ts";
import { useWords } from "../../shared/words.ts";
import { capitalized } from "../controls/format.ts";
import { Picture } from "../controls/picture.tsx";
import { useAdvice } from "../state/advice.ts";
import { priceOf } from "../state/events.ts";

const MOST_VARIANTS = 4;
/** In characters: about two lines of a card. */
const LONGEST_LIST = 90;
/** Any other cost, such as a fee or a rent, is named. */
const PLAIN_PRICE = /price|preis/i;

interface Props {
  readonly item: ItemFragment;
  readonly hasPicture?: boolean;
  readonly badge?: string;
  readonly mostVariants?: number;
}

/** An item's picture, name, price and variants. */
export function ItemHead({ item, hasPicture = Boolean(item.image), badge, mostVariants = MOST_VARIANTS }: Props) {
  const { t } = useWords();
  const { domain } = useAdvice();
  const price = priceOf(item, domain);
  const others = [...new Set(item.variants.flatMap((it) => it.variantLabel ?? []))].filter(
    (it) => it !== item.variantLabel,
  );
  const fitting = others
    .slice(0, mostVariants)
    .filter((_, at) => at === 0 || others.slice(0, at + 1).join().length <= LONGEST_LIST);
  const unnamed = others.length - fitting.length;
  const named = unnamed > 0 ? [...fitting, t("item.moreVariants", { count: unnamed })] : others;
  return (
    <div class={hasPicture ? "item-head pictured" : "item-head"}>
      {hasPicture && <Picture link={item.image} />}
      <div class="naming">
        {badge && <span class="badge">{badge}</span>}
        <h3>
          {item.label === item.id ? t("item.unnamed", { kind: capitalized(domain.itemNoun), id: item.id }) : item.label}
        </h3>
        {price && (
          <p class="price">
            {price.text} {!PLAIN_PRICE.test(price.attribute.id) && <span class="muted">{price.attribute.label}</span>}
          </p>
        )}
        {item.variantLabel && <p class="variant">{item.variantLabel}</p>}
        {others.length > 0 && mostVariants > 0 && (
          <p class="muted variants">{t("item.otherVariants", { variants: named.join(" · ") })}</p>
        )}
      </div>
    </div>
  );
}
