import { OntorecError } from "../../errors.ts";
import { quote } from "../../knowledge/names.ts";
import type { Ontology } from "../../knowledge/ontology.ts";
import { checkCount, checkWeight, MOST_REQUIREMENTS } from "../limits.ts";
import { isAnswer, type Requirement, type RequirementInput, readRequirement } from "./requirement.ts";

export interface ConsultationInput {
  readonly requirements?: readonly RequirementInput[] | null;
  readonly interests?: readonly { readonly dimension: string; readonly weight: number }[] | null;
}

/** All that the customer has said, checked against the ontology. */
export interface Consultation {
  readonly requirements: readonly Requirement[];
  /** The weight of each dimension. They add up to 1. */
  readonly interests: ReadonlyMap<string, number>;
  readonly statesInterests: boolean;
}

export function readConsultation(input: ConsultationInput, ontology: Ontology): Consultation {
  checkCount("The number of requirements", input.requirements?.length ?? 0, 0, MOST_REQUIREMENTS);
  const requirements = (input.requirements ?? []).map((it, position) => readRequirement(it, position, ontology));
  checkRepeats(requirements);
  return { requirements, ...readInterests(input, ontology) };
}

function checkRepeats(requirements: readonly Requirement[]): void {
  for (const later of requirements) {
    for (const earlier of requirements.slice(0, later.position)) {
      if (earlier.id === later.id) {
        const hint = "Give each its own. One without an id gets r1, r2 and so on by its position.";
        throw new OntorecError("INVALID_REQUIREMENT", `Two requirements have the id ${quote(later.id)}.`, hint);
      }
      if (isAnswer(later) && earlier.target === later.target && !later.target.multiple) {
        const what = `Requirements ${earlier.id} and ${later.id} both answer ${quote(later.target.id)}, which takes one answer.`;
        throw new OntorecError("INVALID_REQUIREMENT", what, "Remove one of them.");
      }
    }
  }
}

/** With no interest above 0, the dimensions weigh the same. Otherwise the unnamed weigh 0. */
function readInterests({ interests }: ConsultationInput, { dimensions }: Ontology) {
  const stated = new Map<string, number>();
  for (const { dimension, weight } of interests ?? []) {
    const { id } = dimensions.get(dimension);
    if (stated.has(id)) throw new OntorecError("INVALID_ARGUMENT", `The interest in ${quote(id)} is given twice.`);
    stated.set(id, checkWeight(`The interest in ${quote(id)}`, weight));
  }
  const total = dimensions.list.reduce((sum, { id }) => sum + (stated.get(id) ?? 0), 0);
  const share = (id: string) => (total > 0 ? (stated.get(id) ?? 0) / total : 1 / dimensions.list.length);
  return { interests: new Map(dimensions.list.map(({ id }) => [id, share(id)])), statesInterests: total > 0 };
}
