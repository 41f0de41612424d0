import { useEffect, useState } from "preact/hooks";
import { Preview, type RuleEdit, type RuleEffect } from "../../../generated/workbench.ts";
import { useQuery } from "../../../shared/use-query.ts";
import { SideEffects } from "../controls/effect.tsx";
import { current, Form, useChanges } from "../controls/form.tsx";
import { Check, Select, toggled } from "../controls/inputs.tsx";
import { slotFor, TextsField } from "../controls/texts.tsx";
import { useDesk, useDraft } from "../desk.ts";
import { FormulaForm } from "../model/formula-form.tsx";
import { Condition } from "./condition.tsx";
import { customerFields, isComplete, itemFields, testOn } from "./fields.ts";

const PAUSE_MS = 400;
const EFFECTS: [RuleEffect, string][] = [
  ["REQUIRES", "Require: leave out what lacks it"],
  ["PREFERS", "Prefer: rank higher what has it"],
  ["WARNS_OF", "Warn: tell the customer where it holds"],
  ["EMPHASIZES", "Emphasize: let dimensions count more"],
];

/** `start` has the id of a rule, or what is known of a new one. */
export function RuleForm({ start, onClose }: { start: RuleEdit; onClose(): void }) {
  const draft = useDraft();
  const [rule] = useState(() => draft.rules.find(({ id }) => id === start.id));
  const items = itemFields(draft);
  const customers = customerFields(draft);
  const [changes, set] = useChanges<RuleEdit>(rule ? start : { body: items[0] && testOn(items[0]), ...start });
  const [isCalculating, setCalculating] = useState(false);
  const effect = changes.effect ?? rule?.effect ?? "REQUIRES";
  const when = current(changes.when, rule?.when);
  const body = current(changes.body, rule?.body);
  const dimensions = changes.dimensions ?? rule?.dimensions ?? [];
  const emphasizes = effect === "EMPHASIZES";
  const isReady = (!when || isComplete(when)) && (emphasizes ? dimensions.length > 0 : body && isComplete(body));
  const edit = isReady ? { ...changes, ...(emphasizes ? { body: undefined } : { dimensions: undefined }) } : undefined;
  const insert = (id: string) => {
    const { language, text } = changes.explanation?.at(-1) ?? slotFor("en", rule?.explanation ?? []);
    set({ explanation: [...(changes.explanation ?? []).slice(0, -1), { language, text: `${text}{${id}}` }] });
  };
  return (
    <>
      <Form
        isWide
        title={rule ? "Change a rule" : "A new rule"}
        edit={edit && { rule: edit }}
        removal={rule && { kind: "RULE", id: rule.id }}
        readOnly={rule?.readOnly}
        onClose={onClose}
      >
        <div class="split lean">
          <div class="stack">
            <Condition
              name="When"
              empty="Always."
              fields={[...customers, ...items]}
              condition={when}
              onChange={(it) => set({ when: it })}
            />
            <div class="row">
              <Select
                isBare
                label="What it does"
                value={effect}
                options={EFFECTS}
                onChange={(it) => set({ effect: it })}
              />
              {(emphasizes || effect === "PREFERS") && (
                <label class="amount">
                  Weight
                  <input
                    type="number"
                    min={0}
                    step="any"
                    placeholder="1"
                    defaultValue={start.weight ?? rule?.weight}
                    onInput={({ currentTarget: { value } }) => set({ weight: value ? Number(value) : null })}
                  />
                </label>
              )}
            </div>
            {emphasizes ? (
              <fieldset class="several">
                <legend>Dimensions</legend>
                {draft.dimensions.map(({ id, name }) => (
                  <Check
                    key={id}
                    label={name}
                    isOn={dimensions.includes(id)}
                    onChange={(isOn) => set({ dimensions: toggled(dimensions, id, isOn) })}
                  />
                ))}
              </fieldset>
            ) : (
              <Condition
                withAnswers
                name="Then"
                empty="Add what the rule asks for."
                fields={[...items, ...customers]}
                condition={body}
                onChange={(it) => set({ body: it })}
              />
            )}
            <TextsField
              label="Reason"
              hint="left empty, the finder words one"
              stated={rule?.explanation}
              changed={changes.explanation}
              onChange={(explanation) => set({ explanation })}
            />
            <div class="row">
              <Select
                isBare
                label="Insert a value into the reason"
                hint="Insert the product's own value…"
                value=""
                options={items.map(({ id, name }) => [id, name])}
                onChange={insert}
              />
              <button type="button" class="quiet" onClick={() => setCalculating(true)}>
                Add a calculated value
              </button>
            </div>
            <details>
              <summary>Give it a name</summary>
              <TextsField
                label="Name"
                hint={rule?.name}
                stated={rule?.label}
                changed={changes.label}
                onChange={(label) => set({ label })}
              />
            </details>
          </div>
          {rule?.readOnly ? (
            <p class="sentence">{rule.text}</p>
          ) : (
            <Effect edit={edit && { ...edit, explanation: undefined, label: undefined }} />
          )}
        </div>
      </Form>
      {isCalculating && <FormulaForm onClose={() => setCalculating(false)} />}
    </>
  );
}

function Effect({ edit }: { edit?: RuleEdit }) {
  const { id } = useDesk();
  const [settled, setSettled] = useState<RuleEdit>();
  const wanted = JSON.stringify(edit);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(edit), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [wanted]);
  const { data, error, loading } = useQuery(Preview, settled && { domain: id, edit: { rule: settled } });
  const effect = edit && !error && data?.workspace.draft?.preview;
  const { counts } = effect || {};
  return (
    <section
      class={loading || wanted !== JSON.stringify(settled) ? "stack effect stale" : "stack effect"}
      aria-live="polite"
    >
      <h3>What it does</h3>
      {!effect && (
        <p class={edit && error ? "notice bad" : "muted"}>
          {edit ? (error?.message ?? "Trying it…") : "Fill in the rule to see."}
        </p>
      )}
      {effect && <p class="sentence">{effect.sentence}</p>}
      {counts && (
        <p>
          With {counts.customer}:{" "}
          <strong>
            {counts.before !== counts.after && `${counts.before.toLocaleString("en")} → `}
            {counts.after.toLocaleString("en")} matches
          </strong>
        </p>
      )}
      {effect && <SideEffects effect={effect} />}
    </section>
  );
}
