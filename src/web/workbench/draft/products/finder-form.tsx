import { Columns, type FinderEdit } from "../../../generated/workbench.ts";
import { current, Form, useChanges } from "../controls/form.tsx";
import { Select, TextBox } from "../controls/inputs.tsx";
import { TextsField } from "../controls/texts.tsx";
import { useDraft, useDraftQuery } from "../desk.ts";

type Options = [string | null, string][];

const MARKS: Options = [
  [null, "as the file shows"],
  [".", "1,299.50"],
  [",", "1.299,50"],
];
const ORDERS: Options = [
  [null, "as the file shows"],
  ["dmy", "day first"],
  ["mdy", "month first"],
];

export function FinderForm({ onClose }: { onClose(): void }) {
  const { finder, attributes } = useDraft();
  const [changes, set] = useChanges<FinderEdit>({});
  const prices: Options = attributes.filter((it) => it.role === "ITEM" && it.ordered).map(({ id, name }) => [id, name]);
  const columns = useDraftQuery(Columns).data?.workspace.draft?.columns ?? [];
  const shared: Options = [
    [null, "nothing: each row is a product"],
    ...columns.map(({ name }): Options[number] => [name, name]),
  ];
  const select = (
    label: string,
    field: "priceAttribute" | "productColumn" | "decimalMark" | "dateOrder",
    options: Options,
  ) => (
    <Select
      label={label}
      value={current(changes[field], finder[field] ?? null)}
      options={options}
      onChange={(it) => set({ [field]: it })}
    />
  );
  return (
    <Form title="The finder" edit={{ finder: changes }} onClose={onClose}>
      <TextsField
        label="Title"
        hint={finder.name}
        stated={finder.label}
        changed={changes.label}
        onChange={(label) => set({ label })}
      />
      <TextsField
        label="One product"
        hint="camera"
        stated={finder.itemLabel}
        changed={changes.itemLabel}
        onChange={(itemLabel) => set({ itemLabel })}
      />
      <TextsField
        label="Several"
        hint="cameras"
        stated={finder.itemPlural}
        changed={changes.itemPlural}
        onChange={(itemPlural) => set({ itemPlural })}
      />
      {select("The price", "priceAttribute", [[null, "none"], ...prices])}
      {finder.catalog && select("Variants of one product have the same", "productColumn", shared)}
      {finder.catalog && (
        <div class="texts">
          {select("Numbers", "decimalMark", MARKS)}
          {select("Dates", "dateOrder", ORDERS)}
          <TextBox
            label="Code page, if letters look wrong"
            hint="windows-1252"
            value={current(changes.encoding, finder.encoding)}
            onChange={(encoding) => set({ encoding })}
          />
        </div>
      )}
    </Form>
  );
}
