import { useState } from "preact/hooks";
import { Wordings, type WordingsQuery } from "../../../generated/workbench.ts";
import { Loaded } from "../../../shared/loaded.tsx";
import { Check, Select } from "../controls/inputs.tsx";
import { isIn, languageName, slotFor, useLanguages } from "../controls/texts.tsx";
import { useDesk, useDraftQuery } from "../desk.ts";

type Wording = NonNullable<WordingsQuery["workspace"]["draft"]>["wordings"][number];

const FIELDS = { LABEL: "name", PLURAL: "plural", QUESTION: "question", HELP: "help", EXPLANATION: "reason" };
const KINDS = {
  FINDER: "finder",
  ATTRIBUTE: "attribute",
  CONCEPT: "value",
  RULE: "rule",
  DIMENSION: "dimension",
  CRITIQUE: "critique",
  SCENARIO: "scenario",
};
const PAGE = 100;

const keyOf = ({ kind, id, field }: Wording) => `${kind} ${id} ${field}`;

export function WordsTab() {
  const { edit } = useDesk();
  const languages = useLanguages();
  const query = useDraftQuery(Wordings);
  const [language, setLanguage] = useState(languages[1] ?? "en");
  const [showsAll, setShowsAll] = useState(false);
  const [most, setMost] = useState(PAGE);
  // What has just been filled in stays in view.
  const [touched, setTouched] = useState<string[]>([]);
  const isMissing = ({ texts }: Wording) => !texts.some(isIn(language)) && !slotFor(language, texts).text;
  return (
    <Loaded query={query}>
      {({ workspace: { draft } }) => {
        const all = draft?.wordings ?? [];
        const shown = all.filter((it) => showsAll || isMissing(it) || touched.includes(keyOf(it)));
        return (
          <section class="card stack">
            <div class="row spread">
              <h2>
                {all.filter(isMissing).length} of {all.length} texts are missing in {languageName(language)}
              </h2>
              <div class="row">
                <Select
                  isBare
                  label="Language"
                  value={language}
                  options={languages.map((it) => [it, languageName(it)])}
                  onChange={setLanguage}
                />
                <Check label="Show all" isOn={showsAll} onChange={setShowsAll} />
              </div>
            </div>
            <p class="muted">
              Where one is missing, customers get the text on the left. A name that is the same in every language needs
              none.
            </p>
            <ul class="plain entries tight">
              {shown.slice(0, most).map((it) => {
                const { kind, id, field, texts, name, readOnly } = it;
                const slot = slotFor(language, texts);
                const original = (texts.find(isIn("en")) ?? texts[0])?.text ?? name;
                return (
                  <li key={keyOf(it) + language} class="wording">
                    <div>
                      <p>{original}</p>
                      <p class="muted">
                        {field === "LABEL" ? KINDS[kind] : `${FIELDS[field]} of ${name}`} {readOnly}
                      </p>
                    </div>
                    <input
                      key={slot.text}
                      type="text"
                      lang={language}
                      aria-label={`${original} (${KINDS[kind]}) in ${languageName(language)}`}
                      disabled={Boolean(readOnly)}
                      defaultValue={slot.text}
                      onChange={(event) => {
                        setTouched([...touched, keyOf(it)]);
                        edit({
                          text: {
                            kind,
                            id,
                            field,
                            texts: [{ language: slot.language, text: event.currentTarget.value }],
                          },
                        });
                      }}
                    />
                  </li>
                );
              })}
            </ul>
            {shown.length > most && (
              <button type="button" onClick={() => setMost(most + PAGE)}>
                Show more
              </button>
            )}
          </section>
        );
      }}
    </Loaded>
  );
}
