import { byId } from "../../algebra/value.ts";
import type { Attribute, Preference } from "../../model/model.ts";
import { assignIds, namespaceOf, quote } from "../../model/names.ts";
import type { Problems } from "../../model/problems.ts";
import type { Taxonomy } from "../../model/taxonomy.ts";
import { parseDate } from "../../model/value-reader.ts";
import type { Statement } from "./graph.ts";
import { type Graph, isBlank, nameOf } from "./graph.ts";
import { hasValueAxioms } from "./has-value.ts";
import { isBuiltIn, owl, rdf, rdfs, rec, skos, TYPE, xsd } from "./terms.ts";
import { PROPERTY_TYPES, type Things } from "./things.ts";

const INTEGERS = ["integer", "int", "long", "short", "byte", "gYear", "positiveInteger", "nonNegativeInteger"]
  .concat("negativeInteger", "nonPositiveInteger", "unsignedInt", "unsignedLong", "unsignedShort", "unsignedByte")
  .map(xsd);
export const NUMBERS = [...INTEGERS, ...["decimal", "double", "float"].map(xsd), owl("real")];
const TEXTS = ["string", "normalizedString", "token", "language", "anyURI", "date", "dateTime", "time", "duration"]
  .concat("gYearMonth", "dateTimeStamp", "Name", "NCName")
  .map(xsd);

const PREFERENCES = new Map<string | undefined, Preference>([
  [rec("MoreIsBetter"), "more"],
  [rec("LessIsBetter"), "less"],
  [rec("NearerIsBetter"), "nearer"],
]);

interface Context {
  readonly graph: Graph;
  readonly hierarchy: Taxonomy;
  readonly things: Things;
  readonly itemClass: string;
  readonly problems: Problems;
}

/**
 * The declared properties, and the built-in `type`. Until the values are read, `multiple` says
 * whether an attribute may have several, and the summaries are empty.
 */
export function readAttributes(context: Context): Attribute[] {
  const { graph, things, itemClass, problems } = context;
  const iris = graph.instances(...PROPERTY_TYPES).filter((iri) => !isBuiltIn(iri) && !isBlank(iri));
  const ids = assignIds(iris);
  for (const statement of [
    ...graph.using(rec("column")),
    ...graph.using(rec("pairName")),
    ...graph.using(rec("preference")),
  ]) {
    if (ids.has(statement.subject.id)) continue;
    const hint = "Add: a owl:DatatypeProperty, or a owl:ObjectProperty.";
    problems.add(statement, `${nameOf(statement.subject.id)} is not declared as a property.`, hint);
  }
  const type: Attribute = {
    id: [...ids.values()].includes("type") ? TYPE : "type",
    iri: TYPE,
    label: [],
    description: [],
    role: "item",
    kind: "concept",
    integer: false,
    ordered: false,
    multiple: true,
    negotiable: true,
    range: things.concepts.find((concept) => concept.iri === itemClass)?.id,
    question: graph.text(TYPE, rec("question")),
    ...dialogueSettings(TYPE, graph),
    summary: { known: 0 },
  };
  return [type, ...[...ids].map(([iri, id]) => readAttribute(iri, id, context))].sort(byId);
}

function readAttribute(iri: string, id: string, context: Context): Attribute {
  const { graph, hierarchy, things, problems } = context;
  const rangeIri = rangeOf(iri, context);
  const range = things.concepts.find((concept) => concept.iri === rangeIri);
  const kind = range || graph.hasType(iri, owl("ObjectProperty")) ? "concept" : literalKind(iri, rangeIri, context);
  const ranked = range && things.concepts.some((it) => it.rank !== undefined && hierarchy.isA(it.iri, range.iri));
  const date = kind === "text" && holdsDates(iri, rangeIri, context);
  const ordered = kind === "number" || ranked === true || date;
  const role = roleOf(iri, context);
  const usuallySingle = role === "customer" ? kind !== "concept" : (ordered && !date) || kind === "boolean";

  const preference = PREFERENCES.get(graph.string(iri, rec("preference")));
  if (preference && !ordered && kind !== "boolean") {
    const hint = "Give it a numeric rdfs:range, or give its concepts a rec:rank.";
    problems.add(graph.placeOf(iri, rec("preference")), `${nameOf(iri)} has a preference but no order.`, hint);
  }
  if (kind === "concept" && rangeIri?.startsWith(xsd.base)) {
    const what = `${nameOf(iri)} is an object property with a datatype as its range.`;
    problems.add(graph.placeOf(iri, rdfs("range")), what, "Declare it as an owl:DatatypeProperty.");
  }
  return {
    ...graph.named(iri, id),
    role,
    kind,
    integer: INTEGERS.includes(rangeIri ?? ""),
    date: date || undefined,
    ordered,
    multiple: declaredMultiple(iri, graph) ?? !usuallySingle,
    negotiable: graph.boolean(iri, rec("negotiable")) ?? true,
    range: range?.id,
    unit: graph.string(iri, rec("unit")),
    preference,
    question: graph.text(iri, rec("question")),
    ...dialogueSettings(iri, graph),
    internal: graph.boolean(iri, rec("internal")) || undefined,
    summary: { known: 0 },
  };
}

