import type { KnowledgeBase } from "../../model/knowledge-base.ts";
import type { Attribute, Concept, Model } from "../../model/model.ts";
import { productIri } from "../../model/names.ts";
import { Ontology } from "../../model/ontology.ts";
import { ModelWriter } from "./model-writer.ts";
import { comment, literal, type Property, statement, tagged } from "./turtle.ts";

const PREFERENCES = { more: "rec:MoreIsBetter", less: "rec:LessIsBetter", nearer: "rec:NearerIsBetter" };

/** A knowledge base as Turtle that gives the same answers, in pieces. Rows become items, and defined classes plain ones. */
export function* toTurtle({ model, items }: KnowledgeBase): Iterable<string> {
  const writer = new ModelWriter(new Ontology(model));
  const section = (title: string, statements: readonly string[]) =>
    statements.length > 0 ? `\n${comment(title)}\n${statements.join("")}` : "";
  yield `${writer.prefixes()}\n${domain(model, writer)}`;
  yield section(
    "Attributes",
    model.attributes.map((it) => attribute(it, writer)),
  );
  yield section(
    "Concepts",
    model.concepts.map((it) => concept(it, writer, items.find(it.id) === undefined)),
  );
  yield section(
    "Rules",
    model.rules.map((it) => writer.rule(it)),
  );
  const declared = model.dimensions.filter(({ iri }) => !writer.ontology.attributes.find(iri));
  yield section(
    "Dimensions",
    declared.map((it) =>
      statement(writer.name(it.iri), [
        ["a", "rec:Dimension"],
        ...writer.texts(it),
        [
          "rec:scores",
          [
            ...it.terms.map((term) => writer.term(term)),
            ...(it.openTerms ?? []).map((term) => writer.valueFunction(term)),
          ],
        ],
      ]),
    ),
  );
  const moved = ({ moves }: Model["critiques"][number], way: string) =>
    moves.filter(({ direction }) => direction === way).map((it) => writer.attribute(it.attribute));
  yield section(
    "Critiques",
    model.critiques.map((it) =>
      statement(writer.name(it.iri), [
        ["a", "rec:Critique"],
        ...writer.texts(it),
        ["rec:lowers", moved(it, "LESS")],
        ["rec:raises", moved(it, "MORE")],
      ]),
    ),
  );
  yield `\n${comment("Items")}\n`;
  // A product that something links to keeps its own IRI.
  const productIriOf = (id: string) => {
    const linked = items.find(id) === undefined ? writer.ontology.concepts.find(id) : undefined;
    return linked?.isItem ? linked.iri : productIri(id, model);
  };
  for (const item of items) {
    const properties = writer.values(item.values).sort(([a], [b]) => Number(b === "a") - Number(a === "a"));
    yield statement(writer.name(item.iri), [
      ...properties,
      ...writer.texts(item),
      ["rec:variantOf", item.product !== undefined && writer.name(productIriOf(item.product))],
      ["rec:image", literal(item.image)],
      ["rec:url", literal(item.url)],
    ]);
  }
}

function domain(model: Model, writer: ModelWriter): string {
  const settings = {
    ...Object.fromEntries(Object.entries(model.weights).map(([part, weight]) => [`${part}Weight`, weight])),
    ...model.hybrid,
    minSupport: model.minSupport,
  };
  const locales = Object.entries(model.locales ?? {});
  return statement(writer.name(model.iri), [
    ["a", "rec:Domain"],
    ...writer.texts(model),
    ["rec:itemClass", writer.concept(model.itemClass)],
    ["rec:priceAttribute", model.priceAttribute && writer.attribute(model.priceAttribute)],
    ...Object.entries(settings).map(([name, value]): Property => [`rec:${name}`, literal(value)]),
    ["rec:locale", tagged(locales.map(([language, files]) => ({ language, text: JSON.stringify(files) })))],
  ]);
}

function attribute(it: Attribute, writer: ModelWriter): string {
  const { model } = writer.ontology;
  const dialogue: Property[] = [
    ["skos:altLabel", it.synonyms.map((word) => literal(word))],
    ["rec:question", tagged(it.question)],
    ["rec:help", tagged(it.help ?? [])],
    ["rec:weight", literal(it.weight)],
    ["rec:priority", literal(it.priority)],
    ["rec:position", literal(it.position)],
    ["rec:default", it.defaults.map((one) => writer.default(one, it))],
  ];
  if (it.id === model.typeAttribute)
    return dialogue.some(([, objects]) => objects && objects.length > 0) ? statement("rdf:type", dialogue) : "";
  const datatype = {
    number: it.integer ? "xsd:integer" : "xsd:decimal",
    boolean: "xsd:boolean",
    text: it.date ? "xsd:date" : "xsd:string",
    concept: it.range && writer.concept(it.range),
  };
  const holders = model.concepts.filter(({ isItem, values }) => !isItem && values.some(([id]) => id === it.id));
  const owner =
    it.role === "item"
      ? holders.length === 0 && writer.concept(model.itemClass)
      : it.role === "related" && (holders.length === 0 ? "owl:Nothing" : it.formula && domainsOf(holders, writer));
  return statement(writer.name(it.iri), [
    [
      "a",
      [
        it.kind === "concept" ? "owl:ObjectProperty" : "owl:DatatypeProperty",
        ...(it.role === "customer" ? ["rec:CustomerProperty"] : []),
      ],
    ],
    ["rdfs:domain", owner],
    ["rdfs:range", datatype[it.kind]],
    ...writer.texts(it),
    ["rec:multiple", literal(it.multiple)],
    ["rec:negotiable", !it.negotiable && "false"],
    ["rec:internal", it.internal && "true"],
    ["rec:formula", literal(it.formula?.text)],
    ["rec:unit", literal(it.unit)],
    ["rec:preference", it.preference && PREFERENCES[it.preference]],
    ...dialogue,
  ]);
}

/** A formula on linked things holds for those of its domains. */
function domainsOf(holders: readonly Concept[], writer: ModelWriter): string[] {
  return [...new Set(holders.flatMap(({ id, parents }) => (parents.length > 0 ? parents : [id])))].map((id) =>
    writer.concept(id),
  );
}

function concept(it: Concept, writer: ModelWriter, isProduct: boolean): string {
  const isClass = !it.isItem && writer.ontology.isA(it.id, writer.ontology.model.itemClass);
  const parents = it.parents.map((id) => writer.concept(id));
  const own: Property[] = it.isItem
    ? [["a", parents], ...(isProduct ? [...writer.texts(it), ...writer.values(new Map(it.values))] : [])]
    : [
        ["a", isClass ? "owl:Class" : "skos:Concept"],
        [isClass ? "rdfs:subClassOf" : "skos:broader", parents],
        ...writer.texts(it),
        ...writer.values(new Map(it.values)),
      ];
  return statement(writer.name(it.iri), [
    ...own,
    ["skos:altLabel", it.synonyms.map((word) => literal(word))],
    ["rec:rank", literal(it.rank)],
    ["rec:position", literal(it.position)],
    ["rec:internal", it.internal && "true"],
    ["rec:question", tagged(it.question ?? [])],
    ["rec:help", tagged(it.help ?? [])],
    ["rec:image", literal(it.image)],
    ["rec:plural", tagged(it.plural ?? [])],
  ]);
}
