import { Report, type ReportQuery, type RuleEdit, type RuleInput } from "../../generated/workbench.ts";
import { AsAdmin, useAdminQuery } from "../admin.tsx";
import { counted, percent } from "../bench.ts";
import { Select } from "../draft/controls/inputs.tsx";
import { useDesk } from "../draft/desk.ts";
import { IntervalBar, OUTCOMES, OutcomeBar, Tallies } from "./charts.tsx";

type Usage = ReportQuery["workbench"]["report"];

function asEdit({ label, when, body, effect, weight }: RuleInput): RuleEdit {
  const group = (clauses: RuleInput["when"]) =>
    clauses.length > 0 ? { all: clauses.map(({ operator, ...it }) => ({ ...it, operators: [operator] })) } : undefined;
  return { label: [{ language: "", text: label }], when: group(when), body: group(body), effect, weight };
}

export function UsageTab() {
  const { workspace, openRule } = useDesk();
  return (
    <AsAdmin query={useAdminQuery(Report)}>
      {({ workbench: { report } }) =>
        report.overall.consultations === 0 ? (
          <p class="card muted">No consultation is recorded yet. The advisor records each one.</p>
        ) : (
          <div class="stack">
            <section class="card stack">
              <h2>{counted(report.overall.consultations, "consultation")}</h2>
              <OutcomeBar rates={report.overall} />
              <p class="row">
                {OUTCOMES.map((it) => (
                  <span key={it} class="choice">
                    <span class={`swatch ${it}`} /> <strong>{percent(report.overall[it])}</strong> {it}
                  </span>
                ))}
              </p>
            </section>
            {report.trials.map((trial) => (
              <Trial key={trial.arms.map((it) => it.revision).join()} trial={trial} />
            ))}
            <div class="split">
              <section class="card stack">
                <h2>How often each rule fires</h2>
                {report.rules.map(({ rule, share, isRare, rates }) => (
                  <div key={rule.id}>
                    <p class="tally">
                      <span>
                        {rule.label} {isRare && <span class="tag warn">rare</span>}
                      </span>{" "}
                      <strong>{percent(share)}</strong>
                    </p>
                    <OutcomeBar rates={rates} share={share} />
                  </div>
                ))}
              </section>
              <div class="stack">
                <section class="card stack">
                  <h2>Suggested rules</h2>
                  {report.suggestions.length === 0 && <p class="muted">Customers' choices suggest none yet.</p>}
                  <ul class="plain entries">
                    {report.suggestions.map(({ text, evidence, input }) => (
                      <li key={text}>
                        <div>
                          <p>{text}</p>
                          <p class="muted">{evidence}</p>
                        </div>
                        {input && workspace?.draft && (
                          <button type="button" onClick={() => openRule(asEdit(input))}>
                            Review
                          </button>
                        )}
                      </li>
                    ))}
                  </ul>
                </section>
                <Tallies
                  title="Rules behind failures"
                  alarm={report.failsTooOften && "More than 10% fail."}
                  tallies={report.rulesToRelax}
                />
                <Tallies
                  title="Where people leave"
                  alarm={report.losesTooMany && "More than 20% are abandoned."}
                  tallies={report.exits}
                />
                <Tallies title="Demand that the catalog misses" tallies={report.conflicts} />
                {report.unknownWords.length > 0 && <UnknownWords words={report.unknownWords} />}
              </div>
            </div>
          </div>
        )
      }
    </AsAdmin>
  );
}

function UnknownWords({ words }: { words: Usage["unknownWords"] }) {
  const { workspace, edit } = useDesk();
  const concepts = workspace?.draft?.concepts ?? [];
  const options = concepts.map(({ id, name }): [string, string] => [id, name]).sort((a, b) => a[1].localeCompare(b[1]));
  const teach = (id: string, text: string) =>
    edit({
      concept: { id, synonyms: [...(concepts.find((it) => it.id === id)?.synonyms ?? []), { language: "", text }] },
    });
  return (
    <section class="card stack">
      <h2>Words that were not understood</h2>
      <ul class="plain entries tight">
        {words.map(({ text, visitors, concept }) => (
          <li key={text}>
            <p>
              {text}{" "}
              <span class="muted">
                {counted(visitors, "visitor")}
                {concept && `, perhaps ${concept.label}`}
              </span>
            </p>
            {options.length > 0 && (
              <Select
                isBare
                label={`What ${text} means`}
                hint="It means…"
                value={concepts.find(({ synonyms }) => synonyms.some((it) => it.text === text))?.id ?? ""}
                options={options}
                onChange={(id) => teach(id, text)}
              />
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}

function Trial({ trial: { arms, difference, low, high, isDecided } }: { trial: Usage["trials"][number] }) {
  const points = (share: number) => (100 * share).toFixed(1);
  return (
    <section class="card stack">
      <h2>A/B test</h2>
      {arms.map(({ revision, rates }, at) => (
        <div key={revision}>
          <p class="tally">
            <span>
              {at === 0 ? "A" : "B"}: revision {revision}, {counted(rates.consultations, "consultation")}
            </span>
            <span>
              <strong>{percent(rates.succeeded)}</strong> succeeded ({percent(rates.low)} to {percent(rates.high)})
            </span>
          </p>
          <IntervalBar rates={rates} />
        </div>
      ))}
      <p>
        B differs from A by {points(difference)} points, with a 95% interval of {points(low)} to {points(high)}:{" "}
        <strong>{isDecided ? "a clear difference" : "no clear difference yet"}</strong>.
      </p>
    </section>
  );
}
