import type { Rule } from "../../model/model.ts";
import type { Requirement } from "../consultation/requirement.ts";

/** One sentence about an item, and what it rests on. */
export interface Reason {
  readonly kind: "REQUIREMENT" | "RULE" | "DIMENSION" | "SIMILARITY" | "REJECTED" | "COLLABORATIVE" | "UNCHECKED";
  readonly text: string;
  /** Set where it can be said in fewer words. */
  readonly shortened?: () => string;
  readonly requirements: readonly Requirement[];
  readonly rule?: Rule;
  /** It speaks only of what an earlier reason did. */
  readonly isRepeat?: boolean;
}
