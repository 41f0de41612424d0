import type { Quad_Object } from "n3";
import { present } from "../../errors.ts";
import { groupBy } from "../../model/group-by.ts";
import { TYPE } from "../read/terms.ts";
import { nameIn, type TurtleWriter } from "../write/turtle.ts";
import type { Description } from "./syntax-tree.ts";
import { type Mention, TurtleFile } from "./turtle-file.ts";

/** An IRI, or else the one blank node that a predicate of that IRI leads to. */
export type Subject = string | { readonly of: string; readonly via: string };

const HOLDER = "urn:ontorec:holder";

/**
 * Changes statements in whichever Turtle file holds them, and leaves all other characters as they are. Predicates and objects are given as
 * Turtle with the prefixes of `writer`, and are written with those of the place where they go.
 */
export class TurtleEditor {
  private readonly files = new Map<string, TurtleFile>();

  /** `home` is the file for what belongs nowhere else. It need not exist yet. */
  constructor(
    private readonly texts: ReadonlyMap<string, string>,
    private readonly home: string,
    private readonly writer: TurtleWriter,
  ) {
    for (const [path, text] of texts) this.files.set(path, new TurtleFile(text));
  }

  /** The new texts, by path. */
  changed(): Map<string, string> {
    const all = [...this.files].map(([path, { tree }]) => [path, tree.text] as const);
    return new Map(all.filter(([path, text]) => text !== this.texts.get(path)));
  }

  objects(subject: Subject, predicate: string): Quad_Object[] {
    return this.mentions(subject, this.parse(predicate, []).iri).map(({ piece }) => piece.term);
  }

  /** Makes these a predicate's objects, in place of all of them or of those that `among` picks. One that is there already is not touched. */
  set(subject: Subject, predicate: string, objects: readonly string[], among = (_: Quad_Object) => true): void {
    const { iri, wanted } = this.parse(predicate, objects);
    const [home] = this.places(subject);
    if (home) this.reconcile(this.mentions(subject, iri), wanted, home, among);
    else if (objects.length > 0 && typeof subject === "string")
      this.add(`${this.writer.name(subject)} ${predicate} ${objects.join(", ")} .`);
    this.commit();
  }

  /** Adds statements after the last one about any of `kin`, in the file that has most of those. */
  add(turtle: string, kin: readonly string[] = []): void {
    const source = new TurtleFile(this.writer.prefixes() + turtle);
    const places = kin.flatMap((it) => this.places(it));
    const [beside] = [...groupBy(places, ({ file }) => file).values()].sort((a, b) => b.length - a.length);
    const [last] = (beside ?? []).sort((a, b) => b.description.end - a.description.end);
    if (!last && !this.files.has(this.home)) this.files.set(this.home, new TurtleFile(this.writer.prefixes()));
    const file = last?.file ?? present(this.files.get(this.home));
    const whole = { start: this.writer.prefixes().length, end: source.tree.text.length };
    file.changes.insert(source.written(whole, (last?.description ?? file.tree).prefixes), last?.description);
    this.commit();
  }

  /** All that is said of an IRI. */
  remove(iri: string): void {
    for (const file of this.files.values()) if (file.about(iri).length > 0) file.dropAll(iri);
    this.commit();
  }

  /** The blank node that is given a type on a line. False unless there is exactly one. */
  removeNameless(path: string, line: number, type: string): boolean {
    const file = this.files.get(path);
    const lineAt = (offset: number) => file?.tree.text.slice(0, offset).split(/\r\n?|\n/).length;
    const isIt = ({ subject, entries }: Description) =>
      subject.termType === "BlankNode" &&
      entries.some(
        ({ predicate, objects }) =>
          predicate === TYPE && objects.some((it) => it.term.id === type && lineAt(it.start) === line),
      );
    const [only, other] = file?.tree.descriptions.filter(isIt) ?? [];
    if (!file || !only || other) return false;
    file.dropAll(only.subject.id);
    this.commit();
    return true;
  }

  private commit(): void {
    for (const [path, file] of this.files) this.files.set(path, file.next());
  }

  private parse(predicate: string, objects: readonly string[]): { iri: string; wanted: Mention[] } {
    const file = new TurtleFile(`${this.writer.prefixes()}<${HOLDER}> ${predicate} ${objects.join(", ") || "0"} .`);
    const all = file.mentions(HOLDER);
    return { iri: present(all[0]).entry.predicate, wanted: objects.length > 0 ? all : [] };
  }

  /** The statement that gives a node its type comes first. */
  private places(subject: Subject): Pick<Mention, "file" | "description">[] {
    const [link] = typeof subject === "string" ? [] : this.mentions(subject.of, subject.via);
    const node = typeof subject === "string" ? subject : (link?.piece.term.id ?? "");
    const files = link?.piece.term.termType === "BlankNode" ? [link.file] : [...this.files.values()];
    const isTyped = ({ entries }: Description) => Number(entries.some(({ predicate }) => predicate === TYPE));
    return files
      .flatMap((file) => file.about(node).map((description) => ({ file, description })))
      .sort((a, b) => isTyped(b.description) - isTyped(a.description));
  }

  private mentions(subject: Subject, predicate: string): Mention[] {
    return this.places(subject).flatMap(({ file, description }) =>
      file.mentions(description.subject.id, predicate).filter((it) => it.description === description),
    );
  }

  /** What goes and what comes are paired off, so that a changed value keeps its place, also deep in brackets. */
  private reconcile(
    stated: readonly Mention[],
    wanted: readonly Mention[],
    home: Pick<Mention, "file" | "description">,
    among = (_: Quad_Object) => true,
  ): void {
    const meaning = ({ file, piece }: Mention) => file.meaningOf(piece);
    const coming = [...wanted];
    const going = stated.filter((it) => {
      const at = coming.findIndex((other) => meaning(other) === meaning(it));
      if (at >= 0) coming.splice(at, 1);
      const isRepeated =
        it.piece.term.termType !== "BlankNode" && wanted.some((other) => meaning(other) === meaning(it));
      return at < 0 && !isRepeated && among(it.piece.term);
    });
    const staying = stated.filter((it) => !going.includes(it));
    for (const old of going) {
      const fresh = coming.shift();
      if (fresh) staying.push(old);
      if (fresh && old.piece.inner && fresh.piece.inner) this.descend(old, fresh);
      else old.file.dropObject(old.piece, fresh?.file.written(fresh.piece, old.description.prefixes));
    }
    const [first] = coming;
    if (!first) return;
    const beside = staying.at(-1);
    const { file, description } = beside ?? home;
    const texts = coming.map((it) => it.file.written(it.piece, description.prefixes));
    const { predicate } = first.entry;
    if (beside) for (const text of texts) file.changes.add(beside.entry, text);
    else {
      const objects = texts.join(first.piece.inner ? " ,\n    " : ", ");
      file.changes.add(description, `${predicate === TYPE ? "a" : nameIn(description.prefixes, predicate)} ${objects}`);
    }
  }

  private descend(old: Mention, fresh: Mention): void {
    const [stated, wanted] = [old, fresh].map(({ file, piece }) =>
      groupBy(file.mentions(piece.term.id), ({ entry }) => entry.predicate),
    ) as [Map<string, Mention[]>, Map<string, Mention[]>];
    const home = { file: old.file, description: present(old.piece.inner) };
    for (const predicate of new Set([...stated.keys(), ...wanted.keys()]))
      this.reconcile(stated.get(predicate) ?? [], wanted.get(predicate) ?? [], home);
  }
}
