import { present } from "../../errors.ts";
import type { KnowledgeFiles } from "../../model/knowledge-base.ts";
import { HYBRID_SETTINGS, type Model, type Upkeep } from "../../model/model.ts";
import { localName, quote } from "../../model/names.ts";
import { Ontology } from "../../model/ontology.ts";
import { Problems } from "../../model/problems.ts";
import { growthFrom } from "../catalog/growth.ts";
import { openCatalogs } from "../catalog/open-catalogs.ts";
import { readLocales } from "../locales/read-locales.ts";
import { readAttributes } from "./attributes.ts";
import { withPlainAxioms } from "./class-axioms.ts";
import { ClassValues } from "./class-values.ts";
import { type ModelContext, readAttributeName } from "./conditions.ts";
import { DefinedClasses } from "./defined-classes.ts";
import { readCritiques, readDefaults } from "./dialogue.ts";
import { readDimensions } from "./dimensions.ts";
import { fingerprintOf } from "./fingerprint.ts";
import { checkOperandsAreSingle, readFormulas } from "./formulas.ts";
import { Graph, isBlank, nameOf } from "./graph.ts";
import { readHierarchy } from "./hierarchy.ts";
import { LONGEST_ID, readItems } from "./items.ts";
import { withNames } from "./nameless.ts";
import { checkOwnShapes, statementsForShapes } from "./own-shapes.ts";
import { type Overlay, readGraph } from "./rdf-files.ts";
import { readRules } from "./rules.ts";
import { readScenarios } from "./scenarios.ts";
import { withSchemaOrg } from "./schema-org.ts";
import { checkVocabulary } from "./shapes.ts";
import { StoredResults } from "./stored-results.ts";
import { summarize } from "./summaries.ts";
import { isBuiltIn, rec, TYPE } from "./terms.ts";
import type { Things } from "./things.ts";
import { readThings } from "./things.ts";
import { warnOfUnusedAxioms } from "./unused-axioms.ts";
import { readValues } from "./values.ts";
import { withInherited } from "./variants.ts";

export interface ReadOptions {
  /** A CSV file to read in place of the one that the ontology names. */
  readonly catalog?: string;
  readonly overlay?: Overlay;
  /** Files to read in place of catalogs, by the catalogs' absolute paths. */
  readonly standIns?: ReadonlyMap<string, string>;
  /** When sales with dates are judged. The default is the present. */
  readonly now?: Date;
}

/** Reads and validates a folder of Turtle files and its catalogs. Throws a `KnowledgeError` with every problem. */
export async function readKnowledgeBase(path: string, options: ReadOptions = {}): Promise<KnowledgeFiles> {
  const problems = new Problems();
  const { graph: stated, files } = await readGraph(path, problems, options.overlay);
  problems.throwIfAny(); // With statements missing, the other checks would report errors that are not there.
  await checkVocabulary(stated, problems);
  const plain = withInherited(withNames(withPlainAxioms(withSchemaOrg(stated, problems))), problems);
  let { graph, things, model } = declare(plain, path, problems);
  const written = { graph, ontology: new Ontology(model), problems };
  const catalogs = await openCatalogs(written, options.catalog, options.standIns);
  const growth = growthFrom(catalogs, written);
  if (growth.length > 0)
    ({ graph, things, model } = declare(new Graph([...graph.statements, ...growth]), path, problems));
  const attributes = readFormulas({ graph, ontology: new Ontology(model), problems });
  model = { ...model, attributes };

  const values = readValues(graph, things, new Ontology(model), problems);
  const named = { graph, ontology: new Ontology(model), problems };
  const defined = new DefinedClasses(graph, named.ontology, values, new ClassValues(named));
  // Classes may give the values that formulas take, and results may decide classes.
  defined.completeConcepts();
  const results = new StoredResults(graph, named.ontology, values);
  const concepts = defined
    .completeConcepts()
    .map((concept) => ({ ...concept, values: [...(values.get(concept.iri) ?? [])] }));
  const declared = new Ontology({ ...model, concepts });
  const { items, places } = readItems(
    { graph, things, values, defined, results, ontology: declared, problems },
    catalogs,
    options.now ?? new Date(),
  );
  const itemsHash = fingerprintOf(
    items,
    declared.withRole("item").map(({ id }) => id),
  );
  model = {
    ...model,
    concepts,
    itemCount: items.size,
    productCount: items.products()?.size,
    itemsHash,
    attributes: summarize(graph, declared, items, concepts),
  };

  const context = { graph, ontology: new Ontology(model), problems };
  const { dimensions, openEnds } = readDimensions(context, items);
  model = {
    ...model,
    priceAttribute: readPriceAttribute(context),
    attributes: model.attributes.map((attribute) => ({ ...attribute, defaults: readDefaults(attribute, context) })),
    critiques: readCritiques(context),
    dimensions,
  };
  const { rules, nodes } = readRules({ ...context, ontology: new Ontology(model) });
  model = { ...model, rules };
  checkOperandsAreSingle(context);
  const scenarios = readScenarios({ ...context, ontology: new Ontology(model) }, items);
  await checkOwnShapes(items, (id) => places.get(id), context);
  warnOfUnusedAxioms(graph, defined.used, problems);
  const parts = [model, ...attributes, ...concepts, ...model.rules, ...model.dimensions, ...scenarios];
  for (const { id, iri } of parts) {
    if (id.length <= LONGEST_ID) continue;
    problems.add(graph.placeOf(iri), `The name ${quote(id)} is too long.`, `Keep it to ${LONGEST_ID} characters.`);
  }
  const catalogFiles = catalogs.map(({ table }) => table.file);
  const { locales, files: localeFiles } = await readLocales(path, catalogFiles, { graph, model, problems });
  problems.throwIfAny();
  const { axioms } = defined.inference;
  const definitions = axioms.definitions.filter(({ concept }) => declared.isA(concept, model.itemClass));
  const upkeep: Upkeep = {
    axioms: { ...axioms, definitions },
    openEnds,
    grown: [...new Set(growth.map(({ subject }) => subject.id))],
    shapes: statementsForShapes(graph, items),
  };
  return {
    model: { ...model, ...(locales && { locales }), upkeep },
    items,
    scenarios,
    sampleHistory: graph.path(model.iri, rec("sampleHistory")),
    warnings: problems.warnings(),
    files: [...files, ...catalogFiles, ...localeFiles],
    aliases: new Map(catalogs.flatMap(({ rows }) => [...rows.aliases])),
    places: new Map(
      parts.flatMap(({ iri }) =>
        graph
          .about(nodes.get(iri) ?? iri, TYPE)
          .concat(graph.about(iri))
          .slice(0, 1)
          .map(({ file, line }) => [iri, { file, line }]),
      ),
    ),
  };
}

