import { useState } from "preact/hooks";
import type { AttributeEdit, Preference, ValueKind } from "../../../generated/workbench.ts";
import { current, Form, useChanges } from "../controls/form.tsx";
import { Check, Select, TextBox } from "../controls/inputs.tsx";
import { SynonymsField, TextsField } from "../controls/texts.tsx";
import { useDraft } from "../desk.ts";
import { isComplete } from "../rules/fields.ts";
import { Defaults } from "./defaults.tsx";
import { FormulaField } from "./formula-form.tsx";

const KINDS: [ValueKind, string][] = [
  ["NUMBER", "numbers"],
  ["TEXT", "words"],
  ["BOOLEAN", "yes or no"],
  ["DATE", "dates"],
];
const PREFERENCES: [Preference | null, string][] = [
  [null, "neither way"],
  ["MORE_IS_BETTER", "more, or yes"],
  ["LESS_IS_BETTER", "less, or no"],
  ["NEARER_IS_BETTER", "nearer to what is asked for"],
];
const PRIORITIES: [number | null, string][] = [
  [10, "very early"],
  [2, "early"],
  [null, "when it helps"],
  [0.3, "late"],
  [0, "never"],
];

/** An attribute of the products, or a question about the customer. */
export function AttributeForm({ id, onClose }: { id: string; onClose(): void }) {
  const { attributes } = useDraft();
  const [it] = useState(() => attributes.find((one) => one.id === id));
  const [changes, set] = useChanges<AttributeEdit>({ id });
  if (!it) return null;
  const kind = changes.kind ?? it.kind;
  const isSame = kind === it.kind;
  const isCustomer = it.role === "CUSTOMER";
  const priority = current(changes.priority, it.priority ?? null);
  const own: typeof PRIORITIES = PRIORITIES.some(([value]) => value === (it.priority ?? null))
    ? []
    : [[it.priority ?? null, `with priority ${it.priority}`]];
  const isReady = (changes.defaults ?? []).every(
    ({ value, when }) => value !== undefined && (!when || isComplete(when)),
  );
  const texts = (label: string, field: "label" | "question" | "help", hint?: string) => (
    <TextsField
      label={label}
      hint={hint}
      stated={it[field]}
      changed={changes[field]}
      onChange={(changed) => set({ [field]: changed })}
    />
  );
  return (
    <Form
      title={`Change ${it.name}`}
      edit={isReady ? { attribute: changes } : undefined}
      removal={{ kind: "ATTRIBUTE", id }}
      readOnly={it.readOnly}
      onClose={onClose}
    >
      {texts("Name", "label", it.name)}
      <div class="texts">
        {it.column && (
          <Select<ValueKind>
            label="The column holds"
            value={kind}
            options={it.kind === "CONCEPT" ? [["CONCEPT", "named values"], ...KINDS] : KINDS}
            onChange={(next) => set({ kind: next, preference: undefined, unit: undefined, defaults: undefined })}
          />
        )}
        {kind === "NUMBER" && (
          <TextBox
            label="Unit"
            hint="kg, EUR, GB"
            value={current(changes.unit, isSame ? it.unit : "")}
            onChange={(unit) => set({ unit })}
          />
        )}
        {it.column && (kind === "TEXT" || kind === "CONCEPT") && (
          <TextBox
            label="Several in a cell are parted by"
            value={current(changes.separator, it.separator)}
            onChange={(separator) => set({ separator })}
          />
        )}
        {!isCustomer && (kind === "CONCEPT" ? it.ordered : kind !== "TEXT") && (
          <Select
            label="Better is"
            value={current(changes.preference, (isSame && it.preference) || null)}
            options={PREFERENCES}
            onChange={(preference) => set({ preference })}
          />
        )}
      </div>
      {it.formula && <FormulaField value={changes.formula ?? it.formula} onChange={(formula) => set({ formula })} />}
      {it.role !== "RELATED" && !(isCustomer && it.formula) && (
        <>
          {texts("Question", "question")}
          {texts("Help", "help", "a line under the question")}
          <Select
            label="Ask for it"
            value={priority}
            options={[...PRIORITIES, ...own]}
            onChange={(next) => set({ priority: next })}
          />
          {isSame && (
            <Defaults
              attribute={it}
              defaults={changes.defaults ?? it.defaults}
              onChange={(defaults) => set({ defaults })}
            />
          )}
        </>
      )}
      <SynonymsField stated={it.synonyms} onChange={(synonyms) => set({ synonyms })} />
      {isCustomer && kind === "CONCEPT" && (
        <Check
          label="A customer may give several answers"
          isOn={changes.multiple ?? it.multiple}
          onChange={(multiple) => set({ multiple })}
        />
      )}
      {isCustomer ? (
        <Check
          label="It is a fact, such as an age, that advice must never propose to change"
          isOn={!(changes.negotiable ?? it.negotiable)}
          onChange={(isFact) => set({ negotiable: !isFact })}
        />
      ) : (
        <Check
          label="Show it to customers"
          isOn={!(changes.internal ?? it.internal)}
          onChange={(isShown) => set({ internal: !isShown })}
        />
      )}
    </Form>
  );
}
