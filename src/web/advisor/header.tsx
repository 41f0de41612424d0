import type { RefObject } from "preact";
import { useWords } from "../shared/words.ts";
import { PlainWords } from "./ask/plain-words.tsx";
import { Share } from "./controls/share.tsx";
import { Title } from "./controls/title.tsx";
import { useAdvice } from "./state/advice.ts";
import { useHost } from "./state/host.ts";

export function Header({ asked }: { asked: RefObject<string | undefined> }) {
  const { t } = useWords();
  const { logo, heading } = useHost();
  const { domain, isAtStart, startOver, focusOn } = useAdvice();
  const restart = () => {
    startOver();
    focusOn("title");
  };
  return (
    <div class="header">
      <div class="brand">
        {logo && <img src={logo} alt="" />}
        <Title>{heading ?? t("finder.heading", { item: domain.itemNoun })}</Title>
        {!isAtStart && (
          <span class="row">
            <Share />
            <button type="button" class="link" onClick={restart}>
              {t("page.startOver")}
            </button>
          </span>
        )}
      </div>
      <PlainWords asked={asked} />
      <button type="button" class="skip" onClick={() => focusOn("advice")}>
        {t("finder.skipQuestions")}
      </button>
    </div>
  );
}
