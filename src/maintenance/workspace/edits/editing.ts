import { join } from "node:path";
import type { Quad_Object } from "n3";
import { OntorecError, present } from "../../../errors.ts";
import { type Subject, TurtleEditor } from "../../../knowledge/edit/turtle-editor.ts";
import { rec } from "../../../knowledge/read/terms.ts";
import { ModelWriter } from "../../../knowledge/write/model-writer.ts";
import { literal, type Property, statement, tagged } from "../../../knowledge/write/turtle.ts";
import { lazy } from "../../../memoized.ts";
import type { Dimension, Named } from "../../../model/model.ts";
import { NameMaker } from "../../../model/name-maker.ts";
import { localName, namespaceOf, quote } from "../../../model/names.ts";
import type { Ontology } from "../../../model/ontology.ts";
import type { Draft } from "../draft.ts";
import type { Scoring } from "./inputs.ts";

export const invalid = (what: string, hint?: string) => new OntorecError("INVALID_ARGUMENT", what, hint);

/** One edit under way: the draft as it was, and its Turtle as it becomes. */
export class Editing {
  readonly ontology: Ontology;
  readonly writer: ModelWriter;
  readonly turtle: TurtleEditor;
  /** What the edit did beside what was asked. */
  readonly notes: string[] = [];
  /** Of the dimensions whose points it has changed. */
  readonly scorings = new Map<Dimension, readonly Scoring[]>();
  private readonly declared = new Set<string>();

  constructor(readonly draft: Draft) {
    this.ontology = draft.ontology;
    this.writer = new ModelWriter(draft.ontology);
    const { file } = draft.graph.placeOf(draft.ontology.model.iri);
    const home = draft.texts.has(file) ? file : join(draft.source.path, "workbench.ttl");
    this.turtle = new TurtleEditor(draft.texts, home, this.writer);
  }

  private readonly names = lazy(() => {
    const { graph, knowledge } = this.draft;
    const { concepts, attributes } = knowledge.model;
    const names = new NameMaker();
    names.reserve(graph.statements.map(({ subject }) => localName(subject.id)));
    names.reserve([...concepts, ...attributes].map(({ iri }) => localName(iri)));
    names.reserve(knowledge.items.ids);
    return names;
  });

  /** An IRI after some words, which nothing else has. */
  newIri(words: string, isCapital = false): string {
    const usable = /[\p{L}\d]/u.test(words) ? [...words].slice(0, 60).join("") : "unnamed";
    return (
      namespaceOf(this.ontology.model.iri) + this.names().make(usable, isCapital).replace(/[ªµº]/g, encodeURIComponent)
    );
  }

  create(iri: string, properties: readonly Property[], kin: readonly Pick<Named, "iri">[]): string {
    this.turtle.add(
      statement(this.writer.name(iri), properties),
      kin.map((it) => it.iri),
    );
    return iri;
  }

  /** Gives the IRI of a thing that is about to be changed. */
  open(thing: Named): string {
    const reason = this.draft.readOnly(thing);
    if (reason) throw new OntorecError("NOT_EDITABLE", `${quote(this.draft.words.label(thing))} is read-only.`, reason);
    this.pin(thing);
    return thing.iri;
  }

  /** Writes down a thing that only the catalog brought. Were it only named, the catalog would bring it anew under another name. */
  pin(thing: Named): void {
    if (this.ontology.model.upkeep?.grown.includes(thing.iri) && !this.declared.has(thing.iri)) this.declare(thing);
  }

  /** Undefined leaves it as it is, and null or an empty text removes it. */
  setValue(subject: Subject, predicate: string, value: string | number | boolean | null | undefined): void {
    if (typeof value === "number" && !Number.isFinite(value)) throw invalid(`${value} is not a number.`);
    if (value !== undefined)
      this.turtle.set(subject, predicate, value === null || value === "" ? [] : [literal(value)]);
  }

  /** Takes out the objects that `picks` is true of. */
  unset(subject: Subject, predicate: string, picks?: (object: Quad_Object) => boolean): void {
    this.turtle.set(subject, predicate, [], picks);
  }

  /** Adds an object beside those that are there. */
  include(subject: Subject, predicate: string, object: string): void {
    this.turtle.set(subject, predicate, [object], () => false);
  }

  catalog(): Subject {
    if (!this.draft.catalog()) throw new OntorecError("NOT_EDITABLE", "This finder has no one catalog file.");
    return { of: this.open(this.ontology.model), via: rec("catalog") };
  }

  setOnCatalog(predicate: string, objects: readonly string[]): void {
    this.turtle.set(this.catalog(), predicate, objects);
  }

  private declare({ iri, label }: Named): void {
    const { ontology, writer } = this;
    const concept = ontology.concepts.find(iri);
    this.declared.add(iri);
    const parents = (concept?.parents ?? []).map((id) => ontology.concepts.get(id));
    for (const parent of parents) this.pin(parent);
    const properties: Property[] = concept
      ? [
          ["skos:broader", parents.map((it) => writer.name(it.iri))],
          ...writer.texts(concept),
          ["skos:notation", concept.synonyms.map((it) => literal(it))],
        ]
      : [
          ["a", "owl:DatatypeProperty"],
          ["rdfs:range", "xsd:string"],
          ["rdfs:label", tagged(label)],
          ["rec:pairName", literal(present(label[0]).text)],
        ];
    this.create(iri, properties, concept ? parents : ontology.withRole("item"));
  }
}
