import type { EffectPartsFragment, FindingPartsFragment } from "../../../generated/workbench.ts";
import { counted } from "../../bench.ts";

const MOST_OPEN = 8;

export function FindingNote({ finding: { severity, message, hint, place } }: { finding: FindingPartsFragment }) {
  return (
    <div class={severity === "ERROR" ? "notice bad" : "notice warn"}>
      <p>
        {message} {hint}
      </p>
      {place && <code>{place}</code>}
    </div>
  );
}

export function Changes({ changes }: { changes: readonly string[] }) {
  const listed = (some: readonly string[]) => (
    <ul>
      {some.map((it) => (
        <li key={it}>{it}</li>
      ))}
    </ul>
  );
  if (changes.length === 0) return <p>The same advice as now.</p>;
  return (
    <div>
      {listed(changes.slice(0, MOST_OPEN))}
      {changes.length > MOST_OPEN && (
        <details>
          <summary>{changes.length - MOST_OPEN} more</summary>
          {listed(changes.slice(MOST_OPEN))}
        </details>
      )}
    </div>
  );
}

export function Consultations({ effect: { replayed, consultations } }: { effect: EffectPartsFragment }) {
  if (replayed === 0) return null;
  return (
    <div>
      <h3>Of the latest {counted(replayed, "consultation")}</h3>
      <ul>
        {consultations.map(({ text, count }) => (
          <li key={text}>
            Those that {text}: {count}
          </li>
        ))}
        {consultations.length === 0 && <li>None is affected.</li>}
      </ul>
    </div>
  );
}

/** What a change does beside itself. */
export function SideEffects({ effect }: { effect: EffectPartsFragment }) {
  return (
    <>
      {effect.findings.map((it) => (
        <FindingNote key={it.message} finding={it} />
      ))}
      {effect.scenarios.map(({ id, passes, messages }) => (
        <p key={id} class={passes ? "notice" : "notice bad"}>
          The scenario {id} would {passes ? "pass" : "fail"}. {messages.join(" ")}
        </p>
      ))}
      <Consultations effect={effect} />
    </>
  );
}
