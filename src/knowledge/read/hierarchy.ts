import { compareIds } from "../../algebra/value.ts";
import { localName } from "../names.ts";
import { Taxonomy } from "../taxonomy.ts";
import type { Graph, Statement } from "./graph.ts";
import type { Problems } from "./problems.ts";
import { isBuiltIn, rdfs, skos, TYPE } from "./terms.ts";

/** The hierarchy of all named things, by IRI. Blank superclasses, such as OWL restrictions, are left out. */
export function readHierarchy(graph: Graph, problems: Problems): Taxonomy {
  const links = new Map<string, Map<string, Statement>>();
  for (const predicate of [rdfs("subClassOf"), skos("broader"), skos("narrower"), TYPE]) {
    for (const statement of graph.using(predicate)) {
      const { subject, object } = statement;
      if (object.termType === "Literal") {
        const what = `${localName(predicate)} points to the text ${JSON.stringify(object.value)}.`;
        problems.add(statement, what, "Name a concept, without quotes.");
      }
      if (subject.termType !== "NamedNode" || object.termType !== "NamedNode" || subject.equals(object)) continue;
      if (isBuiltIn(subject.id) || isBuiltIn(object.id)) continue;
      const [child, parent] = predicate === skos("narrower") ? [object.id, subject.id] : [subject.id, object.id];
      links.set(child, (links.get(child) ?? new Map()).set(parent, statement));
    }
  }
  breakCycles(links, problems);
  return new Taxonomy(new Map([...links].map(([child, parents]) => [child, [...parents.keys()].sort(compareIds)])));
}

/** Reports each cycle and removes a link of it, so that the other checks can go on. */
function breakCycles(links: Map<string, Map<string, Statement>>, problems: Problems): void {
  const done = new Set<string>();
  const visit = (node: string) => ({ node, parents: (links.get(node) ?? new Map<string, Statement>()).entries() });
  for (const start of links.keys()) {
    const trail = [visit(start)];
    const onTrail = new Set([start]);
    for (let top = trail.at(-1); top; top = trail.at(-1)) {
      const next = top.parents.next();
      if (next.done) {
        done.add(top.node);
        onTrail.delete(top.node);
        trail.pop();
        continue;
      }
      const [parent, statement] = next.value;
      if (onTrail.has(parent)) {
        const nodes = trail.map(({ node }) => node);
        const cycle = [...nodes.slice(nodes.indexOf(parent)), parent].map(localName).join(" → ");
        problems.add(statement, `The taxonomy has a cycle: ${cycle}.`, "Remove one of these links.");
        links.get(top.node)?.delete(parent);
      } else if (!done.has(parent)) {
        trail.push(visit(parent));
        onTrail.add(parent);
      }
    }
  }
}
