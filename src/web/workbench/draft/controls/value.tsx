import { useState } from "preact/hooks";
import { type Attribute, type Concept, type Draft, useDraft } from "../desk.ts";
import { Check, Select, toggled } from "./inputs.tsx";

/** An attribute's concepts, each group before its members. */
export function treeOf({ options, range }: Attribute, { concepts }: Draft): { concept: Concept; depth: number }[] {
  const byId = new Map(concepts.map((it) => [it.id, it]));
  const own = options.flatMap((id) => byId.get(id) ?? []);
  const seen = new Set<Concept>();
  const below = (parent: string, depth: number): ReturnType<typeof treeOf> =>
    own.flatMap((concept) =>
      concept.broader.includes(parent) && !seen.has(concept) && seen.add(concept)
        ? [{ concept, depth }, ...below(concept.id, depth + 1)]
        : [],
    );
  return range ? below(range, 0) : concepts.map((concept) => ({ concept, depth: 0 }));
}

export const indented = (name: string, depth: number) => "\u00a0\u00a0\u00a0".repeat(depth) + name;

/** The values to choose from, or undefined where any can be typed. */
function choicesOf(attribute: Attribute, draft: Draft): [unknown, string][] | undefined {
  if (attribute.kind === "BOOLEAN")
    return [
      [true, "yes"],
      [false, "no"],
    ];
  if (attribute.kind === "CONCEPT")
    return treeOf(attribute, draft).map(({ concept, depth }) => [concept.id, indented(concept.name, depth)]);
  return attribute.kind === "TEXT" && attribute.values?.length
    ? attribute.values.map(({ value }) => [value, value])
    : undefined;
}

interface Props {
  readonly attribute: Attribute;
  readonly label: string;
  readonly values: readonly unknown[];
  readonly takesSeveral?: boolean;
  /** What it means to give none. Without this, one must be given. */
  readonly empty?: string;
  onChange(values: unknown[]): void;
}

export function ValueField({ attribute, label, values, takesSeveral, empty, onChange }: Props) {
  const draft = useDraft();
  const listed = choicesOf(attribute, draft);
  // What is typed is kept apart from its value, so that "1." and "-" survive on the way to a number.
  const [typed, setTyped] = useState(values.join("; "));
  const unlisted = values.filter((it) => !listed?.some(([value]) => value === it));
  const choices = listed && [
    ...listed,
    ...unlisted.map((it): [unknown, string] => [it, draft.concepts.find(({ id }) => id === it)?.name ?? String(it)]),
  ];
  if (choices && takesSeveral)
    return (
      <fieldset class="several" aria-label={label}>
        {choices.map(([value, text]) => (
          <Check
            key={value}
            label={text.trim()}
            isOn={values.includes(value)}
            onChange={(isOn) => onChange(toggled(values, value, isOn))}
          />
        ))}
      </fieldset>
    );
  if (choices) {
    const options: [unknown, string][] = empty ? [[undefined, empty], ...choices] : choices;
    return (
      <Select
        isBare
        label={label}
        value={values[0]}
        options={options}
        onChange={(it) => onChange(it === undefined ? [] : [it])}
      />
    );
  }
  const { kind, unit, min, max } = attribute;
  const shared = {
    "aria-label": label,
    value: typed,
    onInput({ currentTarget: { value } }: { currentTarget: HTMLInputElement }) {
      setTyped(value);
      onChange(
        value === ""
          ? []
          : kind === "NUMBER" && !takesSeveral
            ? [Number(value)]
            : takesSeveral
              ? value.split(/\s*;\s*/).filter(Boolean)
              : [value],
      );
    },
  };
  return (
    <span class="amount">
      {takesSeveral || kind === "TEXT" ? (
        <input {...shared} type="text" placeholder={takesSeveral ? "parted by ;" : empty} />
      ) : kind === "DATE" ? (
        <input {...shared} type="date" />
      ) : (
        <input
          {...shared}
          type="number"
          step="any"
          placeholder={empty ?? (typeof min === "number" ? `${min} to ${max}` : undefined)}
        />
      )}
      {unit}
    </span>
  );
}
