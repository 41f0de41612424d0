import { render } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { attachStyledShadow, Root } from "../../../advisor/root.tsx";
import type { Host } from "../../../advisor/state/host.ts";
import { Visit } from "../../../advisor/visit.tsx";
import type { MatchFragment } from "../../../generated/advisor.ts";
import type { ConsultationInput } from "../../../generated/workbench.ts";
import { Select } from "../controls/inputs.tsx";
import { languageName, useLanguages } from "../controls/texts.tsx";
import { type Rule, useDesk, useDraft } from "../desk.ts";
import { WhyNot } from "./why-not.tsx";

/** The customers' own advisor, on the draft. It keeps its answers while it is hidden, and asks nothing meanwhile. */
export function TryIt({ isShown }: { isShown: boolean }) {
  const { id, draftApi, edit, openRule } = useDesk();
  const { rules } = useDraft();
  const languages = useLanguages();
  const [language, setLanguage] = useState("en");
  const [consultation, setConsultation] = useState<ConsultationInput>({ domain: id });
  const holder = useRef<HTMLDivElement>(null);
  const shadow = useRef<ShadowRoot | undefined>(undefined);
  const host = useMemo(
    (): Host => ({
      api: draftApi,
      server: new URL(".", location.href),
      name: "workbench",
      records: false,
      theme: "light",
      linkTarget: "_blank",
      emit(_, detail) {
        if ("consultation" in detail) setConsultation(detail.consultation as ConsultationInput);
        return true;
      },
      explain: (match) => <RulesBehind match={match} rules={rules} onOpen={(rule) => openRule({ id: rule })} />,
    }),
    [draftApi],
  );
  useEffect(() => {
    if (!isShown || !holder.current) return;
    shadow.current ??= attachStyledShadow(holder.current);
    render(
      <Root host={host} languages={[language]}>
        <Visit id={id} start={() => ({})} />
      </Root>,
      shadow.current,
    );
  }, [host, language, isShown]);
  useEffect(() => () => shadow.current && render(null, shadow.current), []);
  return (
    <aside class="card stack trying" aria-label="Try it" hidden={!isShown}>
      <div class="row spread">
        <h2>Try the draft</h2>
        <div class="row">
          <Select
            isBare
            label="Language of the advisor"
            value={language}
            options={languages.map((it) => [it, languageName(it)])}
            onChange={setLanguage}
          />
          <button type="button" onClick={() => edit({ scenario: { consultation } })}>
            Keep as a scenario
          </button>
        </div>
      </div>
      {isShown && <WhyNot consultation={consultation} />}
      <div ref={holder} />
    </aside>
  );
}

function RulesBehind({
  match,
  rules,
  onOpen,
}: {
  match: MatchFragment;
  rules: readonly Rule[];
  onOpen(id: string): void;
}) {
  const ids = [...match.reasons, ...match.concerns].map(({ rule }) => rule?.id);
  const behind = rules.filter(({ id }) => ids.includes(id));
  return (
    <div lang="en" class="rules-behind">
      <h4>Why is this here? Only you see this.</h4>
      {behind.length === 0 && <p>No rule speaks for it. It meets the filters, and the dimensions give it its place.</p>}
      {behind.map(({ id, text }) => (
        <button key={id} type="button" onClick={() => onOpen(id)}>
          {text}
        </button>
      ))}
    </div>
  );
}
