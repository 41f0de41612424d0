import { all, type Condition, conjuncts, type Has, type Range, type Test } from "../../algebra/condition.ts";
import { interval, passes } from "../../algebra/evaluate.ts";
import { leaves, paths } from "../../algebra/traverse.ts";
import { compareIds } from "../../algebra/value.ts";
import type { Attribute } from "../../model/model.ts";
import { compileResult } from "./compile-formula.ts";
import { compileMention } from "./compile-mention.ts";
import { conceptKey } from "./layout.ts";
import { type Query, VALUES } from "./query.ts";

/**
 * A Cypher predicate that is true exactly where the condition has the wanted truth. Elsewhere it is
 * false or null, which `WHERE` and `CASE` treat alike. Negation is pushed down to the tests, so an
 * unknown value can never be turned into a match.
 */
export function compileCondition(condition: Condition, query: Query, wanted = true, node = VALUES): string {
  switch (condition.kind) {
    case "all":
    case "any": {
      const parts = condition.parts.map((part) => compileCondition(part, query, wanted, node));
      return joined(parts, (condition.kind === "all") === wanted);
    }
    case "not":
      return compileCondition(condition.part, query, !wanted, node);
    case "surely": {
      const holds = compileCondition(condition.part, query, true, node);
      return wanted ? holds : `NOT coalesce(${holds}, false)`;
    }
    case "mention":
      return `${wanted ? "" : "NOT "}(${compileMention(condition, query, node)})`;
    case "has":
      return compileLeaf(condition, query, wanted, node);
  }
}

/** A filter, with its parts in a fixed order: the same requirements in any order share one plan. Those on formulas go to the scan itself. */
export function compileFilter(filter: Condition, query: Query): string {
  const parts = conjuncts(filter).map((part) => ({ part, shape: JSON.stringify(paths(part).map(({ path }) => path)) }));
  const sorted = parts.sort((a, b) => compareIds(a.shape, b.shape)).map(({ part }) => part);
  const calculated = sorted.filter((part) => leaves(part).some(({ formula }) => formula));
  for (const part of calculated) query.require(compileCondition(part, query));
  return compileCondition(all(sorted.filter((part) => !calculated.includes(part))), query, true, "item");
}

function joined(parts: readonly string[], needsEach: boolean): string {
  return parts.length === 0 ? String(needsEach) : `(${parts.join(needsEach ? " AND " : " OR ")})`;
}

function compileLeaf({ attribute: id, formula, test }: Has, query: Query, wanted: boolean, node: string): string {
  if (formula) return compileTest(test, { kind: "number" }, compileResult(formula, query), query, wanted);
  const attribute = query.ontology.attributes.get(id);
  const property = query.property(node, id);
  if (!attribute.multiple) return compileTest(test, attribute, property, query, wanted);
  const member = query.variable("member");
  const passes = compileTest(test, attribute, member, query, wanted);
  return `${wanted ? "any" : "all"}(${member} IN coalesce(${property}, []) WHERE ${passes})`;
}

type Subject = Pick<Attribute, "kind" | "date" | "range">;

function compileTest(test: Test, attribute: Subject, value: string, query: Query, wanted: boolean): string {
  const among = (list: string) =>
    wanted ? `${value} IN ${list}` : `(${value} IS NOT NULL AND NOT ${value} IN ${list})`;
  switch (test.kind) {
    case "oneOf":
      return among(query.parameter(test.values));
    case "isA":
      return among(descendants(String(test.concept), query));
    case "covers":
      return among(query.parameter([...query.ontology.taxonomy.ancestors(String(test.concept)).keys()]));
    case "range": {
      if (attribute.kind === "number" || attribute.date) return compileRange(test, value, query, wanted);
      const { ontology } = query;
      const scale = ontology.model.concepts.filter(({ id }) => !attribute.range || ontology.isA(id, attribute.range));
      const grades = scale.filter(({ id }) => passes(test, id, ontology) === wanted);
      return `${value} IN ${query.parameter(grades.map(({ id }) => id))}`;
    }
    case "where":
      return `${value} IN ${concepts(attribute, [test, wanted], query, (it) => compileCondition(test.condition, query, wanted, it))}`;
  }
}

/** ISO dates are in order as texts. */
function compileRange(range: Range, value: string, query: Query, wanted: boolean): string {
  const { openLow, openHigh } = interval(range, query.ontology);
  const [above, below] = wanted
    ? [openLow ? ">" : ">=", openHigh ? "<" : "<="]
    : [openLow ? "<=" : "<", openHigh ? ">=" : ">"];
  const parts = [
    ...(range.lower ? [`${value} ${above} ${query.parameter(range.lower.value)}`] : []),
    ...(range.upper ? [`${value} ${below} ${query.parameter(range.upper.value)}`] : []),
  ];
  return parts.length === 0 && wanted ? `${value} IS NOT NULL` : joined(parts, wanted);
}

/** The taxonomy is walked once, from the concept down, and not upward from each item. */
function descendants(concept: string, query: Query): string {
  return query.once(["isA", concept], () => {
    const key = query.parameter(conceptKey(concept, query.ontology, query.names));
    const match = `MATCH (broadest:Ontorec {_key: ${key}})<-[:BROADER*0..]-(narrower:Ontorec)`;
    return `COLLECT { ${match} USING INDEX SEEK broadest:Ontorec(_key) RETURN DISTINCT narrower.id }`;
  });
}

/** The ids of the attribute's concepts that pass a predicate. */
function concepts({ range }: Subject, key: unknown, query: Query, predicate: (concept: string) => string): string {
  return query.once([range, key], () => {
    const concept = query.variable("concept");
    const match = range
      ? `(:Ontorec {_key: ${query.parameter(conceptKey(range, query.ontology, query.names))}})<-[:BROADER*0..]-(${concept}:Ontorec)`
      : `(${concept}:Ontorec:Concept {domain: ${query.parameter(query.names.domain)}})`;
    return `COLLECT { MATCH ${match} WITH DISTINCT ${concept} WHERE ${predicate(concept)} RETURN ${concept}.id }`;
  });
}
