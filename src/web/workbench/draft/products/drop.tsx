import { useState } from "preact/hooks";
import { useDesk } from "../desk.ts";

/** Takes a catalog that is dropped on it or chosen. */
export function Drop({ title }: { title: string }) {
  const { uploadCatalog } = useDesk();
  const [state, setState] = useState<"over" | "reading">();
  async function take(file?: File) {
    setState(file && "reading");
    if (file) await uploadCatalog(file);
    setState(undefined);
  }
  return (
    <label
      class={state ? `drop ${state}` : "drop"}
      onDragOver={(event) => {
        event.preventDefault();
        setState("over");
      }}
      onDragLeave={() => setState(undefined)}
      onDrop={(event) => {
        event.preventDefault();
        take(event.dataTransfer?.files[0]);
      }}
    >
      <strong>{state === "reading" ? "Reading it…" : title}</strong>
      <span class="muted">A spreadsheet or your shop's export: CSV, xlsx, XML or JSON, of up to 100&nbsp;MB.</span>
      <input
        type="file"
        accept=".csv,.tsv,.txt,.xlsx,.xml,.json,.jsonl,.ndjson"
        disabled={state === "reading"}
        onChange={async ({ currentTarget: input }) => {
          await take(input.files?.[0]);
          input.value = "";
        }}
      />
    </label>
  );
}
