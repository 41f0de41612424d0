import { useState } from "preact/hooks";
import { DiscardDraft, Outlook, type OutlookQuery, PublishDraft } from "../../generated/workbench.ts";
import { Loaded } from "../../shared/loaded.tsx";
import { counted } from "../bench.ts";
import { Changes, Consultations, FindingNote } from "./controls/effect.tsx";
import { useDesk, useDraftQuery } from "./desk.ts";

type Seen = NonNullable<OutlookQuery["workspace"]["draft"]>;

export function PublishTab() {
  const query = useDraftQuery(Outlook);
  const { workspace } = useDesk();
  return (
    <Loaded query={query}>
      {({ workspace: { draft } }) =>
        draft && (
          <div class="split">
            <div class="stack">
              <Decision draft={draft} isStale={query.loading} />
              {workspace?.isServed && <Embedding />}
            </div>
            <div class="stack">
              <Scenarios scenarios={draft.scenarios} />
              <Findings findings={draft.findings.filter(({ code }) => code !== "SCENARIO_FAILED")} />
            </div>
          </div>
        )
      }
    </Loaded>
  );
}

function Decision({ draft: { impact, scenarios }, isStale }: { draft: Seen; isStale: boolean }) {
  const { workspace, run, isBusy } = useDesk();
  const [share, setShare] = useState(50);
  const failing = scenarios.filter(({ passes }) => !passes).length;
  const isHeld = isBusy || isStale || workspace?.conflicts.length !== 0;
  if (workspace?.changedFiles.length === 0 && workspace.isServed)
    return (
      <section class="card stack">
        <h2>Nothing is waiting</h2>
        <p class="muted">
          All changes are published. To go back, press Undo and publish again, or serve an earlier version under
          Revisions.
        </p>
      </section>
    );
  return (
    <section class="card stack">
      <h2>What customers would get</h2>
      {impact ? <Changes changes={impact.changes} /> : <p>The whole finder, for the first time.</p>}
      {impact && <Consultations effect={impact} />}
      {failing > 0 && <p class="notice bad">{counted(failing, "scenario")} would fail.</p>}
      <div class="row">
        <button
          type="button"
          class="primary"
          disabled={isHeld}
          onClick={() => run(PublishDraft, {}, "Published. Customers get it from now on.")}
        >
          {failing > 0 ? "Publish anyway" : "Publish now"}
        </button>
        <button
          type="button"
          disabled={isBusy}
          onClick={() => run(DiscardDraft, {}, "The changes are dropped. Undo brings them back.")}
        >
          Drop all changes
        </button>
      </div>
      {workspace?.isServed && (
        <fieldset class="stack">
          <legend>Or test it first</legend>
          <label class="slider">
            Share of visitors
            <input
              type="range"
              min={5}
              max={95}
              step={5}
              value={share}
              onInput={(event) => setShare(Number(event.currentTarget.value))}
            />
            <span>{share}%</span>
          </label>
          <p class="muted">
            The others keep today's rules. Changes to the products reach everyone. Usage shows how the two do, and
            Revisions ends the test.
          </p>
          <div>
            <button
              type="button"
              disabled={isHeld}
              onClick={() =>
                run(PublishDraft, { share: share / 100 }, `${share}% of the visitors get the new version.`)
              }
            >
              Publish as an A/B test
            </button>
          </div>
        </fieldset>
      )}
    </section>
  );
}

function Embedding() {
  const { id, say } = useDesk();
  const quoted = id.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  const lines = `<script src="${new URL("embed.js", location.href)}"></script>\n<ontorec-advisor domain="${quoted}"></ontorec-advisor>`;
  const copy = async () => {
    const isCopied = await navigator.clipboard?.writeText(lines).then(
      () => true,
      () => false,
    );
    say(isCopied ? "The two lines are copied." : "Select the two lines, and copy them by hand.");
  };
  return (
    <section class="card stack">
      <h2>Put it on your site</h2>
      <pre>{lines}</pre>
      <div class="row">
        <button type="button" onClick={copy}>
          Copy the two lines
        </button>
        <a href={`./?${new URLSearchParams({ domain: id })}`}>Open the published finder</a>
      </div>
      <p class="muted">
        Whoever runs the server lists your site with --allow-origin, and gives you its public address for the first
        line.
      </p>
    </section>
  );
}

function Scenarios({ scenarios }: Pick<Seen, "scenarios">) {
  const { edit } = useDesk();
  return (
    <section class="card stack">
      <h2>Scenarios</h2>
      {scenarios.length === 0 && (
        <p class="muted">There is none yet. Where you try the finder and the advice is right, keep it as a scenario.</p>
      )}
      <ul class="plain entries">
        {scenarios.map(({ id, name, passes, messages, expectations, readOnly }) => (
          <li key={id}>
            <div>
              <h3>
                {name} <span class={passes ? "tag" : "tag bad"}>{passes ? "passes" : "fails"}</span>
              </h3>
              <p class="muted">{expectations.join(" ")}</p>
              {!passes && <p>{messages.join(" ")}</p>}
            </div>
            {!readOnly && (
              <div class="row">
                {!passes && (
                  <button
                    type="button"
                    aria-label={`Accept today's advice for ${name}`}
                    onClick={() => edit({ scenario: { id } })}
                  >
                    Accept today's advice
                  </button>
                )}
                <button
                  type="button"
                  class="quiet"
                  aria-label={`Remove ${name}`}
                  onClick={() => edit({ remove: { kind: "SCENARIO", id } })}
                >
                  Remove
                </button>
              </div>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}

function Findings({ findings }: Pick<Seen, "findings">) {
  return (
    <section class="card stack">
      <h2>Findings</h2>
      {findings.length === 0 && <p class="notice">No error and no warning.</p>}
      {findings.map((it) => (
        <FindingNote key={it.message} finding={it} />
      ))}
    </section>
  );
}
