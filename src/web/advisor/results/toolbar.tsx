import { useWords } from "../../shared/words.ts";
import { Sorting } from "./sorting.tsx";

interface Props {
  readonly count: number;
  readonly isRefining: boolean;
  onRefine(isRefining: boolean): void;
}

export function Toolbar({ count, isRefining, onRefine }: Props) {
  const { t } = useWords();
  return (
    <div class="toolbar">
      <h2 aria-live="polite">{count > 0 ? t("results.count", { count }) : t("results.none")}</h2>
      {count > 1 && <Sorting />}
      <button type="button" class="fold" aria-expanded={isRefining} onClick={() => onRefine(!isRefining)}>
        {t("sidebar.label")}
      </button>
    </div>
  );
}
