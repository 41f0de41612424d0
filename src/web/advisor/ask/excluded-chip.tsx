import { useWords } from "../../shared/words.ts";
import { ChipButton } from "../controls/chip-button.tsx";
import { useItemLabel } from "../items/use-item-label.ts";
import { useAdvice } from "../state/advice.ts";

/** An item that the customer has ruled out. */
export function ExcludedChip({ id, stale }: { id: string; stale: boolean }) {
  const { t } = useWords();
  const {
    place: { said },
    say,
    focusOn,
  } = useAdvice();
  const item = useItemLabel(id) ?? id;
  const remove = () => {
    say({ ...said, exclude: said.exclude?.filter((it) => it !== id) });
    focusOn("advice");
  };
  return (
    <li class="chip">
      <span class="chip-text">{t("chips.excluded", { item })}</span>
      <ChipButton sign="×" label={t("chips.include", { item })} off={stale} onClick={remove} />
    </li>
  );
}
