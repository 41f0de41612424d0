import { useState } from "preact/hooks";
import type { MatchFragment, StandingFragment } from "../../generated/advisor.ts";
import { useWords, type Words } from "../../shared/words.ts";
import { Sheet } from "../controls/sheet.tsx";
import { CompareBox } from "../items/compare-box.tsx";
import { KeyFacts } from "../items/facts.tsx";
import { ItemActions } from "../items/item-actions.tsx";
import { ItemHead } from "../items/item-head.tsx";
import { CritiquePanel } from "./critique-panel.tsx";
import { Points } from "./points.tsx";
import { WhyThis } from "./why-this.tsx";

interface Props {
  readonly match: MatchFragment;
  /** How it compares with the other matches, which arrives later. */
  readonly standing?: StandingFragment;
  readonly isBest?: boolean;
  readonly showsScore: boolean;
  readonly hasPicture: boolean;
  /** How often similar customers chose it. */
  readonly praise?: string;
}

/** Of what sets it apart and its reasons together. */
const MOST_POINTS = 3;
const MOST_CONCERNS = 1;

export function MatchCard({ match, standing, isBest, showsScore, hasPicture, praise }: Props) {
  const { item, reasons } = match;
  const words = useWords();
  const { t } = words;
  const [sheet, setSheet] = useState<"critiques" | "why">();
  const close = () => setSheet(undefined);
  const highlights = (standing?.highlights ?? []).filter(({ kind }) => kind !== "BEST_OVERALL");
  const concerns = standing?.betterBuy ? [...match.concerns, standing.betterBuy] : match.concerns;
  const badge = isBest ? t("item.best") : highlights[0] && badgeFor(highlights[0], words);
  const apart = highlights.slice(0, 1);
  const isSaid = ({ shortText }: (typeof reasons)[number]) =>
    apart.some(({ dimension }) => dimension && shortText.includes(dimension.label));
  const told = reasons.filter((it) => !isSaid(it)).slice(0, MOST_POINTS - apart.length);
  return (
    <article class={isBest ? "card best" : "card"} aria-label={item.label}>
      <ItemHead item={item} hasPicture={hasPicture} badge={badge} />
      <KeyFacts item={item} />
      <div class="verdict">
        <Points kind="highlight" points={apart} />
        <Points kind="reason" points={told.map(({ shortText }) => ({ text: shortText }))} />
        <Points kind="concern" points={concerns.slice(0, MOST_CONCERNS)} />
        {concerns.length > MOST_CONCERNS && (
          <button type="button" class="link more-concerns" onClick={() => setSheet("why")}>
            {t("item.moreConcerns", { count: concerns.length - MOST_CONCERNS })}
          </button>
        )}
      </div>
      <ItemActions item={item} />
      <div class="extras">
        <button
          type="button"
          class="link"
          aria-label={t("item.whyLabel", { item: item.label })}
          aria-haspopup="dialog"
          onClick={() => setSheet("why")}
        >
          {t("item.why")}
        </button>
        <button type="button" class="link" aria-haspopup="dialog" onClick={() => setSheet("critiques")}>
          {t("item.critique")}
        </button>
        <CompareBox item={item} />
      </div>
      {sheet && (
        <Sheet label={item.label} onClose={close}>
          <div class="stack detail">
            <ItemHead item={item} badge={badge} mostVariants={Infinity} />
            {sheet === "why" ? (
              <WhyThis
                match={match}
                highlights={highlights}
                concerns={concerns}
                showsScore={showsScore}
                praise={praise}
              />
            ) : (
              <CritiquePanel item={item.id} onTaken={close} />
            )}
          </div>
        </Sheet>
      )}
    </article>
  );
}

function badgeFor({ kind, dimension }: StandingFragment["highlights"][number], { t }: Words): string | undefined {
  if (kind === "CHEAPEST") return t("item.cheapest");
  if (kind === "CHEAPEST_SUITABLE") return t("item.goodValue");
  return dimension ? t("item.bestIn", { dimension: dimension.label }) : undefined;
}
