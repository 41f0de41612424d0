import type { AttributeEdit, ValueKind } from "../../../generated/workbench.ts";
import { Form, useChanges } from "../controls/form.tsx";
import { Check, Select, TextBox } from "../controls/inputs.tsx";
import { hasText, TextsField } from "../controls/texts.tsx";

const KINDS: [ValueKind, string][] = [
  ["CONCEPT", "a choice"],
  ["BOOLEAN", "yes or no"],
  ["NUMBER", "a number"],
  ["DATE", "a date"],
];

/** A new question about the customer. */
export function QuestionForm({ onClose }: { onClose(): void }) {
  const [changes, set] = useChanges<AttributeEdit>({ isCustomer: true, kind: "CONCEPT" });
  const { kind, label, question, unit, multiple } = changes;
  const answers = changes.answers ?? [];
  const given = answers.filter(hasText);
  const isChoice = kind === "CONCEPT";
  const isReady = hasText(label) && hasText(question) && (!isChoice || given.length > 0);
  const own = isChoice ? { answers: given, multiple: multiple ?? false } : kind === "NUMBER" ? { unit } : {};
  return (
    <Form
      title="A new question"
      edit={isReady ? { attribute: { isCustomer: true, kind, label, question, ...own } } : undefined}
      onClose={onClose}
    >
      <TextsField
        label="Question"
        hint="What will you use it for?"
        changed={question}
        onChange={(it) => set({ question: it })}
      />
      <TextsField label="Short name" hint="use" changed={label} onChange={(it) => set({ label: it })} />
      <Select label="The answer is" value={kind} options={KINDS} onChange={(it) => set({ kind: it })} />
      {kind === "NUMBER" && <TextBox label="Unit" hint="EUR, km" value={unit} onChange={(it) => set({ unit: it })} />}
      {isChoice &&
        [...answers, []].map((answer, at) => (
          <TextsField
            key={at}
            label={`Answer ${at + 1}`}
            changed={answer}
            onChange={(it) => set({ answers: answers.toSpliced(at, 1, it) })}
          />
        ))}
      {isChoice && (
        <Check
          label="A customer may give several answers"
          isOn={multiple ?? false}
          onChange={(it) => set({ multiple: it })}
        />
      )}
    </Form>
  );
}
