import type { RequirementFragment } from "../../generated/advisor.ts";
import { useWords } from "../../shared/words.ts";
import { ChipButton } from "../controls/chip-button.tsx";
import { capitalized } from "../controls/format.ts";
import { Offer } from "../controls/offer.tsx";

export type Step = "earlier" | "later";

interface Props {
  readonly requirement: RequirementFragment;
  readonly stale: boolean;
  readonly isEditing: boolean;
  readonly canMove?: Record<Step, boolean>;
  onMove(step: Step): void;
  onToggle(): void;
  onRemove(): void;
}

export function Chip({ requirement, stale, isEditing, canMove, onMove, onToggle, onRemove }: Props) {
  const { t } = useWords();
  const { text, strength, negotiable, input } = requirement;
  const isSoft = strength === "SOFT";
  const named = { requirement: text };
  return (
    <>
      <span class="chip-text">{capitalized(text)}</span>
      {negotiable && input && (isEditing || isSoft) && (
        <Offer
          class="strength"
          label={t(isSoft ? "chips.niceLabel" : "chips.mustLabel", named)}
          stale={stale}
          onTake={onToggle}
        >
          <span title={t(isSoft ? "chips.makeMust" : "chips.makeNice")}>{t(isSoft ? "chips.nice" : "chips.must")}</span>
        </Offer>
      )}
      {canMove && (
        <>
          <ChipButton
            class="earlier"
            sign="‹"
            label={t("chips.earlier", named)}
            off={stale || !canMove.earlier}
            onClick={() => onMove("earlier")}
          />
          <ChipButton
            class="later"
            sign="›"
            label={t("chips.later", named)}
            off={stale || !canMove.later}
            onClick={() => onMove("later")}
          />
        </>
      )}
      <ChipButton sign="×" label={t("chips.remove", named)} off={stale} onClick={onRemove} />
    </>
  );
}
