// Generated from graphql/ by "npm run generate". Do not edit.
import type { Operation } from "../shared/client.ts";
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = { [_ in K]?: never };
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  RequirementData: { input: RequirementInput; output: RequirementInput; }
  ConsultationData: { input: ConsultationInput; output: ConsultationInput; }
  CritiqueData: { input: CritiqueInput; output: CritiqueInput; }
  Value: { input: unknown; output: unknown; }
  RuleData: { input: RuleInput; output: RuleInput; }
  QuestionData: { input: QuestionInput; output: QuestionInput; }
  ConditionData: { input: ConditionInput; output: ConditionInput; }
};

export type HighlightKind =
  | 'BEST_OVERALL'
  | 'CHEAPEST'
  | 'CHEAPEST_SUITABLE'
  | 'BEST_IN';

export type ConsultationInput = {
  readonly domain: Scalars['ID']['input'];
  readonly requirements?: InputMaybe<ReadonlyArray<RequirementInput>>;
  readonly interests?: InputMaybe<ReadonlyArray<InterestInput>>;
  readonly search?: InputMaybe<Scalars['String']['input']>;
  readonly sort?: InputMaybe<ReadonlyArray<SortInput>>;
  readonly language?: InputMaybe<Scalars['String']['input']>;
  readonly like?: InputMaybe<Scalars['ID']['input']>;
  readonly targets?: InputMaybe<ReadonlyArray<TargetInput>>;
  readonly similarityWeights?: InputMaybe<ReadonlyArray<AttributeWeightInput>>;
  readonly diversity?: InputMaybe<Scalars['Float']['input']>;
  readonly critiques?: InputMaybe<ReadonlyArray<CritiqueInput>>;
  readonly waived?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  readonly asked?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  readonly unknownWords?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly user?: InputMaybe<Scalars['ID']['input']>;
  readonly visitor?: InputMaybe<Scalars['ID']['input']>;
  readonly strategy?: InputMaybe<Strategy>;
  readonly seen?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  readonly exclude?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};

export type RequirementInput = {
  readonly id?: InputMaybe<Scalars['ID']['input']>;
  readonly attribute?: InputMaybe<Scalars['ID']['input']>;
  readonly equals?: InputMaybe<Scalars['Value']['input']>;
  readonly atLeast?: InputMaybe<Scalars['Value']['input']>;
  readonly atMost?: InputMaybe<Scalars['Value']['input']>;
  readonly above?: InputMaybe<Scalars['Value']['input']>;
  readonly below?: InputMaybe<Scalars['Value']['input']>;
  readonly oneOf?: InputMaybe<ReadonlyArray<Scalars['Value']['input']>>;
  readonly noneOf?: InputMaybe<ReadonlyArray<Scalars['Value']['input']>>;
  readonly isA?: InputMaybe<Scalars['ID']['input']>;
  readonly anyOf?: InputMaybe<ReadonlyArray<RequirementInput>>;
  readonly where?: InputMaybe<ReadonlyArray<RequirementInput>>;
  readonly strength?: InputMaybe<Strength>;
  readonly weight?: InputMaybe<Scalars['Float']['input']>;
  readonly negotiable?: InputMaybe<Scalars['Boolean']['input']>;
};

export type SortInput = {
  readonly attribute: Scalars['ID']['input'];
  readonly descending?: InputMaybe<Scalars['Boolean']['input']>;
};

export type InterestInput = {
  readonly dimension: Scalars['ID']['input'];
  readonly weight: Scalars['Float']['input'];
};

export type Strength =
  | 'HARD'
  | 'SOFT';

export type TargetInput = {
  readonly attribute: Scalars['ID']['input'];
  readonly value: Scalars['Value']['input'];
};

export type AttributeWeightInput = {
  readonly attribute: Scalars['ID']['input'];
  readonly weight: Scalars['Float']['input'];
};

export type CritiqueInput = {
  readonly item: Scalars['ID']['input'];
  readonly named?: InputMaybe<Scalars['ID']['input']>;
  readonly moves?: InputMaybe<ReadonlyArray<MoveInput>>;
};

export type MoveInput = {
  readonly attribute: Scalars['ID']['input'];
  readonly direction: Direction;
  readonly value?: InputMaybe<Scalars['Value']['input']>;
};

export type Direction =
  | 'LESS'
  | 'MORE'
  | 'OTHER'
  | 'SAME'
  | 'WITH'
  | 'WITHOUT';

export type QuestionKind =
  | 'ATTRIBUTE'
  | 'TRADE_OFF';

export type DefaultSource =
  | 'DEPENDENT'
  | 'DERIVED'
  | 'STATIC';

export type Author =
  | 'BUILT_IN'
  | 'LANGUAGE_MODEL';

export type ConflictKind =
  | 'CONTRADICTION'
  | 'CATALOG';

export type AttributeKind =
  | 'NUMBER'
  | 'BOOLEAN'
  | 'TEXT'
  | 'CONCEPT';

export type Preference =
  | 'MORE_IS_BETTER'
  | 'LESS_IS_BETTER'
  | 'NEARER_IS_BETTER';

export type RuleEffect =
  | 'REQUIRES'
  | 'PREFERS'
  | 'WARNS_OF'
  | 'EMPHASIZES';

export type ConsultationRecordInput = {
  readonly id: Scalars['ID']['input'];
  readonly consultation: ConsultationInput;
  readonly chosen?: InputMaybe<Scalars['ID']['input']>;
  readonly outcome: Outcome;
  readonly success?: InputMaybe<Scalars['Float']['input']>;
};

export type Outcome =
  | 'SUCCEEDED'
  | 'FAILED'
  | 'ABANDONED';

export type InteractionInput = {
  readonly id?: InputMaybe<Scalars['ID']['input']>;
  readonly user: Scalars['ID']['input'];
  readonly item: Scalars['ID']['input'];
  readonly kind?: InputMaybe<InteractionKind>;
  readonly rating?: InputMaybe<Scalars['Float']['input']>;
  readonly at?: InputMaybe<Scalars['String']['input']>;
};

export type InteractionKind =
  | 'VIEW'
  | 'CART'
  | 'PURCHASE'
  | 'RATING';

export type Strategy =
  | 'AUTO'
  | 'KNOWLEDGE'
  | 'COLLABORATIVE'
  | 'BLEND';

export type ItemChange = {
  readonly id: Scalars['ID']['input'];
  readonly label?: InputMaybe<Scalars['String']['input']>;
  readonly description?: InputMaybe<Scalars['String']['input']>;
  readonly product?: InputMaybe<Scalars['ID']['input']>;
  readonly image?: InputMaybe<Scalars['String']['input']>;
  readonly url?: InputMaybe<Scalars['String']['input']>;
  readonly values?: InputMaybe<ReadonlyArray<ItemValueInput>>;
  readonly remove?: InputMaybe<Scalars['Boolean']['input']>;
};

export type ItemValueInput = {
  readonly attribute: Scalars['ID']['input'];
  readonly value?: InputMaybe<Scalars['Value']['input']>;
  readonly values?: InputMaybe<ReadonlyArray<Scalars['Value']['input']>>;
};

export type ScorePartKind =
  | 'SOFT'
  | 'UTILITY'
  | 'SIMILARITY'
  | 'NOVELTY'
  | 'COLLABORATIVE';

export type ReasonKind =
  | 'REQUIREMENT'
  | 'RULE'
  | 'DIMENSION'
  | 'SIMILARITY'
  | 'REJECTED'
  | 'COLLABORATIVE'
  | 'UNCHECKED';

export type GuessBasis =
  | 'MEANING'
  | 'ANSWERS'
  | 'SPELLING';

export type Severity =
  | 'ERROR'
  | 'WARNING';

