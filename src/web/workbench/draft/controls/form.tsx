import type { ComponentChildren } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import type { DraftEdit, Removal } from "../../../generated/workbench.ts";
import { useDesk } from "../desk.ts";

interface Props {
  readonly title: string;
  /** Undefined while the form is incomplete. */
  readonly edit?: DraftEdit;
  readonly removal?: Removal;
  readonly readOnly?: string | null;
  readonly isWide?: boolean;
  readonly children: ComponentChildren;
  onClose(): void;
}

/** A dialog that saves one edit, and keeps what was typed if that is refused. */
export function Form({ title, edit, removal, readOnly, isWide, children, onClose }: Props) {
  const desk = useDesk();
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  const [state, setState] = useState<{ isSaving?: boolean; error?: string }>({});
  useEffect(() => dialog.current?.showModal(), []);
  async function save(own: DraftEdit) {
    setState({ isSaving: true });
    const error = await desk.edit(own, true);
    setState({ error: error?.message });
    if (!error) dialog.current?.close();
  }
  return (
    <dialog ref={dialog} class={isWide ? "wide" : undefined} aria-labelledby={heading} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (edit && !readOnly && !state.isSaving) save(edit);
        }}
      >
        <h2 id={heading}>{title}</h2>
        <div class="stack">
          {readOnly && <p class="notice warn">This is read-only. {readOnly}</p>}
          <fieldset class="stack bare" disabled={Boolean(readOnly)}>
            {children}
          </fieldset>
        </div>
        <footer class="stack">
          {state.error && (
            <p class="notice bad" role="alert">
              {state.error}
            </p>
          )}
          <div class="row">
            {!readOnly && (
              <button type="submit" class="primary" disabled={!edit || state.isSaving}>
                Save
              </button>
            )}
            <button type="button" onClick={() => dialog.current?.close()}>
              {readOnly ? "Close" : "Cancel"}
            </button>
            <span class="gap" />
            {removal && !readOnly && (
              <button type="button" class="quiet" disabled={state.isSaving} onClick={() => save({ remove: removal })}>
                Remove
              </button>
            )}
          </div>
        </footer>
      </form>
    </dialog>
  );
}

/** What a form has changed so far. Only that is sent, so nothing else is rewritten. */
export function useChanges<Edit extends object>(start: Edit): [Edit, (part: Partial<Edit>) => void] {
  const [changes, setChanges] = useState(start);
  return [changes, (part) => setChanges((it) => ({ ...it, ...part }))];
}

/** The changed value if there is one, null included. */
export const current = <T,>(changed: T | undefined, stated: T): T => (changed === undefined ? stated : changed);
