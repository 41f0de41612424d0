import { NearMisses } from "../../generated/advisor.ts";
import { Loaded } from "../../shared/loaded.tsx";
import { useQuery } from "../../shared/use-query.ts";
import { useWords } from "../../shared/words.ts";
import { CompareBox } from "../items/compare-box.tsx";
import { KeyFacts } from "../items/facts.tsx";
import { ItemActions } from "../items/item-actions.tsx";
import { ItemHead } from "../items/item-head.tsx";
import { useAdvice } from "../state/advice.ts";
import { cardAttributes } from "../state/fields.ts";
import { Points } from "./points.tsx";

export function NearMissList() {
  const { t } = useWords();
  const { input, fields, place } = useAdvice();
  const misses = useQuery(NearMisses, { input, attributes: cardAttributes(fields, place.said) });
  return (
    <Loaded query={misses}>
      {({ recommend: { nearMisses } }) =>
        nearMisses.length > 0 && (
          <section class="stack near-misses" aria-labelledby="near-misses">
            <h2 id="near-misses">{t("results.nearMisses")}</h2>
            <div class="cards">
              {nearMisses.map(({ item, misses }) => (
                <article key={item.id} class="card" aria-label={item.label}>
                  <ItemHead item={item} hasPicture={nearMisses.some((it) => it.item.image)} />
                  <KeyFacts item={item} />
                  <div class="verdict">
                    <Points kind="concern" points={misses} />
                  </div>
                  <ItemActions item={item} anyway />
                  <div class="extras">
                    <CompareBox item={item} />
                  </div>
                </article>
              ))}
            </div>
          </section>
        )
      }
    </Loaded>
  );
}