/** The names of a graph: its domain, concepts and attributes, still without values. */
function declare(graph: Graph, path: string, problems: Problems): { graph: Graph; things: Things; model: Model } {
  const hierarchy = readHierarchy(graph, problems);
  const { domain, itemClass } = findDomain(graph, path, problems);

  const things = readThings(graph, hierarchy, itemClass, problems);
  const attributes = readAttributes({ graph, hierarchy, things, itemClass, problems });
  const model: Model = {
    ...graph.named(domain, localName(domain)),
    itemClass: present(things.concepts.find(({ iri }) => iri === itemClass)).id,
    typeAttribute: present(attributes.find(({ iri }) => iri === TYPE)).id,
    itemCount: 0,
    itemsHash: "",
    weights: Object.fromEntries(
      ["soft", "similarity", "utility"].map((part) => [part, graph.number(domain, rec(`${part}Weight`))]),
    ),
    hybrid: Object.fromEntries(HYBRID_SETTINGS.map((name) => [name, graph.number(domain, rec(name))])),
    minSupport: graph.number(domain, rec("minSupport")),
    attributes,
    concepts: things.concepts,
    rules: [],
    dimensions: [],
    critiques: [],
  };
  return { graph, things, model };
}

function findDomain(graph: Graph, path: string, problems: Problems): { domain: string; itemClass: string } {
  const [domain, ...others] = graph.instances(rec("Domain"));
  if (!domain) {
    const hint = "Declare one, as in :shop a rec:Domain ; rec:itemClass :Product, with rec: as <urn:ontorec:vocab#>.";
    problems.add(graph.statements[0] ?? { file: path }, "There is no rec:Domain.", hint);
    throw problems.toError();
  }
  for (const other of others) {
    const what = `${nameOf(other)} is a second domain, beside ${nameOf(domain)}.`;
    problems.add(graph.placeOf(other), what, "Give each domain a folder of its own.");
  }
  const itemClass = graph.about(domain, rec("itemClass"))[0]?.object;
  if (itemClass && (isBuiltIn(itemClass.id) || graph.hasType(itemClass.id, rec("Domain")))) {
    problems.add(
      graph.placeOf(domain, rec("itemClass")),
      "This cannot be the class of items.",
      "Name a class of your own.",
    );
    throw problems.toError();
  }
  if (others.length > 0 || isBlank(domain) || itemClass?.termType !== "NamedNode") throw problems.toError();
  return { domain, itemClass: itemClass.id };
}

function readPriceAttribute(context: ModelContext): string | undefined {
  const [naming] = context.graph.about(context.ontology.model.iri, rec("priceAttribute"));
  const attribute = naming && readAttributeName(naming, context);
  if (attribute && (attribute.role !== "item" || !attribute.ordered)) {
    context.problems.add(
      naming,
      `${quote(attribute.id)} cannot be the price.`,
      "Name an item attribute with numbers or ranks.",
    );
  }
  return attribute?.id;
}
