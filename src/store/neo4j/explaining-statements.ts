import type { Condition } from "../../algebra/condition.ts";
import type { Ontology } from "../../model/ontology.ts";
import type { Search } from "../catalog.ts";
import { compileCondition, compileFilter } from "./compile-condition.ts";
import { compileDirection, compileSortValue } from "./compile-order.ts";
import { compileScore } from "./compile-score.ts";
import { namesIn } from "./graph-names.ts";
import { conceptKey } from "./layout.ts";
import { literal, PastedQuery } from "./pasted-query.ts";

// Statements for Neo4j Browser, compiled as those of a request are.

/** A consultation, as far as a store could tell it. */
export interface Grounds extends Pick<Search, "filter" | "score" | "order" | "except"> {
  readonly ontology: Ontology;
  /** The rules that have fired, each with the items that it speaks for or warns of. */
  readonly rules: readonly { readonly id: string; readonly items: Condition }[];
  /** The concepts that are answers, and those that are asked of items. */
  readonly answers: readonly string[];
  readonly concepts: readonly string[];
}

/** The matches, each with its paths to the rules and concepts that explain it. */
export function matchesStatement(grounds: Grounds, limit?: number): string {
  const { ontology, filter, except = [], order = [] } = grounds;
  const query = new PastedQuery(ontology, namesIn(ontology));
  const keys = (concepts: readonly string[]) => literal(concepts.map((id) => conceptKey(id, ontology, query.names)));
  const passes = compileFilter(filter, query);
  const where = except.length > 0 ? `${passes} AND NOT ${query.product} IN ${literal(except)}` : passes;
  const rules = grounds.rules.map(
    ({ id, items }) => `CASE WHEN ${compileCondition(items, query)} THEN ${literal(query.names.key("rule", id))} END`,
  );
  const columns = [
    "item",
    `${compileScore(grounds.score, query)} AS score`,
    `[${rules.join(",\n    ")}] AS rules`,
    ...order.map((key, at) => `${compileSortValue(key, query)} AS key${at}`),
  ];
  const names = ["item", "score", "rules", ...order.map((_, at) => `key${at}`)];
  const sorting = `ORDER BY ${[...order.map((key, at) => compileDirection(key, `key${at}`)), "score DESC", "item.id"].join(", ")}`;
  const bestVariants = [
    sorting,
    `WITH item._product AS product, collect([${names.join(", ")}])[0] AS best`,
    `WITH ${names.map((name, at) => `best[${at}] AS ${name}`).join(", ")}`,
  ];
  return [
    query.scan(where),
    `WITH ${columns.join(",\n  ")}`,
    ...(query.hasVariants ? bestVariants : []),
    limit === undefined ? sorting : `${sorting} LIMIT ${limit}`,
    `RETURN item.id AS id, item, score,
  COLLECT {
    MATCH path = (rule:Ontorec)-[:WHEN|REQUIRES|PREFERS|WARNS_OF|EMPHASIZES]->() WHERE rule._key IN rules
    RETURN path
  } AS rules,
  COLLECT {
    MATCH path = (answer:Ontorec)-[:BROADER*0..]->()<-[:WHEN]-(rule:Rule)
    WHERE answer._key IN ${keys(grounds.answers)} AND rule._key IN rules
    RETURN path
  } AS answers,
  COLLECT {
    MATCH path = (item)-[link]->(:Concept)-[:BROADER*0..]->(concept:Concept)
    WHERE concept._key IN ${keys([...grounds.concepts, ontology.model.itemClass])} AND NOT link:NEIGHBOR|BORROWED_NEIGHBOR
    RETURN path
  } AS concepts`,
  ].join("\n");
}

/** The rules that an item fails, each with its values of the attributes that the rule names. */
export function failuresStatement(item: string, rules: Grounds["rules"], ontology: Ontology): string {
  const query = new PastedQuery(ontology, namesIn(ontology));
  const failed = rules.map(
    ({ id, items }) =>
      `CASE WHEN ${compileCondition(items, query)} THEN null ELSE ${literal(query.names.key("rule", id))} END`,
  );
  return `${query.scan(`item.id = ${literal(item)}`)}
UNWIND [${failed.join(",\n  ")}] AS key
MATCH (rule:Ontorec {_key: key})-[:REQUIRES]->(attribute:Attribute)
RETURN DISTINCT rule.text AS rule, attribute.name AS attribute, item[attribute.property] AS value`;
}
