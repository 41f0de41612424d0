import { createHash } from "node:crypto";
import { present } from "../../errors.ts";
import { weaklyMemoized } from "../../memoized.ts";
import type { Model } from "../../model/model.ts";
import { hasVariants } from "../../model/model.ts";
import { localName } from "../../model/names.ts";
import type { Ontology } from "../../model/ontology.ts";

// A name of the modeler's that is taken here gets a trailing underscore.
const OWN_PROPERTIES = ["id", "uri", "name", "domain", "description", "rank"];
const OWN_LABELS = ["Ontorec", "Item", "Concept", "Class", "Attribute", "CustomerProperty", "Rule", "Dimension"].concat(
  ["Domain", "Revision", "Gate", "Retired", "User", "Consultation", "History"],
);
const OWN_TYPES = ["INSTANCE_OF", "BROADER", "DEFINES", "DESCRIBES", "RANGE", "WHEN", "REQUIRES", "PREFERS"].concat([
  "WARNS_OF",
  "SCORES",
  "SERVES",
  "SERVED",
  "INTERACTED",
  "HELD",
  "CHOSE",
  "NEIGHBOR",
  "BORROWED_NEIGHBOR",
]);
/** Not "Product", which is what most knowledge bases call their item class. */
export const PRODUCT_GROUP = "ProductGroup";
export const VARIANT_OF = "VARIANT_OF";
/** What customers can answer, and any other concept that is not a class of items. Browser colors by label alone. */
export const USAGE = "UsageConcept";
export const FEATURE = "FeatureConcept";
const CATALOG_PREFIX = "Catalog_";

/**
 * What a model's attributes and classes are called in the graph. Only letters, digits and underscores
 * get into a name, so nothing that a modeler writes can end a quoted one in Cypher.
 */
export class GraphNames {
  readonly domain: string;
  /** The label of the domain's current items, which its scans and indexes use. */
  readonly catalog: string;
  /** What the keys of all its nodes start with. */
  readonly keyPrefix: string;
  private readonly properties: Map<string, string>;
  private readonly types: Map<string, string>;
  private readonly labels: Map<string, string>;

  constructor(model: Model) {
    const { id, attributes, concepts } = model;
    // Without variants, a knowledge base keeps these two names for its own use.
    const ifVariants = (name: string) => (hasVariants(model) ? [name] : []);
    this.domain = id;
    this.keyPrefix = keyPrefix(id);
    this.catalog = CATALOG_PREFIX + (plain(id) === id ? id : `${plain(id)}_${shortHash(id)}`);
    this.properties = distinctNames(attributes, plain, OWN_PROPERTIES);
    this.types = distinctNames(attributes, (name) => plain(upperSnake(name)), [
      ...OWN_TYPES,
      ...ifVariants(VARIANT_OF),
    ]);
    this.labels = distinctNames(concepts, (name) => plain(name).replace(/^Catalog_/, "Catalog"), [
      ...OWN_LABELS,
      ...ifVariants(PRODUCT_GROUP),
    ]);
  }

  /** Whether the model has taken one of the names that variants need. */
  get usesVariantNames(): boolean {
    return [...this.types.values()].includes(VARIANT_OF) || [...this.labels.values()].includes(PRODUCT_GROUP);
  }

  property(attribute: string): string {
    return present(this.properties.get(attribute));
  }

  relationship(attribute: string): string {
    return present(this.types.get(attribute));
  }

  label(concept: string): string {
    return present(this.labels.get(concept));
  }

  key(kind: NodeKind, id: string): string {
    return nodeKey(this.domain, kind, id);
  }
}

export const namesIn = weaklyMemoized(({ model }: Ontology) => new GraphNames(model));

type NodeKind = "item" | "concept" | "attribute" | "rule" | "dimension" | "user" | "consultation" | "interaction";

/** A node's unique key. An item's does not depend on its IRI, so its history survives a change of namespace. */
export function nodeKey(domain: string, kind: NodeKind, id: string): string {
  return `${keyPrefix(domain)}${kind} ${id}`;
}

const keyPrefix = (domain: string) => `${encodeURIComponent(domain)} `;

/** The one place where a name enters the text of a statement. */
export function quoted(name: string): string {
  if (!/^[\p{L}\p{N}_]+$/u.test(name)) throw new Error(`${JSON.stringify(name)} is not a graph name.`);
  return `\`${name}\``;
}

export function shortHash(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 8);
}

function plain(name: string): string {
  return name.replace(/[^\p{L}\p{N}_]/gu, "_").replace(/^(?!\p{L})/u, "x");
}

function upperSnake(name: string): string {
  return name.replace(/([\p{Ll}\p{N}])(\p{Lu})/gu, "$1_$2").toUpperCase();
}

function distinctNames(
  things: readonly { id: string; iri: string }[],
  spell: (name: string) => string,
  reserved: readonly string[],
): Map<string, string> {
  const taken = new Set(reserved);
  return new Map(
    things.map(({ id, iri }) => {
      let name = spell(localName(iri));
      while (taken.has(name)) name += "_";
      taken.add(name);
      return [id, name];
    }),
  );
}
