import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Sheet } from "../advisor/controls/sheet.tsx";
import type { AppProps } from "../advisor/element.tsx";
import { Root } from "../advisor/root.tsx";
import { Visit } from "../advisor/visit.tsx";
import { useWords } from "../shared/words.ts";
import { usePageLanguage } from "./page-language.ts";
import { startingAnswers } from "./starting-answers.ts";

/** The advisor on a shop's page: in place, or behind a button. */
export function Embedded({ element, host }: AppProps) {
  const language = usePageLanguage(element);
  const domain = element.getAttribute("domain") ?? "";
  const answers = element.getAttribute("answers");
  const visit = <Visit key={`${domain} ${answers}`} id={domain} start={(it) => startingAnswers(answers, it)} />;
  return (
    <Root host={host} languages={[language, ...navigator.languages]}>
      {element.getAttribute("mode") === "button" ? <Opener element={element}>{visit}</Opener> : visit}
    </Root>
  );
}

/** Nothing is asked of the server until the advisor is first opened. */
function Opener({ element, children }: Pick<AppProps, "element"> & { children: ComponentChildren }) {
  const { t } = useWords();
  const [isUsed, setUsed] = useState(false);
  const isOpen = element.hasAttribute("open");
  const label = element.getAttribute("label") || t("finder.open");
  useEffect(() => {
    if (isOpen) setUsed(true);
  }, [isOpen]);
  return (
    <>
      <button
        type="button"
        class="primary opener"
        part="opener"
        aria-haspopup="dialog"
        onClick={() => element.toggleAttribute("open", true)}
      >
        {label}
      </button>
      <Sheet class="whole" label={label} isOpen={isOpen} onClose={() => element.removeAttribute("open")}>
        {(isOpen || isUsed) && children}
      </Sheet>
    </>
  );
}
