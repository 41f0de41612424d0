import type { Condition } from "../algebra/condition.ts";
import { dateOf } from "../algebra/dates.ts";
import type { Formula } from "../algebra/formula.ts";
import type { CellMeasure, Met, Term } from "../algebra/score.ts";
import type { Scalar, Values } from "../algebra/value.ts";
import type { Axioms } from "./class-expression.ts";

/** One text in several languages. The language of an untagged one is "". */
export type Text = readonly { readonly language: string; readonly text: string }[];

export interface Named {
  /** The local name, or the full IRI where two things of a kind share one. */
  readonly id: string;
  readonly iri: string;
  readonly label: Text;
  readonly description: Text;
}

/** All of a knowledge base but its items. It is plain JSON, and is stored as such in Neo4j. */
export interface Model extends Named {
  readonly itemClass: string;
  /** The id of the attribute that stands for an item's classes. */
  readonly typeAttribute: string;
  readonly priceAttribute?: string;
  readonly itemCount: number;
  /** Set only where some item is a variant of a product. */
  readonly productCount?: number;
  /** Rises when a push adds, removes or renames an item. */
  readonly renamings?: number;
  /** The same for the same items in the files, whatever the rest of the model says and whatever was pushed. */
  readonly itemsHash: string;
  readonly weights: PartWeights;
  readonly hybrid: HybridSettings;
  readonly attributes: readonly Attribute[];
  readonly concepts: readonly Concept[];
  readonly rules: readonly Rule[];
  readonly dimensions: readonly Dimension[];
  readonly critiques: readonly NamedCritique[];
  /** The least share of the remaining items that a compound critique must have. */
  readonly minSupport?: number;
  /** What the knowledge base rewords or adds, by a language tag in lower case. */
  readonly locales?: Readonly<Record<string, Locale>>;
  readonly upkeep?: Upkeep;
}

/** What it takes to change items without the knowledge base's files. */
export interface Upkeep {
  readonly axioms: Axioms;
  /** Set where an earlier release stored the model, and it may have had some. */
  readonly lacksAxioms?: true;
  readonly openEnds: readonly OpenEnd[];
  /** The IRIs of the concepts and attributes that only a catalog brought. */
  readonly grown: readonly string[];
  /** Where the knowledge base has SHACL shapes, its statements that are not about items, as N3.js names their terms. */
  readonly shapes?: readonly (readonly [subject: string, predicate: string, object: string])[];
}

/** A value function that takes one end, or both, from the catalog. `term` is its place in the dimension. */
export interface OpenEnd extends Omit<OpenTerm, "weight"> {
  readonly dimension: string;
  readonly term: number;
}

/** The files of a language's folder, by their names without `.json`. `reader` holds lists of phrases, and the others ICU messages. */
export type Locale = Readonly<Record<string, Readonly<Record<string, string | readonly string[]>>>>;

/** How much each part of the score counts, where the ontology says so. */
interface PartWeights {
  readonly soft?: number;
  readonly similarity?: number;
  readonly utility?: number;
}

/** Those that the ontology sets. The vocabulary explains each. */
type HybridSettings = Partial<Record<(typeof HYBRID_SETTINGS)[number], number>>;
export const HYBRID_SETTINGS = ["fewInteractions", "highPrice", "largeCommunity", "blendShare", "goodRating"] as const;

export type Preference = "more" | "less" | "nearer";

export interface Attribute extends Named {
  /** Whom it describes. A `related` one is found only on concepts, such as the country of a maker. */
  readonly role: "item" | "customer" | "related";
  readonly kind: "number" | "boolean" | "text" | "concept";
  readonly integer: boolean;
  /** Set for texts that are ISO dates. */
  readonly date?: true;
  readonly formula?: Calculation;
  /** Whether it takes bounds: numbers, dates, and concepts with ranks. */
  readonly ordered: boolean;
  readonly multiple: boolean;
  readonly negotiable: boolean;
  /** The concept that its values fall under. */
  readonly range?: string;
  readonly unit?: string;
  readonly preference?: Preference;
  readonly question: Text;
  /** A line under its question. */
  readonly help?: Text;
  /** Other words for it. */
  readonly synonyms: readonly string[];
  /** How much it counts in similarity. */
  readonly weight?: number;
  /** How much asking for it is worth. */
  readonly priority?: number;
  /** Its fixed place among the questions. */
  readonly position?: number;
  /** It is for rules and formulas, and is not offered to customers. */
  readonly internal?: true;
  readonly defaults: readonly Default[];
  readonly summary: Summary;
}

/** How an attribute's value is worked out. One that needs no answer is worked out at the load, and stored like any other. */
export interface Calculation {
  /** As the modeler wrote it. */
  readonly text: string;
  /** The attributes and customer properties that the text names. */
  readonly uses: readonly string[];
  /** With the formulas that are not stored written out. */
  readonly expression: Formula;
  /** The customer properties that must be answered, none of which has a formula. */
  readonly needs: readonly string[];
  /** The expression with the answers filled in. Only the model of one consultation has it. */
  readonly answered?: Formula;
}

