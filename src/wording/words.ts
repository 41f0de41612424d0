import { daysOf } from "../algebra/dates.ts";
import type { Scalar } from "../algebra/value.ts";
import { memoized, weaklyMemoized } from "../memoized.ts";
import type { Attribute, Concept, Item, Named, Text } from "../model/model.ts";
import { localName } from "../model/names.ts";
import type { Ontology } from "../model/ontology.ts";
import { capitalized } from "./english.ts";
import type { MessageValues } from "./icu.ts";
import { ENGLISH, type MessageFile, primary } from "./locales.ts";
import { UNIT_PREFIX } from "./messages.ts";
import { nounsIn } from "./nouns.ts";
import { type Voice, voiceFor } from "./voice.ts";

/** Sentences, names and values in the reader's language, as far as the locales and the ontology have them. */
export class Words {
  /** The one language that sentences are in, such as "de". */
  readonly language: string;
  /** The tag that numbers, dates and lists follow, such as "de-CH". */
  readonly locale: string;
  private readonly languages: readonly string[];

  /** `wanted` are tags such as "de-CH", the most wanted first. */
  constructor(
    readonly ontology: Ontology,
    readonly wanted: readonly string[] = [],
    private readonly voice: Voice = voiceFor(wanted, ontology.model),
  ) {
    this.languages = [...wanted.map((tag) => tag.toLowerCase().replaceAll("_", "-")), ENGLISH, ""];
    this.language = voice.language;
    this.locale = voice.locale;
  }

  /** The same names in the package's own English, whatever the knowledge base rewords. */
  forModelers(): Words {
    return new Words(this.ontology, this.wanted, voiceFor([], {}));
  }

  /** The same language under another model. */
  about(ontology: Ontology): Words {
    return new Words(ontology, this.wanted, this.voice);
  }

  /** A message of `locales/`, with its arguments filled in. */
  say(key: string, values?: MessageValues, file: MessageFile = "advice"): string {
    return this.voice.messages(file).say(key, values);
  }

  /** A message that is a sentence, although it may start with a label. */
  tell(key: string, values?: MessageValues): string {
    const text = capitalized(this.say(key, values));
    return text.endsWith("..") && !text.endsWith("...") ? text.slice(0, -1) : text;
  }

  /** All the messages of a file, as ICU. */
  messages(file: MessageFile): { key: string; text: string }[] {
    return this.voice.messages(file).raw();
  }

  list(parts: readonly string[], conjunction: "and" | "or" = "and"): string {
    return this.voice.formats.list(parts, conjunction);
  }

  number(value: number): string {
    return this.voice.formats.number(value);
  }

  /** The wanted language, a variety of it, English, the untagged text, or else any. */
  pick(text: Text): string | undefined {
    return this.find(text)?.text;
  }

  /** A text that can be left out, and is if the reader would not understand it. */
  aside(text: Text = []): string | undefined {
    const found = this.find(text);
    return found && (found.language === "" || this.reads(found.language)) ? found.text : undefined;
  }

  private find(text: Text): Text[number] | undefined {
    if (text.length < 2) return text[0];
    for (const wanted of this.languages) {
      const found =
        text.find(({ language }) => language === wanted) ??
        text.find(({ language }) => primary(language) === primary(wanted));
      if (found) return found;
    }
    return text[0];
  }

  /**
   * A sentence of the knowledge base, and the words to fill it with. One in a foreign language is passed over if a
   * sentence can be generated in its place, which takes labels in the reader's language for all that it would name.
   */
  quote(text: Text, named: () => readonly Named[]): { text: string; words: Words } | undefined {
    const found = this.find(text);
    if (!found) return undefined;
    if (found.text === "" || found.language === "" || this.reads(found.language))
      return { text: found.text, words: this };
    const isReadable = ({ id, label }: Named) =>
      (label.length === 0 && id === this.ontology.model.typeAttribute) ||
      this.reads(this.find(label)?.language || ENGLISH);
    return named().every(isReadable)
      ? undefined
      : { text: found.text, words: new Words(this.ontology, [found.language]) };
  }

  /** Whether it is the language of the sentences, or one that is wanted more. */
  private reads(language: string): boolean {
    const place = (tag: string) => this.languages.findIndex((it) => primary(it) === primary(tag));
    return language === this.language || (place(language) >= 0 && place(language) <= place(this.language));
  }