export type EditInput = {
  readonly rule?: InputMaybe<RuleInput>;
  readonly removeRule?: InputMaybe<Scalars['ID']['input']>;
  readonly question?: InputMaybe<QuestionInput>;
};

export type RuleInput = {
  readonly id?: InputMaybe<Scalars['ID']['input']>;
  readonly label: Scalars['String']['input'];
  readonly when: ReadonlyArray<ClauseInput>;
  readonly effect: RuleEffect;
  readonly body: ReadonlyArray<ClauseInput>;
  readonly explanation?: InputMaybe<Scalars['String']['input']>;
  readonly weight?: InputMaybe<Scalars['Float']['input']>;
};

export type ClauseInput = {
  readonly attribute: Scalars['ID']['input'];
  readonly operator: Scalars['String']['input'];
  readonly values?: InputMaybe<ReadonlyArray<Scalars['Value']['input']>>;
  readonly answerTo?: InputMaybe<Scalars['ID']['input']>;
};

export type QuestionInput = {
  readonly attribute: Scalars['ID']['input'];
  readonly priority?: InputMaybe<Scalars['Float']['input']>;
  readonly defaults: ReadonlyArray<DefaultInput>;
};

export type DefaultInput = {
  readonly value: Scalars['Value']['input'];
  readonly when: ReadonlyArray<ClauseInput>;
};

export type DraftEdit = {
  readonly finder?: InputMaybe<FinderEdit>;
  readonly column?: InputMaybe<ColumnEdit>;
  readonly attribute?: InputMaybe<AttributeEdit>;
  readonly concept?: InputMaybe<ConceptEdit>;
  readonly values?: InputMaybe<ValuesEdit>;
  readonly questionOrder?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  readonly rule?: InputMaybe<RuleEdit>;
  readonly dimension?: InputMaybe<DimensionEdit>;
  readonly scenario?: InputMaybe<ScenarioEdit>;
  readonly text?: InputMaybe<TextEdit>;
  readonly remove?: InputMaybe<Removal>;
};

export type TextInput = {
  readonly language: Scalars['String']['input'];
  readonly text: Scalars['String']['input'];
};

export type ConditionInput = {
  readonly attribute?: InputMaybe<Scalars['ID']['input']>;
  readonly operators?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly values?: InputMaybe<ReadonlyArray<Scalars['Value']['input']>>;
  readonly answerTo?: InputMaybe<Scalars['ID']['input']>;
  readonly where?: InputMaybe<ConditionInput>;
  readonly all?: InputMaybe<ReadonlyArray<ConditionInput>>;
  readonly any?: InputMaybe<ReadonlyArray<ConditionInput>>;
  readonly not?: InputMaybe<ConditionInput>;
};

export type FinderEdit = {
  readonly label?: InputMaybe<ReadonlyArray<TextInput>>;
  readonly itemLabel?: InputMaybe<ReadonlyArray<TextInput>>;
  readonly itemPlural?: InputMaybe<ReadonlyArray<TextInput>>;
  readonly priceAttribute?: InputMaybe<Scalars['ID']['input']>;
  readonly productColumn?: InputMaybe<Scalars['String']['input']>;
  readonly decimalMark?: InputMaybe<Scalars['String']['input']>;
  readonly dateOrder?: InputMaybe<Scalars['String']['input']>;
  readonly encoding?: InputMaybe<Scalars['String']['input']>;
};

export type ColumnEdit = {
  readonly name: Scalars['String']['input'];
  readonly use: ColumnUse;
};

export type AttributeEdit = {
  readonly id?: InputMaybe<Scalars['ID']['input']>;
  readonly isCustomer?: InputMaybe<Scalars['Boolean']['input']>;
  readonly kind?: InputMaybe<ValueKind>;
  readonly label?: InputMaybe<ReadonlyArray<TextInput>>;
  readonly question?: InputMaybe<ReadonlyArray<TextInput>>;
  readonly help?: InputMaybe<ReadonlyArray<TextInput>>;
  readonly synonyms?: InputMaybe<ReadonlyArray<TextInput>>;
  readonly unit?: InputMaybe<Scalars['String']['input']>;
  readonly separator?: InputMaybe<Scalars['String']['input']>;
  readonly formula?: InputMaybe<Scalars['String']['input']>;
  readonly preference?: InputMaybe<Preference>;
  readonly internal?: InputMaybe<Scalars['Boolean']['input']>;
  readonly multiple?: InputMaybe<Scalars['Boolean']['input']>;
  readonly negotiable?: InputMaybe<Scalars['Boolean']['input']>;
  readonly priority?: InputMaybe<Scalars['Float']['input']>;
  readonly defaults?: InputMaybe<ReadonlyArray<DefaultEdit>>;
  readonly answers?: InputMaybe<ReadonlyArray<ReadonlyArray<TextInput>>>;
};

export type DefaultEdit = {
  readonly value: Scalars['Value']['input'];
  readonly when?: InputMaybe<ConditionInput>;
};

export type ConceptEdit = {
  readonly id?: InputMaybe<Scalars['ID']['input']>;
  readonly broader?: InputMaybe<Scalars['ID']['input']>;
  readonly label?: InputMaybe<ReadonlyArray<TextInput>>;
  readonly question?: InputMaybe<ReadonlyArray<TextInput>>;
  readonly help?: InputMaybe<ReadonlyArray<TextInput>>;
  readonly synonyms?: InputMaybe<ReadonlyArray<TextInput>>;
  readonly image?: InputMaybe<Scalars['String']['input']>;
};

export type ValuesEdit = {
  readonly attribute: Scalars['ID']['input'];
  readonly scale?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly moreIsBetter?: InputMaybe<Scalars['Boolean']['input']>;
  readonly order?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly group?: InputMaybe<GroupEdit>;
};

export type GroupEdit = {
  readonly label: ReadonlyArray<TextInput>;
  readonly members: ReadonlyArray<Scalars['String']['input']>;
};

export type RuleEdit = {
  readonly id?: InputMaybe<Scalars['ID']['input']>;
  readonly label?: InputMaybe<ReadonlyArray<TextInput>>;
  readonly when?: InputMaybe<ConditionInput>;
  readonly effect?: InputMaybe<RuleEffect>;
  readonly body?: InputMaybe<ConditionInput>;
  readonly dimensions?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  readonly weight?: InputMaybe<Scalars['Float']['input']>;
  readonly explanation?: InputMaybe<ReadonlyArray<TextInput>>;
};

export type DimensionEdit = {
  readonly id?: InputMaybe<Scalars['ID']['input']>;
  readonly label?: InputMaybe<ReadonlyArray<TextInput>>;
  readonly scorings?: InputMaybe<ReadonlyArray<ScoringEdit>>;
};

export type ScoringEdit = {
  readonly points: Scalars['Float']['input'];
  readonly attribute?: InputMaybe<Scalars['ID']['input']>;
  readonly worst?: InputMaybe<Scalars['Value']['input']>;
  readonly best?: InputMaybe<Scalars['Value']['input']>;
  readonly when?: InputMaybe<ConditionInput>;
};

export type ScenarioEdit = {
  readonly id?: InputMaybe<Scalars['ID']['input']>;
  readonly label?: InputMaybe<ReadonlyArray<TextInput>>;
  readonly consultation?: InputMaybe<ConsultationInput>;
};

export type TextEdit = {
  readonly kind: PartKind;
  readonly id: Scalars['ID']['input'];
  readonly field: TextField;
  readonly texts: ReadonlyArray<TextInput>;
};

export type Removal = {
  readonly kind: PartKind;
  readonly id: Scalars['ID']['input'];
};

export type ColumnUse =
  | 'ID'
  | 'NAME'
  | 'DESCRIPTION'
  | 'PICTURE'
  | 'LINK'
  | 'ATTRIBUTE'
  | 'OTHER'
  | 'NOTHING';

