import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { type EditInput, Preview, SaveEdit } from "../generated/workbench.ts";
import { useQuery } from "../shared/use-query.ts";
import { useBench, useMutation } from "./bench.ts";
import { EditEffect } from "./edit-effect.tsx";

const PAUSE_MS = 350;

interface Props {
  readonly title: string;
  /** Undefined while the form is incomplete. */
  readonly edit?: EditInput;
  readonly version: string;
  readonly children: ComponentChildren;
  /** Reads the files again, which brings a new version. */
  refresh(): void;
  onClose(): void;
}

/** A form beside what it would do. It can be saved only once that is shown. */
export function EditForm({ title, edit, version, children, refresh, onClose }: Props) {
  const { domain, done } = useBench();
  const [settled, setSettled] = useState(edit);
  const wanted = JSON.stringify(edit);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(edit), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [wanted]);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);

  const preview = useQuery(Preview, settled && { domain: domain.id, edit: settled });
  const effect = edit && preview.data?.workbench.editor?.preview;
  const isStale = preview.loading || wanted !== JSON.stringify(settled);
  const saving = useMutation();
  async function save(event: Event) {
    event.preventDefault();
    if (!edit) return;
    const isSaved = await saving.run(SaveEdit, { domain: domain.id, edit, version });
    refresh();
    if (!isSaved) return preview.retry();
    done("Saved to workbench.ttl. The advisor uses it from now on.");
    onClose();
  }

  return (
    <form class="split" onSubmit={save}>
      <section class="card stack">
        <h2 ref={heading} tabIndex={-1}>
          {title}
        </h2>
        {children}
      </section>
      <section class="card stack" aria-busy={isStale}>
        <h2>Before you save</h2>
        <div class="stack" aria-live="polite">
          {!edit && <p class="muted">Fill in the form to see what it does.</p>}
          {edit && !effect && !preview.error && <p class="loading">Trying it…</p>}
          {edit && preview.error && <p class="notice bad">{preview.error.message}</p>}
          {effect && <EditEffect effect={effect} />}
        </div>
        {saving.error && (
          <p class="notice bad" role="alert">
            {saving.error.message}
          </p>
        )}
        <div class="row">
          <button type="submit" class="primary" disabled={!effect || isStale || saving.busy}>
            Save
          </button>
          <button type="button" onClick={onClose}>
            Cancel
          </button>
        </div>
      </section>
    </form>
  );
}
