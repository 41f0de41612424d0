import type { Condition, Has } from "../../algebra/condition.ts";
import { evaluate, interval, within } from "../../algebra/evaluate.ts";
import { Bitset } from "./bitset.ts";
import { type Columns, only } from "./columns.ts";

/** The rows for which a condition has the wanted truth. Those where it is unknown are in neither answer. */
export function select(condition: Condition, columns: Columns, wanted = true): Bitset {
  switch (condition.kind) {
    case "all":
    case "any": {
      const needsEach = (condition.kind === "all") === wanted;
      const [first, ...others] = condition.parts.map((part) => select(part, columns, wanted));
      if (!first) return needsEach ? Bitset.full(columns.size) : new Bitset(columns.size);
      return others.reduce((rows, other) => (needsEach ? rows.intersect(other) : rows.union(other)), first);
    }
    case "not":
      return select(condition.part, columns, !wanted);
    case "surely":
      return wanted ? select(condition.part, columns) : select(condition.part, columns).invert();
    case "has":
      return columns.get(condition.attribute).select(spansOf(condition, columns, wanted));
  }
}

function spansOf(leaf: Has, columns: Columns, wanted: boolean): [number, number][] {
  const { ontology } = columns;
  const column = columns.get(leaf.attribute);
  const { kind, multiple } = ontology.attributes.get(leaf.attribute);
  if (leaf.test.kind === "range" && kind === "number" && !multiple) {
    const range = interval(leaf.test, ontology);
    const from = column.firstCode((value) => within({ ...range, high: Infinity }, value as number));
    // Bounds that cross make an empty range, whose outside must not be counted twice.
    const to = Math.max(
      from,
      column.firstCode((value) => !within({ ...range, low: -Infinity }, value as number)),
    );
    return wanted
      ? [[from, to]]
      : [
          [1, from],
          [to, column.cells.length],
        ];
  }
  const spans: [number, number][] = [];
  column.cells.forEach((members, code) => {
    if (evaluate(leaf, only(leaf.attribute, members), ontology) !== wanted) return;
    const last = spans.at(-1);
    if (last?.[1] === code) last[1]++;
    else spans.push([code, code + 1]);
  });
  return spans;
}
