import { useState } from "preact/hooks";
import { SideBySide } from "../../generated/advisor.ts";
import { Loaded } from "../../shared/loaded.tsx";
import { useQuery } from "../../shared/use-query.ts";
import { useWords } from "../../shared/words.ts";
import { Failure } from "../controls/failure.tsx";
import { Share } from "../controls/share.tsx";
import { Title } from "../controls/title.tsx";
import { useAdvice } from "../state/advice.ts";
import { ComparisonTable } from "./comparison-table.tsx";

export function Comparison() {
  const { t } = useWords();
  const {
    input,
    place: { compared },
    show,
    startOver,
  } = useAdvice();
  const [a = "", b = a, c = a, d = a] = compared;
  const columns = useQuery(SideBySide, { input, a, b, c, d });
  const [onlyDifferences, setOnlyDifferences] = useState(true);
  if (columns.error) return <Failure message={columns.error.message} onRetry={columns.retry} onStartOver={startOver} />;
  return (
    <div class="stack">
      <div class="row spread">
        <Title>{t("compare.heading")}</Title>
        <div class="row">
          <label class="row">
            <input type="checkbox" checked={onlyDifferences} onChange={() => setOnlyDifferences(!onlyDifferences)} />
            {t("compare.onlyDifferences")}
          </label>
          <Share />
          <button type="button" onClick={() => show({ comparing: false })}>
            {t("page.backToResults")}
          </button>
        </div>
      </div>
      <Loaded query={columns}>
        {({ recommend: { a, b, c, d } }) => (
          <ComparisonTable
            columns={[a, b, c, d].slice(0, compared.length)}
            onlyDifferences={onlyDifferences && compared.length > 1}
          />
        )}
      </Loaded>
    </div>
  );
}
