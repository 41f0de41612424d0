import { isUtf8 } from "node:buffer";
import { readFile } from "node:fs/promises";
import type { Place, Problems } from "./problems.ts";

interface Options {
  /** What to use for a file that is not marked and is not UTF-8. */
  readonly encoding?: string;
  /** How to mend a file in an unknown encoding. */
  readonly hint: string;
  /** Where the file was named. */
  readonly namedAt?: Place;
}

/** Reads a file as text with `\n` line ends and no byte-order mark. Nothing is guessed and no byte is replaced. */
export async function readTextFile(file: string, options: Options, problems: Problems): Promise<string | undefined> {
  let bytes: Buffer;
  try {
    bytes = await readFile(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === "ENOENT" ? "there is no such file" : code === "EISDIR" ? "it is a folder" : message;
    problems.add(options.namedAt ?? { file }, `Cannot read ${file}: ${cause}.`, "Check the path and its permissions.");
    return undefined;
  }
  const encoding = utf16Of(bytes) ?? (isUtf8(bytes) ? "utf-8" : options.encoding);
  if (!encoding) {
    const lines = bytes.toString("latin1").split(/\r\n?|\n/);
    const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, "latin1"))) + 1;
    problems.add({ file, line }, "This line is not UTF-8.", options.hint);
    return undefined;
  }
  try {
    return decode(bytes, encoding).replace(/\r\n?/g, "\n");
  } catch {
    problems.add({ file }, `The file cannot be read as ${encoding}.`, options.hint);
    return undefined;
  }
}

function decode(bytes: Buffer, encoding: string): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  if (decoder.encoding === "utf-8") return decoder.decode(bytes);
  // Streaming avoids a shortcut in some Node versions that reads windows-1252 as Latin-1 and loses the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** UTF-16 shows by its mark or, without one, by the zero byte of its first ASCII character. */
function utf16Of([first, second]: Buffer): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return undefined;
}
