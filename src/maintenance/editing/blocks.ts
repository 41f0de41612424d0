import { createHash } from "node:crypto";

const BLOCK = /^# (rule|question) (\S+) \(([0-9a-f]{8})\)\r?\n((?:.*\S.*(?:\r?\n|$))*)(?:\r?\n)?/gm;

export const digest = (text: string) => createHash("sha256").update(text).digest("hex");
const checksum = (turtle: string) => digest(turtle.replaceAll("\r", "").trim()).slice(0, 8);

/**
 * A Turtle file in which each paragraph that an edit wrote is headed by its checksum. Only a paragraph that still has
 * that checksum is ever replaced, so whatever a person has typed stays as it is.
 */
export class BlockFile {
  constructor(readonly text: string) {}

  /** The Turtle that an edit wrote about a thing, unless it has been changed since. */
  own(kind: "rule" | "question", id: string): string | undefined {
    return this.find(kind, id)?.[4];
  }

  /** The text with a block replaced, added, or removed if `turtle` is empty. */
  with(kind: "rule" | "question", id: string, turtle: string): string {
    const block = turtle && `# ${kind} ${encodeURIComponent(id)} (${checksum(turtle)})\n${turtle}\n`;
    const found = this.find(kind, id);
    if (found) return this.text.slice(0, found.index) + block + this.text.slice(found.index + found[0].length);
    const gap = /\n\r?\n$/.test(this.text) ? "" : this.text.endsWith("\n") ? "\n" : "\n\n";
    return block ? this.text + gap + block : this.text;
  }

  private find(kind: string, id: string) {
    return [...this.text.matchAll(BLOCK)].find(
      ([, ownKind, name, sum, turtle = ""]) =>
        ownKind === kind && name === encodeURIComponent(id) && sum === checksum(turtle),
    );
  }
}
