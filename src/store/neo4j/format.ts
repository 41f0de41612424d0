import { OntorecError } from "../../errors.ts";

/** Statement n takes the graph of `$domain` from format n + 1 to the next, within a load. A released one never changes. */
export const UPGRADES: readonly string[] = [];
/** The version of the graph's layout and of the stored model. */
export const FORMAT = 1 + UPGRADES.length;

export function checkFormat(format: number | null, domain: string): void {
  if (format === null || format <= FORMAT) return;
  const what = `The domain "${domain}" is stored in format ${format}, and this version reads up to ${FORMAT}.`;
  throw new OntorecError("UNSUPPORTED_FORMAT", what, "Upgrade Ontorec. Nothing was changed.");
}
