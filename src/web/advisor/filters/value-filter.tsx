import type { FacetFragment, RequirementInput } from "../../generated/advisor.ts";
import { useWords } from "../../shared/words.ts";
import { capitalized } from "../controls/format.ts";
import { Count } from "../controls/offer.tsx";
import { useAdvice } from "../state/advice.ts";
import type { Field } from "../state/fields.ts";
import { replaced, requirementsOn } from "../state/requirements.ts";
import { isBelow, isScale, type Option, optionsOf } from "./options.ts";

export function ValueFilter({ field, facet }: { field: Field; facet: FacetFragment }) {
  const words = useWords();
  const {
    place: { said },
    say,
  } = useAdvice();
  const stated = requirementsOn(said, field.id);
  const options = optionsOf(field, facet, words);
  const asking = ({ value }: Option) => stated.filter((it) => valuesOf(it).includes(value));
  const asked = options.filter((it) => asking(it).length > 0);
  const checked = asked.filter((it) => field.multiple || !asked.some((other) => isBelow(it, other, options)));

  /** Of a set, all that is ticked is needed. Of a single value, any will do, unless only one can be meant. */
  const toggle = (option: Option) => {
    const isOn = checked.includes(option);
    if (field.multiple) return say(replaced(said, asking(option), isOn ? [] : [option.input]));
    const takesOne = field.role === "customer" || field.kind === "BOOLEAN" || isScale(field);
    const others = checked.filter(
      (it) => it !== option && !isBelow(it, option, options) && !isBelow(option, it, options),
    );
    const next = [...(takesOne ? [] : others), ...(isOn ? [] : [option])];
    // Unlike `isA`, `oneOf` takes no narrower concept that it does not name.
    const admitted = options.filter((it) => next.some((ticked) => it === ticked || isBelow(it, ticked, options)));
    const anyOf = { attribute: field.id, oneOf: admitted.map(({ value }) => value) };
    say(replaced(said, stated, next.length > 1 ? [anyOf] : next.map(({ input }) => input)));
  };
  return (
    <div class="options">
      {options.map((option) => (
        <label key={option.value} style={{ paddingInlineStart: `${option.depth}em` }}>
          <input
            type="checkbox"
            checked={checked.includes(option)}
            disabled={option.deadEnd && !checked.includes(option)}
            onChange={() => toggle(option)}
          />
          <span>{capitalized(option.label)}</span> <Count value={option.count} />
        </label>
      ))}
      {facet.unknownCount > 0 && <p class="muted">{words.t("filters.unknown", { count: facet.unknownCount })}</p>}
    </div>
  );
}

const valuesOf = (it: RequirementInput) => it.oneOf ?? [it.isA ?? it.equals ?? it.atLeast ?? it.atMost];
