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

export type AdvisorDomainsQueryVariables = Exact<{ [key: string]: never; }>;


export type AdvisorDomainsQuery = { readonly domains: ReadonlyArray<{ readonly id: string, readonly label: string }> };

export type AdvisorDomainQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type AdvisorDomainQuery = { readonly domain: { readonly id: string, readonly label: string, readonly description?: string | null, readonly language: string, readonly languages: ReadonlyArray<string>, readonly productCount: number, readonly itemNoun: string, readonly messages: ReadonlyArray<{ readonly key: string, readonly text: string }>, readonly priceAttribute?: { readonly id: string } | null, readonly dimensions: ReadonlyArray<{ readonly id: string, readonly label: string, readonly description?: string | null }>, readonly customerProperties: ReadonlyArray<{ readonly id: string, readonly label: string, readonly question?: string | null, readonly kind: AttributeKind, readonly integer: boolean, readonly date: boolean, readonly ordered: boolean, readonly multiple: boolean, readonly negotiable: boolean, readonly internal: boolean, readonly formula?: string | null, readonly unit?: string | null, readonly unitLabel?: string | null, readonly preference?: Preference | null, readonly knownCount: number, readonly texts?: ReadonlyArray<string> | null, readonly range?: { readonly min: number, readonly max: number } | null, readonly concepts: ReadonlyArray<{ readonly label: string }> }>, readonly attributes: ReadonlyArray<{ readonly id: string, readonly label: string, readonly question?: string | null, readonly kind: AttributeKind, readonly integer: boolean, readonly date: boolean, readonly ordered: boolean, readonly multiple: boolean, readonly negotiable: boolean, readonly internal: boolean, readonly formula?: string | null, readonly unit?: string | null, readonly unitLabel?: string | null, readonly preference?: Preference | null, readonly knownCount: number, readonly texts?: ReadonlyArray<string> | null, readonly linkedAttributes: ReadonlyArray<{ readonly id: string, readonly label: string, readonly question?: string | null, readonly kind: AttributeKind, readonly integer: boolean, readonly date: boolean, readonly ordered: boolean, readonly multiple: boolean, readonly negotiable: boolean, readonly internal: boolean, readonly formula?: string | null, readonly unit?: string | null, readonly unitLabel?: string | null, readonly preference?: Preference | null, readonly knownCount: number, readonly texts?: ReadonlyArray<string> | null, readonly range?: { readonly min: number, readonly max: number } | null, readonly concepts: ReadonlyArray<{ readonly label: string }> }>, readonly range?: { readonly min: number, readonly max: number } | null, readonly concepts: ReadonlyArray<{ readonly label: string }> }> } };

export type DomainFragment = { readonly id: string, readonly label: string, readonly description?: string | null, readonly language: string, readonly languages: ReadonlyArray<string>, readonly productCount: number, readonly itemNoun: string, readonly messages: ReadonlyArray<{ readonly key: string, readonly text: string }>, readonly priceAttribute?: { readonly id: string } | null, readonly dimensions: ReadonlyArray<{ readonly id: string, readonly label: string, readonly description?: string | null }>, readonly customerProperties: ReadonlyArray<{ readonly id: string, readonly label: string, readonly question?: string | null, readonly kind: AttributeKind, readonly integer: boolean, readonly date: boolean, readonly ordered: boolean, readonly multiple: boolean, readonly negotiable: boolean, readonly internal: boolean, readonly formula?: string | null, readonly unit?: string | null, readonly unitLabel?: string | null, readonly preference?: Preference | null, readonly knownCount: number, readonly texts?: ReadonlyArray<string> | null, readonly range?: { readonly min: number, readonly max: number } | null, readonly concepts: ReadonlyArray<{ readonly label: string }> }>, readonly attributes: ReadonlyArray<{ readonly id: string, readonly label: string, readonly question?: string | null, readonly kind: AttributeKind, readonly integer: boolean, readonly date: boolean, readonly ordered: boolean, readonly multiple: boolean, readonly negotiable: boolean, readonly internal: boolean, readonly formula?: string | null, readonly unit?: string | null, readonly unitLabel?: string | null, readonly preference?: Preference | null, readonly knownCount: number, readonly texts?: ReadonlyArray<string> | null, readonly linkedAttributes: ReadonlyArray<{ readonly id: string, readonly label: string, readonly question?: string | null, readonly kind: AttributeKind, readonly integer: boolean, readonly date: boolean, readonly ordered: boolean, readonly multiple: boolean, readonly negotiable: boolean, readonly internal: boolean, readonly formula?: string | null, readonly unit?: string | null, readonly unitLabel?: string | null, readonly preference?: Preference | null, readonly knownCount: number, readonly texts?: ReadonlyArray<string> | null, readonly range?: { readonly min: number, readonly max: number } | null, readonly concepts: ReadonlyArray<{ readonly label: string }> }>, readonly range?: { readonly min: number, readonly max: number } | null, readonly concepts: ReadonlyArray<{ readonly label: string }> }> };

