import { useState } from "preact/hooks";
import { Impact } from "../../../generated/workbench.ts";
import { Loaded } from "../../../shared/loaded.tsx";
import { Changes, SideEffects } from "../controls/effect.tsx";
import { useDesk, useDraft, useDraftQuery } from "../desk.ts";
import { ColumnsTable } from "./columns.tsx";
import { Drop } from "./drop.tsx";
import { FinderForm } from "./finder-form.tsx";

export function Start() {
  return (
    <section class="card stack start">
      <h2>Start with your products</h2>
      <p>
        The workbench drafts a finder from them. You then add what you know: what customers use them for, and what that
        takes.
      </p>
      <Drop title="Drop your catalog here" />
    </section>
  );
}

export function ProductsTab() {
  const { workspace } = useDesk();
  const { finder } = useDraft();
  const [isOpen, setOpen] = useState(false);
  const notes = workspace?.catalogNotes ?? [];
  const hasNewFile = workspace?.isServed && workspace.changedFiles.some((it) => !/\.(ttl|owl|rdf)$/i.test(it));
  return (
    <div class="split lean">
      <ColumnsTable />
      <div class="stack">
        {hasNewFile && <Coming />}
        {notes.length > 0 && (
          <section class="card stack">
            <h2>To check</h2>
            <Changes changes={notes} />
          </section>
        )}
        <section class="card stack">
          <h2>The finder</h2>
          <p class="muted">
            Its title, what a product is called, which attribute is the price, which rows are variants, and how the file
            writes numbers.
          </p>
          <div>
            <button type="button" onClick={() => setOpen(true)}>
              Change the settings
            </button>
          </div>
        </section>
        {finder.catalog && <Drop title="Drop a newer file here" />}
      </div>
      {isOpen && <FinderForm onClose={() => setOpen(false)} />}
    </div>
  );
}

function Coming() {
  return (
    <section class="card stack">
      <h2>What publishing would change</h2>
      <Loaded query={useDraftQuery(Impact)}>
        {({ workspace: { draft } }) =>
          draft?.impact && (
            <div class="stack">
              <Changes changes={draft.impact.changes} />
              <SideEffects effect={draft.impact} />
            </div>
          )
        }
      </Loaded>
    </section>
  );
}
