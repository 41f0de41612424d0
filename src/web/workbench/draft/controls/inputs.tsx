import { useId } from "preact/hooks";

interface Labelled {
  readonly label: string;
  readonly hint?: string;
}

export function TextBox({
  label,
  hint,
  value,
  onChange,
}: Labelled & { value?: string | null; onChange(value: string): void }) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="text"
        value={value ?? ""}
        placeholder={hint}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </div>
  );
}

interface SelectProps<Value> extends Labelled {
  readonly value: Value;
  readonly options: readonly (readonly [value: Value, label: string])[];
  /** Without a visible label. */
  readonly isBare?: boolean;
  onChange(value: Value): void;
}

export function Select<Value>({ label, hint, value, options, isBare, onChange }: SelectProps<Value>) {
  const id = useId();
  const chosen = options.findIndex(([it]) => it === value);
  const select = (
    <select
      id={id}
      aria-label={isBare ? label : undefined}
      value={chosen}
      onChange={(event) => onChange(options[Number(event.currentTarget.value)]?.[0] as Value)}
    >
      {chosen < 0 && (
        <option value={-1} disabled>
          {hint ?? "Choose…"}
        </option>
      )}
      {options.map(([it, text], at) => (
        <option key={it} value={at}>
          {text}
        </option>
      ))}
    </select>
  );
  return isBare ? (
    select
  ) : (
    <div class="field">
      <label for={id}>{label}</label>
      {select}
    </div>
  );
}

export function Check({ label, isOn, onChange }: Labelled & { isOn: boolean; onChange(isOn: boolean): void }) {
  return (
    <label class="choice">
      <input type="checkbox" checked={isOn} onChange={(event) => onChange(event.currentTarget.checked)} /> {label}
    </label>
  );
}

/** The two buttons that move an entry of a list. */
export function Mover<Entry>({
  name,
  list,
  at,
  onChange,
}: {
  name: string;
  list: readonly Entry[];
  at: number;
  onChange(list: Entry[]): void;
}) {
  const button = (to: number, way: string, sign: string) => (
    <button
      type="button"
      class="icon"
      aria-label={`Move ${name} ${way}`}
      disabled={to < 0 || to >= list.length}
      onClick={() => onChange(list.with(at, list[to] as Entry).with(to, list[at] as Entry))}
    >
      {sign}
    </button>
  );
  return (
    <span class="mover">
      {button(at - 1, "up", "↑")}
      {button(at + 1, "down", "↓")}
    </span>
  );
}

export const toggled = <T,>(list: readonly T[], entry: T, isOn: boolean): T[] => [
  ...list.filter((it) => it !== entry),
  ...(isOn ? [entry] : []),
];
