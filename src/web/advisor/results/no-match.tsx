import { useState } from "preact/hooks";
import { WaysOut } from "../../generated/advisor.ts";
import { Loaded } from "../../shared/loaded.tsx";
import { useQuery } from "../../shared/use-query.ts";
import { useWords } from "../../shared/words.ts";
import { BackButton } from "../ask/progress.tsx";
import { Offer } from "../controls/offer.tsx";
import { ItemHead } from "../items/item-head.tsx";
import { useAdvice } from "../state/advice.ts";
import { NearMissList } from "./near-miss-list.tsx";
import { Points } from "./points.tsx";

/** The conflict in one sentence, and a few ways out, each with the product that it leads to. */
export function NoMatch() {
  const { t } = useWords();
  const { domain, input, say, focusOn } = useAdvice();
  const waysOut = useQuery(WaysOut, { input, attributes: domain.priceAttribute ? [domain.priceAttribute.id] : [] });
  const [showsNear, setShowsNear] = useState(false);
  return (
    <Loaded query={waysOut}>
      {({ recommend: { impasse, conflicts, repairs } }) => (
        <section class="stack no-match" aria-label={t("results.label")}>
          <p class="conflict" role="status">
            {(impasse ?? conflicts[0])?.text}
          </p>
          {repairs.length > 0 && <h3>{t("repairs.heading")}</h3>}
          <div class="cards">
            {repairs.map(({ text, matchCount: count, items: [item], gains, serves, consultation }) => (
              <article key={text} class="card repair" aria-label={text}>
                <p class="way">{text}</p>
                {item && (
                  <ItemHead item={item} hasPicture={repairs.some((it) => it.items[0]?.image)} mostVariants={0} />
                )}
                <div class="verdict">
                  <Points kind="reason" points={[...gains, ...serves].slice(0, 1)} />
                </div>
                <Offer
                  class="primary apply"
                  stale={waysOut.loading}
                  onTake={() => {
                    say(consultation);
                    focusOn("advice");
                  }}
                >
                  {t("repairs.apply", { count })}
                </Offer>
              </article>
            ))}
          </div>
          <div class="row spread">
            <BackButton />
            {!impasse && !showsNear && (
              <button type="button" class="link" onClick={() => setShowsNear(true)}>
                {t("results.showNear")}
              </button>
            )}
          </div>
          {showsNear && <NearMissList />}
        </section>
      )}
    </Loaded>
  );
}