export type AttributeRole =
  | 'ITEM'
  | 'CUSTOMER'
  | 'RELATED';

export type ValueKind =
  | 'NUMBER'
  | 'BOOLEAN'
  | 'TEXT'
  | 'DATE'
  | 'CONCEPT';

export type PartKind =
  | 'FINDER'
  | 'ATTRIBUTE'
  | 'CONCEPT'
  | 'RULE'
  | 'DIMENSION'
  | 'CRITIQUE'
  | 'SCENARIO';

export type TextField =
  | 'LABEL'
  | 'PLURAL'
  | 'QUESTION'
  | 'HELP'
  | 'EXPLANATION';

export type DomainsQueryVariables = Exact<{ [key: string]: never; }>;


export type DomainsQuery = { readonly domains: ReadonlyArray<{ readonly id: string, readonly label: string }> };

export type FieldFragment = { readonly id: string, readonly label: string, readonly kind: AttributeKind, readonly unit?: string | null, readonly ordered: boolean, readonly negotiable: boolean, readonly preference?: Preference | null, readonly question?: string | null, readonly texts?: ReadonlyArray<string> | null, readonly concepts: ReadonlyArray<{ readonly id: string, readonly label: string, readonly rank?: number | null }>, readonly range?: { readonly min: number, readonly max: number } | null };

export type OntologyQueryVariables = Exact<{
  domain: Scalars['ID']['input'];
}>;


export type OntologyQuery = { readonly domain: { readonly id: string, readonly label: string, readonly revision: string, readonly itemCount: number, readonly priceAttribute?: { readonly id: string } | null, readonly customerProperties: ReadonlyArray<{ readonly id: string, readonly label: string, readonly kind: AttributeKind, readonly unit?: string | null, readonly ordered: boolean, readonly negotiable: boolean, readonly preference?: Preference | null, readonly question?: string | null, readonly texts?: ReadonlyArray<string> | null, readonly concepts: ReadonlyArray<{ readonly id: string, readonly label: string, readonly rank?: number | null }>, readonly range?: { readonly min: number, readonly max: number } | null }>, readonly attributes: ReadonlyArray<{ readonly id: string, readonly label: string, readonly kind: AttributeKind, readonly unit?: string | null, readonly ordered: boolean, readonly negotiable: boolean, readonly preference?: Preference | null, readonly question?: string | null, readonly texts?: ReadonlyArray<string> | null, readonly linkedAttributes: ReadonlyArray<{ readonly id: string, readonly label: string, readonly kind: AttributeKind, readonly unit?: string | null, readonly ordered: boolean, readonly negotiable: boolean, readonly preference?: Preference | null, readonly question?: string | null, readonly texts?: ReadonlyArray<string> | null, readonly concepts: ReadonlyArray<{ readonly id: string, readonly label: string, readonly rank?: number | null }>, readonly range?: { readonly min: number, readonly max: number } | null }>, readonly concepts: ReadonlyArray<{ readonly id: string, readonly label: string, readonly rank?: number | null }>, readonly range?: { readonly min: number, readonly max: number } | null }>, readonly concepts: ReadonlyArray<{ readonly id: string, readonly label: string, readonly description?: string | null, readonly broader: ReadonlyArray<{ readonly id: string }> }>, readonly rules: ReadonlyArray<{ readonly id: string, readonly label: string, readonly text: string, readonly effect: RuleEffect, readonly mentions: ReadonlyArray<{ readonly isTrigger: boolean, readonly attribute: { readonly id: string }, readonly concepts: ReadonlyArray<{ readonly id: string }> }> }> } };

export type FindingPartsFragment = { readonly severity: Severity, readonly code: string, readonly message: string, readonly hint: string, readonly place?: string | null };

export type RatePartsFragment = { readonly consultations: number, readonly succeeded: number, readonly failed: number, readonly abandoned: number, readonly low: number, readonly high: number };

export type ReportQueryVariables = Exact<{
  domain: Scalars['ID']['input'];
}>;


export type ReportQuery = { readonly workbench: { readonly report: { readonly failsTooOften: boolean, readonly losesTooMany: boolean, readonly overall: { readonly consultations: number, readonly succeeded: number, readonly failed: number, readonly abandoned: number, readonly low: number, readonly high: number }, readonly rules: ReadonlyArray<{ readonly share: number, readonly isRare: boolean, readonly rule: { readonly id: string, readonly label: string }, readonly rates: { readonly consultations: number, readonly succeeded: number, readonly failed: number, readonly abandoned: number, readonly low: number, readonly high: number } }>, readonly rulesToRelax: ReadonlyArray<{ readonly text: string, readonly count: number }>, readonly exits: ReadonlyArray<{ readonly text: string, readonly count: number }>, readonly conflicts: ReadonlyArray<{ readonly text: string, readonly count: number }>, readonly suggestions: ReadonlyArray<{ readonly text: string, readonly evidence: string, readonly input?: RuleInput | null }>, readonly unknownWords: ReadonlyArray<{ readonly text: string, readonly visitors: number, readonly concept?: { readonly id: string, readonly label: string } | null }>, readonly trials: ReadonlyArray<{ readonly difference: number, readonly low: number, readonly high: number, readonly isDecided: boolean, readonly arms: ReadonlyArray<{ readonly revision: string, readonly rates: { readonly consultations: number, readonly succeeded: number, readonly failed: number, readonly abandoned: number, readonly low: number, readonly high: number } }> }> } } };

export type RevisionsQueryVariables = Exact<{
  domain: Scalars['ID']['input'];
}>;


export type RevisionsQuery = { readonly workbench: { readonly revisions: ReadonlyArray<{ readonly id: string, readonly loadedAt: string, readonly share: number, readonly changes: ReadonlyArray<string> }> } };

export type RollBackMutationVariables = Exact<{
  domain: Scalars['ID']['input'];
  revision: Scalars['ID']['input'];
}>;


export type RollBackMutation = { readonly rollBack: { readonly revision: string } };

export type StartTrialMutationVariables = Exact<{
  domain: Scalars['ID']['input'];
  control: Scalars['ID']['input'];
  challenger: Scalars['ID']['input'];
}>;


export type StartTrialMutation = { readonly startTrial: { readonly revision: string } };

export type WorkspacesQueryVariables = Exact<{ [key: string]: never; }>;


export type WorkspacesQuery = { readonly workspaces: ReadonlyArray<{ readonly id: string }> };

export type TextPartsFragment = { readonly language: string, readonly text: string };

