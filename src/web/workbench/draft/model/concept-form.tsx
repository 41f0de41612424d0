import { useState } from "preact/hooks";
import type { ConceptEdit } from "../../../generated/workbench.ts";
import { current, Form, useChanges } from "../controls/form.tsx";
import { Select } from "../controls/inputs.tsx";
import { hasText, SynonymsField, TextsField } from "../controls/texts.tsx";
import { indented, treeOf } from "../controls/value.tsx";
import { type Attribute, useDesk, useDraft } from "../desk.ts";

export const pictureAt = (image: string, domain: string) =>
  /^https?:\/\//i.test(image) ? image : `files/${encodeURIComponent(domain)}/${image}`;

/** An answer, a value or a group. Without an id, a new one. */
export function ConceptForm({ attribute, id, onClose }: { attribute: Attribute; id?: string; onClose(): void }) {
  const draft = useDraft();
  const [it] = useState(() => draft.concepts.find((one) => one.id === id));
  const [changes, set] = useChanges<ConceptEdit>(id ? { id } : { broader: attribute.range });
  const groups = treeOf(attribute, draft).flatMap(({ concept, depth }): [string, string][] =>
    concept.id === id ? [] : [[concept.id, indented(concept.name, depth)]],
  );
  const texts = (label: string, field: "label" | "question" | "help", hint?: string) => (
    <TextsField
      label={label}
      hint={hint}
      stated={it?.[field]}
      changed={changes[field]}
      onChange={(changed) => set({ [field]: changed })}
    />
  );
  return (
    <Form
      title={it ? `Change ${it.name}` : "A new answer"}
      edit={it || hasText(changes.label) ? { concept: changes } : undefined}
      removal={it && { kind: "CONCEPT", id: it.id }}
      readOnly={it?.readOnly}
      onClose={onClose}
    >
      {texts("Name", "label", it?.name)}
      {texts("Help", "help", "a line under the answer")}
      {draft.concepts.some(({ broader }) => id && broader.includes(id)) &&
        texts("Question", "question", "how to ask for one of its members")}
      <SynonymsField stated={it?.synonyms} onChange={(synonyms) => set({ synonyms })} />
      <Select
        label="It belongs to"
        value={changes.broader ?? it?.broader[0]}
        options={[[attribute.range, "no group"], ...groups]}
        onChange={(broader) => set({ broader })}
      />
      <Picture image={current(changes.image, it?.image)} onChange={(image) => set({ image })} />
    </Form>
  );
}

function Picture({ image, onChange }: { image?: string | null; onChange(image: string | null): void }) {
  const { uploadPicture, id } = useDesk();
  const [fault, setFault] = useState<string>();
  async function take(file?: File) {
    setFault(undefined);
    if (file) await uploadPicture(file).then(onChange, (error: Error) => setFault(error.message));
  }
  return (
    <div class="row">
      {image && <img class="picture" src={pictureAt(image, id)} alt="As customers see it" />}
      <label class="field">
        Picture, of up to 2 MB
        <input
          type="file"
          accept=".png,.jpg,.jpeg,.gif,.webp,.svg"
          onChange={(event) => take(event.currentTarget.files?.[0])}
        />
      </label>
      {image && (
        <button type="button" class="quiet" onClick={() => onChange(null)}>
          No picture
        </button>
      )}
      {fault && (
        <p class="notice bad" role="alert">
          {fault}
        </p>
      )}
    </div>
  );
}
