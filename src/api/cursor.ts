import { OntorecError } from "../errors.ts";

export function toCursor(offset: number): string {
  return Buffer.from(`match:${offset}`).toString("base64url");
}

export function fromCursor(cursor: string | null | undefined): number {
  if (cursor === null || cursor === undefined) return 0;
  const offset = /^match:(\d{1,9})$/.exec(Buffer.from(cursor, "base64url").toString())?.[1];
  if (offset) return Number(offset);
  throw new OntorecError("INVALID_ARGUMENT", "after is not a cursor.", "Pass the endCursor of the page before.");
}
