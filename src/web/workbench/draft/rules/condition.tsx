import { useState } from "preact/hooks";
import type { ConditionInput } from "../../../generated/workbench.ts";
import { Select } from "../controls/inputs.tsx";
import { ValueField } from "../controls/value.tsx";
import { type Attribute, useDraft } from "../desk.ts";
import { customerFields, operatorsOf, testOn } from "./fields.ts";

type Mode = "all" | "any" | "none";

const MODES: [Mode, string][] = [
  ["all", "All of these"],
  ["any", "Any one of these"],
  ["none", "None of these"],
];

interface Props {
  readonly name: string;
  /** What it means to have no test. */
  readonly empty: string;
  /** What can be tested. A new test is about the first. */
  readonly fields: readonly Attribute[];
  readonly condition?: ConditionInput | null;
  /** Whether a test may compare with one of the customer's answers. */
  readonly withAnswers?: boolean;
  onChange(condition: ConditionInput | null): void;
}

function asGroup(condition?: ConditionInput | null): [Mode, readonly ConditionInput[]] {
  if (condition?.not) return ["none", condition.not.any ?? [condition.not]];
  return condition?.any ? ["any", condition.any] : ["all", condition?.all ?? (condition ? [condition] : [])];
}

/** A group of tests, which may have groups within it. */
export function Condition(props: Props) {
  const { name, empty, fields, condition, onChange } = props;
  const draft = useDraft();
  const [mode, parts] = asGroup(condition);
  const [removals, setRemovals] = useState(0);
  const [first] = fields;
  const change = (own: Mode, next: readonly ConditionInput[]) =>
    onChange(next.length === 0 ? null : own === "none" ? { not: { any: next } } : { [own]: next });
  return (
    <fieldset class="stack">
      <legend>{name}</legend>
      {parts.length === 0 && <p class="muted">{empty}</p>}
      {(parts.length > 1 || mode !== "all") && (
        <div>
          <Select
            isBare
            label={`${name}: how many must hold`}
            value={mode}
            options={MODES}
            onChange={(it) => change(it, parts)}
          />
        </div>
      )}
      {parts.map((part, at) => {
        const own = `${name}${/\d$/.test(name) ? "." : " "}${at + 1}`;
        const set = (next: ConditionInput | null) => {
          if (!next) setRemovals(removals + 1);
          change(mode, next ? parts.with(at, next) : parts.toSpliced(at, 1));
        };
        const shared = { ...props, name: own, key: `${removals} ${at} ${part.attribute}` };
        if (!part.attribute) return <Condition {...shared} condition={part} onChange={set} />;
        if (!part.where) return <Test {...shared} test={part} onChange={set} />;
        const linked = draft.attributes.filter(({ role }) => role !== "CUSTOMER");
        const link = linked.find(({ id }) => id === part.attribute)?.name;
        return (
          <Condition
            {...shared}
            name={`Of one and the same ${link}`}
            fields={linked}
            condition={part.where}
            onChange={(where) => set(where && { ...part, where })}
          />
        );
      })}
      {first && (
        <div class="row">
          <button
            type="button"
            class="quiet"
            aria-label={`${name}: add a test`}
            onClick={() => change(mode, [...parts, testOn(first)])}
          >
            Add a test
          </button>
          {mode !== "any" && (
            <button
              type="button"
              class="quiet"
              aria-label={`${name}: add alternatives`}
              onClick={() => change(mode, [...parts, { any: [testOn(first), testOn(first)] }])}
            >
              Add alternatives
            </button>
          )}
          {mode === "any" && (
            <button
              type="button"
              class="quiet"
              aria-label={`${name}: add a group`}
              onClick={() => change(mode, [...parts, { all: [testOn(first), testOn(first)] }])}
            >
              Add a group
            </button>
          )}
        </div>
      )}
    </fieldset>
  );
}

function Test({ name, fields, withAnswers, test, onChange }: Props & { test: ConditionInput }) {
  const draft = useDraft();
  const last = draft.attributes.find(({ id }) => id === test.attribute?.split(".").at(-1));
  const field = fields.find(({ id }) => id === test.attribute) ?? (last && { ...last, id: String(test.attribute) });
  if (!field) return null;
  const operators = test.operators ?? [];
  const values = test.values ?? [];
  const answers =
    withAnswers && field.role !== "CUSTOMER" && operators.length === 1
      ? customerFields(draft).filter((it) => it.id === test.answerTo || isComparable(it, field))
      : [];
  const named = (it: Attribute): [string, string] => [
    it.id,
    it.role === "CUSTOMER" ? `the customer's ${it.name}` : it.name,
  ];
  return (
    <div class="row">
      <Select
        isBare
        label={`${name}: attribute`}
        value={field.id}
        options={(fields.includes(field) ? fields : [field, ...fields]).map(named)}
        onChange={(id) => onChange(testOn(fields.find((it) => it.id === id) ?? field))}
      />
      <Select
        isBare
        label={`${name}: operator`}
        value={operators.join(" ")}
        options={operatorsOf(field, operators.join(" "))}
        onChange={(it) =>
          onChange({
            ...test,
            operators: it.split(" "),
            values: values.slice(0, 1),
            answerTo: it.includes(" ") ? undefined : test.answerTo,
          })
        }
      />
      {answers.length > 0 && (
        <Select
          isBare
          label={`${name}: compared with`}
          value={test.answerTo ?? undefined}
          options={[[undefined, "the value"], ...answers.map(named)]}
          onChange={(answerTo) => onChange({ ...test, answerTo })}
        />
      )}
      {!test.answerTo &&
        operators.map((operator, at) => (
          <ValueField
            key={`${at} ${operators.length} ${operator.endsWith("Of")}`}
            attribute={field}
            label={`${name}: ${at === 0 ? "value" : "second value"}`}
            values={operators.length > 1 ? values.slice(at, at + 1).filter((it) => it !== undefined) : values}
            takesSeveral={operator.endsWith("Of")}
            onChange={(next) =>
              onChange({ ...test, values: operators.length > 1 ? [values[0], values[1]].with(at, next[0]) : next })
            }
          />
        ))}
      <button type="button" class="icon" aria-label={`Remove ${name}`} onClick={() => onChange(null)}>
        ×
      </button>
    </div>
  );
}

function isComparable(answer: Attribute, field: Attribute): boolean {
  if (answer.kind !== field.kind || answer.kind === "BOOLEAN") return false;
  return answer.kind === "CONCEPT"
    ? answer.options.some((id) => field.options.includes(id))
    : answer.unit === field.unit;
}