  /** For an attribute, rule, dimension or domain. Without a label, `centralAir` becomes "central air". */
  label({ label, iri }: Named): string {
    return this.pick(label) ?? (iri === RDF_TYPE ? this.say("attribute.type") : spelling(this.ontology).lowered(iri));
  }

  item(item: Item): string {
    return this.pick(item.label) ?? item.id;
  }

  /** The item class's label: "camera". */
  itemNoun(): string {
    const { itemClass } = this.ontology.model;
    return this.pick(this.ontology.concepts.get(itemClass).label) ?? this.concept(itemClass).toLowerCase();
  }

  /** What one item and several are called in a sentence. A general word stands in for one that the language lacks. */
  nouns(): { itemNoun: string; itemNouns: string } {
    const { one, many } = nounsIn(
      this.language,
      this.ontology.concepts.get(this.ontology.model.itemClass),
      this.itemNoun(),
    );
    return { itemNoun: one ?? this.say("noun.one"), itemNouns: many ?? this.say("noun.many") };
  }

  attribute(id: string): string {
    return this.label(this.ontology.attributes.get(id));
  }

  concept(id: string): string {
    const { label, iri, internal, values } = this.ontology.concepts.get(id);
    const name = this.pick(label) ?? (internal ? this.byValues(values) : undefined);
    return name ?? spelling(this.ontology).spaced(iri);
  }

  /** A thing with no name goes by its own plain values. */
  private byValues(values: Concept["values"]): string | undefined {
    const parts = values
      .map(([id, members]) => ({ attribute: this.ontology.attributes.get(id), members }))
      .filter(({ attribute, members }) => attribute.kind !== "concept" || !this.isInternal(members))
      .map(({ attribute, members }) =>
        this.say("fact.other", { label: this.label(attribute), value: this.members(attribute, members) }),
      );
    return parts.length > 0 ? `(${parts.join("; ")})` : undefined;
  }

  private isInternal(concepts: readonly Scalar[]): boolean {
    return concepts.some((id) => this.ontology.concepts.get(String(id)).internal);
  }

  /** A date may be given as its days. */
  value({ kind, unit, date, formula }: Attribute, value: Scalar): string {
    const { formats, messages } = this.voice;
    if (typeof value === "boolean") return this.say(value ? "value.yes" : "value.no");
    if (typeof value === "string") {
      const days = date ? daysOf(value) : undefined;
      return days !== undefined ? formats.date(days) : kind === "concept" ? this.concept(value) : value;
    }
    if (date) return formats.date(value);
    // Adding 0 turns -0 into 0.
    const count = (formula ? Number(value.toFixed(decimalsShown(value))) : value) + 0;
    if (!unit) return formats.number(count);
    const key = UNIT_PREFIX + unit;
    return messages("advice").has(key)
      ? this.say(key, { count, amount: formats.grouped(count) })
      : formats.quantity(count, unit);
  }

  /** The unit by itself: what is left of an amount without its number. */
  unit(attribute: Attribute): string | undefined {
    const several = 10;
    if (!attribute.unit) return undefined;
    return this.value(attribute, several).replace(this.voice.formats.grouped(several), "").trim() || attribute.unit;
  }

  /** All that an item has for an attribute. */
  members(attribute: Attribute, members: readonly Scalar[] | undefined): string {
    if (!members?.length) return this.say(attribute.multiple ? "value.none" : "value.unknown");
    return this.list(members.map((member) => this.value(attribute, member)));
  }
}

/** Of a formula's result, people see two decimals, or three digits of a small one. */
export function decimalsShown(value: number): number {
  return value === 0 ? 0 : Math.min(6, Math.max(2, 2 - Math.floor(Math.log10(Math.abs(value)))));
}

const RDF_TYPE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type";
const spaced = (name: string) =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/ A(\p{Lu}\p{Ll})/gu, " a $1")
    .replace(/(\p{Ll}{3})(\d)/gu, "$1 $2")
    .replace(/_+/g, " ");
const spelling = weaklyMemoized((_: Ontology) => ({
  spaced: memoized((iri: string) => spaced(localName(iri))),
  lowered: memoized((iri: string) => spaced(localName(iri)).replace(/ \p{Lu}(?=\p{Ll})/gu, (it) => it.toLowerCase())),
}));
