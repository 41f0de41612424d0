import { asSimple, operatorsOf } from "../../algebra/simple.ts";
import { comparands, paths } from "../../algebra/traverse.ts";
import type { Values } from "../../algebra/value.ts";
import type { KnowledgeBase } from "../../model/knowledge-base.ts";
import type { Attribute, Concept, Dimension, Item, Named, Pattern, Rule } from "../../model/model.ts";
import { dependsOnAnswers, isOperand } from "../../model/model.ts";
import { productIri } from "../../model/names.ts";
import { Ontology } from "../../model/ontology.ts";
import { scoredBy } from "../../model/value-function.ts";
import { describeRule } from "../../wording/conditions.ts";
import { Words } from "../../wording/words.ts";
import { FEATURE, type GraphNames, namesIn, PRODUCT_GROUP, USAGE, VARIANT_OF } from "./graph-names.ts";
import {
  extraProperties,
  type Properties,
  textProperties,
  valueProperties,
  wordProperties,
} from "./node-properties.ts";

/** A node that a load owns, with its outgoing relationships. */
export interface GraphNode {
  readonly key: string;
  readonly labels: readonly string[];
  readonly properties: Properties;
  readonly links: readonly Link[];
}

export interface Link {
  readonly type: string;
  /** A node's key. */
  readonly to: string;
}

const EFFECT_TYPES = { requires: "REQUIRES", prefers: "PREFERS", warnsOf: "WARNS_OF", emphasizes: "EMPHASIZES" };

/** Lays a knowledge base out as a graph that reads well in Neo4j Browser. */
export class Layout {
  readonly names: GraphNames;
  private readonly words: Words;
  /** The products that are not items themselves, each with the row of its first variant. */
  private readonly groups: (readonly [id: string, row: number])[];

  constructor(
    private readonly knowledge: KnowledgeBase,
    readonly ontology = new Ontology(knowledge.model),
  ) {
    this.names = namesIn(ontology);
    this.words = new Words(this.ontology);
    const { items } = knowledge;
    this.groups = [...(items.products() ?? [])].flatMap(([id, [row = 0]]) =>
      items.find(id) === undefined ? [[id, row] as const] : [],
    );
  }

  /** The number of nodes. */
  get size(): number {
    const { concepts, attributes, rules, dimensions, itemCount } = this.knowledge.model;
    return (
      concepts.filter(({ isItem }) => !isItem).length +
      attributes.length +
      rules.length +
      dimensions.length +
      itemCount +
      this.groups.length
    );
  }

  *modelNodes(): Generator<GraphNode> {
    const { model, items } = this.knowledge;
    const groups = new Set(this.groups.map(([id]) => id));
    // A product that the model links to stays, though pushes have removed its variants.
    const isLeft = ({ id }: Concept) => !groups.has(id) && items.find(id) === undefined;
    for (const concept of model.concepts) if (!concept.isItem || isLeft(concept)) yield this.concept(concept);
    for (const attribute of model.attributes) yield this.attribute(attribute);
    for (const rule of model.rules) yield this.rule(rule);
    for (const dimension of model.dimensions) yield this.dimension(dimension);
  }

  /** They have the keys of items, so that history and collaborative weights can name either. */
  *productNodes(): Generator<GraphNode> {
    const { items, model } = this.knowledge;
    for (const [id, row] of this.groups) {
      const twin = this.ontology.concepts.find(id);
      const asConcept = twin?.isItem ? this.concept(twin) : undefined;
      const named = { id, iri: productIri(id, model), label: [], description: [] };
      yield {
        key: this.names.key("item", id),
        labels: [PRODUCT_GROUP, ...(asConcept?.labels ?? [])],
        properties: asConcept?.properties ?? this.describe(named, this.words.pick(items.at(row).label) ?? id),
        links: asConcept?.links ?? [],
      };
    }
  }

  *itemNodes(): Generator<GraphNode> {
    for (const item of this.knowledge.items) yield this.item(item);
  }

  describe(named: Named, name = this.words.label(named)): Properties {
    const description = this.words.pick(named.description);
    return { domain: this.names.domain, id: named.id, uri: named.iri, name, ...(description && { description }) };
  }

  private concept(concept: Concept): GraphNode {
    const { id, parents, rank } = concept;
    const values = this.ontology.valuesOf(id);
    const isClass = !concept.isItem && this.ontology.isA(id, this.ontology.model.itemClass);
    return {
      key: this.conceptKey(id),
      labels: concept.isItem ? ["Concept"] : ["Concept", isClass ? "Class" : this.isUsage(id) ? USAGE : FEATURE],
      properties: {
        ...this.describe(concept, this.words.concept(id)),
        ...(rank !== undefined && { rank }),
        ...valueProperties(values, this.ontology, this.names),
      },
      links: [
        ...parents.map((parent) => ({ type: "BROADER", to: this.conceptKey(parent) })),
        ...this.valueLinks(values),
      ],
    };
  }

  private isUsage(concept: string): boolean {
    return this.ontology.withRole("customer").some(({ range }) => range && this.ontology.isA(concept, range));
  }

