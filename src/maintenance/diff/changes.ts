import type { KnowledgeBase } from "../../model/knowledge-base.ts";
import type { Attribute, Concept, Dimension, Item, Model, Named } from "../../model/model.ts";
import { quote } from "../../model/names.ts";
import { Ontology } from "../../model/ontology.ts";
import { describeCondition, describeRule } from "../../wording/conditions.ts";
import { counted, list, numeral, sentence } from "../../wording/english.ts";
import { Words } from "../../wording/words.ts";
import { describeLocaleChanges } from "./locale-changes.ts";

const EXAMPLES = 5;
const EXTRAS = [
  ["product", "product"],
  ["image", "picture"],
  ["url", "link"],
] as const;

/** A thing's aspects by name, each in words. One that is empty or false is not mentioned. */
type Aspects = Record<string, string | number | boolean | undefined | readonly string[]>;

const texts = ({ label, description }: Named): Aspects => ({
  label: label.map(({ text }) => text),
  description: description.map(({ text }) => text),
});
const shown = (value: Aspects[string]) =>
  (typeof value === "object" ? value.join("; ") : String(value === false ? "" : (value ?? ""))) || "none";

/** What differs between two models, in sentences. */
export function describeModelChanges(before: Model, after: Model): string[] {
  const old = new Words(new Ontology(before)).forModelers();
  const fresh = new Words(new Ontology(after)).forModelers();
  const compare = <T extends Named>(
    noun: string,
    pick: (model: Model) => readonly T[],
    aspects: (thing: T, words: Words) => Aspects,
    gist?: (thing: T, words: Words) => string,
  ) => {
    const [was, is] = [before, after].map((model) => new Map(pick(model).map((thing) => [thing.id, thing]))) as [
      Map<string, T>,
      Map<string, T>,
    ];
    const alone = (verb: string, own: Map<string, T>, other: Map<string, T>, words: Words) => {
      const things = [...own.values()].filter(({ id }) => !other.has(id));
      if (things.length > EXAMPLES && !gist)
        return [
          `${verb} ${counted(things.length, noun)}, such as ${list(things.slice(0, EXAMPLES).map(({ id }) => quote(id)))}.`,
        ];
      return things.map((thing) =>
        sentence(`${verb} the ${noun} ${quote(thing.id)}${gist ? `: ${gist(thing, words)}` : ""}`),
      );
    };
    const changed = [...is.values()].flatMap((thing) => {
      const earlier = was.get(thing.id);
      return earlier
        ? differences(
            `the ${noun} ${quote(thing.id)}`,
            { ...texts(earlier), ...aspects(earlier, old) },
            { ...texts(thing), ...aspects(thing, fresh) },
          )
        : [];
    });
    return [...alone("Added", is, was, fresh), ...alone("Removed", was, is, old), ...changed];
  };
  const settings = (model: Model): Aspects => ({
    ...texts(model),
    price: model.priceAttribute,
    "minimum support": model.minSupport,
    ...model.hybrid,
    ...Object.fromEntries(Object.entries(model.weights).map(([part, weight]) => [`${part} weight`, weight])),
  });
  return [
    ...differences("the domain", settings(before), settings(after)),
    ...compare(
      "rule",
      (it) => it.rules,
      (rule, words) => ({
        meaning: quote(describeRule(rule, words), Infinity),
        weight: rule.weight,
        explanation: rule.explanation.map(({ text }) => text),
      }),
      describeRule,
    ),
    ...compare("dimension", (it) => it.dimensions, dimensionAspects),
    ...compare("attribute", (it) => it.attributes, attributeAspects),
    ...compare("concept", (it) => it.concepts, conceptAspects),
    ...compare(
      "critique",
      (it) => it.critiques,
      ({ moves }) => ({ moves: moves.map(({ direction, attribute }) => `${direction.toLowerCase()} ${attribute}`) }),
    ),
    ...describeLocaleChanges(before, after),
  ];
}

/** Of two lists, only the entries that differ are named. */
function differences(subject: string, was: Aspects, is: Aspects): string[] {
  return [...new Set([...Object.keys(was), ...Object.keys(is)])].flatMap((aspect) => {
    const old = was[aspect];
    const fresh = is[aspect];
    const [from, to] =
      typeof old === "object" && typeof fresh === "object"
        ? [old.filter((it) => !fresh.includes(it)), fresh.filter((it) => !old.includes(it))]
        : [old, fresh];
    return shown(from) === shown(to)
      ? []
      : [`Changed the ${aspect} of ${subject} from ${shown(from)} to ${shown(to)}.`];
  });
}

