import { OntorecError } from "../../errors.ts";

/** The version of the graph's layout and of the stored model. */
export const FORMAT = 1;

export function checkFormat(format: number | null, domain: string): void {
  if (format === null || format <= FORMAT) return;
  const what = `The domain "${domain}" is stored in format ${format}, and this version reads up to ${FORMAT}.`;
  throw new OntorecError("UNSUPPORTED_FORMAT", what, "Upgrade Ontorec. Nothing was changed.");
}
