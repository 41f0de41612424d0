import { useWords } from "../../shared/words.ts";
import { Title } from "./title.tsx";

interface Props {
  readonly message: string;
  onRetry?(): void;
  onStartOver(): void;
}

export function Failure({ message, onRetry, onStartOver }: Props) {
  const { t } = useWords();
  return (
    <div class="stack failure" role="alert">
      <Title>{t("failure.heading")}</Title>
      <p class="notice bad">{message}</p>
      <p class="muted">{t("failure.hint")}</p>
      <div class="row">
        <button type="button" class="primary" onClick={onStartOver}>
          {t("page.startOver")}
        </button>
        {onRetry && (
          <button type="button" onClick={onRetry}>
            {t("page.retry")}
          </button>
        )}
      </div>
    </div>
  );
}