  private item(item: Item): GraphNode {
    const { ontology, names } = this;
    const types = item.values.get(ontology.model.typeAttribute) ?? [];
    const classes = new Set(types.flatMap((type) => [...ontology.taxonomy.ancestors(String(type)).keys()].reverse()));
    const twin = ontology.concepts.find(item.iri);
    const asConcept = twin?.isItem ? this.concept(twin) : undefined;
    return {
      key: names.key("item", item.id),
      labels: ["Item", names.catalog, ...[...classes].map((id) => names.label(id)), ...(asConcept?.labels ?? [])],
      properties: {
        ...asConcept?.properties,
        ...this.describe(item, this.words.item(item)),
        ...textProperties(item),
        ...extraProperties(item, ontology),
        ...valueProperties(item.values, ontology, names),
        ...wordProperties(item, ontology),
      },
      links: [
        ...(asConcept?.links ?? this.valueLinks(item.values)),
        ...(item.product === undefined ? [] : [{ type: VARIANT_OF, to: names.key("item", item.product) }]),
      ],
    };
  }

  private attribute(attribute: Attribute): GraphNode {
    const { id, role, kind, multiple, unit, range, formula } = attribute;
    const property = role === "customer" || dependsOnAnswers(attribute) ? undefined : this.names.property(id);
    const links = range ? [{ type: "RANGE", to: this.conceptKey(range) }] : [];
    if (role === "item") links.push({ type: "DESCRIBES", to: this.conceptKey(this.ontology.model.itemClass) });
    for (const used of formula?.uses ?? [])
      links.push({ type: "CALCULATED_FROM", to: this.names.key("attribute", used) });
    return {
      key: this.names.key("attribute", id),
      labels: [role === "customer" ? "CustomerProperty" : "Attribute"],
      properties: {
        ...this.describe(attribute),
        kind,
        multiple,
        ...(unit && { unit }),
        ...(property && { property }),
        ...(formula && { formula: formula.text }),
      },
      links,
    };
  }

  private rule(rule: Rule): GraphNode {
    const explanation = this.words.pick(rule.explanation);
    const text = describeRule(rule, this.words);
    // A body of one bound or value is spelled out, so that a query in Neo4j Browser can apply it.
    const simple = rule.among ? undefined : asSimple(rule.body);
    const operators = simple?.path.length === 1 && !simple.negated ? Object.entries(operatorsOf(simple)) : [];
    const isStored = !dependsOnAnswers(
      this.ontology.attributes.get(simple?.path[0] ?? this.ontology.model.typeAttribute),
    );
    const plain = isStored ? operators.filter(([name, value]) => typeof value !== "object" && name !== "covers") : [];
    return {
      key: this.names.key("rule", rule.id),
      labels: ["Rule"],
      properties: {
        ...this.describe(rule),
        effect: rule.effect,
        text,
        ...Object.fromEntries(plain),
        ...(rule.dimensions && { weight: rule.weight }),
        ...(explanation && { explanation }),
      },
      links: [
        ...this.mentions("WHEN", rule.among ? [rule.when, rule.among] : [rule.when]),
        ...this.mentions(EFFECT_TYPES[rule.effect], [rule.body]),
        ...(rule.dimensions ?? []).map((id) => ({
          type: EFFECT_TYPES.emphasizes,
          to: this.names.key("dimension", id),
        })),
      ],
    };
  }

  private dimension(dimension: Dimension): GraphNode {
    const key = this.names.key("dimension", dimension.id);
    return {
      key,
      labels: ["Dimension"],
      properties: this.describe(dimension),
      links: this.mentions("SCORES", scoredBy(dimension)),
    };
  }

  private valueLinks(values: Values): Link[] {
    const links: Link[] = [];
    for (const [id, members] of values) {
      if (this.ontology.attributes.get(id).kind !== "concept") continue;
      const type = id === this.ontology.model.typeAttribute ? "INSTANCE_OF" : this.names.relationship(id);
      for (const member of members) links.push({ type, to: this.conceptKey(String(member)) });
    }
    return links;
  }

  /** Links to the attributes and concepts that conditions name. */
  private mentions(type: string, patterns: readonly Pattern[]): Link[] {
    const keys = patterns.flatMap(paths).flatMap(({ path, test }) => {
      const isConcept = this.ontology.attributes.get(path.at(-1) ?? "").kind === "concept";
      const compared = comparands(test).flatMap((value) => {
        if (isOperand(value)) return [this.names.key("attribute", value.property)];
        return isConcept ? [this.conceptKey(String(value))] : [];
      });
      return [...path.map((id) => this.names.key("attribute", id)), ...compared];
    });
    return [...new Set(keys)].map((to) => ({ type, to }));
  }

  private conceptKey(id: string): string {
    return conceptKey(id, this.ontology, this.names);
  }
}

export function conceptKey(id: string, ontology: Ontology, names: GraphNames): string {
  return names.key(ontology.concepts.get(id).isItem ? "item" : "concept", id);
}
