import type { ConsultationInput } from "../../../engine/consultation/input.ts";
import type { Text } from "../../../model/model.ts";
import type { EFFECTS } from "../../editing/edit.ts";

// The GraphQL schema describes these. A field that is left out stays as it is, and one that is null is removed.

type Optional<Fields> = { readonly [Name in keyof Fields]?: Fields[Name] | null };

export type Kind = "FINDER" | "ATTRIBUTE" | "CONCEPT" | "RULE" | "DIMENSION" | "CRITIQUE" | "SCENARIO";
export type TextField = "LABEL" | "PLURAL" | "QUESTION" | "HELP" | "EXPLANATION";
export type ValueKind = "NUMBER" | "BOOLEAN" | "TEXT" | "DATE" | "CONCEPT";
export type ColumnUse = "ID" | "NAME" | "DESCRIPTION" | "PICTURE" | "LINK" | "ATTRIBUTE" | "OTHER" | "NOTHING";

export interface ConditionInput
  extends Optional<{ attribute: string; operators: readonly string[]; values: readonly unknown[]; answerTo: string }> {
  readonly where?: ConditionInput | null;
  readonly all?: readonly ConditionInput[] | null;
  readonly any?: readonly ConditionInput[] | null;
  readonly not?: ConditionInput | null;
}

export type FinderEdit = Optional<{
  label: Text;
  itemLabel: Text;
  itemPlural: Text;
  priceAttribute: string;
  productColumn: string;
  decimalMark: string;
  dateOrder: string;
  encoding: string;
}>;

export type AttributeEdit = Optional<{
  id: string;
  isCustomer: boolean;
  kind: ValueKind;
  label: Text;
  question: Text;
  help: Text;
  synonyms: Text;
  unit: string;
  separator: string;
  formula: string;
  preference: "MORE_IS_BETTER" | "LESS_IS_BETTER" | "NEARER_IS_BETTER";
  internal: boolean;
  multiple: boolean;
  negotiable: boolean;
  priority: number;
  defaults: readonly { readonly value: unknown; readonly when?: ConditionInput | null }[];
  answers: readonly Text[];
}>;

export type ConceptEdit = Optional<{
  id: string;
  broader: string;
  label: Text;
  question: Text;
  help: Text;
  synonyms: Text;
  image: string;
}>;

export type ValuesEdit = { readonly attribute: string } & Optional<{
  scale: readonly string[];
  moreIsBetter: boolean;
  order: readonly string[];
  group: { readonly label: Text; readonly members: readonly string[] };
}>;

export type RuleEdit = Optional<{
  id: string;
  label: Text;
  when: ConditionInput;
  effect: (typeof EFFECTS)[keyof typeof EFFECTS];
  body: ConditionInput;
  dimensions: readonly string[];
  weight: number;
  explanation: Text;
}>;

export type Scoring = { readonly points: number } & Optional<{
  attribute: string;
  worst: unknown;
  best: unknown;
  when: ConditionInput;
}>;

export type DimensionEdit = Optional<{ id: string; label: Text; scorings: readonly Scoring[] }>;

export type ScenarioEdit = Optional<{ id: string; label: Text; consultation: ConsultationInput }>;

export interface Edits {
  finder: FinderEdit;
  column: { readonly name: string; readonly use: ColumnUse };
  attribute: AttributeEdit;
  concept: ConceptEdit;
  values: ValuesEdit;
  questionOrder: readonly string[];
  rule: RuleEdit;
  dimension: DimensionEdit;
  scenario: ScenarioEdit;
  text: { readonly kind: Kind; readonly id: string; readonly field: TextField; readonly texts: Text };
  remove: { readonly kind: Kind; readonly id: string };
}

export type DraftEdit = Optional<Edits>;
