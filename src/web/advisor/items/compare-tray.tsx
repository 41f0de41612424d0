import { useWords } from "../../shared/words.ts";
import { ChipButton } from "../controls/chip-button.tsx";
import { useAdvice } from "../state/advice.ts";
import { useItemLabel } from "./use-item-label.ts";

export function CompareTray() {
  const { t } = useWords();
  const {
    place: { compared },
    show,
  } = useAdvice();
  if (compared.length === 0) return null;
  return (
    <section class="row tray" aria-label={t("compare.tray")}>
      <ul class="row plain">
        {compared.map((id) => (
          <Entry key={id} id={id} />
        ))}
      </ul>
      <button type="button" class="link" onClick={() => show({ compared: [] }, "replaceState")}>
        {t("compare.clear")}
      </button>
      <button type="button" class="primary" disabled={compared.length < 2} onClick={() => show({ comparing: true })}>
        {compared.length < 2 ? t("compare.needsAnother") : t("compare.open", { count: compared.length })}
      </button>
    </section>
  );
}

function Entry({ id }: { id: string }) {
  const { t } = useWords();
  const { place, show } = useAdvice();
  const label = useItemLabel(id);
  return (
    <li class="chip">
      <span class="chip-text">{label}</span>
      <ChipButton
        sign="×"
        label={t("compare.remove", { item: label ?? id })}
        onClick={() => show({ compared: place.compared.filter((it) => it !== id) }, "replaceState")}
      />
    </li>
  );
}
