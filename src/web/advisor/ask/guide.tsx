import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Guidance } from "../../generated/advisor.ts";
import { Loaded } from "../../shared/loaded.tsx";
import { useQuery } from "../../shared/use-query.ts";
import { useWords } from "../../shared/words.ts";
import { capitalized } from "../controls/format.ts";
import { Offer } from "../controls/offer.tsx";
import { useAdvice } from "../state/advice.ts";
import type { Said } from "../state/place.ts";
import { added } from "../state/requirements.ts";
import { Progress } from "./progress.tsx";
import { Question } from "./question.tsx";

const MOST_DEFAULTS = 3;

/** One question at a time and, after the last, what is often added. `asked` gets the id of the question on the screen. */
export function Guide({ asked, count }: { asked: RefObject<string | undefined>; count?: number }) {
  const { t } = useWords();
  const { input, place, say, focusOn } = useAdvice();
  const guidance = useQuery(Guidance, { input });
  const shown = guidance.data?.recommend.nextQuestion?.id;
  useLayoutEffect(() => {
    asked.current = shown;
    return () => {
      asked.current = undefined;
    };
  }, [shown]);
  const answer = (said: Said) => {
    say(said);
    focusOn("guide");
  };
  return (
    <section data-part="guide" class="guide" aria-label={t("questions.label")} tabIndex={-1}>
      <Loaded query={guidance}>
        {({ recommend: { nextQuestion, defaults } }) =>
          nextQuestion ? (
            <Question
              key={nextQuestion.id}
              question={nextQuestion}
              count={count}
              stale={guidance.loading}
              onAnswer={answer}
            />
          ) : (
            <div class="stack">
              <h2>{t("questions.done")}</h2>
              {defaults.length > 0 && (
                <div class="row">
                  <span class="muted">{t("questions.defaults")}</span>
                  {defaults.slice(0, MOST_DEFAULTS).map(({ requirement, matchCount }) => (
                    <Offer
                      key={requirement.text}
                      count={matchCount}
                      stale={guidance.loading}
                      onTake={() => requirement.input && answer(added(place.said, requirement.input))}
                    >
                      {capitalized(requirement.text)}
                    </Offer>
                  ))}
                </div>
              )}
              <Progress isDone />
            </div>
          )
        }
      </Loaded>
    </section>
  );
}
