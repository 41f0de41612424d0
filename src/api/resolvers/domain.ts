import { dateOf } from "../../algebra/dates.ts";
import { summarized } from "../../engine/formulas/extents.ts";
import type { Scope } from "../../engine/scope.ts";
import { EFFECTS } from "../../maintenance/editing/edit.ts";
import type { Attribute, Named, Summary } from "../../model/model.ts";
import { countProducts } from "../../model/model.ts";
import { operatorsFor } from "../../model/operators.ts";
import { describeRule } from "../../wording/conditions.ts";
import { languagesOf } from "../../wording/locales.ts";
import { type Scoped, scoped, scopedAll } from "../context.ts";
import type { Resolvers } from "../generated/schema-types.ts";
import { valueAt } from "./item.ts";

const KINDS = { number: "NUMBER", boolean: "BOOLEAN", text: "TEXT", concept: "CONCEPT" } as const;
const PREFERENCES = { more: "MORE_IS_BETTER", less: "LESS_IS_BETTER", nearer: "NEARER_IS_BETTER" } as const;

const named = {
  label: (thing: Scoped<Named>) => thing.scope.words.label(thing),
  description: ({ scope, description }: Scoped<Named>) => scope.words.pick(description),
};

const modelOf = (scope: Scope) => scope.catalog.ontology.model;
export const conceptOf = (scope: Scope, id: string) => scoped(scope, scope.catalog.ontology.concepts.get(id));
export const attributeOf = (scope: Scope, name: string) => {
  const [first, ...rest] = scope.catalog.ontology.path(name);
  return scoped(scope, rest.at(-1) ?? first);
};

export const asDates = (range?: { min: number; max: number }) =>
  range && { min: dateOf(range.min), max: dateOf(range.max) };

/** Only a formula with answers takes a scan, and so a promise. */
function fromSummary<T>(attribute: Scoped<Attribute>, pick: (summary: Summary) => T): T | Promise<T> {
  if (!attribute.formula?.answered) return pick(attribute.summary);
  return summarized([attribute], attribute.scope.catalog).then(([found = attribute]) => pick(found.summary));
}

export const domainResolvers = {
  Domain: {
    id: (scope) => modelOf(scope).id,
    iri: (scope) => modelOf(scope).iri,
    label: (scope) => scope.words.label(modelOf(scope)),
    description: (scope) => scope.words.pick(modelOf(scope).description),
    language: ({ words }) => words.language,
    languages: (scope) => languagesOf(modelOf(scope)),
    messages: ({ words }) => words.messages("advisor"),
    revision: ({ catalog }) => catalog.revision,
    modelRevision: ({ catalog }) => catalog.modelRevision,
    itemCount: (scope) => modelOf(scope).itemCount,
    productCount: (scope) => countProducts(modelOf(scope)),
    itemClass: (scope) => conceptOf(scope, modelOf(scope).itemClass),
    itemNoun: ({ words }) => words.nouns().itemNoun,
    priceAttribute: (scope) => {
      const { priceAttribute } = modelOf(scope);
      return priceAttribute ? attributeOf(scope, priceAttribute) : null;
    },
    attributes: (scope) => scopedAll(scope, scope.catalog.ontology.withRole("item")),
    customerProperties: (scope) => scopedAll(scope, scope.catalog.ontology.withRole("customer")),
    attribute: (scope, { id }) => attributeOf(scope, id),
    dimensions: (scope) => scopedAll(scope, modelOf(scope).dimensions),
    rules: (scope) => scopedAll(scope, modelOf(scope).rules),
    taxonomy: (scope) =>
      scopedAll(
        scope,
        modelOf(scope).concepts.filter(({ parents }) => parents.length === 0),
      ),
    concept: (scope, { id }) => conceptOf(scope, id),
  },
  Attribute: {
    ...named,
    question: (attribute) => attribute.scope.words.quote(attribute.question, () => [attribute])?.text,
    kind: ({ kind }) => KINDS[kind],
    unitLabel: (attribute) => attribute.scope.words.unit(attribute),
    internal: ({ internal }) => internal ?? false,
    preference: ({ preference }) => preference && PREFERENCES[preference],
    operators: (attribute) =>
      operatorsFor(attribute).filter(
        (it) => attribute.role !== "customer" || (!attribute.formula && (it === "equals" || it === "isA")),
      ),
    date: ({ date }) => date ?? false,
    formula: ({ formula }) => formula?.text,
    needs: ({ scope, formula }) => (formula?.needs ?? []).map((id) => attributeOf(scope, id)),
    range: (attribute) => fromSummary(attribute, ({ extent }) => (attribute.kind === "number" ? extent : null)),
    dateRange: ({ date, summary }) => (date ? asDates(summary.extent) : null),
    knownCount: (attribute) => fromSummary(attribute, ({ known }) => known),
    concepts: (attribute) => scopedAll(attribute.scope, attribute.scope.catalog.ontology.options(attribute)),
    texts: ({ kind, summary }) => (kind === "text" ? summary.texts : []),
    linkedAttributes: (attribute) => {
      const { ontology } = attribute.scope.catalog;
      const ids = new Set(ontology.options(attribute).flatMap(({ values }) => values.map(([id]) => id)));
      return scopedAll(
        attribute.scope,
        ontology.model.attributes.filter(({ id }) => ids.has(id)),
      );
    },
  },
  Concept: {
    ...named,
    label: ({ scope, id }) => scope.words.concept(id),
    broader: ({ scope, parents }) => parents.map((id) => conceptOf(scope, id)),
    narrower: ({ scope, id }) => scope.catalog.ontology.taxonomy.children(id).map((child) => conceptOf(scope, child)),
    values: ({ scope, values }) => values.map(([attribute]) => valueAt(scope, new Map(values), attribute)),
  },
  Dimension: { ...named, range: ({ least, most }) => ({ min: least, max: most }) },
  Rule: { ...named, effect: ({ effect }) => EFFECTS[effect], text: (rule) => describeRule(rule, rule.scope.words) },
} satisfies Resolvers;
