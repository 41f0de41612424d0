import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { useBench } from "../bench.ts";
import { columnsAround, graphOf } from "./graph-model.ts";

// On a phone, two columns fit side by side.
const [WIDTH, ACROSS] = innerWidth < 600 ? [128, 160] : [230, 300];
const HEIGHT = 32;
const DOWN = 40;
const MOST_FOUND = 12;
const inPixels = (sizes: Record<string, number>) =>
  Object.fromEntries(Object.entries(sizes).map(([name, size]) => [name, `${size}px`]));

export function GraphTab({ focus, onFocus }: { focus: string | null; onFocus(key: string): void }) {
  const { domain } = useBench();
  const { nodes, edges } = useMemo(() => graphOf(domain), [domain]);
  const [search, setSearch] = useState("");
  const [richest] = domain.customerProperties.toSorted((a, b) => b.concepts.length - a.concepts.length);
  const current = nodes.get(focus ?? `attribute:${richest?.id}`) ?? nodes.get("domain");
  const columns = columnsAround(current?.key ?? "", edges);
  const tallest = Math.max(...columns.map(({ length }) => length));
  // Short columns are centered on the first screenful, so that the chosen node stays in view.
  const places = new Map(
    columns.flatMap((column, x) =>
      column.map((key, y) => [
        key,
        { x: x * ACROSS, y: (y + Math.max(0, Math.min(tallest, 12) - column.length) / 2) * DOWN },
      ]),
    ),
  );
  const size = { width: (columns.length - 1) * ACROSS + WIDTH, height: tallest * DOWN };
  const found = search.trim()
    ? [...nodes.values()].filter(({ label }) => label.toLowerCase().includes(search.trim().toLowerCase()))
    : undefined;
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => frame.current?.scrollTo({ top: 0, left: (places.get(current?.key ?? "")?.x ?? 0) - 10 }), [current]);
  const choose = (key: string) => {
    setSearch("");
    onFocus(key);
  };

  return (
    <section class="card stack">
      <div class="row spread">
        <div>
          <h2>{current?.label}</h2>
          <p class="muted">
            {current?.about ?? "Choose a node to follow it: from the broad to the narrow, and through the rules."}
          </p>
        </div>
        <input
          type="search"
          aria-label="Find in the graph"
          placeholder="Find a concept or rule"
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
      </div>
      {found && (
        <div class="row">
          {found.slice(0, MOST_FOUND).map(({ key, kind, label }) => (
            <button key={key} type="button" class={`node ${kind}`} onClick={() => choose(key)}>
              {label}
            </button>
          ))}
          {found.length === 0 && <p class="muted">Nothing has that name.</p>}
        </div>
      )}
      <div class="graph" ref={frame}>
        <div style={inPixels(size)}>
          <svg {...size} aria-hidden="true">
            {edges.map(({ from, to }) => {
              const start = places.get(from);
              const end = places.get(to);
              if (!start || !end || end.x - start.x !== ACROSS) return null;
              const x = start.x + WIDTH;
              const middle = (start.x + WIDTH + end.x) / 2;
              const y1 = start.y + HEIGHT / 2;
              const y2 = end.y + HEIGHT / 2;
              const ofRule = from.startsWith("rule:") || to.startsWith("rule:");
              return (
                <path
                  key={`${from} ${to}`}
                  class={ofRule ? "of-rule" : undefined}
                  d={`M${x} ${y1}C${middle} ${y1} ${middle} ${y2} ${end.x - 6} ${y2}H${end.x}m-6 -4l6 4l-6 4`}
                />
              );
            })}
          </svg>
          {[...places].map(([key, { x, y }]) => {
            const { kind, label, about } = nodes.get(key) ?? {};
            return (
              <button
                key={key}
                type="button"
                class={`node ${kind}`}
                aria-current={key === current?.key}
                title={about ?? label}
                style={inPixels({ left: x, top: y, width: WIDTH, height: HEIGHT })}
                onClick={() => choose(key)}
              >
                <span class="unseen">{kind}: </span>
                {label}
              </button>
            );
          })}
        </div>
      </div>
      <p class="row" aria-hidden="true">
        {["question", "attribute", "concept", "rule"].map((kind) => (
          <span key={kind} class={`node ${kind}`}>
            {kind}
          </span>
        ))}
      </p>
    </section>
  );
}
