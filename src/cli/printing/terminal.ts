import type { LogEntry } from "../../api/log.ts";
import { describeWarning, type Problem } from "../../model/problems.ts";
import type { Progress } from "../../store/store.ts";

/** Keeps a catalog's text from moving the cursor or changing colors. */
function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, " ");
}

/** A result, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

let isJson = false;

/** From now on, all that goes to standard error is a line of JSON. */
export function speakJson(): void {
  isJson = true;
}

/** Progress and errors, on standard error. Only JSON shows the details. */
export function say(message: string, details: Omit<LogEntry, "message"> = { level: "info" }): void {
  const line = isJson ? JSON.stringify({ time: new Date().toISOString(), ...details, message }) : message;
  process.stderr.write(`${printable(line)}\n`);
}

export function warn(problem: Problem): void {
  say(describeWarning(problem), { level: "warn" });
}

/** Each title with its lines under it. One with no lines is left out. */
export function printSections(sections: Record<string, readonly string[]>): void {
  const filled = Object.entries(sections).filter(([, lines]) => lines.length > 0);
  print(filled.map(([title, lines]) => [title, ...lines.map((line) => `  ${line}`.trimEnd())].join("\n")).join("\n\n"));
}

const BAR = 20;

/** Draws a bar in a terminal. In a log, it writes a line for each quarter of a step. */
export function progressPrinter(subject: string): (progress: Progress) => void {
  let last = "";
  return ({ step, done, total }) => {
    const line = printable(total > 1 ? `${subject}: ${step} ${done}/${total}` : `${subject}: ${step}`);
    const mark = `${step} ${Math.floor((4 * done) / total)}`;
    const isOver = done === total || total === 1;
    if (process.stderr.isTTY && !isJson) {
      const filled = Math.floor((BAR * done) / total);
      const bar = total > 1 ? `[${"#".repeat(filled)}${"-".repeat(BAR - filled)}] ` : "";
      // A line that wraps cannot be rewritten.
      const shown = `${bar}${line}`.slice(0, (process.stderr.columns || 80) - 1);
      if (total > 1 || mark !== last) process.stderr.write(`\r\x1b[K${shown}${isOver ? "\n" : ""}`);
    } else if (mark !== last) say(line);
    last = mark;
  };
}

const WIDEST_CELL = 36;

/** Lines with their columns aligned; those of numbers to the right. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const clip = (cell: string) => (cell.length > WIDEST_CELL ? `${cell.slice(0, WIDEST_CELL - 1)}…` : cell);
  const cells = rows.map((row) => row.map((cell) => clip(cell.replaceAll("\n", " "))));
  const columns = (cells[0] ?? []).map((_, index) => ({
    width: Math.max(...cells.map((row) => row[index]?.length ?? 0)),
    isNumeric: cells.slice(1).every((row) => /^(\p{Sc}?-?\d|unknown$|$)/u.test(row[index] ?? "")),
  }));
  return cells.map((row) =>
    columns
      .map(({ width, isNumeric }, index) => (row[index] ?? "")[isNumeric ? "padStart" : "padEnd"](width))
      .join("  ")
      .trimEnd(),
  );
}
