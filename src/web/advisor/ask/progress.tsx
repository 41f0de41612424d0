import type { ComponentChildren } from "preact";
import { useWords } from "../../shared/words.ts";
import { useAdvice } from "../state/advice.ts";

/** With so few matches, the questions end. */
const FEW = 5;
/** What is left of the way after any one answer, at most. */
const LEFT_BY_AN_ANSWER = 0.8;

interface Props {
  readonly count?: number;
  readonly isDone?: boolean;
  /** The way forward. */
  readonly children?: ComponentChildren;
}

/** Back, how far it has come, and on. The next question depends on the answers, so the bar goes by how far the list has shrunk. */
export function Progress({ count, isDone, children }: Props) {
  const { t } = useWords();
  const { domain, place } = useAdvice();
  const answered = place.said.asked?.length ?? 0;
  const wayFrom = (matches: number) => Math.log(Math.max(2, matches / FEW));
  const left = (wayFrom(count ?? domain.productCount) / wayFrom(domain.productCount)) * LEFT_BY_AN_ANSWER ** answered;
  const label = isDone ? t("questions.finished") : t("questions.progress", { number: answered + 1 });
  return (
    <div class="progress">
      <BackButton />
      <label>
        <span>{label}</span>
        <progress value={isDone ? 1 : Math.min(0.92, Math.max(0.06, 1 - left))} />
      </label>
      <span>{children}</span>
    </div>
  );
}

export function BackButton() {
  const { t } = useWords();
  const { back, focusOn } = useAdvice();
  const goBack = () => {
    back?.();
    focusOn("guide");
  };
  return (
    <span>
      {back && (
        <button type="button" class="link back" onClick={goBack}>
          {t("questions.back")}
        </button>
      )}
    </span>
  );
}
