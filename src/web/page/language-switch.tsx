import { capitalized } from "../advisor/controls/format.ts";
import { languageTags, useWords } from "../shared/words.ts";

interface Props {
  readonly languages: readonly string[];
  onLanguage(tag: string): void;
}

const nameOf = (tag: string) => capitalized(new Intl.DisplayNames(tag, { type: "language" }).of(tag) ?? tag);

/** Each language goes by its own name for itself, so that a visitor finds theirs. */
export function LanguageSwitch({ languages, onLanguage }: Props) {
  const { t, language } = useWords();
  if (languages.length < 2) return null;
  return (
    <select
      aria-label={t("page.language")}
      value={language}
      onChange={(event) => onLanguage(event.currentTarget.value)}
    >
      {languages.map((tag) => (
        <option key={tag} value={tag} lang={tag}>
          {languageTags([tag]).map(nameOf)[0] ?? tag}
        </option>
      ))}
    </select>
  );
}
