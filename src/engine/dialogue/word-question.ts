import { comparands } from "../../algebra/traverse.ts";
import { present } from "../../errors.ts";
import { budgetsOf } from "../../model/budgets.ts";
import { hasVariants } from "../../model/model.ts";
import { countEach } from "../constraints/count-each.ts";
import { type ConsultationInput, withRequirements } from "../consultation/input.ts";
import { readRequirement } from "../consultation/read-requirement.ts";
import { isListed, type Requirement, toInput } from "../consultation/requirement.ts";
import { describeAsked } from "../explanation/phrases.ts";
import type { Plan } from "../plan.ts";
import { numberAnswers } from "./number-answers.ts";
import { wantsOther } from "./other-answers.ts";
import { afterAsking, type Question } from "./question.ts";
import type { Option, Split } from "./split.ts";

const MOST_EXAMPLES = 4;

/** The question that makes a split, with the answers that it offers. */
export async function wordQuestion(split: Split, plan: Plan): Promise<Question> {
  const { consultation, ontology, scope } = plan;
  const { words } = scope;
  const { id, attribute, within } = split;
  const skip = afterAsking(id, consultation.input);
  const concept = within ? ontology.concepts.get(within) : undefined;
  const own = words.quote(concept ? (concept.question ?? []) : attribute.question, () => [concept ?? attribute]);
  const subject = within ? words.concept(within) : words.label(attribute);
  const options = await exactOptions(split, plan);
  const offered = options.map(({ input }) => input?.isA);
  const answers = options.map(({ input, count, isOther }) => {
    const requirement = input && readRequirement(input, 0, ontology);
    const start = isOther ? afterAsking(wantsOther(id), skip) : without(supersededBy(split, plan), skip, plan);
    const narrower =
      requirement?.test.kind === "isA" ? ontology.taxonomy.descendants(String(requirement.test.concept)).slice(1) : [];
    const isGroup = !narrower.some((it) => offered.includes(it));
    const [only, other] = requirement && !requirement.negated ? comparands(requirement.test) : [];
    const named = attribute.kind === "concept" && !isOther && other === undefined ? only : undefined;
    const answer = named === undefined ? undefined : ontology.concepts.find(String(named));
    return {
      help: words.aside(answer?.help),
      image: answer?.image,
      label:
        isOther || !requirement
          ? words.say(isOther ? "answer.other" : "answer.any")
          : describeAsked(requirement, words),
      examples: narrower
        .filter((it) => isGroup && !ontology.concepts.get(it).isItem && !ontology.concepts.get(it).internal)
        .slice(0, MOST_EXAMPLES)
        .map((it) => words.concept(it)),
      count,
      input,
      consultation: input ? withRequirements(start, [input]) : start,
    };
  });
  const text = split.page
    ? words.tell("question.other", { subject })
    : (own?.text ?? words.tell(questionKey(split), { subject }));
  const help = words.aside(concept && within !== attribute.range ? concept.help : attribute.help);
  return { id, kind: "ATTRIBUTE", text, help, attribute, multiple: attribute.multiple, answers, skip };
}

function questionKey({ attribute: { kind, role, multiple }, within }: Split): string {
  if (kind === "boolean") return role === "customer" ? "question.applies" : "question.feature";
  if (within && role === "customer") return "question.narrower";
  if (within && !multiple) return "question.kind";
  return role === "customer" && !within ? "question.fact" : "question.wish";
}

/** A sum of counts has a product once for each of its variants' values, so bands and "other" are counted again. */
async function exactOptions(split: Split, plan: Plan): Promise<readonly Option[]> {
  const { attribute } = split;
  const numbers = await numberAnswers(split, plan);
  const isSummed =
    split.options.some(({ isOther, input }) => isOther && input) ||
    (hasVariants(plan.ontology.model) && attribute.ordered);
  if (!numbers && !(isSummed && attribute.role === "item")) return split.options;
  const options: readonly Option[] = numbers?.map((input) => ({ input, count: 0, mass: 0 })) ?? split.options;
  const { requirements } = plan.consultation;
  const trials = options.map(({ input }) => [
    ...requirements,
    ...(input ? [readRequirement(input, requirements.length, plan.ontology)] : []),
  ]);
  const counts = await countEach(trials, plan);
  const counted = options.map((option, at) => ({ ...option, count: present(counts[at]) }));
  if (!numbers) return counted;
  // Of two bounds that leave the same, one will do. Facts about the customer are no bounds.
  const isNested =
    attribute.preference === "less" ||
    attribute.preference === "more" ||
    budgetsOf(plan.ontology).includes(attribute.id);
  const tells = ({ count }: Option, at: number) => count > 0 && !(isNested && count === counted[at - 1]?.count);
  const useful = counted.filter(tells);
  return useful.length > 0 ? useful : split.options;
}

/** An answer takes the place of the group that it lies in, and of the "other" that led to it. */
function supersededBy({ attribute, within, page }: Split, { consultation }: Plan): Requirement[] {
  return consultation.requirements.filter(({ path, negated, fromCritique, test }) => {
    if (fromCritique || path.join(".") !== attribute.id || attribute.multiple) return false;
    return negated ? Boolean(page) : attribute.role === "customer" && comparands(test).includes(within ?? "");
  });
}

function without(gone: readonly Requirement[], input: ConsultationInput, { consultation }: Plan): ConsultationInput {
  if (gone.length === 0) return input;
  return {
    ...input,
    requirements: consultation.requirements.filter((it) => isListed(it) && !gone.includes(it)).map(toInput),
  };
}
