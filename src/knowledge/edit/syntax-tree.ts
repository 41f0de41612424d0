import { DataFactory, Lexer, Parser, type Quad_Object, type Token } from "n3";
import { present } from "../../errors.ts";
import { TYPE } from "../read/terms.ts";
import { BASE } from "../read/turtle.ts";

const { namedNode, blankNode, literal } = DataFactory;

/** Offsets in the text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type Prefixes = ReadonlyMap<string, string>;

/** A subject or an object. A list in parentheses counts as a blank node that has no description. */
export interface Piece extends Span {
  readonly term: Quad_Object;
  /** What stands in its brackets. */
  readonly inner?: Description;
}

/** A predicate and its objects. */
export interface Entry extends Span {
  readonly predicate: string;
  readonly objects: readonly Piece[];
}

/** A statement up to its full stop, or a blank node with its brackets. */
export interface Description extends Span {
  readonly subject: Quad_Object;
  readonly entries: readonly Entry[];
  readonly isBracketed: boolean;
  /** Those that hold here. */
  readonly prefixes: Prefixes;
}

/** A Turtle text with the place of everything in it. */
export interface SyntaxTree {
  readonly text: string;
  /** Nested ones too, each before those around it. */
  readonly descriptions: readonly Description[];
  readonly comments: readonly Span[];
  /** Each IRI that is written out or prefixed. */
  readonly names: readonly (Span & { readonly iri: string })[];
  /** Those that hold at the end. */
  readonly prefixes: Prefixes;
}

type Placed = Token & Span & { readonly value: string; readonly prefix: string };

/** The text must be valid Turtle. It throws on what only RDF 1.2 has, such as a triple as a term. */
export function parseTree(text: string): SyntaxTree {
  return new TreeParser(text).tree();
}

function tokensOf(text: string): Placed[] {
  const lines = [0, ...[...text.matchAll(/\r\n?|\n/g)].map((it) => it.index + it[0].length)];
  const tokens = new Lexer({ comments: true, n3: false }).tokenize(text) as (Placed & { endLine?: number })[];
  return tokens.map((it) => ({
    ...it,
    start: present(lines[it.line - 1]) + it.start,
    end: present(lines[(it.endLine ?? it.line) - 1]) + it.end,
  }));
}

class TreeParser {
  private readonly tokens: Placed[];
  private readonly comments: Span[];
  private readonly descriptions: Description[] = [];
  private readonly names: (Span & { iri: string })[] = [];
  private prefixes: Prefixes = new Map();
  private base = BASE;
  private at = 0;

  constructor(private readonly text: string) {
    const all = tokensOf(text);
    this.tokens = all.filter(({ type }) => type !== "comment");
    this.comments = all.filter(({ type }) => type === "comment");
  }

  tree(): SyntaxTree {
    while (!this.take("eof")) {
      if (this.take("@prefix", "PREFIX")) {
        this.prefixes = new Map(this.prefixes).set(this.next().value, this.resolve(this.next().value));
        this.take(".");
      } else if (this.take("@base", "BASE")) {
        this.base = this.resolve(this.next().value);
        this.take(".");
      } else {
        const { term, start } = this.piece();
        this.describe(term, start, ".");
      }
    }
    const { text, descriptions, comments, names, prefixes } = this;
    return { text, descriptions, comments, names, prefixes };
  }

  private describe(subject: Quad_Object, start: number, closing: "." | "]"): Description {
    const entries: Entry[] = [];
    for (;;) {
      if (this.take(";")) continue;
      const last = this.take(closing);
      if (last) {
        const { prefixes } = this;
        const description = { subject, entries, start, end: last.end, isBracketed: closing === "]", prefixes };
        this.descriptions.push(description);
        return description;
      }
      const verb = this.next();
      const predicate = verb.type === "abbreviation" ? TYPE : this.iri(verb);
      const objects = [this.piece()];
      while (this.take(",")) objects.push(this.piece());
      entries.push({ predicate, objects, start: verb.start, end: present(objects.at(-1)).end });
    }
  }

  private piece(): Piece {
    const token = this.next();
    const { type, value, prefix, start, end } = token;
    if (type === "blank") return { term: blankNode(value), start, end };
    // No label has a space.
    const nameless = blankNode(`at ${start}`);
    if (type === "[") {
      const inner = this.describe(nameless, start, "]");
      return { term: nameless, inner, start, end: inner.end };
    }
    if (type === "(") {
      let last = this.take(")");
      for (; !last; last = this.take(")")) this.piece();
      return { term: nameless, start, end: last.end };
    }
    if (type !== "literal") return { term: namedNode(this.iri(token)), start, end };
    const tag = this.take("langcode", "type", "typeIRI");
    const kind = tag ? (tag.type === "langcode" ? tag.value : namedNode(this.iri(tag))) : prefix && namedNode(prefix);
    return { term: literal(value, kind || undefined), start, end: tag?.end ?? end };
  }

  private iri({ type, value, prefix, start, end, line }: Placed): string {
    const isPrefixed = type === "prefixed" || type === "type";
    if (!isPrefixed && type !== "IRI" && type !== "typeIRI") throw new Error(`Line ${line} has "${type}".`);
    const iri = isPrefixed ? present(this.prefixes.get(prefix)) + value : this.resolve(value);
    this.names.push({ iri, start, end });
    return iri;
  }

  /** By the parser that reads the knowledge base, so that the two agree. */
  private resolve(iri: string): string {
    if (/^[a-z][a-z\d+.-]*:/i.test(iri)) return iri;
    return present(new Parser({ baseIRI: this.base }).parse(`<${iri}> a <a:> .`)[0]).subject.value;
  }

  private next(): Placed {
    return present(this.tokens[this.at++]);
  }

  private take(...types: string[]): Placed | undefined {
    return types.includes(this.tokens[this.at]?.type ?? "") ? this.next() : undefined;
  }
}
