import { useWords } from "../../shared/words.ts";
import { useAdvice } from "../state/advice.ts";
import type { Field } from "../state/fields.ts";
import { replaced, requirementsOn } from "../state/requirements.ts";

/** A span for the items' dates, or the one date that the customer gives. */
export function DateFilter({ field }: { field: Field }) {
  const { t } = useWords();
  const { place, say } = useAdvice();
  const stated = requirementsOn(place.said, field.id);
  const ends =
    field.role === "customer"
      ? ([["equals", field.question ?? field.label]] as const)
      : ([
          ["atLeast", t("filters.from")],
          ["atMost", t("filters.to")],
        ] as const);
  const apply = (event: SubmitEvent) => {
    event.preventDefault();
    const given = [...new FormData(event.currentTarget as HTMLFormElement)].filter(([, date]) => date);
    say(replaced(place.said, stated, given.length > 0 ? [{ attribute: field.id, ...Object.fromEntries(given) }] : []));
  };
  return (
    <form class="stack dates" onSubmit={apply}>
      {ends.map(([name, label]) => {
        const date = String(stated.find((it) => it[name])?.[name] ?? "");
        return (
          <label key={name + date}>
            <span class="muted">{label}</span>
            <input type="date" name={name} defaultValue={date} />
          </label>
        );
      })}
      <button type="submit">{t("number.submit")}</button>
    </form>
  );
}
