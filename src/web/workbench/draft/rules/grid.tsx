import { Grid, type RuleEffect } from "../../../generated/workbench.ts";
import { Loaded } from "../../../shared/loaded.tsx";
import { type Rule, useDesk, useDraft, useDraftQuery } from "../desk.ts";
import { type Row, triggerFor } from "./fields.ts";

const COLUMNS: [label: string, RuleEffect, RuleEffect?][] = [
  ["Requires", "REQUIRES"],
  ["Prefers", "PREFERS", "WARNS_OF"],
  ["Emphasizes", "EMPHASIZES"],
];

export function RulesTab() {
  const { openRule } = useDesk();
  const { rules, attributes } = useDraft();
  return (
    <Loaded query={useDraftQuery(Grid)}>
      {({ workspace: { draft } }) => {
        const rows = draft?.grid ?? [];
        const others = rules.filter(({ id }) => !rows.some((row) => row.rules.includes(id)));
        return (
          <div class="stack">
            <section class="card stack">
              <h2>What each answer calls for</h2>
              <p class="muted">
                A product that lacks what is required is left out. What is preferred ranks it higher, and an emphasized
                dimension counts more. A group's rules hold for its members.
                {rows.length === 1 && " Add a question first, and its answers appear here."}
              </p>
              <table class="grid">
                <thead>
                  <tr>
                    <th scope="col">Answer</th>
                    {COLUMNS.map(([label]) => (
                      <th key={label} scope="col">
                        {label}
                      </th>
                    ))}
                  </tr>
                </thead>
                {[...new Set(rows.map(({ attribute }) => attribute))].map((attribute) => (
                  <tbody key={attribute ?? ""}>
                    {attribute && (
                      <tr class="heading">
                        <th scope="rowgroup" colSpan={4}>
                          {attributes.find(({ id }) => id === attribute)?.name}
                        </th>
                      </tr>
                    )}
                    {rows
                      .filter((it) => it.attribute === attribute)
                      .map((row) => (
                        <GridRow key={row.value} row={row} />
                      ))}
                  </tbody>
                ))}
              </table>
            </section>
            <section class="card stack">
              <div class="row spread">
                <h2>Other rules</h2>
                <button type="button" onClick={() => openRule({})}>
                  Add a rule
                </button>
              </div>
              {others.length === 0 && (
                <p class="muted">For a rule that takes several answers, or a number such as a budget.</p>
              )}
              <ul class="plain entries tight">
                {others.map(({ id, name, text }) => (
                  <li key={id}>
                    <p>{text}</p>
                    <button type="button" aria-label={`Change ${name}`} onClick={() => openRule({ id })}>
                      Change
                    </button>
                  </li>
                ))}
              </ul>
            </section>
          </div>
        );
      }}
    </Loaded>
  );
}

function GridRow({ row }: { row: Row }) {
  const { openRule } = useDesk();
  const draft = useDraft();
  const own = draft.rules.filter(({ id }) => row.rules.includes(id));
  const chip = ({ id, gist, effect, weight }: Rule) => (
    <button key={id} type="button" class={`chip ${effect.toLowerCase()}`} onClick={() => openRule({ id })}>
      {effect === "WARNS_OF" && "warn of "}
      {gist} {weight !== 1 && <small>×{weight}</small>}
    </button>
  );
  return (
    <tr>
      <th scope="row" class={`depth-${Math.min(row.depth, 3)}`}>
        {row.name}
        <span class={row.matches === 0 ? "tag bad" : "muted"}>
          {row.matches.toLocaleString("en")} {row.matches === 1 ? "match" : "matches"}
        </span>
      </th>
      {COLUMNS.map(([label, effect, other]) => (
        <td key={label} data-label={label}>
          <div class="chips">
            {own.filter((it) => it.effect === effect || it.effect === other).map(chip)}
            <button
              type="button"
              class="icon"
              aria-label={`Add what ${row.name} ${label.toLowerCase()}`}
              onClick={() => openRule({ effect, when: triggerFor(row, draft) })}
            >
              +
            </button>
          </div>
        </td>
      ))}
    </tr>
  );
}