export type WorkspacePartsFragment = { readonly version: string, readonly isServed: boolean, readonly changedFiles: ReadonlyArray<string>, readonly conflicts: ReadonlyArray<string>, readonly undo?: string | null, readonly redo?: string | null, readonly notes: ReadonlyArray<string>, readonly catalogNotes: ReadonlyArray<string>, readonly problems: ReadonlyArray<{ readonly severity: Severity, readonly code: string, readonly message: string, readonly hint: string, readonly place?: string | null }>, readonly draft?: { readonly finder: { readonly name: string, readonly itemCount: number, readonly priceAttribute?: string | null, readonly languages: ReadonlyArray<string>, readonly catalog?: string | null, readonly productColumn?: string | null, readonly productCount: number, readonly decimalMark?: string | null, readonly dateOrder?: string | null, readonly encoding?: string | null, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly itemLabel: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly itemPlural: ReadonlyArray<{ readonly language: string, readonly text: string }> }, readonly attributes: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly role: AttributeRole, readonly kind: ValueKind, readonly column?: string | null, readonly separator?: string | null, readonly unit?: string | null, readonly formula?: string | null, readonly preference?: Preference | null, readonly ordered: boolean, readonly multiple: boolean, readonly negotiable: boolean, readonly internal: boolean, readonly isAsked: boolean, readonly priority?: number | null, readonly position?: number | null, readonly known: number, readonly min?: number | null, readonly max?: number | null, readonly range?: string | null, readonly options: ReadonlyArray<string>, readonly linked: ReadonlyArray<string>, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly question: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly help: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly synonyms: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly defaults: ReadonlyArray<{ readonly value: unknown, readonly when?: ConditionInput | null }>, readonly values?: ReadonlyArray<{ readonly value: string, readonly count: number }> | null }>, readonly concepts: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly image?: string | null, readonly rank?: number | null, readonly broader: ReadonlyArray<string>, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly question: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly help: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly synonyms: ReadonlyArray<{ readonly language: string, readonly text: string }> }>, readonly rules: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly text: string, readonly gist: string, readonly when?: ConditionInput | null, readonly effect: RuleEffect, readonly body?: ConditionInput | null, readonly dimensions: ReadonlyArray<string>, readonly weight: number, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly explanation: ReadonlyArray<{ readonly language: string, readonly text: string }> }>, readonly dimensions: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly scorings: ReadonlyArray<{ readonly text: string, readonly points: number, readonly attribute?: string | null, readonly worst?: unknown | null, readonly best?: unknown | null, readonly when?: ConditionInput | null }> }> } | null };

export type EffectPartsFragment = { readonly changes: ReadonlyArray<string>, readonly replayed: number, readonly findings: ReadonlyArray<{ readonly severity: Severity, readonly code: string, readonly message: string, readonly hint: string, readonly place?: string | null }>, readonly scenarios: ReadonlyArray<{ readonly id: string, readonly passes: boolean, readonly messages: ReadonlyArray<string> }>, readonly consultations: ReadonlyArray<{ readonly text: string, readonly count: number }> };

export type OpenWorkspaceQueryVariables = Exact<{
  domain: Scalars['ID']['input'];
}>;


export type OpenWorkspaceQuery = { readonly workspace: { readonly version: string, readonly isServed: boolean, readonly changedFiles: ReadonlyArray<string>, readonly conflicts: ReadonlyArray<string>, readonly undo?: string | null, readonly redo?: string | null, readonly notes: ReadonlyArray<string>, readonly catalogNotes: ReadonlyArray<string>, readonly problems: ReadonlyArray<{ readonly severity: Severity, readonly code: string, readonly message: string, readonly hint: string, readonly place?: string | null }>, readonly draft?: { readonly finder: { readonly name: string, readonly itemCount: number, readonly priceAttribute?: string | null, readonly languages: ReadonlyArray<string>, readonly catalog?: string | null, readonly productColumn?: string | null, readonly productCount: number, readonly decimalMark?: string | null, readonly dateOrder?: string | null, readonly encoding?: string | null, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly itemLabel: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly itemPlural: ReadonlyArray<{ readonly language: string, readonly text: string }> }, readonly attributes: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly role: AttributeRole, readonly kind: ValueKind, readonly column?: string | null, readonly separator?: string | null, readonly unit?: string | null, readonly formula?: string | null, readonly preference?: Preference | null, readonly ordered: boolean, readonly multiple: boolean, readonly negotiable: boolean, readonly internal: boolean, readonly isAsked: boolean, readonly priority?: number | null, readonly position?: number | null, readonly known: number, readonly min?: number | null, readonly max?: number | null, readonly range?: string | null, readonly options: ReadonlyArray<string>, readonly linked: ReadonlyArray<string>, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly question: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly help: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly synonyms: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly defaults: ReadonlyArray<{ readonly value: unknown, readonly when?: ConditionInput | null }>, readonly values?: ReadonlyArray<{ readonly value: string, readonly count: number }> | null }>, readonly concepts: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly image?: string | null, readonly rank?: number | null, readonly broader: ReadonlyArray<string>, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly question: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly help: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly synonyms: ReadonlyArray<{ readonly language: string, readonly text: string }> }>, readonly rules: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly text: string, readonly gist: string, readonly when?: ConditionInput | null, readonly effect: RuleEffect, readonly body?: ConditionInput | null, readonly dimensions: ReadonlyArray<string>, readonly weight: number, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly explanation: ReadonlyArray<{ readonly language: string, readonly text: string }> }>, readonly dimensions: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly scorings: ReadonlyArray<{ readonly text: string, readonly points: number, readonly attribute?: string | null, readonly worst?: unknown | null, readonly best?: unknown | null, readonly when?: ConditionInput | null }> }> } | null } };

export type ColumnsQueryVariables = Exact<{
  domain: Scalars['ID']['input'];
}>;


export type ColumnsQuery = { readonly workspace: { readonly draft?: { readonly columns: ReadonlyArray<{ readonly name: string, readonly use: ColumnUse, readonly attributes: ReadonlyArray<string>, readonly examples: ReadonlyArray<string> }> } | null } };

export type GridQueryVariables = Exact<{
  domain: Scalars['ID']['input'];
}>;


export type GridQuery = { readonly workspace: { readonly draft?: { readonly grid: ReadonlyArray<{ readonly attribute?: string | null, readonly value?: unknown | null, readonly name: string, readonly depth: number, readonly matches: number, readonly rules: ReadonlyArray<string> }> } | null } };

export type WordingsQueryVariables = Exact<{
  domain: Scalars['ID']['input'];
}>;


export type WordingsQuery = { readonly workspace: { readonly draft?: { readonly wordings: ReadonlyArray<{ readonly kind: PartKind, readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly field: TextField, readonly texts: ReadonlyArray<{ readonly language: string, readonly text: string }> }> } | null } };

export type ImpactQueryVariables = Exact<{
  domain: Scalars['ID']['input'];
}>;


export type ImpactQuery = { readonly workspace: { readonly draft?: { readonly impact?: { readonly changes: ReadonlyArray<string>, readonly replayed: number, readonly findings: ReadonlyArray<{ readonly severity: Severity, readonly code: string, readonly message: string, readonly hint: string, readonly place?: string | null }>, readonly scenarios: ReadonlyArray<{ readonly id: string, readonly passes: boolean, readonly messages: ReadonlyArray<string> }>, readonly consultations: ReadonlyArray<{ readonly text: string, readonly count: number }> } | null } | null } };

export type OutlookQueryVariables = Exact<{
  domain: Scalars['ID']['input'];
}>;


export type OutlookQuery = { readonly workspace: { readonly draft?: { readonly impact?: { readonly changes: ReadonlyArray<string>, readonly replayed: number, readonly findings: ReadonlyArray<{ readonly severity: Severity, readonly code: string, readonly message: string, readonly hint: string, readonly place?: string | null }>, readonly scenarios: ReadonlyArray<{ readonly id: string, readonly passes: boolean, readonly messages: ReadonlyArray<string> }>, readonly consultations: ReadonlyArray<{ readonly text: string, readonly count: number }> } | null, readonly findings: ReadonlyArray<{ readonly severity: Severity, readonly code: string, readonly message: string, readonly hint: string, readonly place?: string | null }>, readonly scenarios: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly expectations: ReadonlyArray<string>, readonly passes: boolean, readonly messages: ReadonlyArray<string> }> } | null } };

export type PreviewQueryVariables = Exact<{
  domain: Scalars['ID']['input'];
  edit: DraftEdit;
}>;


export type PreviewQuery = { readonly workspace: { readonly draft?: { readonly preview: { readonly sentence?: string | null, readonly changes: ReadonlyArray<string>, readonly replayed: number, readonly counts?: { readonly customer: string, readonly before: number, readonly after: number } | null, readonly findings: ReadonlyArray<{ readonly severity: Severity, readonly code: string, readonly message: string, readonly hint: string, readonly place?: string | null }>, readonly scenarios: ReadonlyArray<{ readonly id: string, readonly passes: boolean, readonly messages: ReadonlyArray<string> }>, readonly consultations: ReadonlyArray<{ readonly text: string, readonly count: number }> } } | null } };