export type AttributeFragment = { readonly id: string, readonly label: string, readonly question?: string | null, readonly kind: AttributeKind, readonly integer: boolean, readonly date: boolean, readonly ordered: boolean, readonly multiple: boolean, readonly negotiable: boolean, readonly internal: boolean, readonly formula?: string | null, readonly unit?: string | null, readonly unitLabel?: string | null, readonly preference?: Preference | null, readonly knownCount: number, readonly texts?: ReadonlyArray<string> | null, readonly range?: { readonly min: number, readonly max: number } | null, readonly concepts: ReadonlyArray<{ readonly label: string }> };

export type InterpretQueryVariables = Exact<{
  domain: Scalars['ID']['input'];
  text: Scalars['String']['input'];
  consultation: ConsultationInput;
  asked?: InputMaybe<Scalars['ID']['input']>;
}>;


export type InterpretQuery = { readonly interpret: { readonly consultation: ConsultationInput, readonly notUnderstood: ReadonlyArray<string>, readonly toConfirm: ReadonlyArray<{ readonly id: string, readonly text: string, readonly input?: RequirementInput | null }> } };

export type GuessFragment = { readonly id: string, readonly text: string, readonly input?: RequirementInput | null };

export type MatchesQueryVariables = Exact<{
  input: ConsultationInput;
  first: Scalars['Int']['input'];
  attributes: ReadonlyArray<Scalars['ID']['input']> | Scalars['ID']['input'];
}>;


export type MatchesQuery = { readonly recommend: { readonly totalCount: number, readonly requirements: ReadonlyArray<{ readonly id: string, readonly text: string, readonly strength: Strength, readonly negotiable: boolean, readonly fromCritique: boolean, readonly input?: RequirementInput | null }>, readonly strategy: { readonly used: Strategy, readonly usesHistory: boolean }, readonly ordering: { readonly isMeaningful: boolean, readonly text?: string | null }, readonly suggestedInterests: ReadonlyArray<{ readonly weight: number, readonly dimension: { readonly id: string } }>, readonly matches: { readonly nodes: ReadonlyArray<{ readonly score: number, readonly item: { readonly id: string, readonly product: string, readonly label: string, readonly image?: string | null, readonly url?: string | null, readonly variantLabel?: string | null, readonly variants: ReadonlyArray<{ readonly id: string, readonly variantLabel?: string | null }>, readonly values: ReadonlyArray<{ readonly value?: unknown | null, readonly text: string, readonly attribute: { readonly id: string, readonly label: string } }> }, readonly reasons: ReadonlyArray<{ readonly text: string, readonly shortText: string, readonly rule?: { readonly id: string } | null }>, readonly concerns: ReadonlyArray<{ readonly text: string, readonly shortText: string, readonly rule?: { readonly id: string } | null }>, readonly dimensions: ReadonlyArray<{ readonly interest: number, readonly level: number, readonly dimension: { readonly id: string, readonly label: string } }> }>, readonly pageInfo: { readonly hasNextPage: boolean } } } };

export type RequirementFragment = { readonly id: string, readonly text: string, readonly strength: Strength, readonly negotiable: boolean, readonly fromCritique: boolean, readonly input?: RequirementInput | null };

