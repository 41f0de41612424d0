import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import { OntorecError } from "../errors.ts";

export async function readIfThere(file: string): Promise<Buffer | undefined> {
  return readFile(file).catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ENOENT") return undefined;
    throw new OntorecError(
      "NOT_EDITABLE",
      `${basename(file)} cannot be read (${error.code}).`,
      "Check its permissions.",
    );
  });
}

/** Names the file that could not be written. */
export function writing<T>(file: string, work: Promise<T>): Promise<T> {
  return work.catch((error: NodeJS.ErrnoException) => {
    if (error instanceof OntorecError) throw error;
    throw new OntorecError(
      "NOT_EDITABLE",
      `${file} cannot be written (${error.code}).`,
      "Check the folder and its disk.",
    );
  });
}