export type FindProductsQueryVariables = Exact<{
  domain: Scalars['ID']['input'];
  name: Scalars['String']['input'];
}>;


export type FindProductsQuery = { readonly workspace: { readonly draft?: { readonly products: ReadonlyArray<{ readonly id: string, readonly name: string }> } | null } };

export type WhyNotThatQueryVariables = Exact<{
  input: ConsultationInput;
  item: Scalars['ID']['input'];
}>;


export type WhyNotThatQuery = { readonly recommend: { readonly whyNot: { readonly text: string, readonly misses: ReadonlyArray<{ readonly rule?: { readonly id: string, readonly text: string } | null }> } } };

export type RankingForQueryVariables = Exact<{
  input: ConsultationInput;
  attributes: ReadonlyArray<Scalars['ID']['input']> | Scalars['ID']['input'];
}>;


export type RankingForQuery = { readonly recommend: { readonly matches: { readonly nodes: ReadonlyArray<{ readonly item: { readonly id: string, readonly label: string, readonly values: ReadonlyArray<{ readonly value?: unknown | null, readonly text: string }> } }> } } };

export type EditDraftMutationVariables = Exact<{
  domain: Scalars['ID']['input'];
  version: Scalars['ID']['input'];
  edit: DraftEdit;
}>;


export type EditDraftMutation = { readonly workspace: { readonly version: string, readonly isServed: boolean, readonly changedFiles: ReadonlyArray<string>, readonly conflicts: ReadonlyArray<string>, readonly undo?: string | null, readonly redo?: string | null, readonly notes: ReadonlyArray<string>, readonly catalogNotes: ReadonlyArray<string>, readonly problems: ReadonlyArray<{ readonly severity: Severity, readonly code: string, readonly message: string, readonly hint: string, readonly place?: string | null }>, readonly draft?: { readonly finder: { readonly name: string, readonly itemCount: number, readonly priceAttribute?: string | null, readonly languages: ReadonlyArray<string>, readonly catalog?: string | null, readonly productColumn?: string | null, readonly productCount: number, readonly decimalMark?: string | null, readonly dateOrder?: string | null, readonly encoding?: string | null, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly itemLabel: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly itemPlural: ReadonlyArray<{ readonly language: string, readonly text: string }> }, readonly attributes: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly role: AttributeRole, readonly kind: ValueKind, readonly column?: string | null, readonly separator?: string | null, readonly unit?: string | null, readonly formula?: string | null, readonly preference?: Preference | null, readonly ordered: boolean, readonly multiple: boolean, readonly negotiable: boolean, readonly internal: boolean, readonly isAsked: boolean, readonly priority?: number | null, readonly position?: number | null, readonly known: number, readonly min?: number | null, readonly max?: number | null, readonly range?: string | null, readonly options: ReadonlyArray<string>, readonly linked: ReadonlyArray<string>, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly question: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly help: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly synonyms: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly defaults: ReadonlyArray<{ readonly value: unknown, readonly when?: ConditionInput | null }>, readonly values?: ReadonlyArray<{ readonly value: string, readonly count: number }> | null }>, readonly concepts: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly image?: string | null, readonly rank?: number | null, readonly broader: ReadonlyArray<string>, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly question: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly help: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly synonyms: ReadonlyArray<{ readonly language: string, readonly text: string }> }>, readonly rules: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly text: string, readonly gist: string, readonly when?: ConditionInput | null, readonly effect: RuleEffect, readonly body?: ConditionInput | null, readonly dimensions: ReadonlyArray<string>, readonly weight: number, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly explanation: ReadonlyArray<{ readonly language: string, readonly text: string }> }>, readonly dimensions: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly scorings: ReadonlyArray<{ readonly text: string, readonly points: number, readonly attribute?: string | null, readonly worst?: unknown | null, readonly best?: unknown | null, readonly when?: ConditionInput | null }> }> } | null } };

export type UndoDraftMutationVariables = Exact<{
  domain: Scalars['ID']['input'];
  version: Scalars['ID']['input'];
}>;


export type UndoDraftMutation = { readonly workspace: { readonly version: string, readonly isServed: boolean, readonly changedFiles: ReadonlyArray<string>, readonly conflicts: ReadonlyArray<string>, readonly undo?: string | null, readonly redo?: string | null, readonly notes: ReadonlyArray<string>, readonly catalogNotes: ReadonlyArray<string>, readonly problems: ReadonlyArray<{ readonly severity: Severity, readonly code: string, readonly message: string, readonly hint: string, readonly place?: string | null }>, readonly draft?: { readonly finder: { readonly name: string, readonly itemCount: number, readonly priceAttribute?: string | null, readonly languages: ReadonlyArray<string>, readonly catalog?: string | null, readonly productColumn?: string | null, readonly productCount: number, readonly decimalMark?: string | null, readonly dateOrder?: string | null, readonly encoding?: string | null, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly itemLabel: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly itemPlural: ReadonlyArray<{ readonly language: string, readonly text: string }> }, readonly attributes: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly role: AttributeRole, readonly kind: ValueKind, readonly column?: string | null, readonly separator?: string | null, readonly unit?: string | null, readonly formula?: string | null, readonly preference?: Preference | null, readonly ordered: boolean, readonly multiple: boolean, readonly negotiable: boolean, readonly internal: boolean, readonly isAsked: boolean, readonly priority?: number | null, readonly position?: number | null, readonly known: number, readonly min?: number | null, readonly max?: number | null, readonly range?: string | null, readonly options: ReadonlyArray<string>, readonly linked: ReadonlyArray<string>, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly question: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly help: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly synonyms: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly defaults: ReadonlyArray<{ readonly value: unknown, readonly when?: ConditionInput | null }>, readonly values?: ReadonlyArray<{ readonly value: string, readonly count: number }> | null }>, readonly concepts: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly image?: string | null, readonly rank?: number | null, readonly broader: ReadonlyArray<string>, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly question: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly help: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly synonyms: ReadonlyArray<{ readonly language: string, readonly text: string }> }>, readonly rules: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly text: string, readonly gist: string, readonly when?: ConditionInput | null, readonly effect: RuleEffect, readonly body?: ConditionInput | null, readonly dimensions: ReadonlyArray<string>, readonly weight: number, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly explanation: ReadonlyArray<{ readonly language: string, readonly text: string }> }>, readonly dimensions: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly scorings: ReadonlyArray<{ readonly text: string, readonly points: number, readonly attribute?: string | null, readonly worst?: unknown | null, readonly best?: unknown | null, readonly when?: ConditionInput | null }> }> } | null } };

export type RedoDraftMutationVariables = Exact<{
  domain: Scalars['ID']['input'];
  version: Scalars['ID']['input'];
}>;