export type MatchFragment = { readonly score: number, readonly item: { readonly id: string, readonly product: string, readonly label: string, readonly image?: string | null, readonly url?: string | null, readonly variantLabel?: string | null, readonly variants: ReadonlyArray<{ readonly id: string, readonly variantLabel?: string | null }>, readonly values: ReadonlyArray<{ readonly value?: unknown | null, readonly text: string, readonly attribute: { readonly id: string, readonly label: string } }> }, readonly reasons: ReadonlyArray<{ readonly text: string, readonly shortText: string, readonly rule?: { readonly id: string } | null }>, readonly concerns: ReadonlyArray<{ readonly text: string, readonly shortText: string, readonly rule?: { readonly id: string } | null }>, readonly dimensions: ReadonlyArray<{ readonly interest: number, readonly level: number, readonly dimension: { readonly id: string, readonly label: string } }> };

export type ReasonFragment = { readonly text: string, readonly shortText: string, readonly rule?: { readonly id: string } | null };

export type StandingsQueryVariables = Exact<{
  input: ConsultationInput;
  first: Scalars['Int']['input'];
  attributes: ReadonlyArray<Scalars['ID']['input']> | Scalars['ID']['input'];
}>;


export type StandingsQuery = { readonly recommend: { readonly matches: { readonly nodes: ReadonlyArray<{ readonly item: { readonly id: string }, readonly highlights: ReadonlyArray<{ readonly kind: HighlightKind, readonly text: string, readonly dimension?: { readonly label: string } | null }>, readonly betterBuy?: { readonly text: string } | null }> }, readonly shortlist: ReadonlyArray<{ readonly score: number, readonly item: { readonly id: string, readonly product: string, readonly label: string, readonly image?: string | null, readonly url?: string | null, readonly variantLabel?: string | null, readonly variants: ReadonlyArray<{ readonly id: string, readonly variantLabel?: string | null }>, readonly values: ReadonlyArray<{ readonly value?: unknown | null, readonly text: string, readonly attribute: { readonly id: string, readonly label: string } }> }, readonly reasons: ReadonlyArray<{ readonly text: string, readonly shortText: string, readonly rule?: { readonly id: string } | null }>, readonly concerns: ReadonlyArray<{ readonly text: string, readonly shortText: string, readonly rule?: { readonly id: string } | null }>, readonly dimensions: ReadonlyArray<{ readonly interest: number, readonly level: number, readonly dimension: { readonly id: string, readonly label: string } }>, readonly highlights: ReadonlyArray<{ readonly kind: HighlightKind, readonly text: string, readonly dimension?: { readonly label: string } | null }>, readonly betterBuy?: { readonly text: string } | null }> } };

export type StandingFragment = { readonly highlights: ReadonlyArray<{ readonly kind: HighlightKind, readonly text: string, readonly dimension?: { readonly label: string } | null }>, readonly betterBuy?: { readonly text: string } | null };

export type ItemFragment = { readonly id: string, readonly product: string, readonly label: string, readonly image?: string | null, readonly url?: string | null, readonly variantLabel?: string | null, readonly variants: ReadonlyArray<{ readonly id: string, readonly variantLabel?: string | null }>, readonly values: ReadonlyArray<{ readonly value?: unknown | null, readonly text: string, readonly attribute: { readonly id: string, readonly label: string } }> };

export type LevelFragment = { readonly level: number, readonly dimension: { readonly id: string, readonly label: string } };

export type GuidanceQueryVariables = Exact<{
  input: ConsultationInput;
}>;


export type GuidanceQuery = { readonly recommend: { readonly nextQuestion?: { readonly id: string, readonly kind: QuestionKind, readonly text: string, readonly help?: string | null, readonly multiple: boolean, readonly skip: ConsultationInput, readonly attribute?: { readonly id: string, readonly label: string, readonly kind: AttributeKind, readonly integer: boolean, readonly unitLabel?: string | null, readonly negotiable: boolean, readonly range?: { readonly min: number, readonly max: number } | null } | null, readonly answers: ReadonlyArray<{ readonly examples: ReadonlyArray<string>, readonly label: string, readonly help?: string | null, readonly image?: string | null, readonly count: number, readonly input?: RequirementInput | null, readonly consultation: ConsultationInput }>, readonly default?: { readonly source: DefaultSource, readonly matchCount: number, readonly requirement: { readonly text: string, readonly input?: RequirementInput | null } } | null } | null, readonly defaults: ReadonlyArray<{ readonly matchCount: number, readonly requirement: { readonly text: string, readonly input?: RequirementInput | null } }> } };

