import { holds } from "../../algebra/evaluate.ts";
import { deriveConstraints } from "../../engine/constraints/constraints.ts";
import { readOwnRequirements } from "../../engine/consultation/consultation.ts";
import type { RequirementInput } from "../../engine/consultation/requirement.ts";
import { recommend } from "../../engine/recommendation.ts";
import type { Scope } from "../../engine/scope.ts";
import type { KnowledgeBase } from "../../model/knowledge-base.ts";
import { productOf } from "../../model/model.ts";
import type { Ontology } from "../../model/ontology.ts";
import { failuresStatement, matchesStatement } from "../../store/neo4j/explaining-statements.ts";
import { literal } from "../../store/neo4j/pasted-query.ts";
import { inMemory } from "../in-memory.ts";

const SHOWN = 10;

/** By the name of its file. Browser takes the comment in the first line for a query's title. */
export async function savedQueries(knowledge: KnowledgeBase): Promise<Map<string, string>> {
  const scope = await inMemory(knowledge);
  const { ontology } = scope.catalog;
  const { id, itemClass, dimensions, rules } = ontology.model;
  const domain = `domain: ${literal(id)}`;
  const node = (label: string, id: string) => `(:${label} {${domain}, id: ${literal(id)}})`;
  const queries = new Map<string, string>();
  const add: Add = (name, title, text) => queries.set(name, `// ${title.replace(/[\s\\\p{Cc}]+/gu, " ")}\n${text}\n`);

  const usage = exampleUsage(ontology);
  const root = usage?.root ?? itemClass;
  add(
    "taxonomy",
    `The kinds of ${scope.words.concept(root)}`,
    `MATCH path = ${node("Concept", root)}<-[:BROADER*0..]-(:Concept)\nRETURN path LIMIT 300`,
  );
  if (rules.length > 0)
    add("rules", "The rules, and what they name", `MATCH path = (:Rule {${domain}})-->()\nRETURN path LIMIT 300`);
  if (usage) {
    const start = `${node("Concept", usage.concept)}-[:BROADER*0..]->()<-[:WHEN]-(:Rule)`;
    const text = `MATCH path = ${start}-[:REQUIRES|PREFERS|WARNS_OF|EMPHASIZES]->()\nRETURN path`;
    add("usage-to-attributes", `The rules for ${scope.words.concept(usage.concept)}, and what they ask for`, text);
  }
  const item = await addConsultation(add, usage, knowledge, scope);
  if (item) {
    const name = scope.words.item(item);
    add("item", `What ${name} links to`, `MATCH path = ${node("Item", item.id)}-[]->{1,2}(:Concept)\nRETURN path`);
    const start = node("Item|ProductGroup", productOf(item));
    const text = `MATCH path = ${start}-[link:NEIGHBOR|BORROWED_NEIGHBOR]->()\nRETURN path ORDER BY link.weight DESC`;
    add("neighbors", `What is chosen together with ${name}`, text);
  }
  if (dimensions.length > 0)
    add(
      "dimensions",
      "What each dimension is made of",
      `MATCH path = (:Dimension {${domain}})-[:SCORES]->()\nRETURN path`,
    );
  add(
    "user",
    "What the most active user did",
    `MATCH (user:User {${domain}})
WITH user ORDER BY COUNT { (user)-->() } DESC, user.id LIMIT 1
MATCH path = (user)-[:INTERACTED|HELD|CHOSE]->{1,2}()
RETURN path LIMIT 100`,
  );
  add(
    "rule-outcomes",
    "How the consultations went in which each rule fired",
    `MATCH (consultation:Consultation {${domain}})
UNWIND consultation.rulesFired AS rule
RETURN rule, count(*) AS fired, round(avg(consultation.success), 2) AS success ORDER BY success`,
  );
  return queries;
}

type Add = (name: string, title: string, text: string) => void;
type Usage = { readonly concept: string; readonly root: string; readonly requirement: RequirementInput };

/** Adds the matches of a usage, or of no answer at all, and an item that fails. Gives the best match. */
async function addConsultation(add: Add, usage: Usage | undefined, { model, items }: KnowledgeBase, scope: Scope) {
  const { words } = scope;
  const requirements = usage ? [usage.requirement] : [];
  const recommendation = await recommend({ domain: model.id, requirements, strategy: "KNOWLEDGE" }, scope);
  const grounds = await recommendation.grounds();
  const purpose = usage ? ` for ${words.concept(usage.concept)}` : "";
  add("usage-to-items", `The best matches${purpose}, and why`, matchesStatement(grounds, SHOWN));
  for (const item of grounds.required.length > 0 ? items : []) {
    if (holds(grounds.filter, item.values, grounds.ontology)) continue;
    const text = failuresStatement(item.id, grounds.required, grounds.ontology);
    add("why-an-item-fails", `Why ${words.item(item)} is no match${purpose}`, text);
    break;
  }
  return (await recommendation.first())?.item ?? (items.size > 0 ? items.at(0) : undefined);
}

/** The answer that fires the most rules. */
function exampleUsage(ontology: Ontology): Usage | undefined {
  const usages = ontology.withRole("customer").flatMap((property) =>
    (property.range ? ontology.options(property) : []).map(({ id: concept }) => {
      const requirement = { attribute: property.id, isA: concept };
      const stated = readOwnRequirements({ domain: ontology.model.id, requirements: [requirement] }, ontology);
      const { hard, soft } = deriveConstraints(stated, ontology);
      return { concept, root: property.range ?? concept, requirement, fired: hard.length + soft.length };
    }),
  );
  return usages.sort((a, b) => b.fired - a.fired)[0];
}
