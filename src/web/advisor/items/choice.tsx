import { ItemDetails } from "../../generated/advisor.ts";
import { Loaded } from "../../shared/loaded.tsx";
import { useQuery } from "../../shared/use-query.ts";
import { useWords } from "../../shared/words.ts";
import { Failure } from "../controls/failure.tsx";
import { Share } from "../controls/share.tsx";
import { Title } from "../controls/title.tsx";
import { useAdvice } from "../state/advice.ts";
import { AllFacts } from "./all-facts.tsx";
import { ItemActions } from "./item-actions.tsx";
import { ItemHead } from "./item-head.tsx";

export function Choice({ id }: { id: string }) {
  const { t } = useWords();
  const { domain, show, startOver } = useAdvice();
  const attributes = domain.priceAttribute ? [domain.priceAttribute.id] : [];
  const details = useQuery(ItemDetails, { domain: domain.id, id, attributes });
  if (details.data && !details.data.item)
    return <Failure message={t("failure.unknownItem", { id })} onStartOver={startOver} />;
  return (
    <div class="stack choice detail">
      <Title>{t("choice.heading")}</Title>
      <Loaded query={details}>
        {({ item }) =>
          item && (
            <article class="stack" aria-label={item.label}>
              <ItemHead item={item} mostVariants={Infinity} />
              <div class="row">
                <ItemActions item={item} isChosen />
                <button type="button" onClick={() => show({ chosen: undefined, comparing: false })}>
                  {t("page.backToResults")}
                </button>
                <button type="button" onClick={startOver}>
                  {t("page.startOver")}
                </button>
                <Share />
              </div>
              <AllFacts id={id} />
            </article>
          )
        }
      </Loaded>
    </div>
  );
}