export type QuestionFragment = { readonly id: string, readonly kind: QuestionKind, readonly text: string, readonly help?: string | null, readonly multiple: boolean, readonly skip: ConsultationInput, readonly attribute?: { readonly id: string, readonly label: string, readonly kind: AttributeKind, readonly integer: boolean, readonly unitLabel?: string | null, readonly negotiable: boolean, readonly range?: { readonly min: number, readonly max: number } | null } | null, readonly answers: ReadonlyArray<{ readonly examples: ReadonlyArray<string>, readonly label: string, readonly help?: string | null, readonly image?: string | null, readonly count: number, readonly input?: RequirementInput | null, readonly consultation: ConsultationInput }>, readonly default?: { readonly source: DefaultSource, readonly matchCount: number, readonly requirement: { readonly text: string, readonly input?: RequirementInput | null } } | null };

export type OverviewQueryVariables = Exact<{
  input: ConsultationInput;
}>;


export type OverviewQuery = { readonly recommend: { readonly summary: string, readonly caseBased: ReadonlyArray<{ readonly text: string, readonly item: { readonly id: string } }> } };

export type FacetQueryVariables = Exact<{
  input: ConsultationInput;
  attribute: Scalars['ID']['input'];
}>;


export type FacetQuery = { readonly recommend: { readonly facets: ReadonlyArray<{ readonly unknownCount: number, readonly range?: { readonly min: number, readonly max: number } | null, readonly histogram: ReadonlyArray<{ readonly from: number, readonly to: number, readonly count: number }>, readonly values: ReadonlyArray<{ readonly value: unknown, readonly label: string, readonly count: number, readonly deadEnd: boolean, readonly input: RequirementInput, readonly concept?: { readonly rank?: number | null, readonly broader: ReadonlyArray<{ readonly id: string }> } | null }> }> } };

export type FacetFragment = { readonly unknownCount: number, readonly range?: { readonly min: number, readonly max: number } | null, readonly histogram: ReadonlyArray<{ readonly from: number, readonly to: number, readonly count: number }>, readonly values: ReadonlyArray<{ readonly value: unknown, readonly label: string, readonly count: number, readonly deadEnd: boolean, readonly input: RequirementInput, readonly concept?: { readonly rank?: number | null, readonly broader: ReadonlyArray<{ readonly id: string }> } | null }> };

export type WaysOutQueryVariables = Exact<{
  input: ConsultationInput;
  attributes: ReadonlyArray<Scalars['ID']['input']> | Scalars['ID']['input'];
}>;


export type WaysOutQuery = { readonly recommend: { readonly impasse?: { readonly text: string } | null, readonly conflicts: ReadonlyArray<{ readonly text: string }>, readonly repairs: ReadonlyArray<{ readonly text: string, readonly matchCount: number, readonly consultation: ConsultationInput, readonly items: ReadonlyArray<{ readonly id: string, readonly product: string, readonly label: string, readonly image?: string | null, readonly url?: string | null, readonly variantLabel?: string | null, readonly variants: ReadonlyArray<{ readonly id: string, readonly variantLabel?: string | null }>, readonly values: ReadonlyArray<{ readonly value?: unknown | null, readonly text: string, readonly attribute: { readonly id: string, readonly label: string } }> }>, readonly gains: ReadonlyArray<{ readonly text: string }>, readonly serves: ReadonlyArray<{ readonly text: string }> }> } };

export type NearMissesQueryVariables = Exact<{
  input: ConsultationInput;
  attributes: ReadonlyArray<Scalars['ID']['input']> | Scalars['ID']['input'];
}>;


