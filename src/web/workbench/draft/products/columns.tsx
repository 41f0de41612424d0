import { useState } from "preact/hooks";
import { Columns, type ColumnUse } from "../../../generated/workbench.ts";
import { Loaded } from "../../../shared/loaded.tsx";
import { Select } from "../controls/inputs.tsx";
import { useDesk, useDraft, useDraftQuery } from "../desk.ts";
import { AttributeForm } from "../model/attribute-form.tsx";
import { describeKind } from "../model/kinds.ts";

const USES: [ColumnUse, string][] = [
  ["ATTRIBUTE", "an attribute"],
  ["ID", "the product's id"],
  ["NAME", "its name"],
  ["DESCRIPTION", "its description"],
  ["PICTURE", "its picture"],
  ["LINK", "its page"],
  ["NOTHING", "nothing"],
];

export function ColumnsTable() {
  const { edit } = useDesk();
  const { finder, attributes } = useDraft();
  const query = useDraftQuery(Columns);
  const [open, setOpen] = useState<string>();
  if (!finder.catalog)
    return (
      <p class="card muted">
        This finder's products are written in its own files, or come from several. Their attributes are on the next tab.
      </p>
    );
  return (
    <section class="card stack">
      <h2>The columns of {finder.catalog}</h2>
      <Loaded query={query}>
        {({ workspace: { draft } }) => (
          <ul class="plain entries">
            {draft?.columns.map(({ name, use, examples, attributes: own }) => (
              <li key={name} class="column">
                <div>
                  <h3>{name}</h3>
                  <p class="muted">{examples.join(" · ") || "empty"}</p>
                </div>
                {use === "OTHER" ? (
                  <p class="muted">helps to read other columns</p>
                ) : (
                  <Select
                    isBare
                    label={`${name} is taken for`}
                    value={use}
                    options={USES}
                    onChange={(it) => edit({ column: { name, use: it } })}
                  />
                )}
                <div class="chips">
                  {attributes
                    .filter(({ id }) => own.includes(id))
                    .map((it) => (
                      <button key={it.id} type="button" class="chip" onClick={() => setOpen(it.id)}>
                        <strong>{it.name}</strong>: {describeKind(it)}
                      </button>
                    ))}
                </div>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      {open && <AttributeForm id={open} onClose={() => setOpen(undefined)} />}
    </section>
  );
}
