// For messages to modelers and developers. What customers read goes through `Words`.
import { memoized } from "../memoized.ts";

export function list(parts: readonly string[], conjunction: "and" | "or" = "and"): string {
  return parts.length < 2 ? parts.join("") : `${parts.slice(0, -1).join(", ")} ${conjunction} ${parts.at(-1)}`;
}

/** Capitalizes the first word, unless it is spelled like "iOS". */
export function capitalized(text: string): string {
  if (text >= "A" && text < "[") return text; // Most are, and the patterns take far longer to say so.
  return /^\p{Ll}+\p{Lu}/u.test(text) ? text : text.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}

export function sentence(text: string): string {
  return capitalized(/[.!?]$/.test(text) ? text : `${text}.`);
}

const formatFor = memoized(
  (useGrouping: boolean) => new Intl.NumberFormat("en-US", { maximumSignificantDigits: 12, useGrouping }),
);

/** Thousands are grouped from five digits on, so that years stay as they are, unless it is known to be an amount. */
export function numeral(value: number, isAmount = false): string {
  if (isAmount && Math.abs(value) >= 1000) return formatFor(true).format(value);
  // Intl takes a microsecond, and writes short numbers as JavaScript does.
  if (Math.abs(value) < 10_000 && /^-?[\d.]{1,12}$/.test(String(value))) return String(value);
  return formatFor(Math.abs(value) >= 10_000).format(value);
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${numeral(count)} ${count === 1 ? noun : plural}`;
}
