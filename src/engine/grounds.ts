import { all } from "../algebra/condition.ts";
import { UNKNOWN_RESULT } from "../algebra/formula.ts";
import { comparands, paths } from "../algebra/traverse.ts";
import { conditionWith, scoreWith } from "../algebra/with-formulas.ts";
import type { Constraint } from "./constraints/constraints.ts";
import type { Plan } from "./plan.ts";

/** What a consultation's matches rest on, with the answers filled into its formulas, for a statement that stands alone. */
export function groundsOf({ ontology, constraints, ranking, order }: Plan, except: readonly string[]) {
  const { hard, soft, warnings, emphases, answers, filter } = constraints;
  const formulas = new Map(ontology.dependingOnAnswers().map((it) => [it.id, it.formula?.answered ?? UNKNOWN_RESULT]));
  const rulesOf = (some: readonly Constraint[], amongOthers: boolean) =>
    some.flatMap(({ firing, condition }) => {
      const items = firing && !amongOthers ? all([firing.among, firing.body]) : condition;
      return firing ? { id: firing.rule.id, items: conditionWith(formulas, items) } : [];
    });
  const isConcept = (attribute = "") => ontology.attributes.find(attribute)?.kind === "concept";
  const asked = [...hard, ...soft, ...warnings]
    .flatMap(({ condition }) => paths(condition))
    .flatMap(({ path, test }) => (isConcept(path[0]) && path.length === 1 ? comparands(test) : []));
  return {
    ontology,
    filter: conditionWith(formulas, filter),
    score: scoreWith(formulas, ranking.score),
    order,
    except,
    rules: rulesOf([...hard, ...soft, ...warnings, ...emphases], false),
    /** Each with the items that it does not rule out. */
    required: rulesOf(hard, true),
    answers: answers.all.flatMap(({ target, answer }) => (target.kind === "concept" ? String(answer) : [])),
    concepts: [...new Set(asked.map(String))],
  };
}
