import { createHash } from "node:crypto";
import { ALWAYS, all, conjuncts } from "../../algebra/condition.ts";
import { leaves } from "../../algebra/traverse.ts";
import { byId, compareIds } from "../../algebra/value.ts";
import type { Pattern, Rule } from "../../model/model.ts";
import { assignIds, namespaceOf } from "../../model/names.ts";
import { PLACEHOLDER } from "../../wording/template.ts";
import { type ModelContext, readCondition } from "./conditions.ts";
import { isBlank, nameOf } from "./graph.ts";
import { rec } from "./terms.ts";

const EFFECTS = ["requires", "prefers", "warnsOf"] as const;

/** The rules, and the node of each by its IRI, which one that was written without a name is given. */
export function readRules(context: ModelContext): { rules: Rule[]; nodes: Map<string, string> } {
  const { graph, problems } = context;
  const nodes = graph.instances(rec("Rule"));
  for (const statement of [...EFFECTS, "emphasizes"].flatMap((effect) => graph.using(rec(effect)))) {
    if (nodes.includes(statement.subject.id)) continue;
    problems.add(statement, `${nameOf(statement.subject.id)} is not declared as a rule.`, "Add: a rec:Rule.");
  }
  const ids = assignIds(nodes.filter((node) => !isBlank(node)));
  const read = nodes.flatMap((node) => {
    const rule = readRule(node, ids.get(node), context);
    return rule ? [{ rule, node }] : [];
  });
  return {
    rules: [...new Map(read.map(({ rule }) => [rule.id, rule])).values()].sort(byId),
    nodes: new Map(read.map(({ rule, node }) => [rule.iri, node])),
  };
}

function readRule(node: string, id: string | undefined, context: ModelContext): Rule | undefined {
  const { graph, ontology, problems } = context;
  for (const statement of graph.about(node, rec("explanation"))) {
    for (const [, name = ""] of statement.object.value.matchAll(PLACEHOLDER)) {
      problems.attempt(statement, () => ontology.path(name));
    }
  }
  const [trigger] = graph.about(node, rec("when"));
  const when = trigger ? readCondition(trigger, context) : ALWAYS;
  const stated = readEffect(node, context);
  if (!when || !stated) return undefined;

  const subjects = (part: Pattern) => new Set(leaves(part).map(({ attribute }) => ontology.isAboutCustomer(attribute)));
  if (trigger && conjuncts(when).some((part) => subjects(part).size > 1)) {
    const hint = "Join what it says of the customer and of the item with rec:all, or write two rules.";
    problems.add(trigger, "rec:when mixes the customer and the item under rec:any or rec:not.", hint);
    return undefined;
  }
  const onItem = conjuncts(when).filter((part) => subjects(part).has(false));
  if (trigger && stated.dimensions && onItem.length > 0) {
    problems.add(trigger, "What matters cannot depend on the item.", "Keep this rec:when to customer properties.");
    return undefined;
  }
  const content = {
    effect: stated.effect,
    when: all(conjuncts(when).filter((part) => !onItem.includes(part))),
    among: onItem.length > 0 ? all(onItem) : undefined,
    body: stated.body,
    dimensions: stated.dimensions,
    weight: graph.number(node, rec("weight")) ?? 1,
    explanation: graph.text(node, rec("explanation")),
  };
  if (id) return { ...graph.named(node, id), ...content };
  const made = `rule-${createHash("sha256").update(JSON.stringify(content)).digest("hex").slice(0, 8)}`;
  return { ...graph.named(node, made), iri: namespaceOf(ontology.model.iri) + made, ...content };
}

function readEffect(node: string, context: ModelContext): Pick<Rule, "effect" | "body" | "dimensions"> | undefined {
  const { graph, ontology, problems } = context;
  const emphasized = graph.about(node, rec("emphasizes"));
  if (emphasized.length > 0) {
    const ids = emphasized.flatMap(
      (it) => problems.attempt(it, () => ontology.dimensions.get(it.object.value).id) ?? [],
    );
    return { effect: "emphasizes", body: ALWAYS, dimensions: ids.sort(compareIds) };
  }
  const [stated] = EFFECTS.flatMap((effect) =>
    graph.about(node, rec(effect)).map((link) => ({ effect, body: readCondition(link, context) })),
  );
  return stated?.body && { effect: stated.effect, body: stated.body };
}
