import { useState } from "preact/hooks";
import { choicesOf, type Field } from "./fields.ts";

interface Props {
  readonly field: Field;
  readonly label: string;
  readonly values: readonly unknown[];
  readonly several?: boolean;
  onChange(values: unknown[]): void;
}

export function ValueField({ field, label, values, several, onChange }: Props) {
  const choices = choicesOf(field);
  // What is typed is kept apart from its value, so that "1." and "-" survive on the way to a number.
  const [typed, setTyped] = useState(values.join(", "));
  if (choices) {
    return (
      <select
        aria-label={label}
        multiple={several}
        onChange={(event) =>
          onChange(
            [...event.currentTarget.selectedOptions].flatMap(({ value }) =>
              value ? [choices[Number(value)]?.value] : [],
            ),
          )
        }
      >
        {!several && (
          <option value="" selected={values.length === 0}>
            Choose…
          </option>
        )}
        {choices.map((it, at) => (
          <option key={it.value} value={at} selected={values.includes(it.value)}>
            {it.label}
          </option>
        ))}
      </select>
    );
  }
  const read = (text: string) =>
    text === "" ? [] : field.kind === "NUMBER" ? [Number(text)] : several ? text.split(/\s*,\s*/) : [text];
  const shared = {
    "aria-label": label,
    value: typed,
    onInput({ currentTarget: { value } }: { currentTarget: HTMLInputElement }) {
      setTyped(value);
      onChange(read(value));
    },
  };
  return (
    <span class="amount">
      {field.kind === "NUMBER" ? (
        <input
          {...shared}
          type="number"
          step="any"
          placeholder={field.range ? `${field.range.min} to ${field.range.max}` : undefined}
        />
      ) : (
        <input {...shared} type="text" />
      )}
      {field.unit}
    </span>
  );
}
