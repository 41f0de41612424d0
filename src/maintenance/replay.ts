import type { ConsultationInput } from "../engine/consultation/input.ts";
import { type Recommendation, recommend } from "../engine/recommendation.ts";
import type { Scope } from "../engine/scope.ts";
import { OntorecError } from "../errors.ts";
import type { ConsultationRecord } from "../store/history.ts";

/** A recorded consultation, asked again by knowledge alone. Undefined if it names something that is gone. */
export async function replay({ input }: ConsultationRecord, scope: Scope): Promise<Recommendation | undefined> {
  try {
    return await recommend({ ...(input as ConsultationInput), strategy: "KNOWLEDGE" }, scope);
  } catch (error) {
    if (error instanceof OntorecError && /^(UNKNOWN|INVALID|AMBIGUOUS)/.test(error.code)) return undefined;
    throw error;
  }
}
