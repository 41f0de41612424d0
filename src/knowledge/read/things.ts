import { byId, compareIds } from "../../algebra/value.ts";
import type { Concept } from "../../model/model.ts";
import { assignIds } from "../../model/names.ts";
import { RULE_OPERATORS } from "../../model/operators.ts";
import type { Problems } from "../../model/problems.ts";
import type { Taxonomy } from "../../model/taxonomy.ts";
import { checkedLink } from "../catalog/links.ts";
import { type Graph, isBlank } from "./graph.ts";
import { isBuiltIn, owl, rdf, rdfs, rec, sh, skos, TYPE } from "./terms.ts";

export const PROPERTY_TYPES = [
  owl("DatatypeProperty"),
  owl("ObjectProperty"),
  rdf("Property"),
  rec("CustomerProperty"),
];
const NOT_CONCEPTS = [
  ...PROPERTY_TYPES,
  owl("AnnotationProperty"),
  owl("Ontology"),
  sh("NodeShape"),
  sh("PropertyShape"),
].concat(["Domain", "Rule", "Dimension", "Critique", "Scenario"].map(rec));

const COMPARING = [...RULE_OPERATORS, "default", "value"].map(rec).concat(owl("hasValue"));

/** The named things of a graph, told apart into items and concepts. */
export interface Things {
  /** Ids by IRI. */
  readonly items: ReadonlyMap<string, string>;
  /** Still without their values. */
  readonly concepts: readonly Concept[];
}

export function readThings(graph: Graph, hierarchy: Taxonomy, itemClass: string, problems: Problems): Things {
  const classes = new Set(graph.instances(owl("Class"), rdfs("Class")));
  const items = new Set<string>();
  for (const statement of graph.using(TYPE)) {
    const { subject, object } = statement;
    if (!hierarchy.isA(object.id, itemClass) || classes.has(subject.id)) continue;
    if (isBlank(subject.id)) problems.add(statement, "This item has no name.", "Give it an IRI, as in :p1 a :Product.");
    else items.add(subject.id);
  }

  const linked = linkedItems(graph, hierarchy, items);
  const others = new Set(graph.instances(...NOT_CONCEPTS).filter((iri) => !classes.has(iri)));
  const mentioned = [TYPE, rdfs("subClassOf"), skos("broader"), skos("narrower"), owl("equivalentClass")]
    .flatMap((predicate) => graph.using(predicate))
    .flatMap(({ subject, object }) => [subject, object])
    .concat(graph.using(rdfs("range")).map(({ object }) => object))
    .filter((term) => term.termType === "NamedNode")
    .map((term) => term.id);
  const iris = [itemClass, ...mentioned].filter(
    (iri) => !isBuiltIn(iri) && !others.has(iri) && (!items.has(iri) || linked.has(iri)),
  );

  const conceptIds = assignIds(iris);
  const itemIds = assignIds(items);
  for (const iri of linked) {
    if (conceptIds.get(iri) === itemIds.get(iri)) continue;
    conceptIds.set(iri, iri);
    itemIds.set(iri, iri);
  }
  const concepts = [...conceptIds].map(([iri, id]): Concept => {
    const parents = hierarchy.narrowest(hierarchy.parents(iri)).flatMap((parent) => conceptIds.get(parent) ?? []);
    const synonyms = ["notation", "altLabel", "hiddenLabel"].flatMap((term) => graph.strings(iri, skos(term)));
    const question = graph.text(iri, rec("question"));
    const plural = graph.text(iri, rec("plural"));
    const help = graph.text(iri, rec("help"));
    const [picture] = items.has(iri) ? [] : graph.about(iri, rec("image"));
    const image = picture && checkedLink(picture.object.value, picture, problems);
    const rank = graph.number(iri, rec("rank"));
    const position = graph.number(iri, rec("position"));
    return {
      ...graph.named(iri, id),
      parents: parents.sort(compareIds),
      synonyms,
      rank,
      ...(position !== undefined && { position }),
      ...(question.length > 0 && { question }),
      ...(plural.length > 0 && { plural }),
      ...(help.length > 0 && { help }),
      ...(image && { image }),
      values: [],
      ...(graph.boolean(iri, rec("internal")) && { internal: true }),
      isItem: items.has(iri),
    };
  });
  return { items: itemIds, concepts: concepts.sort(byId) };
}

/** Items that an attribute can point to are concepts as well, so that conditions can follow the link. */
function linkedItems(graph: Graph, hierarchy: Taxonomy, items: ReadonlySet<string>): Set<string> {
  const linked = new Set<string>();
  for (const { predicate, object } of graph.statements) {
    if (items.has(object.id) && (!isBuiltIn(predicate) || COMPARING.includes(predicate))) linked.add(object.id);
  }
  for (const { subject, object } of graph.using(owl("inverseOf"))) {
    for (const { subject: holder } of [...graph.using(subject.id), ...graph.using(object.id)])
      if (items.has(holder.id)) linked.add(holder.id);
  }
  for (const range of new Set(graph.using(rdfs("range")).map(({ object }) => object.id))) {
    for (const node of hierarchy.descendants(range)) if (items.has(node)) linked.add(node);
  }
  return linked;
}
