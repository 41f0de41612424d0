import type { Condition, Has } from "../algebra/condition.ts";
import { evaluate, passes } from "../algebra/evaluate.ts";
import type { Values } from "../algebra/value.ts";
import { list } from "./english.ts";
import type { Words } from "./words.ts";

/** The item's own values that decide a condition: "optical zoom: 12x", "maker: Lumen → based in: Sweden". */
export function describeEvidence(condition: Condition, values: Values, words: Words): string {
  const byLabel = new Map<string, Set<string>>();
  for (const leaf of deciding(condition, values, words)) {
    const label = words.attribute(leaf.attribute);
    byLabel.set(label, new Set([...(byLabel.get(label) ?? []), ...describeMembers(leaf, values, words)]));
  }
  return [...byLabel].map(([label, members]) => `${label}: ${list([...members])}`).join("; ");
}

/** The tests that have the truth of the whole: the true ones of a true `any`, the false ones of a false `all`. */
export function deciding(condition: Condition, values: Values, words: Words): Has[] {
  switch (condition.kind) {
    case "all":
    case "any": {
      const truth = evaluate(condition, values, words.ontology);
      const parts = condition.parts.filter((part) => evaluate(part, values, words.ontology) === truth);
      return parts.flatMap((part) => deciding(part, values, words));
    }
    case "not":
    case "surely":
      return deciding(condition.part, values, words);
    case "has":
      return [condition];
  }
}

/** The members that pass the test or, if none does, all of them. */
function describeMembers({ attribute: id, test }: Has, values: Values, words: Words): string[] {
  const { ontology } = words;
  const attribute = ontology.attributes.get(id);
  const members = values.get(id) ?? [];
  if (members.length === 0) return [words.members(attribute, members)];
  const passing = members.filter((member) => passes(test, member, ontology));
  return (passing.length > 0 ? passing : members).map((member) => {
    const name = words.value(attribute, member);
    if (test.kind !== "where") return name;
    return `${name} → ${describeEvidence(test.condition, ontology.valuesOf(String(member)), words)}`;
  });
}
