import { useEffect, useRef, useState } from "preact/hooks";
import { Grid } from "../../../generated/workbench.ts";
import { Select } from "../controls/inputs.tsx";
import { indented } from "../controls/value.tsx";
import { type Dimension, useDesk, useDraft, useDraftQuery } from "../desk.ts";
import { type Row, triggerFor } from "../rules/fields.ts";
import { Ranking } from "../trying/ranking.tsx";
import { asEdits, DimensionForm } from "./dimension-form.tsx";

const PAUSE_MS = 250;

export function DimensionsTab() {
  const { dimensions } = useDraft();
  const rows = useDraftQuery(Grid).data?.workspace.draft?.grid ?? [];
  const [chosen, setChosen] = useState(0);
  const [open, setOpen] = useState<{ id?: string }>();
  const row = rows[chosen];
  return (
    <div class="beside">
      <section class="card stack">
        <div class="row spread">
          <h2>What makes one product better than another</h2>
          <button type="button" onClick={() => setOpen({})}>
            Add a dimension
          </button>
        </div>
        <p class="muted">A product earns points in each dimension. For an answer, you can make some count more.</p>
        <Select
          label="Weigh them for"
          value={chosen}
          options={rows.map(({ name, depth }, at) => [at, indented(name, depth)])}
          onChange={setChosen}
        />
        <ul class="plain entries">
          {dimensions.map((it) => (
            <li key={it.id}>
              <h3>{it.name}</h3>
              <button type="button" aria-label={`Change ${it.name}`} onClick={() => setOpen({ id: it.id })}>
                Change
              </button>
              <div class="values stack">
                {row?.attribute ? <Emphasis key={chosen} dimension={it} row={row} /> : <Points dimension={it} />}
              </div>
            </li>
          ))}
        </ul>
      </section>
      <Ranking key={chosen} row={row} />
      {open && <DimensionForm id={open.id} onClose={() => setOpen(undefined)} />}
    </div>
  );
}

function Points({ dimension: { id, scorings, readOnly } }: { dimension: Dimension }) {
  const { edit } = useDesk();
  return scorings.map(({ text, points }, at) => (
    <Slider
      key={`${at} ${text}`}
      label={`Points for ${text}`}
      value={points}
      min={points < 0 ? -30 : 0}
      max={30}
      isOff={Boolean(readOnly)}
      onChange={(next) =>
        edit({
          dimension: { id, scorings: asEdits(scorings).map((it, own) => (own === at ? { ...it, points: next } : it)) },
        })
      }
    />
  ));
}

/** The slider stands for a rule that emphasizes this dimension alone. */
function Emphasis({ dimension, row }: { dimension: Dimension; row: Row }) {
  const { edit } = useDesk();
  const draft = useDraft();
  const rules = draft.rules.filter(({ id, dimensions }) => row.rules.includes(id) && dimensions.includes(dimension.id));
  const own = rules.find(({ dimensions, when }) => dimensions.length === 1 && when?.values?.length === 1);
  const others = rules.filter((it) => it !== own).reduce((sum, { weight }) => sum + weight, 0);
  const change = (weight: number) =>
    own && weight === 0
      ? edit({ remove: { kind: "RULE", id: own.id } })
      : edit({
          rule: own
            ? { id: own.id, weight }
            : { when: triggerFor(row, draft), effect: "EMPHASIZES", dimensions: [dimension.id], weight },
        });
  return (
    <>
      <Slider
        label={`Extra weight of ${dimension.name}`}
        value={own?.weight ?? 0}
        min={0}
        max={6}
        isOff={Boolean(own?.readOnly)}
        onChange={change}
      />
      {others > 0 && <p class="muted">Other rules for this answer add {others}.</p>}
    </>
  );
}

interface SliderProps {
  readonly label: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly isOff: boolean;
  onChange(value: number): Promise<unknown>;
}

/** Saves while it is being moved: after a pause, and never before the last save has come back. */
function Slider(props: SliderProps) {
  const { label, value, min, max, isOff } = props;
  const { isBusy } = useDesk();
  const [moved, setMoved] = useState<number>();
  const latest = useRef(props);
  latest.current = props;
  useEffect(() => {
    if (moved === undefined || isBusy) return;
    if (moved === value) return setMoved(undefined);
    const timer = setTimeout(
      () => latest.current.onChange(moved).then((error) => error && setMoved(undefined)),
      PAUSE_MS,
    );
    return () => clearTimeout(timer);
  }, [moved, value, isBusy]);
  return (
    <div class="slider" aria-busy={moved !== undefined}>
      <span aria-hidden="true">{label}</span>
      <input
        type="range"
        aria-label={label}
        min={Math.min(min, value)}
        max={Math.max(max, value)}
        disabled={isOff}
        value={moved ?? value}
        onInput={(event) => setMoved(Number(event.currentTarget.value))}
      />
      <span aria-hidden="true">{moved ?? value}</span>
    </div>
  );
}
