import type { RequirementFragment } from "../../generated/advisor.ts";
import { useWords } from "../../shared/words.ts";
import { ChipButton } from "../controls/chip-button.tsx";
import { useItemLabel } from "../items/use-item-label.ts";
import { useAdvice } from "../state/advice.ts";

/** The item that the matches are ranked by: that of "more like this", or else the last one critiqued. */
export function LikeChip({ requirements, stale }: { requirements: readonly RequirementFragment[]; stale: boolean }) {
  const { t } = useWords();
  const {
    place: { said },
    say,
    focusOn,
  } = useAdvice();
  const label = useItemLabel(said.like ?? said.critiques?.at(-1)?.item);
  if (!label) return null;

  // The critiques go with their item. What they asked stays, as plain requirements.
  const remove = () => {
    const inputs = requirements.flatMap(({ input }) => input ?? []);
    say({ ...said, like: null, critiques: null, waived: null, requirements: inputs });
    focusOn("advice");
  };
  return (
    <li class="chip soft">
      <span class="chip-text">{t("chips.like", { item: label })}</span>
      <ChipButton sign="×" label={t("chips.removeLike", { item: label })} off={stale} onClick={remove} />
    </li>
  );
}