/** The defaults are read later, with the rules. */
function dialogueSettings(
  iri: string,
  graph: Graph,
): Pick<Attribute, "synonyms" | "weight" | "priority" | "defaults" | "help" | "position"> {
  const help = graph.text(iri, rec("help"));
  const weight = graph.number(iri, rec("weight"));
  const priority = graph.number(iri, rec("priority"));
  const position = graph.number(iri, rec("position"));
  return {
    synonyms: graph.strings(iri, skos("altLabel")),
    weight,
    priority,
    defaults: [],
    ...(help.length > 0 && { help }),
    ...(position !== undefined && { position }),
  };
}

/** Whether the ontology itself says that an attribute is set-valued. */
export function declaredMultiple(iri: string, graph: Graph): boolean | undefined {
  if (graph.hasType(iri, owl("FunctionalProperty"))) return false;
  return graph.boolean(iri, rec("multiple")) ?? (graph.about(iri, rec("separator")).length > 0 || undefined);
}

/** What is wrong with a property that nothing uses, as in an imported ontology, harms no answer. */
function isInUse(iri: string, graph: Graph): boolean {
  const isOwn = graph.instances(rec("Domain")).some((domain) => namespaceOf(domain) === namespaceOf(iri));
  return isOwn || graph.using(iri).length > 0 || isInCatalog(iri, graph);
}

function isInCatalog(iri: string, graph: Graph): boolean {
  return graph.about(iri, rec("column")).length + graph.about(iri, rec("pairName")).length > 0;
}

function rangeOf(iri: string, { graph, hierarchy, problems }: Context): string | undefined {
  const ranges = hierarchy.narrowest(graph.strings(iri, rdfs("range")).filter((range) => range.includes(":")));
  if (ranges.length > 1 && isInUse(iri, graph)) {
    const hint = "Keep one, or give them a common parent and name that.";
    problems.add(graph.placeOf(iri, rdfs("range")), `${nameOf(iri)} has ${ranges.length} ranges.`, hint);
  }
  return ranges[0];
}

/** By the declared range or, without one, by the values written in Turtle. */
function literalKind(iri: string, range: string | undefined, { graph, problems }: Context): Attribute["kind"] {
  if (range?.startsWith(xsd.base) && ![...NUMBERS, ...TEXTS, xsd("boolean")].includes(range) && isInUse(iri, graph)) {
    const hint = "Use xsd:decimal, xsd:integer, xsd:boolean or xsd:string.";
    problems.add(
      graph.placeOf(iri, rdfs("range")),
      `${nameOf(range)} is not a datatype that attributes can have.`,
      hint,
    );
  }
  const found = [
    ...graph.using(iri).map(({ object }) => object),
    ...hasValueAxioms(graph).flatMap(({ property, value }) => (property === iri ? [value] : [])),
  ].map((object) => (object.termType === "Literal" ? object.datatype.value : rdf("Resource")));
  const types = range && range !== rdfs("Literal") ? [range] : found;
  if (types.length === 0) return graph.about(iri, rec("formula")).length > 0 ? "number" : "text";
  if (types.every((type) => NUMBERS.includes(type))) return "number";
  if (types.every((type) => type === xsd("boolean"))) return "boolean";
  return types.every((type) => type === rdf("Resource")) ? "concept" : "text";
}

/** With a value that is no date, the attribute stays plain text. */
function holdsDates(iri: string, range: string | undefined, { graph, problems }: Context): boolean {
  const given = graph.using(iri);
  const isTyped = ({ object }: Statement) => object.termType === "Literal" && object.datatype.value === xsd("date");
  if (range ? range !== xsd("date") : given.length === 0 || !given.every(isTyped) || isInCatalog(iri, graph))
    return false;
  const wrong = given.find(({ object }) => parseDate(object.value) === undefined);
  if (wrong && isInUse(iri, graph)) {
    const what = `${quote(wrong.object.value)} is no date, so ${nameOf(iri)} is text, and has no order.`;
    problems.warn(wrong, what, 'Write it like this: "2027-07-01".');
  }
  return !wrong;
}

function roleOf(iri: string, { graph, hierarchy, things, itemClass }: Context): Attribute["role"] {
  if (graph.hasType(iri, rec("CustomerProperty"))) return "customer";
  const holders = [
    ...graph.using(iri).map(({ subject }) => subject.id),
    ...inversesOf(iri, graph).flatMap((inverse) => graph.using(inverse).map(({ object }) => object.id)),
  ];
  const givers = hasValueAxioms(graph).flatMap(({ axiom, property }) => (property === iri ? [axiom.subject.id] : []));
  const domains = graph.strings(iri, rdfs("domain"));
  const isOnItems =
    isInCatalog(iri, graph) ||
    holders.some((holder) => things.items.has(holder)) ||
    givers.some((giver) => hierarchy.isA(giver, itemClass)) ||
    domains.some((domain) => hierarchy.isA(domain, itemClass) || hierarchy.isA(itemClass, domain));
  // An unused property of someone else's ontology says nothing about the items.
  const isForeign = !isInUse(iri, graph) && holders.length + givers.length === 0 && !domains.includes(itemClass);
  return !isForeign && (isOnItems || domains.length + holders.length + givers.length === 0) ? "item" : "related";
}

export function inversesOf(iri: string, graph: Graph): string[] {
  return graph
    .using(owl("inverseOf"))
    .flatMap(({ subject, object }) => (subject.id === iri ? [object.id] : object.id === iri ? [subject.id] : []));
}
