import { useState } from "preact/hooks";
import type { TextInput } from "../../../generated/workbench.ts";
import { useDraft } from "../desk.ts";

type Texts = readonly TextInput[];

const NAMES = new Intl.DisplayNames("en", { type: "language" });

export const languageName = (tag: string) => NAMES.of(tag) ?? tag;

export const isIn = (language: string) => (it: TextInput) =>
  it.language === language || it.language.startsWith(`${language}-`);

/** The text that stands for a language, with its own tag. In English, one with no tag does. */
export function slotFor(language: string, texts: Texts): TextInput {
  const found = texts.find((it) => it.language === language) ?? texts.find(isIn(language));
  return found ?? (language === "en" ? texts.find((it) => it.language === "") : undefined) ?? { language, text: "" };
}

export function useLanguages(): string[] {
  return [...new Set(["en", ...useDraft().finder.languages])];
}

export const hasText = (texts?: Texts | null) => texts?.some(({ text }) => text.trim()) ?? false;

interface Props {
  readonly label: string;
  readonly hint?: string;
  readonly stated?: Texts;
  readonly changed?: Texts | null;
  onChange(changed: TextInput[]): void;
}

/** A text in each of the finder's languages. */
export function TextsField({ label, hint, stated = [], changed, onChange }: Props) {
  return (
    <div class="texts">
      {useLanguages().map((own) => {
        const { language, text } = slotFor(own, stated);
        const others = (changed ?? []).filter((it) => it.language !== language);
        return (
          <label key={own} class="field">
            {own === "en" ? label : `${label} in ${languageName(own)}`}
            <input
              type="text"
              lang={own}
              placeholder={own === "en" ? hint : undefined}
              value={changed?.find((it) => it.language === language)?.text ?? text}
              onInput={(event) => onChange([...others, { language, text: event.currentTarget.value }])}
            />
          </label>
        );
      })}
    </div>
  );
}

/** Other words for a thing, parted by semicolons. It gives all of them, also those of other languages. */
export function SynonymsField({ stated = [], onChange }: Pick<Props, "stated" | "onChange">) {
  const languages = useLanguages();
  const belongs = (own: string) => (it: TextInput) => isIn(own)(it) || (own === "en" && it.language === "");
  const [typed, setTyped] = useState<TextInput[]>([]);
  const joined = languages.map((language) => ({
    language,
    text: stated
      .filter(belongs(language))
      .map(({ text }) => text)
      .join("; "),
  }));
  function change(next: TextInput[]) {
    setTyped(next);
    const kept = stated.filter((it) => !next.some(({ language }) => belongs(language)(it)));
    const words = next.flatMap(({ language, text }) =>
      text
        .split(";")
        .map(
          (word) => stated.filter(belongs(language)).find((it) => it.text === word.trim()) ?? { language, text: word },
        ),
    );
    onChange([...kept, ...words]);
  }
  return (
    <TextsField
      label="Synonyms"
      hint="what customers may type; parted by semicolons"
      stated={joined}
      changed={typed}
      onChange={change}
    />
  );
}