export type NearMissesQuery = { readonly recommend: { readonly nearMisses: ReadonlyArray<{ readonly item: { readonly id: string, readonly product: string, readonly label: string, readonly image?: string | null, readonly url?: string | null, readonly variantLabel?: string | null, readonly variants: ReadonlyArray<{ readonly id: string, readonly variantLabel?: string | null }>, readonly values: ReadonlyArray<{ readonly value?: unknown | null, readonly text: string, readonly attribute: { readonly id: string, readonly label: string } }> }, readonly misses: ReadonlyArray<{ readonly text: string }> }> } };

export type CritiquesQueryVariables = Exact<{
  input: ConsultationInput;
  item: Scalars['ID']['input'];
}>;


export type CritiquesQuery = { readonly recommend: { readonly unitCritiques: ReadonlyArray<{ readonly label: string, readonly matchCount: number, readonly worthwhile: boolean, readonly input: CritiqueInput, readonly consultation: ConsultationInput }>, readonly compoundCritiques: ReadonlyArray<{ readonly label: string, readonly matchCount: number, readonly worthwhile: boolean, readonly input: CritiqueInput, readonly consultation: ConsultationInput }> } };

export type CritiqueFragment = { readonly label: string, readonly matchCount: number, readonly worthwhile: boolean, readonly input: CritiqueInput, readonly consultation: ConsultationInput };

export type ItemLabelQueryVariables = Exact<{
  domain: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
}>;


export type ItemLabelQuery = { readonly item?: { readonly label: string } | null };

export type ItemDetailsQueryVariables = Exact<{
  domain: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
  attributes?: InputMaybe<ReadonlyArray<Scalars['ID']['input']> | Scalars['ID']['input']>;
}>;


export type ItemDetailsQuery = { readonly item?: { readonly description?: string | null, readonly id: string, readonly product: string, readonly label: string, readonly image?: string | null, readonly url?: string | null, readonly variantLabel?: string | null, readonly variants: ReadonlyArray<{ readonly id: string, readonly variantLabel?: string | null }>, readonly values: ReadonlyArray<{ readonly value?: unknown | null, readonly text: string, readonly attribute: { readonly id: string, readonly label: string } }> } | null };

export type ItemLevelsQueryVariables = Exact<{
  domain: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
}>;


export type ItemLevelsQuery = { readonly recommend: { readonly matches: { readonly nodes: ReadonlyArray<{ readonly item: { readonly id: string }, readonly dimensions: ReadonlyArray<{ readonly level: number, readonly dimension: { readonly id: string, readonly label: string } }> }> } } };

export type SideBySideQueryVariables = Exact<{
  input: ConsultationInput;
  a: Scalars['ID']['input'];
  b: Scalars['ID']['input'];
  c: Scalars['ID']['input'];
  d: Scalars['ID']['input'];
  attributes?: InputMaybe<ReadonlyArray<Scalars['ID']['input']> | Scalars['ID']['input']>;
}>;


export type SideBySideQuery = { readonly recommend: { readonly a: { readonly isMatch: boolean, readonly text: string, readonly item: { readonly id: string, readonly product: string, readonly label: string, readonly image?: string | null, readonly url?: string | null, readonly variantLabel?: string | null, readonly variants: ReadonlyArray<{ readonly id: string, readonly variantLabel?: string | null }>, readonly values: ReadonlyArray<{ readonly value?: unknown | null, readonly text: string, readonly attribute: { readonly id: string, readonly label: string } }> } }, readonly b: { readonly isMatch: boolean, readonly text: string, readonly item: { readonly id: string, readonly product: string, readonly label: string, readonly image?: string | null, readonly url?: string | null, readonly variantLabel?: string | null, readonly variants: ReadonlyArray<{ readonly id: string, readonly variantLabel?: string | null }>, readonly values: ReadonlyArray<{ readonly value?: unknown | null, readonly text: string, readonly attribute: { readonly id: string, readonly label: string } }> } }, readonly c: { readonly isMatch: boolean, readonly text: string, readonly item: { readonly id: string, readonly product: string, readonly label: string, readonly image?: string | null, readonly url?: string | null, readonly variantLabel?: string | null, readonly variants: ReadonlyArray<{ readonly id: string, readonly variantLabel?: string | null }>, readonly values: ReadonlyArray<{ readonly value?: unknown | null, readonly text: string, readonly attribute: { readonly id: string, readonly label: string } }> } }, readonly d: { readonly isMatch: boolean, readonly text: string, readonly item: { readonly id: string, readonly product: string, readonly label: string, readonly image?: string | null, readonly url?: string | null, readonly variantLabel?: string | null, readonly variants: ReadonlyArray<{ readonly id: string, readonly variantLabel?: string | null }>, readonly values: ReadonlyArray<{ readonly value?: unknown | null, readonly text: string, readonly attribute: { readonly id: string, readonly label: string } }> } } } };

