import type { MatchFragment } from "../../generated/advisor.ts";
import { useWords } from "../../shared/words.ts";
import { AllFacts } from "../items/all-facts.tsx";
import { ItemActions } from "../items/item-actions.tsx";
import { Levels } from "../items/levels.tsx";
import { useHost } from "../state/host.ts";
import { type Point, Points } from "./points.tsx";

interface Props {
  readonly match: MatchFragment;
  readonly highlights: readonly Point[];
  readonly concerns: readonly Point[];
  readonly showsScore: boolean;
  readonly praise?: string;
}

/** All that speaks for and against a match, its score, and its details. */
export function WhyThis({ match, highlights, concerns, showsScore, praise }: Props) {
  const { item, score, reasons, dimensions } = match;
  const { t } = useWords();
  return (
    <>
      <ItemActions item={item} />
      <h4>
        {t("item.reasons")} {showsScore && <span class="badge score">{t("item.score", { score })}</span>}
      </h4>
      <div>
        <Points kind="highlight" points={highlights} />
        <Points kind="reason" points={praise ? [...reasons, { text: praise }] : reasons} />
        <Points kind="concern" points={concerns} />
      </div>
      {useHost().explain?.(match)}
      {dimensions.length > 0 && <h4>{t("compare.strengths")}</h4>}
      <Levels levels={dimensions} />
      <h4>{t("item.details")}</h4>
      <AllFacts id={item.id} />
    </>
  );
}