export type RedoDraftMutation = { readonly workspace: { readonly version: string, readonly isServed: boolean, readonly changedFiles: ReadonlyArray<string>, readonly conflicts: ReadonlyArray<string>, readonly undo?: string | null, readonly redo?: string | null, readonly notes: ReadonlyArray<string>, readonly catalogNotes: ReadonlyArray<string>, readonly problems: ReadonlyArray<{ readonly severity: Severity, readonly code: string, readonly message: string, readonly hint: string, readonly place?: string | null }>, readonly draft?: { readonly finder: { readonly name: string, readonly itemCount: number, readonly priceAttribute?: string | null, readonly languages: ReadonlyArray<string>, readonly catalog?: string | null, readonly productColumn?: string | null, readonly productCount: number, readonly decimalMark?: string | null, readonly dateOrder?: string | null, readonly encoding?: string | null, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly itemLabel: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly itemPlural: ReadonlyArray<{ readonly language: string, readonly text: string }> }, readonly attributes: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly role: AttributeRole, readonly kind: ValueKind, readonly column?: string | null, readonly separator?: string | null, readonly unit?: string | null, readonly formula?: string | null, readonly preference?: Preference | null, readonly ordered: boolean, readonly multiple: boolean, readonly negotiable: boolean, readonly internal: boolean, readonly isAsked: boolean, readonly priority?: number | null, readonly position?: number | null, readonly known: number, readonly min?: number | null, readonly max?: number | null, readonly range?: string | null, readonly options: ReadonlyArray<string>, readonly linked: ReadonlyArray<string>, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly question: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly help: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly synonyms: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly defaults: ReadonlyArray<{ readonly value: unknown, readonly when?: ConditionInput | null }>, readonly values?: ReadonlyArray<{ readonly value: string, readonly count: number }> | null }>, readonly concepts: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly image?: string | null, readonly rank?: number | null, readonly broader: ReadonlyArray<string>, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly question: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly help: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly synonyms: ReadonlyArray<{ readonly language: string, readonly text: string }> }>, readonly rules: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly text: string, readonly gist: string, readonly when?: ConditionInput | null, readonly effect: RuleEffect, readonly body?: ConditionInput | null, readonly dimensions: ReadonlyArray<string>, readonly weight: number, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly explanation: ReadonlyArray<{ readonly language: string, readonly text: string }> }>, readonly dimensions: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly scorings: ReadonlyArray<{ readonly text: string, readonly points: number, readonly attribute?: string | null, readonly worst?: unknown | null, readonly best?: unknown | null, readonly when?: ConditionInput | null }> }> } | null } };

export type DiscardDraftMutationVariables = Exact<{
  domain: Scalars['ID']['input'];
  version: Scalars['ID']['input'];
  file?: InputMaybe<Scalars['String']['input']>;
}>;


export type DiscardDraftMutation = { readonly workspace: { readonly version: string, readonly isServed: boolean, readonly changedFiles: ReadonlyArray<string>, readonly conflicts: ReadonlyArray<string>, readonly undo?: string | null, readonly redo?: string | null, readonly notes: ReadonlyArray<string>, readonly catalogNotes: ReadonlyArray<string>, readonly problems: ReadonlyArray<{ readonly severity: Severity, readonly code: string, readonly message: string, readonly hint: string, readonly place?: string | null }>, readonly draft?: { readonly finder: { readonly name: string, readonly itemCount: number, readonly priceAttribute?: string | null, readonly languages: ReadonlyArray<string>, readonly catalog?: string | null, readonly productColumn?: string | null, readonly productCount: number, readonly decimalMark?: string | null, readonly dateOrder?: string | null, readonly encoding?: string | null, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly itemLabel: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly itemPlural: ReadonlyArray<{ readonly language: string, readonly text: string }> }, readonly attributes: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly role: AttributeRole, readonly kind: ValueKind, readonly column?: string | null, readonly separator?: string | null, readonly unit?: string | null, readonly formula?: string | null, readonly preference?: Preference | null, readonly ordered: boolean, readonly multiple: boolean, readonly negotiable: boolean, readonly internal: boolean, readonly isAsked: boolean, readonly priority?: number | null, readonly position?: number | null, readonly known: number, readonly min?: number | null, readonly max?: number | null, readonly range?: string | null, readonly options: ReadonlyArray<string>, readonly linked: ReadonlyArray<string>, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly question: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly help: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly synonyms: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly defaults: ReadonlyArray<{ readonly value: unknown, readonly when?: ConditionInput | null }>, readonly values?: ReadonlyArray<{ readonly value: string, readonly count: number }> | null }>, readonly concepts: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly image?: string | null, readonly rank?: number | null, readonly broader: ReadonlyArray<string>, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly question: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly help: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly synonyms: ReadonlyArray<{ readonly language: string, readonly text: string }> }>, readonly rules: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly text: string, readonly gist: string, readonly when?: ConditionInput | null, readonly effect: RuleEffect, readonly body?: ConditionInput | null, readonly dimensions: ReadonlyArray<string>, readonly weight: number, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly explanation: ReadonlyArray<{ readonly language: string, readonly text: string }> }>, readonly dimensions: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly scorings: ReadonlyArray<{ readonly text: string, readonly points: number, readonly attribute?: string | null, readonly worst?: unknown | null, readonly best?: unknown | null, readonly when?: ConditionInput | null }> }> } | null } };

export type CombineDraftMutationVariables = Exact<{
  domain: Scalars['ID']['input'];
  version: Scalars['ID']['input'];
  file: Scalars['String']['input'];
}>;


export type CombineDraftMutation = { readonly workspace: { readonly version: string, readonly isServed: boolean, readonly changedFiles: ReadonlyArray<string>, readonly conflicts: ReadonlyArray<string>, readonly undo?: string | null, readonly redo?: string | null, readonly notes: ReadonlyArray<string>, readonly catalogNotes: ReadonlyArray<string>, readonly problems: ReadonlyArray<{ readonly severity: Severity, readonly code: string, readonly message: string, readonly hint: string, readonly place?: string | null }>, readonly draft?: { readonly finder: { readonly name: string, readonly itemCount: number, readonly priceAttribute?: string | null, readonly languages: ReadonlyArray<string>, readonly catalog?: string | null, readonly productColumn?: string | null, readonly productCount: number, readonly decimalMark?: string | null, readonly dateOrder?: string | null, readonly encoding?: string | null, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly itemLabel: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly itemPlural: ReadonlyArray<{ readonly language: string, readonly text: string }> }, readonly attributes: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly role: AttributeRole, readonly kind: ValueKind, readonly column?: string | null, readonly separator?: string | null, readonly unit?: string | null, readonly formula?: string | null, readonly preference?: Preference | null, readonly ordered: boolean, readonly multiple: boolean, readonly negotiable: boolean, readonly internal: boolean, readonly isAsked: boolean, readonly priority?: number | null, readonly position?: number | null, readonly known: number, readonly min?: number | null, readonly max?: number | null, readonly range?: string | null, readonly options: ReadonlyArray<string>, readonly linked: ReadonlyArray<string>, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly question: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly help: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly synonyms: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly defaults: ReadonlyArray<{ readonly value: unknown, readonly when?: ConditionInput | null }>, readonly values?: ReadonlyArray<{ readonly value: string, readonly count: number }> | null }>, readonly concepts: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly image?: string | null, readonly rank?: number | null, readonly broader: ReadonlyArray<string>, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly question: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly help: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly synonyms: ReadonlyArray<{ readonly language: string, readonly text: string }> }>, readonly rules: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly text: string, readonly gist: string, readonly when?: ConditionInput | null, readonly effect: RuleEffect, readonly body?: ConditionInput | null, readonly dimensions: ReadonlyArray<string>, readonly weight: number, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly explanation: ReadonlyArray<{ readonly language: string, readonly text: string }> }>, readonly dimensions: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly scorings: ReadonlyArray<{ readonly text: string, readonly points: number, readonly attribute?: string | null, readonly worst?: unknown | null, readonly best?: unknown | null, readonly when?: ConditionInput | null }> }> } | null } };

export type PublishDraftMutationVariables = Exact<{
  domain: Scalars['ID']['input'];
  version: Scalars['ID']['input'];
  share?: InputMaybe<Scalars['Float']['input']>;
}>;


