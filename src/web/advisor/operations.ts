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
};

export type ConsultationInput = {
  readonly domain: Scalars['ID']['input'];
  readonly requirements?: InputMaybe<ReadonlyArray<RequirementInput>>;
  readonly interests?: InputMaybe<ReadonlyArray<InterestInput>>;
  readonly language?: InputMaybe<Scalars['String']['input']>;
  readonly like?: InputMaybe<Scalars['ID']['input']>;
  readonly targets?: InputMaybe<ReadonlyArray<TargetInput>>;
  readonly similarityWeights?: InputMaybe<ReadonlyArray<AttributeWeightInput>>;
  readonly diversity?: InputMaybe<Scalars['Float']['input']>;
  readonly critiques?: InputMaybe<ReadonlyArray<CritiqueInput>>;
  readonly waived?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  readonly asked?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  readonly user?: InputMaybe<Scalars['ID']['input']>;
  readonly visitor?: InputMaybe<Scalars['ID']['input']>;
  readonly strategy?: InputMaybe<Strategy>;
  readonly seen?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  readonly exclude?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};

export type RequirementInput = {
  readonly id?: InputMaybe<Scalars['ID']['input']>;
  readonly attribute: Scalars['ID']['input'];
  readonly equals?: InputMaybe<Scalars['Value']['input']>;
  readonly atLeast?: InputMaybe<Scalars['Value']['input']>;
  readonly atMost?: InputMaybe<Scalars['Value']['input']>;
  readonly above?: InputMaybe<Scalars['Value']['input']>;
  readonly below?: InputMaybe<Scalars['Value']['input']>;
  readonly oneOf?: InputMaybe<ReadonlyArray<Scalars['Value']['input']>>;
  readonly noneOf?: InputMaybe<ReadonlyArray<Scalars['Value']['input']>>;
  readonly isA?: InputMaybe<Scalars['ID']['input']>;
  readonly strength?: InputMaybe<Strength>;
  readonly weight?: InputMaybe<Scalars['Float']['input']>;
  readonly negotiable?: InputMaybe<Scalars['Boolean']['input']>;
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
  | 'WARNS_OF';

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

export type AdvisorDomainsQueryVariables = Exact<{ [key: string]: never; }>;


export type AdvisorDomainsQuery = { readonly domains: ReadonlyArray<{ readonly id: string, readonly label: string }> };

export const AdvisorDomains: Operation<AdvisorDomainsQuery, AdvisorDomainsQueryVariables> = "query AdvisorDomains{domains{id label}}";
