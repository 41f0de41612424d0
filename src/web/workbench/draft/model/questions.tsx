import { useState } from "preact/hooks";
import { Mover } from "../controls/inputs.tsx";
import { slotFor } from "../controls/texts.tsx";
import { type Attribute, useDesk, useDraft } from "../desk.ts";
import { AttributeForm } from "./attribute-form.tsx";
import { QuestionForm } from "./question-form.tsx";
import { Values } from "./values.tsx";

export function QuestionsTab() {
  const { edit } = useDesk();
  const { attributes } = useDraft();
  const [open, setOpen] = useState<string>();
  const [isAdding, setAdding] = useState(false);
  const isOwn = (it: Attribute) => it.role === "CUSTOMER" && !it.formula;
  const askable = attributes.filter((it) => isOwn(it) || (it.isAsked && (it.id !== "type" || it.options.length > 1)));
  const fixed = askable
    .filter((it) => it.isAsked && typeof it.position === "number")
    .sort((a, b) => Number(a.position) - Number(b.position));
  const others = askable
    .filter((it) => !fixed.includes(it))
    .sort((a, b) => Number(isOwn(b)) - Number(isOwn(a)) || (b.priority ?? 1) - (a.priority ?? 1));
  const order = (list: readonly Attribute[]) => edit({ questionOrder: list.map(({ id }) => id) });
  const entry = (it: Attribute, at: number) => {
    const isFixed = fixed.includes(it);
    return (
      <li key={it.id}>
        <div>
          <h3>
            {isFixed && `${at + 1}. `}
            {slotFor("en", it.question).text || it.question[0]?.text || it.name}{" "}
            {!it.isAsked && <span class="tag plain">not asked</span>}
          </h3>
          <p class="muted">{isOwn(it) ? `About the customer: ${it.name}` : `Filters by ${it.name}`}</p>
        </div>
        <div class="row">
          {isFixed && <Mover name={it.name} list={fixed} at={at} onChange={order} />}
          <button
            type="button"
            class="quiet"
            aria-label={`${isFixed ? "Unpin" : "Pin"} ${it.name}`}
            onClick={() => order(isFixed ? fixed.toSpliced(at, 1) : [...fixed, it])}
          >
            {isFixed ? "Unpin" : "Pin"}
          </button>
          <button type="button" aria-label={`Change ${it.name}`} onClick={() => setOpen(it.id)}>
            Change
          </button>
        </div>
        {isOwn(it) && it.range && <Values attribute={it} />}
      </li>
    );
  };
  return (
    <div class="stack">
      <section class="card stack">
        <div class="row spread">
          <h2>Asked first, in this order</h2>
          <button type="button" class="primary" onClick={() => setAdding(true)}>
            Add a question
          </button>
        </div>
        {fixed.length === 0 && (
          <p class="muted">
            {attributes.some(isOwn)
              ? "No question is pinned, so the finder starts with the purpose and the budget."
              : "Customers know what they want to do, and seldom what that takes. Start by asking what they will use it for."}
          </p>
        )}
        <ol class="plain entries">{fixed.map(entry)}</ol>
      </section>
      <section class="card stack">
        <h2>Then whichever helps most</h2>
        <ul class="plain entries">{others.map(entry)}</ul>
      </section>
      {open && <AttributeForm id={open} onClose={() => setOpen(undefined)} />}
      {isAdding && <QuestionForm onClose={() => setAdding(false)} />}
    </div>
  );
}
