import type { MatchesQuery } from "../../generated/advisor.ts";
import { useWords } from "../../shared/words.ts";
import { useAdvice } from "../state/advice.ts";
import { Filters } from "./filters.tsx";
import { Interests } from "./interests.tsx";

/** For those who want more than questions: beside the results on a wide screen, and above them on a narrow one. */
export function Sidebar({ answer, onDone }: { answer?: MatchesQuery["recommend"]; onDone(): void }) {
  const { t } = useWords();
  const { place, say, focusOn } = useAdvice();
  const { said } = place;
  const search = (event: SubmitEvent) => {
    event.preventDefault();
    say({ ...said, search: (event.currentTarget as HTMLFormElement).querySelector("input")?.value.trim() || null });
  };
  const done = () => {
    onDone();
    requestAnimationFrame(() => focusOn("advice"));
  };
  return (
    <section class="sidebar stack" aria-label={t("sidebar.label")}>
      <form class="search" onSubmit={search}>
        <input
          key={said.search}
          type="search"
          maxLength={200}
          aria-label={t("search.label")}
          placeholder={t("search.label")}
          defaultValue={said.search ?? ""}
        />
        <button type="submit">{t("words.submit")}</button>
      </form>
      <Filters />
      <Interests suggested={answer?.suggestedInterests ?? []} inForce={answer?.matches.nodes[0]?.dimensions ?? []} />
      <label class="row">
        <input
          type="checkbox"
          checked={Boolean(said.diversity)}
          onChange={(event) => say({ ...said, diversity: event.currentTarget.checked ? 0.5 : 0 })}
        />
        {t("results.variety")}
      </label>
      {answer && (
        <button type="button" class="primary done" onClick={done}>
          {t("sidebar.show", { count: answer.totalCount })}
        </button>
      )}
    </section>
  );
}
