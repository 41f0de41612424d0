import { daysOf } from "../algebra/dates.ts";
import type { World } from "../algebra/evaluate.ts";
import { byId, type Scalar, type Values } from "../algebra/value.ts";
import { OntorecError } from "../errors.ts";
import { lazy, memoized } from "../memoized.ts";
import type { Attribute, Concept, Dimension, Model, NamedCritique } from "./model.ts";
import { dependsOnAnswers } from "./model.ts";
import { NameIndex, quote } from "./names.ts";
import { Taxonomy } from "./taxonomy.ts";

const NO_VALUES: Values = new Map();
const LAST = Number.MAX_VALUE;

/** A model with the indexes that answer questions about it. */
export class Ontology implements World {
  readonly attributes: NameIndex<Attribute>;
  readonly concepts: NameIndex<Concept>;
  readonly dimensions: NameIndex<Dimension>;
  readonly critiques: NameIndex<NamedCritique>;
  readonly taxonomy: Taxonomy;
  private readonly conceptValues: ReadonlyMap<string, Values>;
  private readonly optionsOf: Map<string, readonly Concept[]>;
  /** The ontology that outlives a request, for caches to go by. */
  readonly lasting: Ontology;

  /** `base` must have the same concepts, and lends its indexes. One that `succeeds` it serves in its place from now on. */
  constructor(
    readonly model: Model,
    base?: Ontology,
    succeeds = false,
  ) {
    this.lasting = base && !succeeds ? base.lasting : this;
    this.attributes = new NameIndex(model.attributes, "attribute", "UNKNOWN_ATTRIBUTE");
    this.concepts = base?.concepts ?? new NameIndex(model.concepts, "concept", "UNKNOWN_CONCEPT");
    this.dimensions = new NameIndex(model.dimensions, "dimension", "UNKNOWN_DIMENSION");
    this.critiques = base?.critiques ?? new NameIndex(model.critiques, "critique", "UNKNOWN_CRITIQUE");
    this.taxonomy = base?.taxonomy ?? new Taxonomy(new Map(model.concepts.map(({ id, parents }) => [id, parents])));
    this.conceptValues = base?.conceptValues ?? new Map(model.concepts.map(({ id, values }) => [id, new Map(values)]));
    this.optionsOf = base?.optionsOf ?? new Map();
  }

  isSetValued(attribute: string): boolean {
    return this.attributes.get(attribute).multiple;
  }

  isA(concept: string, ancestor: string): boolean {
    return this.taxonomy.isA(concept, ancestor);
  }

  magnitude(value: Scalar): number | undefined {
    return typeof value === "number" ? value : (this.concepts.find(String(value))?.rank ?? daysOf(String(value)));
  }

  valuesOf(concept: string): Values {
    return this.conceptValues.get(concept) ?? NO_VALUES;
  }

  readonly withRole = memoized((role: Attribute["role"]): readonly Attribute[] =>
    this.model.attributes.filter((attribute) => attribute.role === role),
  );

  readonly dependingOnAnswers = lazy((): readonly Attribute[] => this.model.attributes.filter(dependsOnAnswers));

  isAboutCustomer(attribute: string): boolean {
    return this.attributes.get(attribute).role === "customer";
  }

  /** The concepts below an attribute's range, by rank, by position and then by id. */
  options(attribute: Attribute): readonly Concept[] {
    const options = this.optionsOf.get(attribute.id) ?? this.findOptions(attribute);
    this.optionsOf.set(attribute.id, options);
    return options;
  }

  private findOptions({ id, kind, range }: Attribute): Concept[] {
    if (kind !== "concept") return [];
    const below = range ? this.taxonomy.descendants(range).slice(1) : this.model.concepts.map((concept) => concept.id);
    return below
      .map((concept) => this.concepts.get(concept))
      .filter((concept) => !(concept.isItem && id === this.model.typeAttribute))
      .sort((a, b) => (a.rank ?? LAST) - (b.rank ?? LAST) || (a.position ?? LAST) - (b.position ?? LAST) || byId(a, b));
  }

  /** Reads an attribute's name, or a path such as `maker.basedIn`. */
  path(name: string): [Attribute, ...Attribute[]] {
    const whole = this.attributes.find(name);
    if (whole) return [whole];
    for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) {
      const first = this.attributes.find(name.slice(0, dot));
      if (!first) continue;
      const rest = this.path(name.slice(dot + 1));
      if (first.kind === "concept" && rest[0].role !== "customer") return [first, ...rest];
      const hint = "Each step of a path but the last must be an object property.";
      throw new OntorecError("UNKNOWN_ATTRIBUTE", `${quote(first.id)} does not lead to ${quote(rest[0].id)}.`, hint);
    }
    return [this.attributes.get(name)];
  }
}
