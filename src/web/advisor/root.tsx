import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { AdvisorDomain } from "../generated/advisor.ts";
import { ApiContext } from "../shared/client.ts";
import { useQuery } from "../shared/use-query.ts";
import { languageTags, useWords, WordsContext, wordsFor } from "../shared/words.ts";
import { type Host, HostContext } from "./state/host.ts";
import styles from "./styles/all.css?inline";

let sheet: CSSStyleSheet | undefined;

/** A sheet that a script makes needs no `style-src` in the page's content security policy. */
export function attachStyledShadow(element: HTMLElement): ShadowRoot {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(styles);
  }
  const shadow = element.attachShadow({ mode: "open" });
  shadow.adoptedStyleSheets = [sheet];
  return shadow;
}

interface Props {
  readonly host: Host;
  /** The most wanted first. */
  readonly languages: readonly (string | null)[];
  readonly children: ComponentChildren;
}

/** All that is in the shadow root. */
export function Root({ host, languages, children }: Props) {
  const words = useMemo(() => wordsFor([...new Set(languageTags(languages))]), [languages.join()]);
  return (
    <HostContext.Provider value={host}>
      <ApiContext.Provider value={host.api}>
        <WordsContext.Provider value={words}>
          <div class="root" data-theme={host.theme} lang={words.language}>
            {children}
          </div>
        </WordsContext.Provider>
      </ApiContext.Provider>
    </HostContext.Provider>
  );
}

/** A domain, and its words once it has come. */
export function useDomain(id: string | undefined) {
  const { wanted } = useWords();
  const query = useQuery(AdvisorDomain, id === undefined ? undefined : { id });
  const spoken = query.data?.domain;
  const words = useMemo(() => wordsFor(wanted, spoken), [wanted, spoken]);
  // Only in another language may the last one stay on the screen meanwhile.
  const described = query.loading && spoken?.id !== id ? { ...query, data: undefined } : query;
  return { described, words };
}