function dimensionAspects({ terms, openTerms = [] }: Dimension, words: Words): Aspects {
  const scoring = terms.map(({ weight, measure }) => {
    if (measure.kind === "met") return `${numeral(weight)} points for ${describeCondition(measure.condition, words)}`;
    return `${numeral(weight)} points by ${words.attribute(measure.attribute)}${measure.kind === "linear" ? ` (${numeral(measure.worst)} to ${numeral(measure.best)})` : ""}`;
  });
  const open = openTerms.map(
    ({ weight, attribute, worst, best }) =>
      `${numeral(weight)} points by ${words.attribute(attribute)} (${worst ?? "the worst"} to ${best ?? "the best"})`,
  );
  return { scoring: [...scoring, ...open] };
}

function attributeAspects(attribute: Attribute, words: Words): Aspects {
  const { role, kind, range, unit, preference, multiple, negotiable, weight, priority, question, synonyms } = attribute;
  const defaults = attribute.defaults.map(
    ({ when, value }) => words.value(attribute, value) + (when ? ` for ${describeCondition(when, words)}` : ""),
  );
  return {
    role,
    kind: `${multiple ? "set of " : ""}${attribute.date ? "date" : kind}`,
    formula: attribute.formula && quote(attribute.formula.text, Infinity),
    range,
    unit,
    preference,
    standing: negotiable ? "negotiable" : "a fact",
    visibility: attribute.internal ? "internal" : "offered",
    "similarity weight": weight,
    priority,
    position: attribute.position,
    question: question.map(({ text }) => text),
    help: (attribute.help ?? []).map(({ text }) => text),
    synonyms,
    defaults,
  };
}

function conceptAspects(
  { parents, rank, position, synonyms, values, question = [], plural = [], help = [], image }: Concept,
  words: Words,
): Aspects {
  const own = values.map(([id, members]) => `${id}: ${words.members(words.ontology.attributes.get(id), members)}`);
  return {
    parents,
    rank,
    position,
    synonyms,
    values: own,
    question: question.map(({ text }) => text),
    plural: plural.map(({ text }) => text),
    help: help.map(({ text }) => text),
    picture: image,
  };
}

export function describeItemChanges(before: KnowledgeBase, after: KnowledgeBase): string[] {
  const old = new Words(new Ontology(before.model)).forModelers();
  const fresh = new Words(new Ontology(after.model)).forModelers();
  const shared = fresh.ontology.withRole("item").filter(({ id }) => old.ontology.attributes.find(id));
  const valueIn = (item: Item, id: string, words: Words) =>
    words.members(words.ontology.attributes.get(id), item.values.get(id));
  const edits = new Map<string, string[]>();
  const note = (what: string, example: () => string) => {
    const examples = edits.get(what) ?? edits.set(what, []).get(what) ?? [];
    examples.push(examples.length < EXAMPLES ? example() : "");
  };
  for (const id of before.items.ids) if (after.items.find(id) === undefined) note("Removed", () => quote(id));
  for (const item of after.items) {
    const row = before.items.find(item.id);
    const earlier = row === undefined ? undefined : before.items.at(row);
    if (!earlier) note("Added", () => quote(item.id));
    else if (JSON.stringify([earlier.label, earlier.description]) !== JSON.stringify([item.label, item.description]))
      note("Changed the texts of", () => quote(item.id));
    for (const [field, noun] of EXTRAS)
      if (earlier && earlier[field] !== item[field]) note(`Changed the ${noun} of`, () => quote(item.id));
    for (const { id } of earlier ? shared : []) {
      if (earlier && String(earlier.values.get(id)) !== String(item.values.get(id))) {
        note(
          `Changed the ${fresh.attribute(id)} of`,
          () => `${quote(item.id)} (${valueIn(earlier, id, old)} to ${valueIn(item, id, fresh)})`,
        );
      }
    }
  }
  return [...edits].map(
    ([what, examples]) =>
      `${what} ${counted(examples.length, "item")}${examples.length > EXAMPLES ? ", such as" : ":"} ${list(examples.slice(0, EXAMPLES))}.`,
  );
}
