import type { Attribute } from "../../model/model.ts";
import type { ConsultationInput } from "../consultation/input.ts";
import type { RequirementInput } from "../consultation/requirement.ts";
import type { DefaultOffer } from "./defaults.ts";

/** Starts the id of a question on a trade-off. */
export const TRADE_OFF_PREFIX = "trade-off:";

export const MOST_ANSWERS = 8;

export interface Question {
  /** Goes into the consultation's `asked`, so that no question comes twice. */
  readonly id: string;
  readonly kind: "ATTRIBUTE" | "TRADE_OFF";
  readonly text: string;
  readonly help?: string;
  readonly attribute?: Attribute;
  readonly multiple: boolean;
  readonly answers: readonly QuestionAnswer[];
  readonly default?: DefaultOffer;
  /** The consultation if the question is passed over. */
  readonly skip: ConsultationInput;
}

interface QuestionAnswer {
  readonly label: string;
  readonly help?: string;
  readonly image?: string;
  readonly count: number;
  /** Labels of what falls under it, where it stands for a group. */
  readonly examples: readonly string[];
  /** Absent in a trade-off, which sets interests, and in an answer that asks for nothing. */
  readonly input?: RequirementInput;
  readonly consultation: ConsultationInput;
}

export function afterAsking(id: string, input: ConsultationInput): ConsultationInput {
  return { ...input, asked: [...(input.asked ?? []), id] };
}
