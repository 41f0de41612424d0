import { useEffect, useMemo } from "preact/hooks";
import { Advisor } from "../advisor/advisor.tsx";
import { Failure } from "../advisor/controls/failure.tsx";
import type { AppProps } from "../advisor/element.tsx";
import { Root, useDomain } from "../advisor/root.tsx";
import type { Host } from "../advisor/state/host.ts";
import { readPlace, writePlace } from "../advisor/state/place.ts";
import { AdvisorDomains } from "../generated/advisor.ts";
import { Loaded } from "../shared/loaded.tsx";
import { useAddress } from "../shared/use-address.ts";
import { useQuery } from "../shared/use-query.ts";
import { languageTags, WordsContext } from "../shared/words.ts";
import { LanguageSwitch } from "./language-switch.tsx";

/** The advisor as a page of its own, which keeps all its state in the address. */
export function Page({ host: given }: AppProps) {
  const [address, go, depth] = useAddress();
  const [lang] = languageTags([address.get("lang")]);
  const user = address.get("user") || undefined;
  const host = useMemo((): Host => ({ ...given, isPage: true, shop: undefined, name: "", user }), [given, user]);
  return (
    <Root host={host} languages={[lang ?? null, ...navigator.languages]}>
      <DomainPage address={address} depth={depth} go={(next, how) => go({ lang, ...next }, how)} />
    </Root>
  );
}

interface Props {
  readonly address: URLSearchParams;
  readonly depth: number;
  readonly go: ReturnType<typeof useAddress>[1];
}

/** Loads the domain that the address names, and speaks in its words from then on. */
function DomainPage({ address, depth, go }: Props) {
  const domains = useQuery(AdvisorDomains, {});
  const known = domains.data?.domains ?? [];
  const id = address.get("domain") ?? known[0]?.id;
  const isKnown = known.some((it) => it.id === id);
  const { described, words } = useDomain(isKnown ? id : undefined);
  const user = address.get("user") || undefined;
  const place = readPlace(address);
  const spoken = described.data?.domain;
  const { t } = words;
  useEffect(() => {
    document.documentElement.lang = words.language;
    if (spoken) document.title = t("page.title", { domain: spoken.label });
  }, [words, spoken]);

  const content = () => {
    if (!isKnown) {
      const message = id === undefined ? t("failure.noDomains") : t("failure.unknownDomain", { id });
      return <Failure message={message} onStartOver={() => go({ user })} />;
    }
    if (!place) return <Failure message={t("failure.address")} onStartOver={() => go({ domain: id, user })} />;
    return (
      <Loaded query={described}>
        {({ domain }) => (
          <Advisor
            key={domain.id}
            domain={domain}
            place={place}
            onPlace={(next, how) => go({ domain: id, user, ...writePlace(next) }, how)}
            onBack={depth > 0 ? () => history.back() : undefined}
          />
        )}
      </Loaded>
    );
  };
  return (
    <WordsContext.Provider value={words}>
      <div class="switches">
        {known.length > 1 && (
          <select
            aria-label={t("page.domain")}
            value={id}
            onChange={(event) => go({ domain: event.currentTarget.value, user })}
          >
            {known.map((it) => (
              <option key={it.id} value={it.id}>
                {it.label}
              </option>
            ))}
          </select>
        )}
        <LanguageSwitch
          languages={spoken?.languages ?? []}
          onLanguage={(tag) => go({ ...Object.fromEntries(address), lang: tag }, "replaceState")}
        />
      </div>
      <Loaded query={domains}>{content}</Loaded>
    </WordsContext.Provider>
  );
}
