import { checkReading } from "../../maintenance/check/check.ts";
import { counted } from "../../wording/english.ts";
import { readOne } from "../knowledge-bases.ts";
import { print } from "../terminal.ts";

export async function check(
  name: string,
  options: { catalog?: string[]; json?: boolean; strict?: boolean },
): Promise<void> {
  const { findings, scenarios } = await checkReading(readOne(name, options.catalog, false));
  const errors = findings.filter(({ severity }) => severity === "ERROR").length;
  const results = scenarios.map(({ scenario, failures }) => ({
    id: scenario.id,
    passed: failures.length === 0,
    failures,
  }));
  if (errors > 0 || (options.strict && findings.length > 0)) process.exitCode = 1;
  if (options.json) return print(JSON.stringify({ ok: errors === 0, findings, scenarios: results }, null, 2));

  for (const { severity, file, line, message, hint } of findings)
    print(`${file}${line ? `:${line}` : ""}: ${severity.toLowerCase()}: ${message} ${hint}`.trim());
  const passed =
    results.length > 0
      ? `; ${results.filter((it) => it.passed).length} of ${counted(results.length, "scenario")} passed`
      : "";
  print(`${counted(errors, "error")}, ${counted(findings.length - errors, "warning")}${passed}`);
}
