import { useState } from "preact/hooks";
import type { DefaultEdit } from "../../../generated/workbench.ts";
import { ValueField } from "../controls/value.tsx";
import { type Attribute, useDraft } from "../desk.ts";
import { Condition } from "../rules/condition.tsx";
import { customerFields } from "../rules/fields.ts";

interface Props {
  readonly attribute: Attribute;
  readonly defaults: readonly DefaultEdit[];
  onChange(defaults: DefaultEdit[]): void;
}

export function Defaults({ attribute, defaults, onChange }: Props) {
  const fields = customerFields(useDraft()).filter(({ id }) => id !== attribute.id);
  const [removals, setRemovals] = useState(0);
  return (
    <details>
      <summary>Suggested answers ({defaults.length})</summary>
      <div class="stack">
        {defaults.map((it, at) => (
          <div key={`${removals} ${at}`} class="stack">
            <div class="row">
              <ValueField
                attribute={attribute}
                label={`Suggestion ${at + 1}`}
                values={it.value === undefined ? [] : [it.value]}
                onChange={([value]) => onChange(defaults.with(at, { ...it, value }))}
              />
              <button
                type="button"
                class="icon"
                aria-label={`Remove suggestion ${at + 1}`}
                onClick={() => {
                  setRemovals(removals + 1);
                  onChange(defaults.toSpliced(at, 1));
                }}
              >
                ×
              </button>
            </div>
            {fields.length > 0 && (
              <Condition
                name={`Whom suggestion ${at + 1} is for`}
                empty="Everyone."
                fields={fields}
                condition={it.when}
                onChange={(when) => onChange(defaults.with(at, { ...it, when }))}
              />
            )}
          </div>
        ))}
        <div>
          <button type="button" onClick={() => onChange([...defaults, { value: undefined }])}>
            Add a suggestion
          </button>
        </div>
      </div>
    </details>
  );
}
