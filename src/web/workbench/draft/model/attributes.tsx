import { useState } from "preact/hooks";
import { percent } from "../../bench.ts";
import { type Attribute, useDraft } from "../desk.ts";
import { AttributeForm } from "./attribute-form.tsx";
import { FormulaForm } from "./formula-form.tsx";
import { describeKind } from "./kinds.ts";
import { Values } from "./values.tsx";

export function AttributesTab() {
  const { attributes, finder } = useDraft();
  const [open, setOpen] = useState<string>();
  const [isCalculating, setCalculating] = useState(false);
  const [unfolded, setUnfolded] = useState<string>();
  const isShown = (it: Attribute) =>
    (it.role !== "CUSTOMER" || it.formula) && (it.id !== "type" || it.options.length > 0);
  return (
    <section class="card stack">
      <div class="row spread">
        <h2>What the products are compared by</h2>
        <button type="button" onClick={() => setCalculating(true)}>
          Add a calculated value
        </button>
      </div>
      <ul class="plain entries">
        {attributes
          .filter(isShown)
          .sort((a, b) => a.name.localeCompare(b.name))
          .map((it) => {
            const hasValues = it.kind === "CONCEPT" ? it.range : it.kind === "TEXT" && it.values?.length;
            const isGappy = it.role === "ITEM" && !it.formula && !it.multiple && it.known < 0.995 * finder.itemCount;
            return (
              <li key={it.id}>
                <div>
                  <h3>
                    {it.name}{" "}
                    {it.internal ? (
                      <span class="tag plain">hidden</span>
                    ) : (
                      !it.isAsked && it.role === "ITEM" && <span class="tag plain">not asked</span>
                    )}{" "}
                    {it.readOnly && <span class="tag plain">read-only</span>}
                  </h3>
                  <p class="muted">
                    {describeKind(it)}
                    {isGappy && ` · known for ${percent(it.known / finder.itemCount)}`}
                  </p>
                </div>
                <div class="row">
                  {hasValues && (
                    <button
                      type="button"
                      aria-label={`Values of ${it.name}`}
                      aria-expanded={unfolded === it.id}
                      onClick={() => setUnfolded(unfolded === it.id ? undefined : it.id)}
                    >
                      Values
                    </button>
                  )}
                  <button type="button" aria-label={`Change ${it.name}`} onClick={() => setOpen(it.id)}>
                    Change
                  </button>
                </div>
                {hasValues && unfolded === it.id && <Values attribute={it} />}
              </li>
            );
          })}
      </ul>
      {open && <AttributeForm id={open} onClose={() => setOpen(undefined)} />}
      {isCalculating && <FormulaForm onClose={() => setCalculating(false)} />}
    </section>
  );
}
