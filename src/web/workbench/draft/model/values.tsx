import { useState } from "preact/hooks";
import type { TextInput } from "../../../generated/workbench.ts";
import { counted } from "../../bench.ts";
import { Form } from "../controls/form.tsx";
import { Check, Mover, toggled } from "../controls/inputs.tsx";
import { hasText, TextsField } from "../controls/texts.tsx";
import { treeOf } from "../controls/value.tsx";
import { type Attribute, type Draft, useDesk, useDraft } from "../desk.ts";
import { ConceptForm, pictureAt } from "./concept-form.tsx";

function entriesOf(attribute: Attribute, draft: Draft) {
  const counts = new Map(attribute.values?.map(({ value, count }) => [value, count]));
  if (attribute.kind !== "CONCEPT")
    return [...counts].map(([value, count]) => ({ value, name: value, count, depth: 0, concept: undefined }));
  return treeOf(attribute, draft).map(({ concept, depth }) => ({
    value: concept.id,
    name: concept.name,
    count: counts.get(concept.id),
    depth,
    concept,
  }));
}

type Entry = ReturnType<typeof entriesOf>[number];

/** Each group has a row with its members, and the values between groups share one. */
function inRows(entries: readonly Entry[]): Entry[][] {
  const starts = entries.flatMap(({ depth }, at) =>
    at === 0 || (depth === 0 && (entries[at - 1]?.depth || entries[at + 1]?.depth)) ? [at] : [],
  );
  return starts.map((start, at) => entries.slice(start, starts[at + 1]));
}

/** An attribute's values or a question's answers, with the ways to name, order and group them. */
export function Values({ attribute }: { attribute: Attribute }) {
  const { edit, id: domain } = useDesk();
  const entries: Entry[] = entriesOf(attribute, useDraft());
  const [form, setForm] = useState<"scale" | "order" | "group" | { id?: string }>();
  const close = () => setForm(undefined);
  const isCustomer = attribute.role === "CUSTOMER";
  const action = (text: string, onClick: () => void) => (
    <button type="button" class="quiet" onClick={onClick}>
      {text}
    </button>
  );
  return (
    <div class="values stack">
      {inRows(entries).map((row) => (
        <div key={row[0]?.value} class="chips">
          {row.map(({ value, name, count, depth, concept }, at) => {
            const content = (
              <>
                {concept?.image && <img src={pictureAt(concept.image, domain)} alt="" />}
                {depth > 0 && <span aria-hidden="true">{"› ".repeat(depth)}</span>}
                {name} {count !== undefined && <small>{count}</small>}
              </>
            );
            return concept ? (
              <button
                key={value}
                type="button"
                class={at === 0 && row[1]?.depth ? "chip group" : "chip"}
                onClick={() => setForm({ id: value })}
              >
                <span class="unseen">Change </span>
                {content}
              </button>
            ) : (
              <span key={value} class="chip">
                {content}
              </span>
            );
          })}
        </div>
      ))}
      <div class="row">
        {isCustomer && action("Add an answer", () => setForm({}))}
        {isCustomer && !attribute.ordered && action("Order the answers", () => setForm("order"))}
        {action(attribute.ordered ? "Change the scale" : "Make a scale", () => setForm("scale"))}
        {attribute.ordered && action("No scale", () => edit({ values: { attribute: attribute.id, scale: [] } }))}
        {action("Make a group", () => setForm("group"))}
        {attribute.kind === "TEXT" &&
          action("Rename or translate them", () => edit({ values: { attribute: attribute.id } }))}
      </div>
      {(form === "scale" || form === "order") && (
        <OrderForm attribute={attribute} entries={entries} isScale={form === "scale"} onClose={close} />
      )}
      {form === "group" && <GroupForm attribute={attribute} entries={entries} onClose={close} />}
      {typeof form === "object" && <ConceptForm attribute={attribute} id={form.id} onClose={close} />}
    </div>
  );
}

interface Props {
  readonly attribute: Attribute;
  readonly entries: readonly Entry[];
  onClose(): void;
}

function OrderForm({ attribute, entries, isScale, onClose }: Props & { isScale: boolean }) {
  const isStep = ({ value, concept }: Entry) =>
    typeof concept?.rank === "number" || !entries.some((it) => it.concept?.broader.includes(value));
  const place = ({ value }: Entry) => attribute.options.indexOf(value);
  const [order, setOrder] = useState(isScale ? entries.filter(isStep).sort((a, b) => place(a) - place(b)) : entries);
  const isUndecided = isScale && attribute.role === "ITEM" && !attribute.preference;
  const [moreIsBetter, setBetter] = useState(isUndecided && !attribute.ordered);
  const edit = {
    values: { attribute: attribute.id, moreIsBetter, [isScale ? "scale" : "order"]: order.map(({ value }) => value) },
  };
  return (
    <Form title={`Order ${attribute.name}`} edit={edit} readOnly={attribute.readOnly} onClose={onClose}>
      <p class="muted">
        {isScale
          ? "Put the least first and the most last. Rules can then ask for at least so much."
          : "Customers see them in this order."}
      </p>
      <ol class="plain entries tight">
        {order.map(({ value, name, count }, at) => (
          <li key={value}>
            <span>
              {at + 1}. {name} {count !== undefined && <span class="muted">{counted(count, "product")}</span>}
            </span>
            <Mover name={name} list={order} at={at} onChange={setOrder} />
          </li>
        ))}
      </ol>
      {isUndecided && <Check label="The last is the best" isOn={moreIsBetter} onChange={setBetter} />}
    </Form>
  );
}

function GroupForm({ attribute, entries, onClose }: Props) {
  const [label, setLabel] = useState<TextInput[]>([]);
  const [members, setMembers] = useState<string[]>([]);
  const edit =
    hasText(label) && members.length > 0
      ? { values: { attribute: attribute.id, group: { label, members } } }
      : undefined;
  return (
    <Form title={`A group of ${attribute.name}`} edit={edit} readOnly={attribute.readOnly} onClose={onClose}>
      <p class="muted">A rule or a customer that asks for the group takes any of its members.</p>
      <TextsField label="Name" changed={label} onChange={setLabel} />
      <fieldset class="several">
        <legend>Members</legend>
        {entries.map(({ value, name }) => (
          <Check
            key={value}
            label={name}
            isOn={members.includes(value)}
            onChange={(isOn) => setMembers(toggled(members, value, isOn))}
          />
        ))}
      </fieldset>
    </Form>
  );
}