export type PublishDraftMutation = { readonly workspace: { readonly version: string, readonly isServed: boolean, readonly changedFiles: ReadonlyArray<string>, readonly conflicts: ReadonlyArray<string>, readonly undo?: string | null, readonly redo?: string | null, readonly notes: ReadonlyArray<string>, readonly catalogNotes: ReadonlyArray<string>, readonly problems: ReadonlyArray<{ readonly severity: Severity, readonly code: string, readonly message: string, readonly hint: string, readonly place?: string | null }>, readonly draft?: { readonly finder: { readonly name: string, readonly itemCount: number, readonly priceAttribute?: string | null, readonly languages: ReadonlyArray<string>, readonly catalog?: string | null, readonly productColumn?: string | null, readonly productCount: number, readonly decimalMark?: string | null, readonly dateOrder?: string | null, readonly encoding?: string | null, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly itemLabel: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly itemPlural: ReadonlyArray<{ readonly language: string, readonly text: string }> }, readonly attributes: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly role: AttributeRole, readonly kind: ValueKind, readonly column?: string | null, readonly separator?: string | null, readonly unit?: string | null, readonly formula?: string | null, readonly preference?: Preference | null, readonly ordered: boolean, readonly multiple: boolean, readonly negotiable: boolean, readonly internal: boolean, readonly isAsked: boolean, readonly priority?: number | null, readonly position?: number | null, readonly known: number, readonly min?: number | null, readonly max?: number | null, readonly range?: string | null, readonly options: ReadonlyArray<string>, readonly linked: ReadonlyArray<string>, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly question: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly help: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly synonyms: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly defaults: ReadonlyArray<{ readonly value: unknown, readonly when?: ConditionInput | null }>, readonly values?: ReadonlyArray<{ readonly value: string, readonly count: number }> | null }>, readonly concepts: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly image?: string | null, readonly rank?: number | null, readonly broader: ReadonlyArray<string>, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly question: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly help: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly synonyms: ReadonlyArray<{ readonly language: string, readonly text: string }> }>, readonly rules: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly text: string, readonly gist: string, readonly when?: ConditionInput | null, readonly effect: RuleEffect, readonly body?: ConditionInput | null, readonly dimensions: ReadonlyArray<string>, readonly weight: number, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly explanation: ReadonlyArray<{ readonly language: string, readonly text: string }> }>, readonly dimensions: ReadonlyArray<{ readonly id: string, readonly name: string, readonly readOnly?: string | null, readonly label: ReadonlyArray<{ readonly language: string, readonly text: string }>, readonly scorings: ReadonlyArray<{ readonly text: string, readonly points: number, readonly attribute?: string | null, readonly worst?: unknown | null, readonly best?: unknown | null, readonly when?: ConditionInput | null }> }> } | null } };

