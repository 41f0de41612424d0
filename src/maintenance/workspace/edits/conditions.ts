import { all, any, hasAlong, not } from "../../../algebra/condition.ts";
import { asSimple, operatorsOf, type Simple } from "../../../algebra/simple.ts";
import type { Scalar } from "../../../algebra/value.ts";
import { present } from "../../../errors.ts";
import { isOperand, type Operand, type Pattern } from "../../../model/model.ts";
import { quote, suggest } from "../../../model/names.ts";
import type { Ontology } from "../../../model/ontology.ts";
import { compare, RULE_OPERATORS } from "../../../model/operators.ts";
import { readComparand } from "../../../model/value-reader.ts";
import { invalid } from "./editing.ts";
import type { ConditionInput } from "./inputs.ts";

export function toPattern(input: ConditionInput, ontology: Ontology): Pattern {
  const each = (parts: readonly ConditionInput[]) => {
    if (parts.length === 0) throw invalid("A group of tests is empty.", "Add a test to it, or remove it.");
    return parts.map((part) => toPattern(part, ontology));
  };
  if ([input.attribute, input.all, input.any, input.not].filter(Boolean).length !== 1)
    throw invalid("A condition has exactly one of attribute, all, any and not.");
  if (input.all) return all(each(input.all));
  if (input.any) return any(each(input.any));
  if (input.not) return not(toPattern(input.not, ontology));
  const path = ontology.path(present(input.attribute));
  const ids = path.map(({ id }) => id);
  if (input.where) return hasAlong(ids, { kind: "where", condition: toPattern(input.where, ontology) });

  const target = present(path.at(-1));
  const operators = (input.operators ?? []).map((name) => {
    const operator = RULE_OPERATORS.find((it) => it === name);
    if (!operator) throw invalid(`${quote(name)} is not an operator.`, suggest(name, RULE_OPERATORS));
    return operator;
  });
  const values = input.answerTo ? [input.answerTo] : (input.values ?? []);
  if (values.length === 0) throw invalid(`The test of ${quote(target.id)} has no value.`);
  const given = new Map(operators.map((it, at) => [it, operators.length > 1 ? values.slice(at, at + 1) : values]));
  const { test, negated } = compare<unknown, Scalar | Operand>(target, given, (raw, operator) =>
    input.answerTo ? { property: ontology.path(input.answerTo)[0].id } : readComparand(raw, target, operator, ontology),
  );
  return negated ? not(hasAlong(ids, test)) : hasAlong(ids, test);
}

export function toConditionInput(pattern: Pattern): ConditionInput {
  const simple = asSimple(pattern);
  if (simple && (!simple.negated || (simple.test.kind === "oneOf" && simple.path.length === 1))) return toTest(simple);
  switch (pattern.kind) {
    case "all":
    case "any":
      return { [pattern.kind]: pattern.parts.map(toConditionInput) };
    case "not":
      return { not: toConditionInput(pattern.part) };
    default:
      if (pattern.kind !== "has" || pattern.test.kind !== "where") throw new Error(`A model has no ${pattern.kind}.`);
      return { attribute: pattern.attribute, where: toConditionInput(pattern.test.condition) };
  }
}

/** An answer stands alone in a test, so one that is among other values gets a test of its own. */
function toTest(simple: Simple<Scalar | Operand>): ConditionInput {
  const attribute = simple.path.join(".");
  const stated = Object.entries(operatorsOf(simple));
  const values = stated.flatMap(([, compared]) => compared);
  if (!values.some(isOperand)) return { attribute, operators: stated.map(([operator]) => operator), values };
  const tests = stated.flatMap(([operator, compared]) =>
    [compared].flat().map((it) => ({
      attribute,
      operators: [operator],
      ...(isOperand(it) ? { answerTo: it.property } : { values: [it] }),
    })),
  );
  if (tests.length === 1) return present(tests[0]);
  return simple.test.kind === "oneOf" && !simple.negated ? { any: tests } : { all: tests };
}
