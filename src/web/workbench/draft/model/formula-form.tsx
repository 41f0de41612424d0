import type { AttributeEdit } from "../../../generated/workbench.ts";
import { Form, useChanges } from "../controls/form.tsx";
import { Select, TextBox } from "../controls/inputs.tsx";
import { hasText, TextsField } from "../controls/texts.tsx";
import { useDraft } from "../desk.ts";

export function FormulaField({ value, onChange }: { value: string; onChange(formula: string): void }) {
  const usable = useDraft().attributes.filter(
    (it) => it.role !== "RELATED" && !it.multiple && (it.ordered || it.kind === "BOOLEAN"),
  );
  return (
    <div class="stack">
      <TextBox label="Formula" hint="price / weight" value={value} onChange={onChange} />
      <div class="row">
        <Select
          isBare
          label="Insert a value into the formula"
          hint="Insert a value…"
          value=""
          options={usable.map(({ id, name, role }) => [id, role === "CUSTOMER" ? `the customer's ${name}` : name])}
          onChange={(id) => onChange(`${value.trimEnd()} ${id} `.trimStart())}
        />
        <span class="muted">It may have + - * / ( ), and min, max, abs, pow and round.</span>
      </div>
    </div>
  );
}

export function FormulaForm({ onClose }: { onClose(): void }) {
  const [changes, set] = useChanges<AttributeEdit>({});
  const isReady = hasText(changes.label) && changes.formula?.trim();
  return (
    <Form title="A calculated value" edit={isReady ? { attribute: changes } : undefined} onClose={onClose}>
      <p class="muted">Rules, dimensions and filters can then use it like any number.</p>
      <TextsField label="Name" hint="price per month" changed={changes.label} onChange={(label) => set({ label })} />
      <FormulaField value={changes.formula ?? ""} onChange={(formula) => set({ formula })} />
      <TextBox label="Unit" value={changes.unit} onChange={(unit) => set({ unit })} />
    </Form>
  );
}
