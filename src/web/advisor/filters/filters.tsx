import { useState } from "preact/hooks";
import { useWords } from "../../shared/words.ts";
import { useAdvice } from "../state/advice.ts";
import type { Field } from "../state/fields.ts";
import { requirementsOn } from "../state/requirements.ts";
import { Filter } from "./filter.tsx";

const AT_FIRST = 8;
/** Where a search finds so few filters, they open by themselves. */
const FEW = 2;

export function Filters() {
  const { t } = useWords();
  const { domain, fields, place } = useAdvice();
  const [search, setSearch] = useState("");
  const [all, setAll] = useState(false);
  const word = search.trim().toLowerCase();

  const usable = fields.filter(({ kind, texts, concepts, date }) =>
    kind === "TEXT" ? texts || date : kind !== "CONCEPT" || concepts.length > 0,
  );
  const aboutItems = usable.filter(({ role }) => role !== "customer");
  const isInView = (field: Field) =>
    all || aboutItems.indexOf(field) < AT_FIRST || requirementsOn(place.said, field.id).length > 0;
  const shown = usable.filter((field) =>
    word ? wordsOf(field).some((it) => it.toLowerCase().includes(word)) : isInView(field),
  );
  const groups = [
    { title: t("filters.aboutYou"), members: shown.filter(({ role }) => role === "customer") },
    {
      title: t("filters.aboutItem", { item: domain.itemNoun }),
      members: shown.filter(({ role }) => role !== "customer"),
    },
  ];
  return (
    <section class="stack filters" aria-labelledby="filters">
      <h2 id="filters">{t("filters.heading")}</h2>
      <input
        type="search"
        aria-label={t("filters.search")}
        placeholder={t("filters.searchHint", { count: usable.length })}
        value={search}
        onInput={(event) => setSearch(event.currentTarget.value)}
      />
      {groups.map(
        ({ title, members }) =>
          members.length > 0 && (
            <div key={title}>
              <h3>{title}</h3>
              {members.map((field) => (
                <Filter
                  key={field.id}
                  field={field}
                  startsOpen={word ? shown.length <= FEW : field.id === domain.priceAttribute?.id}
                />
              ))}
            </div>
          ),
      )}
      {shown.length === 0 && (
        <p class="muted" role="status">
          {t("filters.noneFound", { search })}
        </p>
      )}
      {!word && aboutItems.length > AT_FIRST && (
        <button type="button" class="link" onClick={() => setAll(!all)}>
          {all ? t("filters.fewer") : t("filters.all", { count: usable.length })}
        </button>
      )}
    </section>
  );
}

const wordsOf = ({ label, concepts, texts }: Field) => [label, ...concepts.map((it) => it.label), ...(texts ?? [])];