export const Domains: Operation<DomainsQuery, DomainsQueryVariables> = "query Domains{domains{id label}}";
export const Ontology: Operation<OntologyQuery, OntologyQueryVariables> = "fragment Field on Attribute{id label kind unit ordered negotiable preference question concepts{id label rank}texts range{min max}}query Ontology($domain:ID!){domain(id:$domain){id label revision itemCount priceAttribute{id}customerProperties{...Field}attributes{...Field linkedAttributes{...Field}}concepts{id label description broader{id}}rules{id label text effect mentions{isTrigger attribute{id}concepts{id}}}}}";
export const Report: Operation<ReportQuery, ReportQueryVariables> = "fragment RateParts on Rates{consultations succeeded failed abandoned low high}query Report($domain:ID!){workbench(domain:$domain){report{overall{...RateParts}rules{rule{id label}share isRare rates{...RateParts}}failsTooOften losesTooMany rulesToRelax{text count}exits{text count}conflicts{text count}suggestions{text evidence input}unknownWords{text visitors concept{id label}}trials{arms{revision rates{...RateParts}}difference low high isDecided}}}}";
export const Revisions: Operation<RevisionsQuery, RevisionsQueryVariables> = "query Revisions($domain:ID!){workbench(domain:$domain){revisions{id loadedAt share changes}}}";
export const RollBack: Operation<RollBackMutation, RollBackMutationVariables> = "mutation RollBack($domain:ID!$revision:ID!){rollBack(domain:$domain revision:$revision){revision}}";
export const StartTrial: Operation<StartTrialMutation, StartTrialMutationVariables> = "mutation StartTrial($domain:ID!$control:ID!$challenger:ID!){startTrial(domain:$domain control:$control challenger:$challenger){revision}}";
export const Workspaces: Operation<WorkspacesQuery, WorkspacesQueryVariables> = "query Workspaces{workspaces{id}}";
export const OpenWorkspace: Operation<OpenWorkspaceQuery, OpenWorkspaceQueryVariables> = "fragment FindingParts on Finding{severity code message hint place}fragment TextParts on Text{language text}fragment WorkspaceParts on Workspace{version isServed changedFiles conflicts undo redo notes catalogNotes problems{...FindingParts}draft{finder{name label{...TextParts}itemLabel{...TextParts}itemPlural{...TextParts}itemCount priceAttribute languages catalog productColumn productCount decimalMark dateOrder encoding}attributes{id name readOnly role kind label{...TextParts}question{...TextParts}help{...TextParts}synonyms{...TextParts}column separator unit formula preference ordered multiple negotiable internal isAsked priority position defaults{value when}known min max values{value count}range options linked}concepts{id name readOnly label{...TextParts}question{...TextParts}help{...TextParts}synonyms{...TextParts}image rank broader}rules{id name readOnly label{...TextParts}text gist when effect body dimensions weight explanation{...TextParts}}dimensions{id name readOnly label{...TextParts}scorings{text points attribute worst best when}}}}query OpenWorkspace($domain:ID!){workspace(domain:$domain){...WorkspaceParts}}";
export const Columns: Operation<ColumnsQuery, ColumnsQueryVariables> = "query Columns($domain:ID!){workspace(domain:$domain){draft{columns{name use attributes examples}}}}";
export const Grid: Operation<GridQuery, GridQueryVariables> = "query Grid($domain:ID!){workspace(domain:$domain){draft{grid{attribute value name depth matches rules}}}}";
export const Wordings: Operation<WordingsQuery, WordingsQueryVariables> = "fragment TextParts on Text{language text}query Wordings($domain:ID!){workspace(domain:$domain){draft{wordings{kind id name readOnly field texts{...TextParts}}}}}";
export const Impact: Operation<ImpactQuery, ImpactQueryVariables> = "fragment FindingParts on Finding{severity code message hint place}fragment EffectParts on DraftEffect{changes replayed findings{...FindingParts}scenarios{id passes messages}consultations{text count}}query Impact($domain:ID!){workspace(domain:$domain){draft{impact{...EffectParts}}}}";
export const Outlook: Operation<OutlookQuery, OutlookQueryVariables> = "fragment FindingParts on Finding{severity code message hint place}fragment EffectParts on DraftEffect{changes replayed findings{...FindingParts}scenarios{id passes messages}consultations{text count}}query Outlook($domain:ID!){workspace(domain:$domain){draft{impact{...EffectParts}findings{...FindingParts}scenarios{id name readOnly expectations passes messages}}}}";
export const Preview: Operation<PreviewQuery, PreviewQueryVariables> = "fragment FindingParts on Finding{severity code message hint place}fragment EffectParts on DraftEffect{changes replayed findings{...FindingParts}scenarios{id passes messages}consultations{text count}}query Preview($domain:ID!$edit:DraftEdit!){workspace(domain:$domain){draft{preview(edit:$edit){...EffectParts sentence counts{customer before after}}}}}";
export const FindProducts: Operation<FindProductsQuery, FindProductsQueryVariables> = "query FindProducts($domain:ID!$name:String!){workspace(domain:$domain){draft{products(name:$name){id name}}}}";
export const WhyNotThat: Operation<WhyNotThatQuery, WhyNotThatQueryVariables> = "query WhyNotThat($input:ConsultationInput!$item:ID!){recommend(input:$input){whyNot(item:$item){text misses{rule{id text}}}}}";
export const RankingFor: Operation<RankingForQuery, RankingForQueryVariables> = "query RankingFor($input:ConsultationInput!$attributes:[ID!]!){recommend(input:$input){matches(first:30){nodes{item{id label values(attributes:$attributes){value text}}}}}}";
export const EditDraft: Operation<EditDraftMutation, EditDraftMutationVariables> = "fragment FindingParts on Finding{severity code message hint place}fragment TextParts on Text{language text}fragment WorkspaceParts on Workspace{version isServed changedFiles conflicts undo redo notes catalogNotes problems{...FindingParts}draft{finder{name label{...TextParts}itemLabel{...TextParts}itemPlural{...TextParts}itemCount priceAttribute languages catalog productColumn productCount decimalMark dateOrder encoding}attributes{id name readOnly role kind label{...TextParts}question{...TextParts}help{...TextParts}synonyms{...TextParts}column separator unit formula preference ordered multiple negotiable internal isAsked priority position defaults{value when}known min max values{value count}range options linked}concepts{id name readOnly label{...TextParts}question{...TextParts}help{...TextParts}synonyms{...TextParts}image rank broader}rules{id name readOnly label{...TextParts}text gist when effect body dimensions weight explanation{...TextParts}}dimensions{id name readOnly label{...TextParts}scorings{text points attribute worst best when}}}}mutation EditDraft($domain:ID!$version:ID!$edit:DraftEdit!){workspace:editDraft(domain:$domain version:$version edit:$edit){...WorkspaceParts}}";
export const UndoDraft: Operation<UndoDraftMutation, UndoDraftMutationVariables> = "fragment FindingParts on Finding{severity code message hint place}fragment TextParts on Text{language text}fragment WorkspaceParts on Workspace{version isServed changedFiles conflicts undo redo notes catalogNotes problems{...FindingParts}draft{finder{name label{...TextParts}itemLabel{...TextParts}itemPlural{...TextParts}itemCount priceAttribute languages catalog productColumn productCount decimalMark dateOrder encoding}attributes{id name readOnly role kind label{...TextParts}question{...TextParts}help{...TextParts}synonyms{...TextParts}column separator unit formula preference ordered multiple negotiable internal isAsked priority position defaults{value when}known min max values{value count}range options linked}concepts{id name readOnly label{...TextParts}question{...TextParts}help{...TextParts}synonyms{...TextParts}image rank broader}rules{id name readOnly label{...TextParts}text gist when effect body dimensions weight explanation{...TextParts}}dimensions{id name readOnly label{...TextParts}scorings{text points attribute worst best when}}}}mutation UndoDraft($domain:ID!$version:ID!){workspace:undoDraft(domain:$domain version:$version){...WorkspaceParts}}";
export const RedoDraft: Operation<RedoDraftMutation, RedoDraftMutationVariables> = "fragment FindingParts on Finding{severity code message hint place}fragment TextParts on Text{language text}fragment WorkspaceParts on Workspace{version isServed changedFiles conflicts undo redo notes catalogNotes problems{...FindingParts}draft{finder{name label{...TextParts}itemLabel{...TextParts}itemPlural{...TextParts}itemCount priceAttribute languages catalog productColumn productCount decimalMark dateOrder encoding}attributes{id name readOnly role kind label{...TextParts}question{...TextParts}help{...TextParts}synonyms{...TextParts}column separator unit formula preference ordered multiple negotiable internal isAsked priority position defaults{value when}known min max values{value count}range options linked}concepts{id name readOnly label{...TextParts}question{...TextParts}help{...TextParts}synonyms{...TextParts}image rank broader}rules{id name readOnly label{...TextParts}text gist when effect body dimensions weight explanation{...TextParts}}dimensions{id name readOnly label{...TextParts}scorings{text points attribute worst best when}}}}mutation RedoDraft($domain:ID!$version:ID!){workspace:redoDraft(domain:$domain version:$version){...WorkspaceParts}}";
export const DiscardDraft: Operation<DiscardDraftMutation, DiscardDraftMutationVariables> = "fragment FindingParts on Finding{severity code message hint place}fragment TextParts on Text{language text}fragment WorkspaceParts on Workspace{version isServed changedFiles conflicts undo redo notes catalogNotes problems{...FindingParts}draft{finder{name label{...TextParts}itemLabel{...TextParts}itemPlural{...TextParts}itemCount priceAttribute languages catalog productColumn productCount decimalMark dateOrder encoding}attributes{id name readOnly role kind label{...TextParts}question{...TextParts}help{...TextParts}synonyms{...TextParts}column separator unit formula preference ordered multiple negotiable internal isAsked priority position defaults{value when}known min max values{value count}range options linked}concepts{id name readOnly label{...TextParts}question{...TextParts}help{...TextParts}synonyms{...TextParts}image rank broader}rules{id name readOnly label{...TextParts}text gist when effect body dimensions weight explanation{...TextParts}}dimensions{id name readOnly label{...TextParts}scorings{text points attribute worst best when}}}}mutation DiscardDraft($domain:ID!$version:ID!$file:String){workspace:discardDraft(domain:$domain version:$version file:$file){...WorkspaceParts}}";
export const CombineDraft: Operation<CombineDraftMutation, CombineDraftMutationVariables> = "fragment FindingParts on Finding{severity code message hint place}fragment TextParts on Text{language text}fragment WorkspaceParts on Workspace{version isServed changedFiles conflicts undo redo notes catalogNotes problems{...FindingParts}draft{finder{name label{...TextParts}itemLabel{...TextParts}itemPlural{...TextParts}itemCount priceAttribute languages catalog productColumn productCount decimalMark dateOrder encoding}attributes{id name readOnly role kind label{...TextParts}question{...TextParts}help{...TextParts}synonyms{...TextParts}column separator unit formula preference ordered multiple negotiable internal isAsked priority position defaults{value when}known min max values{value count}range options linked}concepts{id name readOnly label{...TextParts}question{...TextParts}help{...TextParts}synonyms{...TextParts}image rank broader}rules{id name readOnly label{...TextParts}text gist when effect body dimensions weight explanation{...TextParts}}dimensions{id name readOnly label{...TextParts}scorings{text points attribute worst best when}}}}mutation CombineDraft($domain:ID!$version:ID!$file:String!){workspace:combineDraft(domain:$domain version:$version file:$file){...WorkspaceParts}}";
export const PublishDraft: Operation<PublishDraftMutation, PublishDraftMutationVariables> = "fragment FindingParts on Finding{severity code message hint place}fragment TextParts on Text{language text}fragment WorkspaceParts on Workspace{version isServed changedFiles conflicts undo redo notes catalogNotes problems{...FindingParts}draft{finder{name label{...TextParts}itemLabel{...TextParts}itemPlural{...TextParts}itemCount priceAttribute languages catalog productColumn productCount decimalMark dateOrder encoding}attributes{id name readOnly role kind label{...TextParts}question{...TextParts}help{...TextParts}synonyms{...TextParts}column separator unit formula preference ordered multiple negotiable internal isAsked priority position defaults{value when}known min max values{value count}range options linked}concepts{id name readOnly label{...TextParts}question{...TextParts}help{...TextParts}synonyms{...TextParts}image rank broader}rules{id name readOnly label{...TextParts}text gist when effect body dimensions weight explanation{...TextParts}}dimensions{id name readOnly label{...TextParts}scorings{text points attribute worst best when}}}}mutation PublishDraft($domain:ID!$version:ID!$share:Float){workspace:publishDraft(domain:$domain version:$version share:$share){...WorkspaceParts}}";
