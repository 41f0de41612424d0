import { groupBy } from "../../model/group-by.ts";
import { xsd } from "../read/terms.ts";
import { nameIn } from "../write/turtle.ts";
import { Splicer } from "./splicer.ts";
import {
  type Description,
  type Entry,
  type Piece,
  type Prefixes,
  parseTree,
  type Span,
  type SyntaxTree,
} from "./syntax-tree.ts";

const NUMBERS = ["integer", "decimal", "double"].map(xsd);
const DEEPEST = 64;

/** An object, and where it stands. */
export interface Mention {
  readonly file: TurtleFile;
  readonly description: Description;
  readonly entry: Entry;
  readonly piece: Piece;
}

/** One parsed text, and the changes that are noted for it. */
export class TurtleFile {
  readonly tree: SyntaxTree;
  private readonly bySubject: ReadonlyMap<string, readonly Description[]>;
  private readonly gone = new Set<Piece>();
  private noted?: Splicer;

  constructor(text: string) {
    this.tree = parseTree(text);
    this.bySubject = groupBy(this.tree.descriptions, ({ subject }) => subject.id);
  }

  get changes(): Splicer {
    this.noted ??= new Splicer(this.tree);
    return this.noted;
  }

  /** With the noted changes made. */
  next(): TurtleFile {
    return this.noted ? new TurtleFile(this.noted.result()) : this;
  }

  about(node: string): readonly Description[] {
    return this.bySubject.get(node) ?? [];
  }

  mentions(node: string, predicate?: string): Mention[] {
    return this.about(node).flatMap((description) =>
      description.entries
        .filter((entry) => predicate === undefined || entry.predicate === predicate)
        .flatMap((entry) => entry.objects.map((piece) => ({ file: this, description, entry, piece }))),
    );
  }

  /** The same for objects that say the same, however they are written. */
  meaningOf({ term, start, end }: Piece, depth = 0): string {
    if (term.termType === "Literal" && NUMBERS.includes(term.datatype.value)) return `#${Number(term.value)}`;
    if (term.termType !== "BlankNode") return term.id;
    if (this.about(term.id).length === 0 || depth > DEEPEST) return this.tree.text.slice(start, end);
    const parts = this.mentions(term.id).map(({ entry, piece }) => [entry.predicate, this.meaningOf(piece, depth + 1)]);
    return JSON.stringify(parts.sort());
  }

  /** Takes an object out, perhaps for another. */
  dropObject(piece: Piece, replacement?: string): void {
    if (replacement) this.changes.replace(piece, replacement);
    else this.changes.drop(piece);
    this.release(piece);
  }

  /** All that is said of a node. */
  dropAll(node: string): void {
    for (const description of this.about(node)) this.changes.drop(description);
    for (const { piece } of this.mentions(node)) this.release(piece);
  }

  /** The statements about a labelled blank node go with the last thing that points to it. */
  private release(piece: Piece): void {
    const { term, inner } = piece;
    if (term.termType !== "BlankNode" || this.gone.has(piece)) return;
    this.gone.add(piece);
    const points = ({ objects }: Entry) => objects.some((it) => it.term.equals(term) && !this.gone.has(it));
    if (inner || !this.tree.descriptions.some(({ entries }) => entries.some(points))) this.dropAll(term.id);
  }

  /** A part of the text, to stand where other prefixes hold. */
  written({ start, end }: Span, prefixes: Prefixes): string {
    const { text, names } = this.tree;
    let done = start;
    let written = "";
    for (const name of names.filter((it) => it.start >= start && it.end <= end)) {
      written += text.slice(done, name.start) + nameIn(prefixes, name.iri);
      done = name.end;
    }
    return written + text.slice(done, end);
  }
}
