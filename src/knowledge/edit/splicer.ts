import { present } from "../../errors.ts";
import type { Description, Entry, Piece, Span, SyntaxTree } from "./syntax-tree.ts";

type Splice = Span & { readonly text: string };

const WIDTH = 120;

/** Collects changes to one text, and makes them with the punctuation that they need. No comment is ever removed. */
export class Splicer {
  private readonly dropped = new Set<Piece | Description>();
  private readonly added = new Map<Entry | Description, string[]>();
  private readonly splices: Splice[] = [];

  constructor(readonly tree: SyntaxTree) {}

  /** An object, or a whole statement. */
  drop(part: Piece | Description): void {
    this.dropped.add(part);
  }

  replace(piece: Piece, text: string): void {
    this.cut(piece.start, piece.end, text);
  }

  /** An object to an entry, or an entry to a description. */
  add(to: Entry | Description, text: string): void {
    this.added.set(to, [...(this.added.get(to) ?? []), text]);
  }

  /** A statement as a paragraph of its own: after another and the comment on its line, or else at the end. */
  insert(statement: string, after?: Description): void {
    const { text } = this.tree;
    const end = after?.end ?? Math.max(text.trimEnd().length, Number(text.startsWith("\ufeff")));
    const at = end + present(/^[ \t]*(#[^\r\n]*)?(?=[\r\n]|$)|^/.exec(text.slice(end)))[0].length;
    const follows = /^(\r?\n[ \t]*)?\S/.test(text.slice(at));
    this.cut(at, at, `${at > 0 ? "\n\n" : ""}${statement.trimEnd()}${follows || at === text.length ? "\n" : ""}`);
  }

  result(): string {
    for (const description of this.tree.descriptions) this.settle(description);
    const { text } = this.tree;
    const ending = /\r\n/.test(text) ? "\r\n" : "\n";
    const pieces: string[] = [];
    let done = 0;
    // One that lies within an earlier one has gone with it.
    for (const splice of this.splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      if (splice.start < done) continue;
      pieces.push(text.slice(done, splice.start), splice.text.replace(/\r?\n/g, ending));
      done = splice.end;
    }
    return pieces.join("") + text.slice(done);
  }

  private settle(description: Description): void {
    const { entries, start, end, isBracketed } = description;
    const isLeft = (entry: Entry) => entry.objects.some((it) => !this.dropped.has(it));
    const fresh = this.added.get(description) ?? [];
    const isEmptied = entries.length > 0 && !entries.some(isLeft) && fresh.length === 0;
    const hasInnerSubject = this.tree.text[start] === "[" && /^\[\s*[^\s\]]/.test(this.tree.text.slice(start, end));
    if (!isBracketed && (this.dropped.has(description) || (isEmptied && !hasInnerSubject))) {
      this.cutLines(description);
      return;
    }
    for (const entry of entries.filter(isLeft)) {
      const more = (this.added.get(entry) ?? []).map((it) => (it.startsWith("[") ? ` ,\n    ${it}` : `, ${it}`));
      this.prune(entry.objects, (it) => !this.dropped.has(it), more.join(""));
    }
    const last = entries.findLast(isLeft);
    const parted = fresh.map((it) => (last && this.fits(description, last, it) ? ` ; ${it}` : ` ;\n  ${it}`)).join("");
    if (last) this.prune(entries, isLeft, parted);
    else if (entries[0] || fresh.length > 0) {
      const upTo = end - 1;
      this.cut(entries[0]?.start ?? upTo, upTo, `${parted.replace(/^ ;\s+/, "")} `);
    }
  }

  /** Whether another entry may go on the line of the last one. */
  private fits({ start, isBracketed }: Description, last: Entry, entry: string): boolean {
    const { text } = this.tree;
    if (isBracketed && !text.slice(start, last.end).includes("\n")) return true;
    const width = last.end - text.lastIndexOf("\n", last.end - 1) + entry.length;
    return width < WIDTH && !entry.includes("[") && text[last.end - 1] !== "]";
  }

  /** Takes members out of a list, each with one separator, and puts `tail` at its end. Some member stays. */
  private prune<T extends Span>(members: readonly T[], stays: (member: T) => boolean, tail: string): void {
    const last = members.findLastIndex(stays);
    for (const [at, member] of members.slice(0, last).entries())
      if (!stays(member)) this.cut(member.start, present(members[at + 1]).start);
    const from = present(members[last]).end;
    const to = present(members.at(-1)).end;
    if (tail || to > from) this.cut(from, to, tail, " ");
  }

  /** With the line's end, and with one of the empty lines around it. */
  private cutLines({ start, end }: Span): void {
    const { text } = this.tree;
    const before = text.slice(Math.max(0, start - 4), start);
    const rest = /(^|\n\r?\n)$/.test(before) ? /^[ \t]*(\r?\n){0,2}/ : /\n$/.test(before) ? /^[ \t]*(\r?\n)?/ : /^/;
    this.cut(start, end + present(rest.exec(text.slice(end)))[0].length, "", "", "");
  }

  private cut(start: number, end: number, text = "", gap = "", indent = "  "): void {
    const comments = this.tree.comments
      .filter((it) => it.start >= start && it.start < end)
      .map((it) => `${gap}${this.tree.text.slice(it.start, it.end).trimEnd()}\n${indent}`);
    this.splices.push({ start, end, text: comments.join("") + text });
  }
}