export type ColumnFragment = { readonly isMatch: boolean, readonly text: string, readonly item: { readonly id: string, readonly product: string, readonly label: string, readonly image?: string | null, readonly url?: string | null, readonly variantLabel?: string | null, readonly variants: ReadonlyArray<{ readonly id: string, readonly variantLabel?: string | null }>, readonly values: ReadonlyArray<{ readonly value?: unknown | null, readonly text: string, readonly attribute: { readonly id: string, readonly label: string } }> } };

export type RecordConsultationMutationVariables = Exact<{
  input: ConsultationRecordInput;
}>;


export type RecordConsultationMutation = { readonly recordConsultation: { readonly created: boolean } };

export type RecordInteractionMutationVariables = Exact<{
  domain: Scalars['ID']['input'];
  interaction: InteractionInput;
}>;


export type RecordInteractionMutation = { readonly recordInteractions: { readonly recorded: number } };

export const AdvisorDomains: Operation<AdvisorDomainsQuery, AdvisorDomainsQueryVariables> = "query AdvisorDomains{domains{id label}}";
export const AdvisorDomain: Operation<AdvisorDomainQuery, AdvisorDomainQueryVariables> = "query AdvisorDomain($id:ID!){domain(id:$id){...Domain}}fragment Domain on Domain{id label description language languages messages{key text}productCount itemNoun priceAttribute{id}dimensions{id label description}customerProperties{...Attribute}attributes{...Attribute linkedAttributes{...Attribute}}}fragment Attribute on Attribute{id label question kind integer date ordered multiple negotiable internal formula unit unitLabel preference knownCount texts range{min max}concepts{label}}";
export const Interpret: Operation<InterpretQuery, InterpretQueryVariables> = "query Interpret($domain:ID!$text:String!$consultation:ConsultationInput!$asked:ID){interpret(domain:$domain text:$text consultation:$consultation asked:$asked){consultation toConfirm{...Guess}notUnderstood}}fragment Guess on Requirement{id text input}";
export const Matches: Operation<MatchesQuery, MatchesQueryVariables> = "query Matches($input:ConsultationInput!$first:Int!$attributes:[ID!]!){recommend(input:$input){totalCount requirements{...Requirement}strategy{used usesHistory}ordering{isMeaningful text}suggestedInterests{dimension{id}weight}matches(first:$first){nodes{...Match}pageInfo{hasNextPage}}}}fragment Requirement on Requirement{id text strength negotiable fromCritique input}fragment Match on Match{score item{...Item}reasons(repeats:false){...Reason}concerns{...Reason}dimensions{...Level interest}}fragment Reason on Reason{text shortText rule{id}}fragment Item on Item{id product label image url variantLabel variants{id variantLabel}values(attributes:$attributes){attribute{id label}value text}}fragment Level on DimensionScore{dimension{id label}level}";
export const Standings: Operation<StandingsQuery, StandingsQueryVariables> = "fragment Match on Match{score item{...Item}reasons(repeats:false){...Reason}concerns{...Reason}dimensions{...Level interest}}fragment Reason on Reason{text shortText rule{id}}query Standings($input:ConsultationInput!$first:Int!$attributes:[ID!]!){recommend(input:$input){matches(first:$first){nodes{item{id}...Standing}}shortlist{...Match ...Standing}}}fragment Standing on Match{highlights{kind text dimension{label}}betterBuy{text}}fragment Item on Item{id product label image url variantLabel variants{id variantLabel}values(attributes:$attributes){attribute{id label}value text}}fragment Level on DimensionScore{dimension{id label}level}";
export const Guidance: Operation<GuidanceQuery, GuidanceQueryVariables> = "query Guidance($input:ConsultationInput!){recommend(input:$input){nextQuestion{...Question}defaults{requirement{text input}matchCount}}}fragment Question on Question{id kind text help multiple skip attribute{id label kind integer unitLabel negotiable range{min max}}answers{examples label help image count input consultation}default{requirement{text input}source matchCount}}";
export const Overview: Operation<OverviewQuery, OverviewQueryVariables> = "query Overview($input:ConsultationInput!){recommend(input:$input){summary caseBased(first:3){item{id}text}}}";
export const Facet: Operation<FacetQuery, FacetQueryVariables> = "query Facet($input:ConsultationInput!$attribute:ID!){recommend(input:$input){facets(attributes:[$attribute]){...Facet}}}fragment Facet on Facet{unknownCount range{min max}histogram{from to count}values{value label count deadEnd input concept{rank broader{id}}}}";
export const WaysOut: Operation<WaysOutQuery, WaysOutQueryVariables> = "fragment Item on Item{id product label image url variantLabel variants{id variantLabel}values(attributes:$attributes){attribute{id label}value text}}query WaysOut($input:ConsultationInput!$attributes:[ID!]!){recommend(input:$input){impasse{text}conflicts(first:1){text}repairs(first:3){text matchCount consultation items(first:1){...Item}gains{text}serves{text}}}}";
export const NearMisses: Operation<NearMissesQuery, NearMissesQueryVariables> = "fragment Item on Item{id product label image url variantLabel variants{id variantLabel}values(attributes:$attributes){attribute{id label}value text}}query NearMisses($input:ConsultationInput!$attributes:[ID!]!){recommend(input:$input){nearMisses(first:3){item{...Item}misses{text}}}}";
export const Critiques: Operation<CritiquesQuery, CritiquesQueryVariables> = "query Critiques($input:ConsultationInput!$item:ID!){recommend(input:$input){unitCritiques(item:$item){...Critique}compoundCritiques(item:$item first:4){...Critique}}}fragment Critique on Critique{label matchCount worthwhile input consultation}";
export const ItemLabel: Operation<ItemLabelQuery, ItemLabelQueryVariables> = "query ItemLabel($domain:ID!$id:ID!){item(domain:$domain id:$id){label}}";
export const ItemDetails: Operation<ItemDetailsQuery, ItemDetailsQueryVariables> = "fragment Item on Item{id product label image url variantLabel variants{id variantLabel}values(attributes:$attributes){attribute{id label}value text}}query ItemDetails($domain:ID!$id:ID!$attributes:[ID!]){item(domain:$domain id:$id){...Item description}}";
export const ItemLevels: Operation<ItemLevelsQuery, ItemLevelsQueryVariables> = "fragment Level on DimensionScore{dimension{id label}level}query ItemLevels($domain:ID!$id:ID!){recommend(input:{domain:$domain like:$id strategy:KNOWLEDGE}){matches(first:5){nodes{item{id}dimensions{...Level}}}}}";
export const SideBySide: Operation<SideBySideQuery, SideBySideQueryVariables> = "fragment Item on Item{id product label image url variantLabel variants{id variantLabel}values(attributes:$attributes){attribute{id label}value text}}query SideBySide($input:ConsultationInput!$a:ID!$b:ID!$c:ID!$d:ID!$attributes:[ID!]){recommend(input:$input){a:whyNot(item:$a){...Column}b:whyNot(item:$b){...Column}c:whyNot(item:$c){...Column}d:whyNot(item:$d){...Column}}}fragment Column on WhyNot{item{...Item}isMatch text}";
export const RecordConsultation: Operation<RecordConsultationMutation, RecordConsultationMutationVariables> = "mutation RecordConsultation($input:ConsultationRecordInput!){recordConsultation(input:$input){created}}";
export const RecordInteraction: Operation<RecordInteractionMutation, RecordInteractionMutationVariables> = "mutation RecordInteraction($domain:ID!$interaction:InteractionInput!){recordInteractions(domain:$domain interactions:[$interaction]){recorded}}";
