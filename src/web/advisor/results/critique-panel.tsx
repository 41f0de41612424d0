import { useState } from "preact/hooks";
import { type CritiqueFragment, Critiques } from "../../generated/advisor.ts";
import { Loaded } from "../../shared/loaded.tsx";
import { useQuery } from "../../shared/use-query.ts";
import { useWords } from "../../shared/words.ts";
import { capitalized } from "../controls/format.ts";
import { Offer } from "../controls/offer.tsx";
import { useAdvice } from "../state/advice.ts";

const AT_FIRST = 12;

export function CritiquePanel({ item, onTaken }: { item: string; onTaken(): void }) {
  const { t } = useWords();
  const { input, place, say, focusOn } = useAdvice();
  const critiques = useQuery(Critiques, { input, item });
  const [all, setAll] = useState(false);
  const { unitCritiques: every = [], compoundCritiques = [] } = critiques.data?.recommend ?? {};
  const unitCritiques = every.filter(({ worthwhile }) => worthwhile);
  // While the dialog is open, nothing behind it can take the focus.
  const leave = () => {
    onTaken();
    setTimeout(() => focusOn("advice"));
  };
  const findSimilar = () => {
    say({ ...place.said, like: item });
    leave();
  };
  const offer = ({ label, matchCount, consultation }: CritiqueFragment) => (
    <Offer
      key={label}
      count={matchCount}
      stale={critiques.loading}
      onTake={() => {
        // Without `like`, the matches are ranked by the item just critiqued.
        say({ ...consultation, like: null });
        leave();
      }}
    >
      {capitalized(label)}
    </Offer>
  );
  return (
    <div class="stack panel">
      <Loaded query={critiques}>
        {() => (
          <div class="stack">
            {unitCritiques.length + compoundCritiques.length === 0 && <p class="muted">{t("critiques.none")}</p>}
            {unitCritiques.length > 0 && (
              <fieldset>
                <legend>{t("critiques.unit")}</legend>
                <div class="row">
                  {unitCritiques.slice(0, all ? undefined : AT_FIRST).map(offer)}
                  {unitCritiques.length > AT_FIRST && (
                    <button type="button" class="link" onClick={() => setAll(!all)}>
                      {all ? t("critiques.fewer") : t("critiques.more", { count: unitCritiques.length - AT_FIRST })}
                    </button>
                  )}
                </div>
              </fieldset>
            )}
            {compoundCritiques.length > 0 && (
              <fieldset>
                <legend>{t("critiques.compound")}</legend>
                <div class="row">{compoundCritiques.map(offer)}</div>
              </fieldset>
            )}
          </div>
        )}
      </Loaded>
      <button type="button" onClick={findSimilar}>
        {t("item.moreLikeThis")}
      </button>
    </div>
  );
}
