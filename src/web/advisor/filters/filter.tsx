import { useState } from "preact/hooks";
import { Facet } from "../../generated/advisor.ts";
import { Loaded } from "../../shared/loaded.tsx";
import { useQuery } from "../../shared/use-query.ts";
import { useWords } from "../../shared/words.ts";
import { capitalized } from "../controls/format.ts";
import { NumberForm } from "../controls/number-form.tsx";
import { useAdvice } from "../state/advice.ts";
import type { Field } from "../state/fields.ts";
import { replaced, requirementsOn } from "../state/requirements.ts";
import { DateFilter } from "./date-filter.tsx";
import { RangeFilter } from "./range-filter.tsx";
import { ValueFilter } from "./value-filter.tsx";

/** Its counts are asked for only while it is open, so that a domain with many attributes costs no more. */
export function Filter({ field, startsOpen }: { field: Field; startsOpen: boolean }) {
  const { t } = useWords();
  const {
    input,
    place: { said },
    say,
  } = useAdvice();
  const [toggled, setToggled] = useState<boolean>();
  const open = toggled ?? startsOpen;
  const isOwnNumber = field.kind === "NUMBER" && field.role === "customer";
  const facets = useQuery(Facet, open && !isOwnNumber && !field.date ? { input, attribute: field.id } : undefined);
  const stated = requirementsOn(said, field.id);
  const label = capitalized(field.label);
  return (
    <div class="filter">
      <button type="button" class="fold" aria-expanded={open} onClick={() => setToggled(!open)}>
        {label}
        {stated.length > 0 && (
          <span class="in-use">
            <span class="unseen"> {t("filters.inUse")}</span>
          </span>
        )}
      </button>
      {open && (
        // One that a search opened stays open once it is used.
        <fieldset aria-label={label} onChange={() => setToggled(true)}>
          {field.date ? (
            <DateFilter field={field} />
          ) : isOwnNumber ? (
            <NumberForm
              attribute={field}
              label={field.question ?? label}
              value={stated[0]?.equals}
              onNumber={(equals) => say(replaced(said, stated, [{ attribute: field.id, equals }]))}
            />
          ) : (
            <Loaded query={facets}>
              {({
                recommend: {
                  facets: [facet],
                },
              }) =>
                facet &&
                (field.kind === "NUMBER" ? (
                  <RangeFilter field={field} facet={facet} />
                ) : (
                  <ValueFilter field={field} facet={facet} />
                ))
              }
            </Loaded>
          )}
        </fieldset>
      )}
    </div>
  );
}
