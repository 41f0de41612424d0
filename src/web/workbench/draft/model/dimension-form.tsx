import { useState } from "preact/hooks";
import type { DimensionEdit, ScoringEdit } from "../../../generated/workbench.ts";
import { Form, useChanges } from "../controls/form.tsx";
import { Select } from "../controls/inputs.tsx";
import { hasText, TextsField } from "../controls/texts.tsx";
import { ValueField } from "../controls/value.tsx";
import { type Dimension, useDraft } from "../desk.ts";
import { Condition } from "../rules/condition.tsx";
import { isComplete, itemFields, testOn } from "../rules/fields.ts";

const POINTS = 10;

export const asEdits = (scorings: Dimension["scorings"]): ScoringEdit[] => scorings.map(({ text, ...it }) => it);

export function DimensionForm({ id, onClose }: { id?: string; onClose(): void }) {
  const draft = useDraft();
  const [it] = useState(() => draft.dimensions.find((one) => one.id === id));
  const [changes, set] = useChanges<DimensionEdit>({ id });
  const [removals, setRemovals] = useState(0);
  const scorings = changes.scorings ?? asEdits(it?.scorings ?? []);
  const graded = draft.attributes.filter(({ role, ordered, multiple }) => role === "ITEM" && ordered && !multiple);
  const [field] = itemFields(draft);
  const add = (scoring: ScoringEdit) => set({ scorings: [...scorings, scoring] });
  const isReady =
    (it || hasText(changes.label)) &&
    scorings.length > 0 &&
    scorings.every(({ attribute, when }) => attribute || (when && isComplete(when)));
  return (
    <Form
      title={it ? `Change ${it.name}` : "A new dimension"}
      edit={isReady ? { dimension: changes } : undefined}
      removal={it && { kind: "DIMENSION", id: it.id }}
      readOnly={it?.readOnly}
      onClose={onClose}
    >
      <TextsField
        label="Name"
        hint={it?.name ?? "portability"}
        stated={it?.label}
        changed={changes.label}
        onChange={(label) => set({ label })}
      />
      {scorings.map((scoring, at) => (
        <ScoringFields
          key={`${removals} ${at}`}
          name={`Part ${at + 1}`}
          scoring={scoring}
          onChange={(next) => {
            if (!next) setRemovals(removals + 1);
            set({ scorings: next ? scorings.with(at, next) : scorings.toSpliced(at, 1) });
          }}
        />
      ))}
      <div class="row">
        <Select
          isBare
          label="Give points by an attribute"
          hint="Give points by an attribute…"
          value=""
          options={graded.map((one) => [one.id, one.name])}
          onChange={(attribute) => add({ attribute, points: POINTS })}
        />
        {field && (
          <button type="button" onClick={() => add({ when: testOn(field), points: POINTS })}>
            Give points for a feature
          </button>
        )}
      </div>
    </Form>
  );
}

function ScoringFields({
  name,
  scoring,
  onChange,
}: {
  name: string;
  scoring: ScoringEdit;
  onChange(scoring?: ScoringEdit): void;
}) {
  const draft = useDraft();
  const attribute = draft.attributes.find(({ id }) => id === scoring.attribute);
  const end = (field: "worst" | "best") =>
    attribute && (
      <ValueField
        attribute={attribute}
        label={`${name}: ${field}`}
        empty={`the ${field} there is`}
        values={[scoring[field] ?? []].flat()}
        onChange={([value]) => onChange({ ...scoring, [field]: value })}
      />
    );
  return (
    <fieldset class="stack">
      <legend>{attribute ? `By ${attribute.name}` : "For a feature"}</legend>
      {attribute ? (
        <div class="row">
          None at {end("worst")} and all at {end("best")}
        </div>
      ) : (
        <Condition
          name={name}
          empty="Add a test."
          fields={itemFields(draft)}
          condition={scoring.when}
          onChange={(when) => onChange({ ...scoring, when })}
        />
      )}
      <div class="row spread">
        <span class="amount">
          <input
            type="number"
            step="any"
            required
            aria-label={`${name}: points`}
            defaultValue={scoring.points}
            onInput={(event) => onChange({ ...scoring, points: Number(event.currentTarget.value) })}
          />
          points
        </span>
        <button type="button" class="quiet" aria-label={`Remove ${name}`} onClick={() => onChange()}>
          Remove
        </button>
      </div>
    </fieldset>
  );
}
