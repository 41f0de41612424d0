import { createWriteStream } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { pipeline } from "node:stream/promises";

/** To standard output or, written beside it and then renamed, to a file: a failure does not spoil the one that is there. */
export async function writeOutput(
  pieces: Iterable<string | Uint8Array> | AsyncIterable<string>,
  file: string | undefined,
  mode?: number,
): Promise<void> {
  if (file === undefined) {
    return pipeline(pieces, process.stdout, { end: false }).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE") throw error; // A reader such as `head` may leave early.
    });
  }
  const draft = `${file}.${process.pid}.part`;
  try {
    await pipeline(pieces, createWriteStream(draft, { mode, flush: true }));
    await rename(draft, file);
  } finally {
    await rm(draft, { force: true });
  }
}