/** A value to offer, always or when the customer's answers meet a condition. */
export interface Default {
  readonly when?: Condition;
  readonly value: Scalar;
}

/** A word for a move from an item, such as "cheaper". With several attributes, none gets worse and one gets better. */
export interface NamedCritique extends Named {
  readonly moves: readonly { readonly attribute: string; readonly direction: "LESS" | "MORE" }[];
}

/** What the catalog holds for an attribute. */
export interface Summary {
  /** How many items have a value. */
  readonly known: number;
  /** Of numbers, days or ranks. `deviation` is the standard deviation, which stored values have. */
  readonly extent?: { readonly min: number; readonly max: number; readonly mean: number; readonly deviation?: number };
  /** The distinct values of a text attribute, unless it is free text. */
  readonly texts?: readonly string[];
  /** Where case is ignored and the values are too many to list, they are kept here, for requests to be spelled by. */
  readonly spellings?: readonly string[];
}

/** A class, a SKOS concept, or any other named thing that attributes point to. */
export interface Concept extends Named {
  /** Without those that another parent implies. */
  readonly parents: readonly string[];
  /** Other words for it: notations and alternative labels. */
  readonly synonyms: readonly string[];
  readonly rank?: number;
  /** Its place among the answers. Unlike a rank, it makes no scale. */
  readonly position?: number;
  /** How to ask for one of its narrower concepts. */
  readonly question?: Text;
  /** A line and a picture for it as an answer. */
  readonly help?: Text;
  readonly image?: string;
  /** What several are called. It is said of the item class. */
  readonly plural?: Text;
  readonly values: readonly (readonly [attribute: string, members: readonly Scalar[]])[];
  /** It is not offered as an answer. A thing that was written without a name is such a one. */
  readonly internal?: true;
  /** Whether it is also an item of the catalog. */
  readonly isItem: boolean;
}

/** Stands for the customer's answer to a property. */
export interface Operand {
  readonly property: string;
}

export type Pattern = Condition<Scalar | Operand>;

export interface Rule extends Named {
  readonly effect: "requires" | "prefers" | "warnsOf" | "emphasizes";
  /** The part of `rec:when` that is about the customer. */
  readonly when: Pattern;
  /** The part of `rec:when` that is about the item, if any. */
  readonly among?: Pattern;
  /** Always true in a rule that emphasizes. */
  readonly body: Pattern;
  /** The dimensions that it emphasizes. */
  readonly dimensions?: readonly string[];
  readonly weight: number;
  readonly explanation: Text;
}

export interface Dimension extends Named {
  /** A term's weight is its points. */
  readonly terms: readonly Term<Met | CellMeasure>[];
  /** Value functions of a formula with an end left open, which only the answers settle. */
  readonly openTerms?: readonly OpenTerm[];
  /** The fewest and the most points that an item of the catalog earns. */
  readonly least: number;
  readonly most: number;
  readonly mean: number;
}

export interface OpenTerm {
  readonly weight: number;
  readonly attribute: string;
  readonly worst?: number;
  readonly best?: number;
}

/** What can be bought. */
export interface Item extends Named {
  readonly values: Values;
  /** The id of the product that it is a variant of, unless that is its own. */
  readonly product?: string;
  /** What the catalog itself says, for the attributes where class axioms have made more of it. */
  readonly stated?: readonly (readonly [attribute: string, members: readonly Scalar[]])[];
  readonly image?: string;
  readonly url?: string;
}

export function productOf({ id, product }: Pick<Item, "id" | "product">): string {
  return product ?? id;
}

export function hasVariants({ productCount }: Model): boolean {
  return productCount !== undefined;
}

export function countProducts({ productCount, itemCount }: Model): number {
  return productCount ?? itemCount;
}

/** A text attribute with too many values to list. */
export function isFreeText({ role, kind, date, summary }: Attribute): boolean {
  return role === "item" && kind === "text" && !date && !summary.texts;
}

/** An item attribute whose formula takes answers, so that no store holds its values. */
export function dependsOnAnswers({ role, formula }: Attribute): boolean {
  return role === "item" && formula !== undefined && formula.needs.length > 0;
}

/** Numbers and dates, between any two of which there may be others. */
export function isQuantity({ kind, date }: Attribute): boolean {
  return kind === "number" || date === true;
}

/** The value of a quantity that has this magnitude. */
export function valueAtMagnitude({ date }: Attribute, magnitude: number): Scalar {
  return date ? dateOf(magnitude) : magnitude;
}

export function isOperand(value: Scalar | Operand): value is Operand {
  return typeof value === "object";
}

export const patternsOf = ({ when, among, body }: Rule): Pattern[] => (among ? [when, among, body] : [when, body]);
