// Generated from graphql/ by "npm run generate". Do not edit.
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { ConflictModel, MatchModel, MatchConnectionModel, RecommendationModel, RepairModel, EditorModel, WorkbenchModel, DraftModel, WorkspaceModel, DomainModel, AttributeModel, ConceptModel, DimensionModel, RuleModel, ItemModel, AttributeValueModel, RequirementModel, ReasonModel, HighlightModel, DimensionScoreModel, DiagnosisModel, ImpasseModel, ChangeModel, NearMissModel, MissModel, WhyNotModel, ScoreDifferenceModel, FacetModel, FacetValueModel, NamedCritiqueModel, SimilarityPartModel, CritiqueModel, MoveModel, QuestionModel, DefaultModel, CaseMatchModel, InterpretationModel, UsageReportModel, UnknownWordModel } from '../models.ts';
import type { Context } from '../context.ts';
export type Maybe<T> = T | null | undefined;
export type InputMaybe<T> = T | null | undefined;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = { [_ in K]?: never };
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  RequirementData: { input: unknown; output: unknown; }
  ConsultationData: { input: unknown; output: unknown; }
  CritiqueData: { input: unknown; output: unknown; }
  Value: { input: unknown; output: unknown; }
  RuleData: { input: unknown; output: unknown; }
  QuestionData: { input: unknown; output: unknown; }
  ConditionData: { input: unknown; output: unknown; }
};

export type Recommendation = {
  readonly ordering: Ordering;
  readonly shortlist: ReadonlyArray<Match>;
  readonly nextQuestion?: Maybe<Question>;
  readonly summary: Scalars['String']['output'];
  readonly defaults: ReadonlyArray<Default>;
  readonly unitCritiques: ReadonlyArray<Critique>;
  readonly compoundCritiques: ReadonlyArray<Critique>;
  readonly caseBased: ReadonlyArray<CaseMatch>;
  readonly conflicts: ReadonlyArray<Conflict>;
  readonly conflictsComplete: Scalars['Boolean']['output'];
  readonly diagnoses: ReadonlyArray<Diagnosis>;
  readonly diagnosesComplete: Scalars['Boolean']['output'];
  readonly repairs: ReadonlyArray<Repair>;
  readonly repairsComplete: Scalars['Boolean']['output'];
  readonly impasse?: Maybe<Impasse>;
  readonly nearMisses: ReadonlyArray<NearMiss>;
  readonly whyNot: WhyNot;
  readonly facets: ReadonlyArray<Facet>;
  readonly strategy: StrategyChoice;
  readonly suggestedInterests: ReadonlyArray<Interest>;
  readonly domain: Domain;
  readonly requirements: ReadonlyArray<Requirement>;
  readonly totalCount: Scalars['Int']['output'];
  readonly matches: MatchConnection;
  readonly cypher: Scalars['String']['output'];
};


export type RecommendationShortlistArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type RecommendationUnitCritiquesArgs = {
  item?: InputMaybe<Scalars['ID']['input']>;
};


export type RecommendationCompoundCritiquesArgs = {
  item?: InputMaybe<Scalars['ID']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type RecommendationCaseBasedArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type RecommendationConflictsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type RecommendationConflictsCompleteArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type RecommendationDiagnosesArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  minMatches?: InputMaybe<Scalars['Int']['input']>;
};


export type RecommendationDiagnosesCompleteArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  minMatches?: InputMaybe<Scalars['Int']['input']>;
};


export type RecommendationRepairsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  minMatches?: InputMaybe<Scalars['Int']['input']>;
};


export type RecommendationRepairsCompleteArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  minMatches?: InputMaybe<Scalars['Int']['input']>;
};


export type RecommendationNearMissesArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type RecommendationWhyNotArgs = {
  item: Scalars['ID']['input'];
};


export type RecommendationFacetsArgs = {
  attributes?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};


export type RecommendationMatchesArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type RecommendationCypherArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type Match = {
  readonly highlights: ReadonlyArray<Highlight>;
  readonly betterBuy?: Maybe<BetterBuy>;
  readonly similarity?: Maybe<Similarity>;
  readonly explanation: Explanation;
  readonly followsFrom: ReadonlyArray<Origin>;
  readonly item: Item;
  readonly score: Scalars['Float']['output'];
  readonly parts: ReadonlyArray<ScorePart>;
  readonly utility?: Maybe<Scalars['Float']['output']>;
  readonly dimensions: ReadonlyArray<DimensionScore>;
  readonly reasons: ReadonlyArray<Reason>;
  readonly concerns: ReadonlyArray<Reason>;
};


export type MatchReasonsArgs = {
  repeats?: InputMaybe<Scalars['Boolean']['input']>;
};

export type Ordering = {
  readonly isMeaningful: Scalars['Boolean']['output'];
  readonly text?: Maybe<Scalars['String']['output']>;
};

export type Highlight = {
  readonly kind: HighlightKind;
  readonly text: Scalars['String']['output'];
  readonly isShared: Scalars['Boolean']['output'];
  readonly dimension?: Maybe<Dimension>;
  readonly attribute?: Maybe<Attribute>;
};

export type HighlightKind =
  | 'BEST_OVERALL'
  | 'CHEAPEST'
  | 'CHEAPEST_SUITABLE'
  | 'BEST_IN';

export type BetterBuy = {
  readonly match: Match;
  readonly text: Scalars['String']['output'];
};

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

export type Requirement = {
  readonly id: Scalars['ID']['output'];
  readonly attribute: Scalars['ID']['output'];
  readonly text: Scalars['String']['output'];
  readonly strength: Strength;
  readonly weight: Scalars['Float']['output'];
  readonly negotiable: Scalars['Boolean']['output'];
  readonly fromCritique: Scalars['Boolean']['output'];
  readonly input?: Maybe<Scalars['RequirementData']['output']>;
};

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

export type Query = {
  readonly interpret: Interpretation;
  readonly interactions: ReadonlyArray<Interaction>;
  readonly recommend: Recommendation;
  readonly domains: ReadonlyArray<Domain>;
  readonly domain: Domain;
  readonly item?: Maybe<Item>;
  readonly items: ReadonlyArray<Maybe<Item>>;
  readonly workbench: Workbench;
  readonly workspaces: ReadonlyArray<Workspace>;
  readonly workspace: Workspace;
};


export type QueryInterpretArgs = {
  domain: Scalars['ID']['input'];
  text: Scalars['String']['input'];
  language?: InputMaybe<Scalars['String']['input']>;
  consultation?: InputMaybe<ConsultationInput>;
  asked?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryInteractionsArgs = {
  domain: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryRecommendArgs = {
  input: ConsultationInput;
};


export type QueryDomainsArgs = {
  language?: InputMaybe<Scalars['String']['input']>;
};


export type QueryDomainArgs = {
  id: Scalars['ID']['input'];
  language?: InputMaybe<Scalars['String']['input']>;
};


export type QueryItemArgs = {
  domain: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
  language?: InputMaybe<Scalars['String']['input']>;
};


export type QueryItemsArgs = {
  domain: Scalars['ID']['input'];
  ids: ReadonlyArray<Scalars['ID']['input']>;
  language?: InputMaybe<Scalars['String']['input']>;
};


export type QueryWorkbenchArgs = {
  domain: Scalars['ID']['input'];
};


export type QueryWorkspaceArgs = {
  domain: Scalars['ID']['input'];
};

export type Repair = {
  readonly consultation: Scalars['ConsultationData']['output'];
  readonly changes: ReadonlyArray<Change>;
  readonly matchCount: Scalars['Int']['output'];
  readonly text: Scalars['String']['output'];
  readonly items: ReadonlyArray<Item>;
  readonly input: ReadonlyArray<Scalars['RequirementData']['output']>;
  readonly gains: ReadonlyArray<Reason>;
  readonly keeps: ReadonlyArray<Requirement>;
  readonly serves: ReadonlyArray<Reason>;
};


export type RepairItemsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type Domain = {
  readonly critiques: ReadonlyArray<NamedCritique>;
  readonly id: Scalars['ID']['output'];
  readonly iri: Scalars['String']['output'];
  readonly label: Scalars['String']['output'];
  readonly description?: Maybe<Scalars['String']['output']>;
  readonly language: Scalars['String']['output'];
  readonly languages: ReadonlyArray<Scalars['String']['output']>;
  readonly messages: ReadonlyArray<Message>;
  readonly revision: Scalars['ID']['output'];
  readonly modelRevision: Scalars['ID']['output'];
  readonly itemCount: Scalars['Int']['output'];
  readonly productCount: Scalars['Int']['output'];
  readonly itemClass: Concept;
  readonly itemNoun: Scalars['String']['output'];
  readonly priceAttribute?: Maybe<Attribute>;
  readonly attributes: ReadonlyArray<Attribute>;
  readonly customerProperties: ReadonlyArray<Attribute>;
  readonly attribute: Attribute;
  readonly dimensions: ReadonlyArray<Dimension>;
  readonly rules: ReadonlyArray<Rule>;
  readonly taxonomy: ReadonlyArray<Concept>;
  readonly concept: Concept;
  readonly concepts: ReadonlyArray<Concept>;
};


export type DomainAttributeArgs = {
  id: Scalars['ID']['input'];
};


export type DomainConceptArgs = {
  id: Scalars['ID']['input'];
};

export type NamedCritique = {
  readonly id: Scalars['ID']['output'];
  readonly label: Scalars['String']['output'];
  readonly moves: ReadonlyArray<Move>;
};

export type Similarity = {
  readonly value: Scalars['Float']['output'];
  readonly parts: ReadonlyArray<SimilarityPart>;
};

export type SimilarityPart = {
  readonly attribute: Attribute;
  readonly weight: Scalars['Float']['output'];
  readonly value: Scalars['Float']['output'];
  readonly sharedAncestor?: Maybe<Concept>;
};

export type Critique = {
  readonly item: Item;
  readonly label: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
  readonly moves: ReadonlyArray<Move>;
  readonly matchCount: Scalars['Int']['output'];
  readonly worthwhile: Scalars['Boolean']['output'];
  readonly input: Scalars['CritiqueData']['output'];
  readonly consultation: Scalars['ConsultationData']['output'];
};

export type Move = {
  readonly attribute: Attribute;
  readonly direction: Direction;
  readonly value?: Maybe<Scalars['Value']['output']>;
  readonly label: Scalars['String']['output'];
};

export type Question = {
  readonly id: Scalars['ID']['output'];
  readonly kind: QuestionKind;
  readonly text: Scalars['String']['output'];
  readonly help?: Maybe<Scalars['String']['output']>;
  readonly attribute?: Maybe<Attribute>;
  readonly multiple: Scalars['Boolean']['output'];
  readonly answers: ReadonlyArray<Answer>;
  readonly default?: Maybe<Default>;
  readonly skip: Scalars['ConsultationData']['output'];
};

export type QuestionKind =
  | 'ATTRIBUTE'
  | 'TRADE_OFF';

export type Answer = {
  readonly label: Scalars['String']['output'];
  readonly help?: Maybe<Scalars['String']['output']>;
  readonly image?: Maybe<Scalars['String']['output']>;
  readonly examples: ReadonlyArray<Scalars['String']['output']>;
  readonly count: Scalars['Int']['output'];
  readonly input?: Maybe<Scalars['RequirementData']['output']>;
  readonly consultation: Scalars['ConsultationData']['output'];
};

export type Default = {
  readonly attribute: Attribute;
  readonly requirement: Requirement;
  readonly source: DefaultSource;
  readonly reason: Scalars['String']['output'];
  readonly matchCount: Scalars['Int']['output'];
};

export type DefaultSource =
  | 'DEPENDENT'
  | 'DERIVED'
  | 'STATIC';

export type CaseMatch = {
  readonly item: Item;
  readonly score: Scalars['Float']['output'];
  readonly support: Scalars['Int']['output'];
  readonly text: Scalars['String']['output'];
};

export type Interpretation = {
  readonly requirements: ReadonlyArray<Requirement>;
  readonly toConfirm: ReadonlyArray<Requirement>;
  readonly consultation: Scalars['ConsultationData']['output'];
  readonly notUnderstood: ReadonlyArray<Scalars['String']['output']>;
  readonly reader: Author;
};

export type Explanation = {
  readonly text: Scalars['String']['output'];
  readonly writer: Author;
};

export type Author =
  | 'BUILT_IN'
  | 'LANGUAGE_MODEL';

export type Conflict = {
  readonly requirements: ReadonlyArray<Requirement>;
  readonly kind: ConflictKind;
  readonly text: Scalars['String']['output'];
  readonly rules: ReadonlyArray<Rule>;
  readonly facts: ReadonlyArray<Requirement>;
};

export type ConflictKind =
  | 'CONTRADICTION'
  | 'CATALOG';

export type Impasse = {
  readonly text: Scalars['String']['output'];
  readonly kind: ConflictKind;
  readonly rules: ReadonlyArray<Rule>;
  readonly facts: ReadonlyArray<Requirement>;
};

export type Diagnosis = {
  readonly requirements: ReadonlyArray<Requirement>;
  readonly matchCount: Scalars['Int']['output'];
  readonly text: Scalars['String']['output'];
  readonly reasons: ReadonlyArray<Reason>;
  readonly repairs: ReadonlyArray<Repair>;
};


export type DiagnosisRepairsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type Change = {
  readonly requirement: Requirement;
  readonly to?: Maybe<Scalars['Value']['output']>;
  readonly repaired?: Maybe<Requirement>;
  readonly distance: Scalars['Float']['output'];
  readonly text: Scalars['String']['output'];
};

export type NearMiss = {
  readonly item: Item;
  readonly misses: ReadonlyArray<Miss>;
};

export type Miss = {
  readonly text: Scalars['String']['output'];
  readonly requirements: ReadonlyArray<Requirement>;
  readonly rule?: Maybe<Rule>;
  readonly attribute?: Maybe<Attribute>;
  readonly by?: Maybe<Scalars['Float']['output']>;
};

export type WhyNot = {
  readonly item: Item;
  readonly isMatch: Scalars['Boolean']['output'];
  readonly text: Scalars['String']['output'];
  readonly misses: ReadonlyArray<Miss>;
  readonly first?: Maybe<Match>;
  readonly differences: ReadonlyArray<ScoreDifference>;
};

export type ScoreDifference = {
  readonly part: ScorePartKind;
  readonly dimension?: Maybe<Dimension>;
  readonly amount: Scalars['Float']['output'];
  readonly text: Scalars['String']['output'];
};

export type Message = {
  readonly key: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type Attribute = {
  readonly id: Scalars['ID']['output'];
  readonly iri: Scalars['String']['output'];
  readonly label: Scalars['String']['output'];
  readonly description?: Maybe<Scalars['String']['output']>;
  readonly question?: Maybe<Scalars['String']['output']>;
  readonly kind: AttributeKind;
  readonly integer: Scalars['Boolean']['output'];
  readonly date: Scalars['Boolean']['output'];
  readonly formula?: Maybe<Scalars['String']['output']>;
  readonly needs: ReadonlyArray<Attribute>;
  readonly ordered: Scalars['Boolean']['output'];
  readonly multiple: Scalars['Boolean']['output'];
  readonly negotiable: Scalars['Boolean']['output'];
  readonly internal: Scalars['Boolean']['output'];
  readonly unit?: Maybe<Scalars['String']['output']>;
  readonly unitLabel?: Maybe<Scalars['String']['output']>;
  readonly preference?: Maybe<Preference>;
  readonly operators: ReadonlyArray<Scalars['String']['output']>;
  readonly range?: Maybe<Range>;
  readonly dateRange?: Maybe<DateRange>;
  readonly knownCount: Scalars['Int']['output'];
  readonly concepts: ReadonlyArray<Concept>;
  readonly texts?: Maybe<ReadonlyArray<Scalars['String']['output']>>;
  readonly linkedAttributes: ReadonlyArray<Attribute>;
};

export type AttributeKind =
  | 'NUMBER'
  | 'BOOLEAN'
  | 'TEXT'
  | 'CONCEPT';

export type Preference =
  | 'MORE_IS_BETTER'
  | 'LESS_IS_BETTER'
  | 'NEARER_IS_BETTER';

export type Range = {
  readonly min: Scalars['Float']['output'];
  readonly max: Scalars['Float']['output'];
};

export type DateRange = {
  readonly min: Scalars['String']['output'];
  readonly max: Scalars['String']['output'];
};

export type Concept = {
  readonly id: Scalars['ID']['output'];
  readonly iri: Scalars['String']['output'];
  readonly label: Scalars['String']['output'];
  readonly description?: Maybe<Scalars['String']['output']>;
  readonly rank?: Maybe<Scalars['Float']['output']>;
  readonly broader: ReadonlyArray<Concept>;
  readonly narrower: ReadonlyArray<Concept>;
  readonly values: ReadonlyArray<AttributeValue>;
};

export type Dimension = {
  readonly id: Scalars['ID']['output'];
  readonly label: Scalars['String']['output'];
  readonly description?: Maybe<Scalars['String']['output']>;
  readonly range: Range;
};

export type Rule = {
  readonly id: Scalars['ID']['output'];
  readonly label: Scalars['String']['output'];
  readonly description?: Maybe<Scalars['String']['output']>;
  readonly effect: RuleEffect;
  readonly text: Scalars['String']['output'];
  readonly mentions: ReadonlyArray<RuleMention>;
};

export type RuleEffect =
  | 'REQUIRES'
  | 'PREFERS'
  | 'WARNS_OF'
  | 'EMPHASIZES';

export type Item = {
  readonly id: Scalars['ID']['output'];
  readonly iri: Scalars['String']['output'];
  readonly label: Scalars['String']['output'];
  readonly description?: Maybe<Scalars['String']['output']>;
  readonly image?: Maybe<Scalars['String']['output']>;
  readonly url?: Maybe<Scalars['String']['output']>;
  readonly product: Scalars['ID']['output'];
  readonly variantLabel?: Maybe<Scalars['String']['output']>;
  readonly variants: ReadonlyArray<Item>;
  readonly value?: Maybe<Scalars['Value']['output']>;
  readonly values: ReadonlyArray<AttributeValue>;
  readonly chosenTogether: ReadonlyArray<Item>;
};


export type ItemValueArgs = {
  attribute: Scalars['ID']['input'];
};


export type ItemValuesArgs = {
  attributes?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};


export type ItemChosenTogetherArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type AttributeValue = {
  readonly attribute: Attribute;
  readonly value?: Maybe<Scalars['Value']['output']>;
  readonly text: Scalars['String']['output'];
  readonly concepts: ReadonlyArray<Concept>;
};

export type Facet = {
  readonly id: Scalars['ID']['output'];
  readonly attribute: Attribute;
  readonly replaces: Scalars['Boolean']['output'];
  readonly totalCount: Scalars['Int']['output'];
  readonly unknownCount: Scalars['Int']['output'];
  readonly values: ReadonlyArray<FacetValue>;
  readonly range?: Maybe<Range>;
  readonly histogram: ReadonlyArray<Bin>;
  readonly dateRange?: Maybe<DateRange>;
  readonly dateHistogram: ReadonlyArray<DateBin>;
};

export type FacetValue = {
  readonly value: Scalars['Value']['output'];
  readonly label: Scalars['String']['output'];
  readonly concept?: Maybe<Concept>;
  readonly count: Scalars['Int']['output'];
  readonly selected: Scalars['Boolean']['output'];
  readonly deadEnd: Scalars['Boolean']['output'];
  readonly input: Scalars['RequirementData']['output'];
};

export type Bin = {
  readonly from: Scalars['Float']['output'];
  readonly to: Scalars['Float']['output'];
  readonly count: Scalars['Int']['output'];
};

export type DateBin = {
  readonly from: Scalars['String']['output'];
  readonly to: Scalars['String']['output'];
  readonly count: Scalars['Int']['output'];
};

export type Mutation = {
  readonly recordConsultation: ConsultationRecordResult;
  readonly recordInteractions: RecordResult;
  readonly eraseUser: ErasureResult;
  readonly updateItems: ItemUpdate;
  readonly saveEdit: Domain;
  readonly rollBack: Domain;
  readonly startTrial: Domain;
  readonly editDraft: Workspace;
  readonly undoDraft: Workspace;
  readonly redoDraft: Workspace;
  readonly discardDraft: Workspace;
  readonly combineDraft: Workspace;
  readonly publishDraft: Workspace;
};


export type MutationRecordConsultationArgs = {
  input: ConsultationRecordInput;
};


export type MutationRecordInteractionsArgs = {
  domain: Scalars['ID']['input'];
  interactions: ReadonlyArray<InteractionInput>;
};


export type MutationEraseUserArgs = {
  domain: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
};


export type MutationUpdateItemsArgs = {
  domain: Scalars['ID']['input'];
  changes: ReadonlyArray<ItemChange>;
};


export type MutationSaveEditArgs = {
  domain: Scalars['ID']['input'];
  edit: EditInput;
  version: Scalars['ID']['input'];
};


export type MutationRollBackArgs = {
  domain: Scalars['ID']['input'];
  revision: Scalars['ID']['input'];
};


export type MutationStartTrialArgs = {
  domain: Scalars['ID']['input'];
  control: Scalars['ID']['input'];
  challenger: Scalars['ID']['input'];
  share?: InputMaybe<Scalars['Float']['input']>;
};


export type MutationEditDraftArgs = {
  domain: Scalars['ID']['input'];
  version: Scalars['ID']['input'];
  edit: DraftEdit;
};


export type MutationUndoDraftArgs = {
  domain: Scalars['ID']['input'];
  version: Scalars['ID']['input'];
};


export type MutationRedoDraftArgs = {
  domain: Scalars['ID']['input'];
  version: Scalars['ID']['input'];
};


export type MutationDiscardDraftArgs = {
  domain: Scalars['ID']['input'];
  version: Scalars['ID']['input'];
  file?: InputMaybe<Scalars['String']['input']>;
};


export type MutationCombineDraftArgs = {
  domain: Scalars['ID']['input'];
  version: Scalars['ID']['input'];
  file: Scalars['String']['input'];
};


export type MutationPublishDraftArgs = {
  domain: Scalars['ID']['input'];
  version: Scalars['ID']['input'];
  share?: InputMaybe<Scalars['Float']['input']>;
};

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

export type ConsultationRecordResult = {
  readonly created: Scalars['Boolean']['output'];
};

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

export type Interaction = {
  readonly id: Scalars['ID']['output'];
  readonly item: Scalars['ID']['output'];
  readonly kind: InteractionKind;
  readonly rating?: Maybe<Scalars['Float']['output']>;
  readonly at?: Maybe<Scalars['String']['output']>;
};

export type RecordResult = {
  readonly recorded: Scalars['Int']['output'];
};

export type ErasureResult = {
  readonly interactions: Scalars['Int']['output'];
  readonly consultations: Scalars['Int']['output'];
};

export type Strategy =
  | 'AUTO'
  | 'KNOWLEDGE'
  | 'COLLABORATIVE'
  | 'BLEND';

export type StrategyChoice = {
  readonly used: Strategy;
  readonly usesHistory: Scalars['Boolean']['output'];
  readonly reason: Scalars['String']['output'];
};

export type Interest = {
  readonly dimension: Dimension;
  readonly weight: Scalars['Float']['output'];
};

export type Origin = {
  readonly item: Item;
  readonly share: Scalars['Float']['output'];
  readonly borrowed: Scalars['Boolean']['output'];
};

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

export type ItemUpdate = {
  readonly changed: Scalars['Int']['output'];
};

export type MatchConnection = {
  readonly nodes: ReadonlyArray<Match>;
  readonly pageInfo: PageInfo;
};

export type PageInfo = {
  readonly hasNextPage: Scalars['Boolean']['output'];
  readonly endCursor?: Maybe<Scalars['String']['output']>;
};

export type ScorePart = {
  readonly kind: ScorePartKind;
  readonly weight: Scalars['Float']['output'];
  readonly value: Scalars['Float']['output'];
};

export type ScorePartKind =
  | 'SOFT'
  | 'UTILITY'
  | 'SIMILARITY'
  | 'NOVELTY'
  | 'COLLABORATIVE';

export type DimensionScore = {
  readonly dimension: Dimension;
  readonly points: Scalars['Float']['output'];
  readonly level: Scalars['Float']['output'];
  readonly interest: Scalars['Float']['output'];
};

export type Reason = {
  readonly text: Scalars['String']['output'];
  readonly shortText: Scalars['String']['output'];
  readonly kind: ReasonKind;
  readonly requirements: ReadonlyArray<Requirement>;
  readonly rule?: Maybe<Rule>;
};

export type ReasonKind =
  | 'REQUIREMENT'
  | 'RULE'
  | 'DIMENSION'
  | 'SIMILARITY'
  | 'REJECTED'
  | 'COLLABORATIVE'
  | 'UNCHECKED';

export type UsageReport = {
  readonly overall: Rates;
  readonly rules: ReadonlyArray<RuleUsage>;
  readonly failsTooOften: Scalars['Boolean']['output'];
  readonly rulesToRelax: ReadonlyArray<Tally>;
  readonly losesTooMany: Scalars['Boolean']['output'];
  readonly exits: ReadonlyArray<Tally>;
  readonly conflicts: ReadonlyArray<Tally>;
  readonly suggestions: ReadonlyArray<SuggestedRule>;
  readonly trials: ReadonlyArray<Trial>;
  readonly unknownWords: ReadonlyArray<UnknownWord>;
};

export type Rates = {
  readonly consultations: Scalars['Int']['output'];
  readonly succeeded: Scalars['Float']['output'];
  readonly failed: Scalars['Float']['output'];
  readonly abandoned: Scalars['Float']['output'];
  readonly low: Scalars['Float']['output'];
  readonly high: Scalars['Float']['output'];
};

export type RuleUsage = {
  readonly rule: Rule;
  readonly share: Scalars['Float']['output'];
  readonly isRare: Scalars['Boolean']['output'];
  readonly rates: Rates;
};

export type SuggestedRule = {
  readonly text: Scalars['String']['output'];
  readonly evidence: Scalars['String']['output'];
  readonly input?: Maybe<Scalars['RuleData']['output']>;
};

export type Trial = {
  readonly arms: ReadonlyArray<TrialArm>;
  readonly difference: Scalars['Float']['output'];
  readonly low: Scalars['Float']['output'];
  readonly high: Scalars['Float']['output'];
  readonly isDecided: Scalars['Boolean']['output'];
};

export type TrialArm = {
  readonly revision: Scalars['ID']['output'];
  readonly rates: Rates;
};

export type UnknownWord = {
  readonly text: Scalars['String']['output'];
  readonly language: Scalars['String']['output'];
  readonly visitors: Scalars['Int']['output'];
  readonly concept?: Maybe<Concept>;
  readonly basis?: Maybe<GuessBasis>;
  readonly turtle: Scalars['String']['output'];
};

export type GuessBasis =
  | 'MEANING'
  | 'ANSWERS'
  | 'SPELLING';

export type RuleMention = {
  readonly isTrigger: Scalars['Boolean']['output'];
  readonly attribute: Attribute;
  readonly concepts: ReadonlyArray<Concept>;
};

export type Workbench = {
  readonly findings: ReadonlyArray<Finding>;
  readonly scenarios: ReadonlyArray<ScenarioOutcome>;
  readonly editor?: Maybe<Editor>;
  readonly report: UsageReport;
  readonly revisions: ReadonlyArray<Revision>;
};

export type Finding = {
  readonly severity: Severity;
  readonly code: Scalars['String']['output'];
  readonly message: Scalars['String']['output'];
  readonly hint: Scalars['String']['output'];
  readonly place?: Maybe<Scalars['String']['output']>;
};

export type Severity =
  | 'ERROR'
  | 'WARNING';

export type ScenarioOutcome = {
  readonly id: Scalars['ID']['output'];
  readonly passes: Scalars['Boolean']['output'];
  readonly messages: ReadonlyArray<Scalars['String']['output']>;
};

export type Editor = {
  readonly version: Scalars['ID']['output'];
  readonly rules: ReadonlyArray<WrittenRule>;
  readonly questions: ReadonlyArray<WrittenQuestion>;
  readonly preview: EditPreview;
};


export type EditorPreviewArgs = {
  edit: EditInput;
};

export type WrittenRule = {
  readonly id: Scalars['ID']['output'];
  readonly label: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
  readonly place?: Maybe<Scalars['String']['output']>;
  readonly editable: Scalars['Boolean']['output'];
  readonly input?: Maybe<Scalars['RuleData']['output']>;
};

export type WrittenQuestion = {
  readonly attribute: Scalars['ID']['output'];
  readonly priority?: Maybe<Scalars['Float']['output']>;
  readonly priorityEditable: Scalars['Boolean']['output'];
  readonly defaults: ReadonlyArray<Scalars['String']['output']>;
  readonly input: Scalars['QuestionData']['output'];
};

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

export type EditPreview = {
  readonly sentence?: Maybe<Scalars['String']['output']>;
  readonly turtle: Scalars['String']['output'];
  readonly changes: ReadonlyArray<Scalars['String']['output']>;
  readonly findings: ReadonlyArray<Finding>;
  readonly counts?: Maybe<CountChange>;
  readonly scenarios: ReadonlyArray<ScenarioOutcome>;
  readonly replayed: Scalars['Int']['output'];
  readonly consultations: ReadonlyArray<Tally>;
};

export type CountChange = {
  readonly customer: Scalars['String']['output'];
  readonly before: Scalars['Int']['output'];
  readonly after: Scalars['Int']['output'];
};

export type Tally = {
  readonly text: Scalars['String']['output'];
  readonly count: Scalars['Int']['output'];
};

export type Revision = {
  readonly id: Scalars['ID']['output'];
  readonly loadedAt: Scalars['String']['output'];
  readonly share: Scalars['Float']['output'];
  readonly changes: ReadonlyArray<Scalars['String']['output']>;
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

export type Workspace = {
  readonly id: Scalars['ID']['output'];
  readonly version: Scalars['ID']['output'];
  readonly draft?: Maybe<Draft>;
  readonly problems: ReadonlyArray<Finding>;
  readonly isServed: Scalars['Boolean']['output'];
  readonly changedFiles: ReadonlyArray<Scalars['String']['output']>;
  readonly conflicts: ReadonlyArray<Scalars['String']['output']>;
  readonly undo?: Maybe<Scalars['String']['output']>;
  readonly redo?: Maybe<Scalars['String']['output']>;
  readonly notes: ReadonlyArray<Scalars['String']['output']>;
  readonly catalogNotes: ReadonlyArray<Scalars['String']['output']>;
};

export type Text = {
  readonly language: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type Draft = {
  readonly finder: DraftFinder;
  readonly columns: ReadonlyArray<DraftColumn>;
  readonly attributes: ReadonlyArray<DraftAttribute>;
  readonly concepts: ReadonlyArray<DraftConcept>;
  readonly rules: ReadonlyArray<DraftRule>;
  readonly products: ReadonlyArray<DraftProduct>;
  readonly grid: ReadonlyArray<GridRow>;
  readonly dimensions: ReadonlyArray<DraftDimension>;
  readonly scenarios: ReadonlyArray<DraftScenario>;
  readonly wordings: ReadonlyArray<Wording>;
  readonly findings: ReadonlyArray<Finding>;
  readonly impact?: Maybe<DraftEffect>;
  readonly preview: DraftEffect;
};


export type DraftProductsArgs = {
  name: Scalars['String']['input'];
};


export type DraftPreviewArgs = {
  edit: DraftEdit;
};

export type DraftFinder = {
  readonly name: Scalars['String']['output'];
  readonly label: ReadonlyArray<Text>;
  readonly itemLabel: ReadonlyArray<Text>;
  readonly itemPlural: ReadonlyArray<Text>;
  readonly itemCount: Scalars['Int']['output'];
  readonly productCount: Scalars['Int']['output'];
  readonly priceAttribute?: Maybe<Scalars['ID']['output']>;
  readonly languages: ReadonlyArray<Scalars['String']['output']>;
  readonly catalog?: Maybe<Scalars['String']['output']>;
  readonly productColumn?: Maybe<Scalars['String']['output']>;
  readonly decimalMark?: Maybe<Scalars['String']['output']>;
  readonly dateOrder?: Maybe<Scalars['String']['output']>;
  readonly encoding?: Maybe<Scalars['String']['output']>;
};

export type DraftColumn = {
  readonly name: Scalars['String']['output'];
  readonly use: ColumnUse;
  readonly attributes: ReadonlyArray<Scalars['ID']['output']>;
  readonly examples: ReadonlyArray<Scalars['String']['output']>;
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

export type DraftAttribute = {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly readOnly?: Maybe<Scalars['String']['output']>;
  readonly role: AttributeRole;
  readonly kind: ValueKind;
  readonly label: ReadonlyArray<Text>;
  readonly question: ReadonlyArray<Text>;
  readonly help: ReadonlyArray<Text>;
  readonly synonyms: ReadonlyArray<Text>;
  readonly column?: Maybe<Scalars['String']['output']>;
  readonly separator?: Maybe<Scalars['String']['output']>;
  readonly unit?: Maybe<Scalars['String']['output']>;
  readonly formula?: Maybe<Scalars['String']['output']>;
  readonly preference?: Maybe<Preference>;
  readonly ordered: Scalars['Boolean']['output'];
  readonly multiple: Scalars['Boolean']['output'];
  readonly negotiable: Scalars['Boolean']['output'];
  readonly internal: Scalars['Boolean']['output'];
  readonly isAsked: Scalars['Boolean']['output'];
  readonly priority?: Maybe<Scalars['Float']['output']>;
  readonly position?: Maybe<Scalars['Float']['output']>;
  readonly defaults: ReadonlyArray<DraftDefault>;
  readonly known: Scalars['Int']['output'];
  readonly min?: Maybe<Scalars['Float']['output']>;
  readonly max?: Maybe<Scalars['Float']['output']>;
  readonly values?: Maybe<ReadonlyArray<DraftValue>>;
  readonly range?: Maybe<Scalars['ID']['output']>;
  readonly options: ReadonlyArray<Scalars['ID']['output']>;
  readonly linked: ReadonlyArray<Scalars['ID']['output']>;
};

export type DraftProduct = {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
};

export type DraftDefault = {
  readonly value: Scalars['Value']['output'];
  readonly when?: Maybe<Scalars['ConditionData']['output']>;
};

export type DraftValue = {
  readonly value: Scalars['String']['output'];
  readonly count: Scalars['Int']['output'];
};

export type DraftConcept = {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly readOnly?: Maybe<Scalars['String']['output']>;
  readonly label: ReadonlyArray<Text>;
  readonly question: ReadonlyArray<Text>;
  readonly help: ReadonlyArray<Text>;
  readonly synonyms: ReadonlyArray<Text>;
  readonly image?: Maybe<Scalars['String']['output']>;
  readonly rank?: Maybe<Scalars['Float']['output']>;
  readonly broader: ReadonlyArray<Scalars['ID']['output']>;
};

export type DraftRule = {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly readOnly?: Maybe<Scalars['String']['output']>;
  readonly label: ReadonlyArray<Text>;
  readonly text: Scalars['String']['output'];
  readonly gist: Scalars['String']['output'];
  readonly when?: Maybe<Scalars['ConditionData']['output']>;
  readonly effect: RuleEffect;
  readonly body?: Maybe<Scalars['ConditionData']['output']>;
  readonly dimensions: ReadonlyArray<Scalars['ID']['output']>;
  readonly weight: Scalars['Float']['output'];
  readonly explanation: ReadonlyArray<Text>;
};

export type GridRow = {
  readonly attribute?: Maybe<Scalars['ID']['output']>;
  readonly value?: Maybe<Scalars['Value']['output']>;
  readonly name: Scalars['String']['output'];
  readonly depth: Scalars['Int']['output'];
  readonly matches: Scalars['Int']['output'];
  readonly rules: ReadonlyArray<Scalars['ID']['output']>;
};

export type DraftDimension = {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly readOnly?: Maybe<Scalars['String']['output']>;
  readonly label: ReadonlyArray<Text>;
  readonly scorings: ReadonlyArray<DraftScoring>;
};

export type DraftScoring = {
  readonly text: Scalars['String']['output'];
  readonly points: Scalars['Float']['output'];
  readonly attribute?: Maybe<Scalars['ID']['output']>;
  readonly worst?: Maybe<Scalars['Value']['output']>;
  readonly best?: Maybe<Scalars['Value']['output']>;
  readonly when?: Maybe<Scalars['ConditionData']['output']>;
};

export type DraftScenario = {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly readOnly?: Maybe<Scalars['String']['output']>;
  readonly expectations: ReadonlyArray<Scalars['String']['output']>;
  readonly passes: Scalars['Boolean']['output'];
  readonly messages: ReadonlyArray<Scalars['String']['output']>;
};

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

export type Wording = {
  readonly kind: PartKind;
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly readOnly?: Maybe<Scalars['String']['output']>;
  readonly field: TextField;
  readonly texts: ReadonlyArray<Text>;
};

export type DraftEffect = {
  readonly sentence?: Maybe<Scalars['String']['output']>;
  readonly counts?: Maybe<CountChange>;
  readonly changes: ReadonlyArray<Scalars['String']['output']>;
  readonly findings: ReadonlyArray<Finding>;
  readonly scenarios: ReadonlyArray<ScenarioOutcome>;
  readonly replayed: Scalars['Int']['output'];
  readonly consultations: ReadonlyArray<Tally>;
};



export type ResolverTypeWrapper<T> = Promise<T> | T;


export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs> | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<any, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, any, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: any[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;





/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Recommendation: ResolverTypeWrapper<RecommendationModel>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  Match: ResolverTypeWrapper<MatchModel>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  Ordering: ResolverTypeWrapper<Ordering>;
  Highlight: ResolverTypeWrapper<HighlightModel>;
  HighlightKind: HighlightKind;
  BetterBuy: ResolverTypeWrapper<Omit<BetterBuy, 'match'> & { match: ResolversTypes['Match'] }>;
  ConsultationInput: ConsultationInput;
  RequirementInput: RequirementInput;
  SortInput: SortInput;
  InterestInput: InterestInput;
  Strength: Strength;
  RequirementData: ResolverTypeWrapper<Scalars['RequirementData']['output']>;
  Requirement: ResolverTypeWrapper<RequirementModel>;
  ConsultationData: ResolverTypeWrapper<Scalars['ConsultationData']['output']>;
  CritiqueData: ResolverTypeWrapper<Scalars['CritiqueData']['output']>;
  TargetInput: TargetInput;
  AttributeWeightInput: AttributeWeightInput;
  CritiqueInput: CritiqueInput;
  MoveInput: MoveInput;
  Direction: Direction;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Repair: ResolverTypeWrapper<RepairModel>;
  Domain: ResolverTypeWrapper<DomainModel>;
  NamedCritique: ResolverTypeWrapper<NamedCritiqueModel>;
  Similarity: ResolverTypeWrapper<Omit<Similarity, 'parts'> & { parts: ReadonlyArray<ResolversTypes['SimilarityPart']> }>;
  SimilarityPart: ResolverTypeWrapper<SimilarityPartModel>;
  Critique: ResolverTypeWrapper<CritiqueModel>;
  Move: ResolverTypeWrapper<MoveModel>;
  Question: ResolverTypeWrapper<QuestionModel>;
  QuestionKind: QuestionKind;
  Answer: ResolverTypeWrapper<Answer>;
  Default: ResolverTypeWrapper<DefaultModel>;
  DefaultSource: DefaultSource;
  CaseMatch: ResolverTypeWrapper<CaseMatchModel>;
  Interpretation: ResolverTypeWrapper<InterpretationModel>;
  Explanation: ResolverTypeWrapper<Explanation>;
  Author: Author;
  Conflict: ResolverTypeWrapper<ConflictModel>;
  ConflictKind: ConflictKind;
  Impasse: ResolverTypeWrapper<ImpasseModel>;
  Diagnosis: ResolverTypeWrapper<DiagnosisModel>;
  Change: ResolverTypeWrapper<ChangeModel>;
  NearMiss: ResolverTypeWrapper<NearMissModel>;
  Miss: ResolverTypeWrapper<MissModel>;
  WhyNot: ResolverTypeWrapper<WhyNotModel>;
  ScoreDifference: ResolverTypeWrapper<ScoreDifferenceModel>;
  Message: ResolverTypeWrapper<Message>;
  Attribute: ResolverTypeWrapper<AttributeModel>;
  AttributeKind: AttributeKind;
  Preference: Preference;
  Range: ResolverTypeWrapper<Range>;
  DateRange: ResolverTypeWrapper<DateRange>;
  Concept: ResolverTypeWrapper<ConceptModel>;
  Dimension: ResolverTypeWrapper<DimensionModel>;
  Rule: ResolverTypeWrapper<RuleModel>;
  RuleEffect: RuleEffect;
  Item: ResolverTypeWrapper<ItemModel>;
  AttributeValue: ResolverTypeWrapper<AttributeValueModel>;
  Facet: ResolverTypeWrapper<FacetModel>;
  FacetValue: ResolverTypeWrapper<FacetValueModel>;
  Bin: ResolverTypeWrapper<Bin>;
  DateBin: ResolverTypeWrapper<DateBin>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  ConsultationRecordInput: ConsultationRecordInput;
  Outcome: Outcome;
  ConsultationRecordResult: ResolverTypeWrapper<ConsultationRecordResult>;
  InteractionInput: InteractionInput;
  InteractionKind: InteractionKind;
  Interaction: ResolverTypeWrapper<Interaction>;
  RecordResult: ResolverTypeWrapper<RecordResult>;
  ErasureResult: ResolverTypeWrapper<ErasureResult>;
  Strategy: Strategy;
  StrategyChoice: ResolverTypeWrapper<StrategyChoice>;
  Interest: ResolverTypeWrapper<Omit<Interest, 'dimension'> & { dimension: ResolversTypes['Dimension'] }>;
  Origin: ResolverTypeWrapper<Omit<Origin, 'item'> & { item: ResolversTypes['Item'] }>;
  ItemChange: ItemChange;
  ItemValueInput: ItemValueInput;
  ItemUpdate: ResolverTypeWrapper<ItemUpdate>;
  Value: ResolverTypeWrapper<Scalars['Value']['output']>;
  MatchConnection: ResolverTypeWrapper<MatchConnectionModel>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  ScorePart: ResolverTypeWrapper<ScorePart>;
  ScorePartKind: ScorePartKind;
  DimensionScore: ResolverTypeWrapper<DimensionScoreModel>;
  Reason: ResolverTypeWrapper<ReasonModel>;
  ReasonKind: ReasonKind;
  UsageReport: ResolverTypeWrapper<UsageReportModel>;
  Rates: ResolverTypeWrapper<Rates>;
  RuleUsage: ResolverTypeWrapper<Omit<RuleUsage, 'rule'> & { rule: ResolversTypes['Rule'] }>;
  SuggestedRule: ResolverTypeWrapper<SuggestedRule>;
  Trial: ResolverTypeWrapper<Trial>;
  TrialArm: ResolverTypeWrapper<TrialArm>;
  UnknownWord: ResolverTypeWrapper<UnknownWordModel>;
  GuessBasis: GuessBasis;
  RuleMention: ResolverTypeWrapper<Omit<RuleMention, 'attribute' | 'concepts'> & { attribute: ResolversTypes['Attribute'], concepts: ReadonlyArray<ResolversTypes['Concept']> }>;
  Workbench: ResolverTypeWrapper<WorkbenchModel>;
  Finding: ResolverTypeWrapper<Finding>;
  Severity: Severity;
  ScenarioOutcome: ResolverTypeWrapper<ScenarioOutcome>;
  RuleData: ResolverTypeWrapper<Scalars['RuleData']['output']>;
  QuestionData: ResolverTypeWrapper<Scalars['QuestionData']['output']>;
  Editor: ResolverTypeWrapper<EditorModel>;
  WrittenRule: ResolverTypeWrapper<WrittenRule>;
  WrittenQuestion: ResolverTypeWrapper<WrittenQuestion>;
  EditInput: EditInput;
  RuleInput: RuleInput;
  ClauseInput: ClauseInput;
  QuestionInput: QuestionInput;
  DefaultInput: DefaultInput;
  EditPreview: ResolverTypeWrapper<EditPreview>;
  CountChange: ResolverTypeWrapper<CountChange>;
  Tally: ResolverTypeWrapper<Tally>;
  Revision: ResolverTypeWrapper<Revision>;
  DraftEdit: DraftEdit;
  TextInput: TextInput;
  ConditionInput: ConditionInput;
  FinderEdit: FinderEdit;
  ColumnEdit: ColumnEdit;
  AttributeEdit: AttributeEdit;
  DefaultEdit: DefaultEdit;
  ConceptEdit: ConceptEdit;
  ValuesEdit: ValuesEdit;
  GroupEdit: GroupEdit;
  RuleEdit: RuleEdit;
  DimensionEdit: DimensionEdit;
  ScoringEdit: ScoringEdit;
  ScenarioEdit: ScenarioEdit;
  TextEdit: TextEdit;
  Removal: Removal;
  Workspace: ResolverTypeWrapper<WorkspaceModel>;
  ConditionData: ResolverTypeWrapper<Scalars['ConditionData']['output']>;
  Text: ResolverTypeWrapper<Text>;
  Draft: ResolverTypeWrapper<DraftModel>;
  DraftFinder: ResolverTypeWrapper<DraftFinder>;
  DraftColumn: ResolverTypeWrapper<DraftColumn>;
  ColumnUse: ColumnUse;
  AttributeRole: AttributeRole;
  ValueKind: ValueKind;
  DraftAttribute: ResolverTypeWrapper<DraftAttribute>;
  DraftProduct: ResolverTypeWrapper<DraftProduct>;
  DraftDefault: ResolverTypeWrapper<DraftDefault>;
  DraftValue: ResolverTypeWrapper<DraftValue>;
  DraftConcept: ResolverTypeWrapper<DraftConcept>;
  DraftRule: ResolverTypeWrapper<DraftRule>;
  GridRow: ResolverTypeWrapper<GridRow>;
  DraftDimension: ResolverTypeWrapper<DraftDimension>;
  DraftScoring: ResolverTypeWrapper<DraftScoring>;
  DraftScenario: ResolverTypeWrapper<DraftScenario>;
  PartKind: PartKind;
  TextField: TextField;
  Wording: ResolverTypeWrapper<Wording>;
  DraftEffect: ResolverTypeWrapper<DraftEffect>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Recommendation: RecommendationModel;
  Int: Scalars['Int']['output'];
  String: Scalars['String']['output'];
  ID: Scalars['ID']['output'];
  Boolean: Scalars['Boolean']['output'];
  Match: MatchModel;
  Float: Scalars['Float']['output'];
  Ordering: Ordering;
  Highlight: HighlightModel;
  BetterBuy: Omit<BetterBuy, 'match'> & { match: ResolversParentTypes['Match'] };
  ConsultationInput: ConsultationInput;
  RequirementInput: RequirementInput;
  SortInput: SortInput;
  InterestInput: InterestInput;
  RequirementData: Scalars['RequirementData']['output'];
  Requirement: RequirementModel;
  ConsultationData: Scalars['ConsultationData']['output'];
  CritiqueData: Scalars['CritiqueData']['output'];
  TargetInput: TargetInput;
  AttributeWeightInput: AttributeWeightInput;
  CritiqueInput: CritiqueInput;
  MoveInput: MoveInput;
  Query: Record<PropertyKey, never>;
  Repair: RepairModel;
  Domain: DomainModel;
  NamedCritique: NamedCritiqueModel;
  Similarity: Omit<Similarity, 'parts'> & { parts: ReadonlyArray<ResolversParentTypes['SimilarityPart']> };
  SimilarityPart: SimilarityPartModel;
  Critique: CritiqueModel;
  Move: MoveModel;
  Question: QuestionModel;
  Answer: Answer;
  Default: DefaultModel;
  CaseMatch: CaseMatchModel;
  Interpretation: InterpretationModel;
  Explanation: Explanation;
  Conflict: ConflictModel;
  Impasse: ImpasseModel;
  Diagnosis: DiagnosisModel;
  Change: ChangeModel;
  NearMiss: NearMissModel;
  Miss: MissModel;
  WhyNot: WhyNotModel;
  ScoreDifference: ScoreDifferenceModel;
  Message: Message;
  Attribute: AttributeModel;
  Range: Range;
  DateRange: DateRange;
  Concept: ConceptModel;
  Dimension: DimensionModel;
  Rule: RuleModel;
  Item: ItemModel;
  AttributeValue: AttributeValueModel;
  Facet: FacetModel;
  FacetValue: FacetValueModel;
  Bin: Bin;
  DateBin: DateBin;
  Mutation: Record<PropertyKey, never>;
  ConsultationRecordInput: ConsultationRecordInput;
  ConsultationRecordResult: ConsultationRecordResult;
  InteractionInput: InteractionInput;
  Interaction: Interaction;
  RecordResult: RecordResult;
  ErasureResult: ErasureResult;
  StrategyChoice: StrategyChoice;
  Interest: Omit<Interest, 'dimension'> & { dimension: ResolversParentTypes['Dimension'] };
  Origin: Omit<Origin, 'item'> & { item: ResolversParentTypes['Item'] };
  ItemChange: ItemChange;
  ItemValueInput: ItemValueInput;
  ItemUpdate: ItemUpdate;
  Value: Scalars['Value']['output'];
  MatchConnection: MatchConnectionModel;
  PageInfo: PageInfo;
  ScorePart: ScorePart;
  DimensionScore: DimensionScoreModel;
  Reason: ReasonModel;
  UsageReport: UsageReportModel;
  Rates: Rates;
  RuleUsage: Omit<RuleUsage, 'rule'> & { rule: ResolversParentTypes['Rule'] };
  SuggestedRule: SuggestedRule;
  Trial: Trial;
  TrialArm: TrialArm;
  UnknownWord: UnknownWordModel;
  RuleMention: Omit<RuleMention, 'attribute' | 'concepts'> & { attribute: ResolversParentTypes['Attribute'], concepts: ReadonlyArray<ResolversParentTypes['Concept']> };
  Workbench: WorkbenchModel;
  Finding: Finding;
  ScenarioOutcome: ScenarioOutcome;
  RuleData: Scalars['RuleData']['output'];
  QuestionData: Scalars['QuestionData']['output'];
  Editor: EditorModel;
  WrittenRule: WrittenRule;
  WrittenQuestion: WrittenQuestion;
  EditInput: EditInput;
  RuleInput: RuleInput;
  ClauseInput: ClauseInput;
  QuestionInput: QuestionInput;
  DefaultInput: DefaultInput;
  EditPreview: EditPreview;
  CountChange: CountChange;
  Tally: Tally;
  Revision: Revision;
  DraftEdit: DraftEdit;
  TextInput: TextInput;
  ConditionInput: ConditionInput;
  FinderEdit: FinderEdit;
  ColumnEdit: ColumnEdit;
  AttributeEdit: AttributeEdit;
  DefaultEdit: DefaultEdit;
  ConceptEdit: ConceptEdit;
  ValuesEdit: ValuesEdit;
  GroupEdit: GroupEdit;
  RuleEdit: RuleEdit;
  DimensionEdit: DimensionEdit;
  ScoringEdit: ScoringEdit;
  ScenarioEdit: ScenarioEdit;
  TextEdit: TextEdit;
  Removal: Removal;
  Workspace: WorkspaceModel;
  ConditionData: Scalars['ConditionData']['output'];
  Text: Text;
  Draft: DraftModel;
  DraftFinder: DraftFinder;
  DraftColumn: DraftColumn;
  DraftAttribute: DraftAttribute;
  DraftProduct: DraftProduct;
  DraftDefault: DraftDefault;
  DraftValue: DraftValue;
  DraftConcept: DraftConcept;
  DraftRule: DraftRule;
  GridRow: GridRow;
  DraftDimension: DraftDimension;
  DraftScoring: DraftScoring;
  DraftScenario: DraftScenario;
  Wording: Wording;
  DraftEffect: DraftEffect;
};

export type RecommendationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Recommendation'] = ResolversParentTypes['Recommendation']> = {
  ordering?: Resolver<ResolversTypes['Ordering'], ParentType, ContextType>;
  shortlist?: Resolver<ReadonlyArray<ResolversTypes['Match']>, ParentType, ContextType, RequireFields<RecommendationShortlistArgs, 'first'>>;
  nextQuestion?: Resolver<Maybe<ResolversTypes['Question']>, ParentType, ContextType>;
  summary?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  defaults?: Resolver<ReadonlyArray<ResolversTypes['Default']>, ParentType, ContextType>;
  unitCritiques?: Resolver<ReadonlyArray<ResolversTypes['Critique']>, ParentType, ContextType, Partial<RecommendationUnitCritiquesArgs>>;
  compoundCritiques?: Resolver<ReadonlyArray<ResolversTypes['Critique']>, ParentType, ContextType, RequireFields<RecommendationCompoundCritiquesArgs, 'first'>>;
  caseBased?: Resolver<ReadonlyArray<ResolversTypes['CaseMatch']>, ParentType, ContextType, RequireFields<RecommendationCaseBasedArgs, 'first'>>;
  conflicts?: Resolver<ReadonlyArray<ResolversTypes['Conflict']>, ParentType, ContextType, RequireFields<RecommendationConflictsArgs, 'first'>>;
  conflictsComplete?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<RecommendationConflictsCompleteArgs, 'first'>>;
  diagnoses?: Resolver<ReadonlyArray<ResolversTypes['Diagnosis']>, ParentType, ContextType, RequireFields<RecommendationDiagnosesArgs, 'first' | 'minMatches'>>;
  diagnosesComplete?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<RecommendationDiagnosesCompleteArgs, 'first' | 'minMatches'>>;
  repairs?: Resolver<ReadonlyArray<ResolversTypes['Repair']>, ParentType, ContextType, RequireFields<RecommendationRepairsArgs, 'first' | 'minMatches'>>;
  repairsComplete?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<RecommendationRepairsCompleteArgs, 'first' | 'minMatches'>>;
  impasse?: Resolver<Maybe<ResolversTypes['Impasse']>, ParentType, ContextType>;
  nearMisses?: Resolver<ReadonlyArray<ResolversTypes['NearMiss']>, ParentType, ContextType, RequireFields<RecommendationNearMissesArgs, 'first'>>;
  whyNot?: Resolver<ResolversTypes['WhyNot'], ParentType, ContextType, RequireFields<RecommendationWhyNotArgs, 'item'>>;
  facets?: Resolver<ReadonlyArray<ResolversTypes['Facet']>, ParentType, ContextType, Partial<RecommendationFacetsArgs>>;
  strategy?: Resolver<ResolversTypes['StrategyChoice'], ParentType, ContextType>;
  suggestedInterests?: Resolver<ReadonlyArray<ResolversTypes['Interest']>, ParentType, ContextType>;
  domain?: Resolver<ResolversTypes['Domain'], ParentType, ContextType>;
  requirements?: Resolver<ReadonlyArray<ResolversTypes['Requirement']>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  matches?: Resolver<ResolversTypes['MatchConnection'], ParentType, ContextType, RequireFields<RecommendationMatchesArgs, 'first'>>;
  cypher?: Resolver<ResolversTypes['String'], ParentType, ContextType, Partial<RecommendationCypherArgs>>;
};

export type MatchResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Match'] = ResolversParentTypes['Match']> = {
  highlights?: Resolver<ReadonlyArray<ResolversTypes['Highlight']>, ParentType, ContextType>;
  betterBuy?: Resolver<Maybe<ResolversTypes['BetterBuy']>, ParentType, ContextType>;
  similarity?: Resolver<Maybe<ResolversTypes['Similarity']>, ParentType, ContextType>;
  explanation?: Resolver<ResolversTypes['Explanation'], ParentType, ContextType>;
  followsFrom?: Resolver<ReadonlyArray<ResolversTypes['Origin']>, ParentType, ContextType>;
  item?: Resolver<ResolversTypes['Item'], ParentType, ContextType>;
  score?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  parts?: Resolver<ReadonlyArray<ResolversTypes['ScorePart']>, ParentType, ContextType>;
  utility?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  dimensions?: Resolver<ReadonlyArray<ResolversTypes['DimensionScore']>, ParentType, ContextType>;
  reasons?: Resolver<ReadonlyArray<ResolversTypes['Reason']>, ParentType, ContextType, RequireFields<MatchReasonsArgs, 'repeats'>>;
  concerns?: Resolver<ReadonlyArray<ResolversTypes['Reason']>, ParentType, ContextType>;
};

export type OrderingResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Ordering'] = ResolversParentTypes['Ordering']> = {
  isMeaningful?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  text?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type HighlightResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Highlight'] = ResolversParentTypes['Highlight']> = {
  kind?: Resolver<ResolversTypes['HighlightKind'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isShared?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  dimension?: Resolver<Maybe<ResolversTypes['Dimension']>, ParentType, ContextType>;
  attribute?: Resolver<Maybe<ResolversTypes['Attribute']>, ParentType, ContextType>;
};

export type BetterBuyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BetterBuy'] = ResolversParentTypes['BetterBuy']> = {
  match?: Resolver<ResolversTypes['Match'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export interface RequirementDataScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['RequirementData'], any> {
  name: 'RequirementData';
}

export type RequirementResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Requirement'] = ResolversParentTypes['Requirement']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  attribute?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  strength?: Resolver<ResolversTypes['Strength'], ParentType, ContextType>;
  weight?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  negotiable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  fromCritique?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  input?: Resolver<Maybe<ResolversTypes['RequirementData']>, ParentType, ContextType>;
};

export interface ConsultationDataScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['ConsultationData'], any> {
  name: 'ConsultationData';
}

export interface CritiqueDataScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['CritiqueData'], any> {
  name: 'CritiqueData';
}

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  interpret?: Resolver<ResolversTypes['Interpretation'], ParentType, ContextType, RequireFields<QueryInterpretArgs, 'domain' | 'text'>>;
  interactions?: Resolver<ReadonlyArray<ResolversTypes['Interaction']>, ParentType, ContextType, RequireFields<QueryInteractionsArgs, 'domain' | 'user' | 'first'>>;
  recommend?: Resolver<ResolversTypes['Recommendation'], ParentType, ContextType, RequireFields<QueryRecommendArgs, 'input'>>;
  domains?: Resolver<ReadonlyArray<ResolversTypes['Domain']>, ParentType, ContextType, Partial<QueryDomainsArgs>>;
  domain?: Resolver<ResolversTypes['Domain'], ParentType, ContextType, RequireFields<QueryDomainArgs, 'id'>>;
  item?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType, RequireFields<QueryItemArgs, 'domain' | 'id'>>;
  items?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Item']>>, ParentType, ContextType, RequireFields<QueryItemsArgs, 'domain' | 'ids'>>;
  workbench?: Resolver<ResolversTypes['Workbench'], ParentType, ContextType, RequireFields<QueryWorkbenchArgs, 'domain'>>;
  workspaces?: Resolver<ReadonlyArray<ResolversTypes['Workspace']>, ParentType, ContextType>;
  workspace?: Resolver<ResolversTypes['Workspace'], ParentType, ContextType, RequireFields<QueryWorkspaceArgs, 'domain'>>;
};

export type RepairResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Repair'] = ResolversParentTypes['Repair']> = {
  consultation?: Resolver<ResolversTypes['ConsultationData'], ParentType, ContextType>;
  changes?: Resolver<ReadonlyArray<ResolversTypes['Change']>, ParentType, ContextType>;
  matchCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  items?: Resolver<ReadonlyArray<ResolversTypes['Item']>, ParentType, ContextType, RequireFields<RepairItemsArgs, 'first'>>;
  input?: Resolver<ReadonlyArray<ResolversTypes['RequirementData']>, ParentType, ContextType>;
  gains?: Resolver<ReadonlyArray<ResolversTypes['Reason']>, ParentType, ContextType>;
  keeps?: Resolver<ReadonlyArray<ResolversTypes['Requirement']>, ParentType, ContextType>;
  serves?: Resolver<ReadonlyArray<ResolversTypes['Reason']>, ParentType, ContextType>;
};

export type DomainResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Domain'] = ResolversParentTypes['Domain']> = {
  critiques?: Resolver<ReadonlyArray<ResolversTypes['NamedCritique']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  iri?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  languages?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  messages?: Resolver<ReadonlyArray<ResolversTypes['Message']>, ParentType, ContextType>;
  revision?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  modelRevision?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  itemCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  productCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  itemClass?: Resolver<ResolversTypes['Concept'], ParentType, ContextType>;
  itemNoun?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  priceAttribute?: Resolver<Maybe<ResolversTypes['Attribute']>, ParentType, ContextType>;
  attributes?: Resolver<ReadonlyArray<ResolversTypes['Attribute']>, ParentType, ContextType>;
  customerProperties?: Resolver<ReadonlyArray<ResolversTypes['Attribute']>, ParentType, ContextType>;
  attribute?: Resolver<ResolversTypes['Attribute'], ParentType, ContextType, RequireFields<DomainAttributeArgs, 'id'>>;
  dimensions?: Resolver<ReadonlyArray<ResolversTypes['Dimension']>, ParentType, ContextType>;
  rules?: Resolver<ReadonlyArray<ResolversTypes['Rule']>, ParentType, ContextType>;
  taxonomy?: Resolver<ReadonlyArray<ResolversTypes['Concept']>, ParentType, ContextType>;
  concept?: Resolver<ResolversTypes['Concept'], ParentType, ContextType, RequireFields<DomainConceptArgs, 'id'>>;
  concepts?: Resolver<ReadonlyArray<ResolversTypes['Concept']>, ParentType, ContextType>;
};

export type NamedCritiqueResolvers<ContextType = Context, ParentType extends ResolversParentTypes['NamedCritique'] = ResolversParentTypes['NamedCritique']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  moves?: Resolver<ReadonlyArray<ResolversTypes['Move']>, ParentType, ContextType>;
};

export type SimilarityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Similarity'] = ResolversParentTypes['Similarity']> = {
  value?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  parts?: Resolver<ReadonlyArray<ResolversTypes['SimilarityPart']>, ParentType, ContextType>;
};

export type SimilarityPartResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SimilarityPart'] = ResolversParentTypes['SimilarityPart']> = {
  attribute?: Resolver<ResolversTypes['Attribute'], ParentType, ContextType>;
  weight?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  sharedAncestor?: Resolver<Maybe<ResolversTypes['Concept']>, ParentType, ContextType>;
};

export type CritiqueResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Critique'] = ResolversParentTypes['Critique']> = {
  item?: Resolver<ResolversTypes['Item'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  moves?: Resolver<ReadonlyArray<ResolversTypes['Move']>, ParentType, ContextType>;
  matchCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  worthwhile?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  input?: Resolver<ResolversTypes['CritiqueData'], ParentType, ContextType>;
  consultation?: Resolver<ResolversTypes['ConsultationData'], ParentType, ContextType>;
};

export type MoveResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Move'] = ResolversParentTypes['Move']> = {
  attribute?: Resolver<ResolversTypes['Attribute'], ParentType, ContextType>;
  direction?: Resolver<ResolversTypes['Direction'], ParentType, ContextType>;
  value?: Resolver<Maybe<ResolversTypes['Value']>, ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type QuestionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Question'] = ResolversParentTypes['Question']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['QuestionKind'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  help?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  attribute?: Resolver<Maybe<ResolversTypes['Attribute']>, ParentType, ContextType>;
  multiple?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  answers?: Resolver<ReadonlyArray<ResolversTypes['Answer']>, ParentType, ContextType>;
  default?: Resolver<Maybe<ResolversTypes['Default']>, ParentType, ContextType>;
  skip?: Resolver<ResolversTypes['ConsultationData'], ParentType, ContextType>;
};

export type AnswerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Answer'] = ResolversParentTypes['Answer']> = {
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  help?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  examples?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  input?: Resolver<Maybe<ResolversTypes['RequirementData']>, ParentType, ContextType>;
  consultation?: Resolver<ResolversTypes['ConsultationData'], ParentType, ContextType>;
};

export type DefaultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Default'] = ResolversParentTypes['Default']> = {
  attribute?: Resolver<ResolversTypes['Attribute'], ParentType, ContextType>;
  requirement?: Resolver<ResolversTypes['Requirement'], ParentType, ContextType>;
  source?: Resolver<ResolversTypes['DefaultSource'], ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  matchCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CaseMatchResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CaseMatch'] = ResolversParentTypes['CaseMatch']> = {
  item?: Resolver<ResolversTypes['Item'], ParentType, ContextType>;
  score?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  support?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type InterpretationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Interpretation'] = ResolversParentTypes['Interpretation']> = {
  requirements?: Resolver<ReadonlyArray<ResolversTypes['Requirement']>, ParentType, ContextType>;
  toConfirm?: Resolver<ReadonlyArray<ResolversTypes['Requirement']>, ParentType, ContextType>;
  consultation?: Resolver<ResolversTypes['ConsultationData'], ParentType, ContextType>;
  notUnderstood?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  reader?: Resolver<ResolversTypes['Author'], ParentType, ContextType>;
};

export type ExplanationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Explanation'] = ResolversParentTypes['Explanation']> = {
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  writer?: Resolver<ResolversTypes['Author'], ParentType, ContextType>;
};

export type ConflictResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Conflict'] = ResolversParentTypes['Conflict']> = {
  requirements?: Resolver<ReadonlyArray<ResolversTypes['Requirement']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['ConflictKind'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  rules?: Resolver<ReadonlyArray<ResolversTypes['Rule']>, ParentType, ContextType>;
  facts?: Resolver<ReadonlyArray<ResolversTypes['Requirement']>, ParentType, ContextType>;
};

export type ImpasseResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Impasse'] = ResolversParentTypes['Impasse']> = {
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['ConflictKind'], ParentType, ContextType>;
  rules?: Resolver<ReadonlyArray<ResolversTypes['Rule']>, ParentType, ContextType>;
  facts?: Resolver<ReadonlyArray<ResolversTypes['Requirement']>, ParentType, ContextType>;
};

export type DiagnosisResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Diagnosis'] = ResolversParentTypes['Diagnosis']> = {
  requirements?: Resolver<ReadonlyArray<ResolversTypes['Requirement']>, ParentType, ContextType>;
  matchCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  reasons?: Resolver<ReadonlyArray<ResolversTypes['Reason']>, ParentType, ContextType>;
  repairs?: Resolver<ReadonlyArray<ResolversTypes['Repair']>, ParentType, ContextType, RequireFields<DiagnosisRepairsArgs, 'first'>>;
};

export type ChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Change'] = ResolversParentTypes['Change']> = {
  requirement?: Resolver<ResolversTypes['Requirement'], ParentType, ContextType>;
  to?: Resolver<Maybe<ResolversTypes['Value']>, ParentType, ContextType>;
  repaired?: Resolver<Maybe<ResolversTypes['Requirement']>, ParentType, ContextType>;
  distance?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type NearMissResolvers<ContextType = Context, ParentType extends ResolversParentTypes['NearMiss'] = ResolversParentTypes['NearMiss']> = {
  item?: Resolver<ResolversTypes['Item'], ParentType, ContextType>;
  misses?: Resolver<ReadonlyArray<ResolversTypes['Miss']>, ParentType, ContextType>;
};

export type MissResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Miss'] = ResolversParentTypes['Miss']> = {
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  requirements?: Resolver<ReadonlyArray<ResolversTypes['Requirement']>, ParentType, ContextType>;
  rule?: Resolver<Maybe<ResolversTypes['Rule']>, ParentType, ContextType>;
  attribute?: Resolver<Maybe<ResolversTypes['Attribute']>, ParentType, ContextType>;
  by?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type WhyNotResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WhyNot'] = ResolversParentTypes['WhyNot']> = {
  item?: Resolver<ResolversTypes['Item'], ParentType, ContextType>;
  isMatch?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  misses?: Resolver<ReadonlyArray<ResolversTypes['Miss']>, ParentType, ContextType>;
  first?: Resolver<Maybe<ResolversTypes['Match']>, ParentType, ContextType>;
  differences?: Resolver<ReadonlyArray<ResolversTypes['ScoreDifference']>, ParentType, ContextType>;
};

export type ScoreDifferenceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ScoreDifference'] = ResolversParentTypes['ScoreDifference']> = {
  part?: Resolver<ResolversTypes['ScorePartKind'], ParentType, ContextType>;
  dimension?: Resolver<Maybe<ResolversTypes['Dimension']>, ParentType, ContextType>;
  amount?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type MessageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Message'] = ResolversParentTypes['Message']> = {
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type AttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Attribute'] = ResolversParentTypes['Attribute']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  iri?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  question?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['AttributeKind'], ParentType, ContextType>;
  integer?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  formula?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  needs?: Resolver<ReadonlyArray<ResolversTypes['Attribute']>, ParentType, ContextType>;
  ordered?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  multiple?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  negotiable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  internal?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  unit?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  unitLabel?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  preference?: Resolver<Maybe<ResolversTypes['Preference']>, ParentType, ContextType>;
  operators?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  range?: Resolver<Maybe<ResolversTypes['Range']>, ParentType, ContextType>;
  dateRange?: Resolver<Maybe<ResolversTypes['DateRange']>, ParentType, ContextType>;
  knownCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  concepts?: Resolver<ReadonlyArray<ResolversTypes['Concept']>, ParentType, ContextType>;
  texts?: Resolver<Maybe<ReadonlyArray<ResolversTypes['String']>>, ParentType, ContextType>;
  linkedAttributes?: Resolver<ReadonlyArray<ResolversTypes['Attribute']>, ParentType, ContextType>;
};

export type RangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Range'] = ResolversParentTypes['Range']> = {
  min?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  max?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type DateRangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DateRange'] = ResolversParentTypes['DateRange']> = {
  min?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  max?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ConceptResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Concept'] = ResolversParentTypes['Concept']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  iri?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  rank?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  broader?: Resolver<ReadonlyArray<ResolversTypes['Concept']>, ParentType, ContextType>;
  narrower?: Resolver<ReadonlyArray<ResolversTypes['Concept']>, ParentType, ContextType>;
  values?: Resolver<ReadonlyArray<ResolversTypes['AttributeValue']>, ParentType, ContextType>;
};

export type DimensionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Dimension'] = ResolversParentTypes['Dimension']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  range?: Resolver<ResolversTypes['Range'], ParentType, ContextType>;
};

export type RuleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Rule'] = ResolversParentTypes['Rule']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  effect?: Resolver<ResolversTypes['RuleEffect'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  mentions?: Resolver<ReadonlyArray<ResolversTypes['RuleMention']>, ParentType, ContextType>;
};

export type ItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Item'] = ResolversParentTypes['Item']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  iri?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  product?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  variantLabel?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  variants?: Resolver<ReadonlyArray<ResolversTypes['Item']>, ParentType, ContextType>;
  value?: Resolver<Maybe<ResolversTypes['Value']>, ParentType, ContextType, RequireFields<ItemValueArgs, 'attribute'>>;
  values?: Resolver<ReadonlyArray<ResolversTypes['AttributeValue']>, ParentType, ContextType, Partial<ItemValuesArgs>>;
  chosenTogether?: Resolver<ReadonlyArray<ResolversTypes['Item']>, ParentType, ContextType, RequireFields<ItemChosenTogetherArgs, 'first'>>;
};

export type AttributeValueResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AttributeValue'] = ResolversParentTypes['AttributeValue']> = {
  attribute?: Resolver<ResolversTypes['Attribute'], ParentType, ContextType>;
  value?: Resolver<Maybe<ResolversTypes['Value']>, ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  concepts?: Resolver<ReadonlyArray<ResolversTypes['Concept']>, ParentType, ContextType>;
};

export type FacetResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Facet'] = ResolversParentTypes['Facet']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  attribute?: Resolver<ResolversTypes['Attribute'], ParentType, ContextType>;
  replaces?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  unknownCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  values?: Resolver<ReadonlyArray<ResolversTypes['FacetValue']>, ParentType, ContextType>;
  range?: Resolver<Maybe<ResolversTypes['Range']>, ParentType, ContextType>;
  histogram?: Resolver<ReadonlyArray<ResolversTypes['Bin']>, ParentType, ContextType>;
  dateRange?: Resolver<Maybe<ResolversTypes['DateRange']>, ParentType, ContextType>;
  dateHistogram?: Resolver<ReadonlyArray<ResolversTypes['DateBin']>, ParentType, ContextType>;
};

export type FacetValueResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FacetValue'] = ResolversParentTypes['FacetValue']> = {
  value?: Resolver<ResolversTypes['Value'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  concept?: Resolver<Maybe<ResolversTypes['Concept']>, ParentType, ContextType>;
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  selected?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  deadEnd?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  input?: Resolver<ResolversTypes['RequirementData'], ParentType, ContextType>;
};

export type BinResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Bin'] = ResolversParentTypes['Bin']> = {
  from?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type DateBinResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DateBin'] = ResolversParentTypes['DateBin']> = {
  from?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  recordConsultation?: Resolver<ResolversTypes['ConsultationRecordResult'], ParentType, ContextType, RequireFields<MutationRecordConsultationArgs, 'input'>>;
  recordInteractions?: Resolver<ResolversTypes['RecordResult'], ParentType, ContextType, RequireFields<MutationRecordInteractionsArgs, 'domain' | 'interactions'>>;
  eraseUser?: Resolver<ResolversTypes['ErasureResult'], ParentType, ContextType, RequireFields<MutationEraseUserArgs, 'domain' | 'user'>>;
  updateItems?: Resolver<ResolversTypes['ItemUpdate'], ParentType, ContextType, RequireFields<MutationUpdateItemsArgs, 'domain' | 'changes'>>;
  saveEdit?: Resolver<ResolversTypes['Domain'], ParentType, ContextType, RequireFields<MutationSaveEditArgs, 'domain' | 'edit' | 'version'>>;
  rollBack?: Resolver<ResolversTypes['Domain'], ParentType, ContextType, RequireFields<MutationRollBackArgs, 'domain' | 'revision'>>;
  startTrial?: Resolver<ResolversTypes['Domain'], ParentType, ContextType, RequireFields<MutationStartTrialArgs, 'domain' | 'control' | 'challenger' | 'share'>>;
  editDraft?: Resolver<ResolversTypes['Workspace'], ParentType, ContextType, RequireFields<MutationEditDraftArgs, 'domain' | 'version' | 'edit'>>;
  undoDraft?: Resolver<ResolversTypes['Workspace'], ParentType, ContextType, RequireFields<MutationUndoDraftArgs, 'domain' | 'version'>>;
  redoDraft?: Resolver<ResolversTypes['Workspace'], ParentType, ContextType, RequireFields<MutationRedoDraftArgs, 'domain' | 'version'>>;
  discardDraft?: Resolver<ResolversTypes['Workspace'], ParentType, ContextType, RequireFields<MutationDiscardDraftArgs, 'domain' | 'version'>>;
  combineDraft?: Resolver<ResolversTypes['Workspace'], ParentType, ContextType, RequireFields<MutationCombineDraftArgs, 'domain' | 'version' | 'file'>>;
  publishDraft?: Resolver<ResolversTypes['Workspace'], ParentType, ContextType, RequireFields<MutationPublishDraftArgs, 'domain' | 'version'>>;
};

export type ConsultationRecordResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ConsultationRecordResult'] = ResolversParentTypes['ConsultationRecordResult']> = {
  created?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type InteractionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Interaction'] = ResolversParentTypes['Interaction']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  item?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['InteractionKind'], ParentType, ContextType>;
  rating?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  at?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type RecordResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordResult'] = ResolversParentTypes['RecordResult']> = {
  recorded?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ErasureResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ErasureResult'] = ResolversParentTypes['ErasureResult']> = {
  interactions?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  consultations?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type StrategyChoiceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StrategyChoice'] = ResolversParentTypes['StrategyChoice']> = {
  used?: Resolver<ResolversTypes['Strategy'], ParentType, ContextType>;
  usesHistory?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type InterestResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Interest'] = ResolversParentTypes['Interest']> = {
  dimension?: Resolver<ResolversTypes['Dimension'], ParentType, ContextType>;
  weight?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type OriginResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Origin'] = ResolversParentTypes['Origin']> = {
  item?: Resolver<ResolversTypes['Item'], ParentType, ContextType>;
  share?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  borrowed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type ItemUpdateResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ItemUpdate'] = ResolversParentTypes['ItemUpdate']> = {
  changed?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export interface ValueScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Value'], any> {
  name: 'Value';
}

export type MatchConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MatchConnection'] = ResolversParentTypes['MatchConnection']> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Match']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type PageInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ScorePartResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ScorePart'] = ResolversParentTypes['ScorePart']> = {
  kind?: Resolver<ResolversTypes['ScorePartKind'], ParentType, ContextType>;
  weight?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type DimensionScoreResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DimensionScore'] = ResolversParentTypes['DimensionScore']> = {
  dimension?: Resolver<ResolversTypes['Dimension'], ParentType, ContextType>;
  points?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  level?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  interest?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type ReasonResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Reason'] = ResolversParentTypes['Reason']> = {
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  shortText?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['ReasonKind'], ParentType, ContextType>;
  requirements?: Resolver<ReadonlyArray<ResolversTypes['Requirement']>, ParentType, ContextType>;
  rule?: Resolver<Maybe<ResolversTypes['Rule']>, ParentType, ContextType>;
};

export type UsageReportResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UsageReport'] = ResolversParentTypes['UsageReport']> = {
  overall?: Resolver<ResolversTypes['Rates'], ParentType, ContextType>;
  rules?: Resolver<ReadonlyArray<ResolversTypes['RuleUsage']>, ParentType, ContextType>;
  failsTooOften?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  rulesToRelax?: Resolver<ReadonlyArray<ResolversTypes['Tally']>, ParentType, ContextType>;
  losesTooMany?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  exits?: Resolver<ReadonlyArray<ResolversTypes['Tally']>, ParentType, ContextType>;
  conflicts?: Resolver<ReadonlyArray<ResolversTypes['Tally']>, ParentType, ContextType>;
  suggestions?: Resolver<ReadonlyArray<ResolversTypes['SuggestedRule']>, ParentType, ContextType>;
  trials?: Resolver<ReadonlyArray<ResolversTypes['Trial']>, ParentType, ContextType>;
  unknownWords?: Resolver<ReadonlyArray<ResolversTypes['UnknownWord']>, ParentType, ContextType>;
};

export type RatesResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Rates'] = ResolversParentTypes['Rates']> = {
  consultations?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  succeeded?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  failed?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  abandoned?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  low?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  high?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type RuleUsageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RuleUsage'] = ResolversParentTypes['RuleUsage']> = {
  rule?: Resolver<ResolversTypes['Rule'], ParentType, ContextType>;
  share?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  isRare?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  rates?: Resolver<ResolversTypes['Rates'], ParentType, ContextType>;
};

export type SuggestedRuleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SuggestedRule'] = ResolversParentTypes['SuggestedRule']> = {
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  evidence?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  input?: Resolver<Maybe<ResolversTypes['RuleData']>, ParentType, ContextType>;
};

export type TrialResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Trial'] = ResolversParentTypes['Trial']> = {
  arms?: Resolver<ReadonlyArray<ResolversTypes['TrialArm']>, ParentType, ContextType>;
  difference?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  low?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  high?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  isDecided?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type TrialArmResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TrialArm'] = ResolversParentTypes['TrialArm']> = {
  revision?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  rates?: Resolver<ResolversTypes['Rates'], ParentType, ContextType>;
};

export type UnknownWordResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UnknownWord'] = ResolversParentTypes['UnknownWord']> = {
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  visitors?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  concept?: Resolver<Maybe<ResolversTypes['Concept']>, ParentType, ContextType>;
  basis?: Resolver<Maybe<ResolversTypes['GuessBasis']>, ParentType, ContextType>;
  turtle?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type RuleMentionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RuleMention'] = ResolversParentTypes['RuleMention']> = {
  isTrigger?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  attribute?: Resolver<ResolversTypes['Attribute'], ParentType, ContextType>;
  concepts?: Resolver<ReadonlyArray<ResolversTypes['Concept']>, ParentType, ContextType>;
};

export type WorkbenchResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Workbench'] = ResolversParentTypes['Workbench']> = {
  findings?: Resolver<ReadonlyArray<ResolversTypes['Finding']>, ParentType, ContextType>;
  scenarios?: Resolver<ReadonlyArray<ResolversTypes['ScenarioOutcome']>, ParentType, ContextType>;
  editor?: Resolver<Maybe<ResolversTypes['Editor']>, ParentType, ContextType>;
  report?: Resolver<ResolversTypes['UsageReport'], ParentType, ContextType>;
  revisions?: Resolver<ReadonlyArray<ResolversTypes['Revision']>, ParentType, ContextType>;
};

export type FindingResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Finding'] = ResolversParentTypes['Finding']> = {
  severity?: Resolver<ResolversTypes['Severity'], ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  hint?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  place?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ScenarioOutcomeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ScenarioOutcome'] = ResolversParentTypes['ScenarioOutcome']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  passes?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  messages?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export interface RuleDataScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['RuleData'], any> {
  name: 'RuleData';
}

export interface QuestionDataScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['QuestionData'], any> {
  name: 'QuestionData';
}

export type EditorResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Editor'] = ResolversParentTypes['Editor']> = {
  version?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  rules?: Resolver<ReadonlyArray<ResolversTypes['WrittenRule']>, ParentType, ContextType>;
  questions?: Resolver<ReadonlyArray<ResolversTypes['WrittenQuestion']>, ParentType, ContextType>;
  preview?: Resolver<ResolversTypes['EditPreview'], ParentType, ContextType, RequireFields<EditorPreviewArgs, 'edit'>>;
};

export type WrittenRuleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WrittenRule'] = ResolversParentTypes['WrittenRule']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  place?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  editable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  input?: Resolver<Maybe<ResolversTypes['RuleData']>, ParentType, ContextType>;
};

export type WrittenQuestionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WrittenQuestion'] = ResolversParentTypes['WrittenQuestion']> = {
  attribute?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  priority?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  priorityEditable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  defaults?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  input?: Resolver<ResolversTypes['QuestionData'], ParentType, ContextType>;
};

export type EditPreviewResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EditPreview'] = ResolversParentTypes['EditPreview']> = {
  sentence?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  turtle?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  changes?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  findings?: Resolver<ReadonlyArray<ResolversTypes['Finding']>, ParentType, ContextType>;
  counts?: Resolver<Maybe<ResolversTypes['CountChange']>, ParentType, ContextType>;
  scenarios?: Resolver<ReadonlyArray<ResolversTypes['ScenarioOutcome']>, ParentType, ContextType>;
  replayed?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  consultations?: Resolver<ReadonlyArray<ResolversTypes['Tally']>, ParentType, ContextType>;
};

export type CountChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CountChange'] = ResolversParentTypes['CountChange']> = {
  customer?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  before?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  after?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type TallyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Tally'] = ResolversParentTypes['Tally']> = {
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RevisionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Revision'] = ResolversParentTypes['Revision']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  loadedAt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  share?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  changes?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type WorkspaceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Workspace'] = ResolversParentTypes['Workspace']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  draft?: Resolver<Maybe<ResolversTypes['Draft']>, ParentType, ContextType>;
  problems?: Resolver<ReadonlyArray<ResolversTypes['Finding']>, ParentType, ContextType>;
  isServed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  changedFiles?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  conflicts?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  undo?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  redo?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  notes?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  catalogNotes?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export interface ConditionDataScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['ConditionData'], any> {
  name: 'ConditionData';
}

export type TextResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Text'] = ResolversParentTypes['Text']> = {
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type DraftResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Draft'] = ResolversParentTypes['Draft']> = {
  finder?: Resolver<ResolversTypes['DraftFinder'], ParentType, ContextType>;
  columns?: Resolver<ReadonlyArray<ResolversTypes['DraftColumn']>, ParentType, ContextType>;
  attributes?: Resolver<ReadonlyArray<ResolversTypes['DraftAttribute']>, ParentType, ContextType>;
  concepts?: Resolver<ReadonlyArray<ResolversTypes['DraftConcept']>, ParentType, ContextType>;
  rules?: Resolver<ReadonlyArray<ResolversTypes['DraftRule']>, ParentType, ContextType>;
  products?: Resolver<ReadonlyArray<ResolversTypes['DraftProduct']>, ParentType, ContextType, RequireFields<DraftProductsArgs, 'name'>>;
  grid?: Resolver<ReadonlyArray<ResolversTypes['GridRow']>, ParentType, ContextType>;
  dimensions?: Resolver<ReadonlyArray<ResolversTypes['DraftDimension']>, ParentType, ContextType>;
  scenarios?: Resolver<ReadonlyArray<ResolversTypes['DraftScenario']>, ParentType, ContextType>;
  wordings?: Resolver<ReadonlyArray<ResolversTypes['Wording']>, ParentType, ContextType>;
  findings?: Resolver<ReadonlyArray<ResolversTypes['Finding']>, ParentType, ContextType>;
  impact?: Resolver<Maybe<ResolversTypes['DraftEffect']>, ParentType, ContextType>;
  preview?: Resolver<ResolversTypes['DraftEffect'], ParentType, ContextType, RequireFields<DraftPreviewArgs, 'edit'>>;
};

export type DraftFinderResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DraftFinder'] = ResolversParentTypes['DraftFinder']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  label?: Resolver<ReadonlyArray<ResolversTypes['Text']>, ParentType, ContextType>;
  itemLabel?: Resolver<ReadonlyArray<ResolversTypes['Text']>, ParentType, ContextType>;
  itemPlural?: Resolver<ReadonlyArray<ResolversTypes['Text']>, ParentType, ContextType>;
  itemCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  productCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  priceAttribute?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  languages?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  catalog?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  productColumn?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  decimalMark?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  dateOrder?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  encoding?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type DraftColumnResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DraftColumn'] = ResolversParentTypes['DraftColumn']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  use?: Resolver<ResolversTypes['ColumnUse'], ParentType, ContextType>;
  attributes?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
  examples?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type DraftAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DraftAttribute'] = ResolversParentTypes['DraftAttribute']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  readOnly?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  role?: Resolver<ResolversTypes['AttributeRole'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['ValueKind'], ParentType, ContextType>;
  label?: Resolver<ReadonlyArray<ResolversTypes['Text']>, ParentType, ContextType>;
  question?: Resolver<ReadonlyArray<ResolversTypes['Text']>, ParentType, ContextType>;
  help?: Resolver<ReadonlyArray<ResolversTypes['Text']>, ParentType, ContextType>;
  synonyms?: Resolver<ReadonlyArray<ResolversTypes['Text']>, ParentType, ContextType>;
  column?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  separator?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  unit?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  formula?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  preference?: Resolver<Maybe<ResolversTypes['Preference']>, ParentType, ContextType>;
  ordered?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  multiple?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  negotiable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  internal?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isAsked?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  priority?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  position?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  defaults?: Resolver<ReadonlyArray<ResolversTypes['DraftDefault']>, ParentType, ContextType>;
  known?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  min?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  max?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  values?: Resolver<Maybe<ReadonlyArray<ResolversTypes['DraftValue']>>, ParentType, ContextType>;
  range?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  options?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
  linked?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type DraftProductResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DraftProduct'] = ResolversParentTypes['DraftProduct']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type DraftDefaultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DraftDefault'] = ResolversParentTypes['DraftDefault']> = {
  value?: Resolver<ResolversTypes['Value'], ParentType, ContextType>;
  when?: Resolver<Maybe<ResolversTypes['ConditionData']>, ParentType, ContextType>;
};

export type DraftValueResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DraftValue'] = ResolversParentTypes['DraftValue']> = {
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type DraftConceptResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DraftConcept'] = ResolversParentTypes['DraftConcept']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  readOnly?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  label?: Resolver<ReadonlyArray<ResolversTypes['Text']>, ParentType, ContextType>;
  question?: Resolver<ReadonlyArray<ResolversTypes['Text']>, ParentType, ContextType>;
  help?: Resolver<ReadonlyArray<ResolversTypes['Text']>, ParentType, ContextType>;
  synonyms?: Resolver<ReadonlyArray<ResolversTypes['Text']>, ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  rank?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  broader?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type DraftRuleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DraftRule'] = ResolversParentTypes['DraftRule']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  readOnly?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  label?: Resolver<ReadonlyArray<ResolversTypes['Text']>, ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  gist?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  when?: Resolver<Maybe<ResolversTypes['ConditionData']>, ParentType, ContextType>;
  effect?: Resolver<ResolversTypes['RuleEffect'], ParentType, ContextType>;
  body?: Resolver<Maybe<ResolversTypes['ConditionData']>, ParentType, ContextType>;
  dimensions?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
  weight?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  explanation?: Resolver<ReadonlyArray<ResolversTypes['Text']>, ParentType, ContextType>;
};

export type GridRowResolvers<ContextType = Context, ParentType extends ResolversParentTypes['GridRow'] = ResolversParentTypes['GridRow']> = {
  attribute?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  value?: Resolver<Maybe<ResolversTypes['Value']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  depth?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  matches?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  rules?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type DraftDimensionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DraftDimension'] = ResolversParentTypes['DraftDimension']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  readOnly?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  label?: Resolver<ReadonlyArray<ResolversTypes['Text']>, ParentType, ContextType>;
  scorings?: Resolver<ReadonlyArray<ResolversTypes['DraftScoring']>, ParentType, ContextType>;
};

export type DraftScoringResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DraftScoring'] = ResolversParentTypes['DraftScoring']> = {
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  points?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  attribute?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  worst?: Resolver<Maybe<ResolversTypes['Value']>, ParentType, ContextType>;
  best?: Resolver<Maybe<ResolversTypes['Value']>, ParentType, ContextType>;
  when?: Resolver<Maybe<ResolversTypes['ConditionData']>, ParentType, ContextType>;
};

export type DraftScenarioResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DraftScenario'] = ResolversParentTypes['DraftScenario']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  readOnly?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  expectations?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  passes?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  messages?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type WordingResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Wording'] = ResolversParentTypes['Wording']> = {
  kind?: Resolver<ResolversTypes['PartKind'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  readOnly?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  field?: Resolver<ResolversTypes['TextField'], ParentType, ContextType>;
  texts?: Resolver<ReadonlyArray<ResolversTypes['Text']>, ParentType, ContextType>;
};

export type DraftEffectResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DraftEffect'] = ResolversParentTypes['DraftEffect']> = {
  sentence?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  counts?: Resolver<Maybe<ResolversTypes['CountChange']>, ParentType, ContextType>;
  changes?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  findings?: Resolver<ReadonlyArray<ResolversTypes['Finding']>, ParentType, ContextType>;
  scenarios?: Resolver<ReadonlyArray<ResolversTypes['ScenarioOutcome']>, ParentType, ContextType>;
  replayed?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  consultations?: Resolver<ReadonlyArray<ResolversTypes['Tally']>, ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  Recommendation?: RecommendationResolvers<ContextType>;
  Match?: MatchResolvers<ContextType>;
  Ordering?: OrderingResolvers<ContextType>;
  Highlight?: HighlightResolvers<ContextType>;
  BetterBuy?: BetterBuyResolvers<ContextType>;
  RequirementData?: GraphQLScalarType;
  Requirement?: RequirementResolvers<ContextType>;
  ConsultationData?: GraphQLScalarType;
  CritiqueData?: GraphQLScalarType;
  Query?: QueryResolvers<ContextType>;
  Repair?: RepairResolvers<ContextType>;
  Domain?: DomainResolvers<ContextType>;
  NamedCritique?: NamedCritiqueResolvers<ContextType>;
  Similarity?: SimilarityResolvers<ContextType>;
  SimilarityPart?: SimilarityPartResolvers<ContextType>;
  Critique?: CritiqueResolvers<ContextType>;
  Move?: MoveResolvers<ContextType>;
  Question?: QuestionResolvers<ContextType>;
  Answer?: AnswerResolvers<ContextType>;
  Default?: DefaultResolvers<ContextType>;
  CaseMatch?: CaseMatchResolvers<ContextType>;
  Interpretation?: InterpretationResolvers<ContextType>;
  Explanation?: ExplanationResolvers<ContextType>;
  Conflict?: ConflictResolvers<ContextType>;
  Impasse?: ImpasseResolvers<ContextType>;
  Diagnosis?: DiagnosisResolvers<ContextType>;
  Change?: ChangeResolvers<ContextType>;
  NearMiss?: NearMissResolvers<ContextType>;
  Miss?: MissResolvers<ContextType>;
  WhyNot?: WhyNotResolvers<ContextType>;
  ScoreDifference?: ScoreDifferenceResolvers<ContextType>;
  Message?: MessageResolvers<ContextType>;
  Attribute?: AttributeResolvers<ContextType>;
  Range?: RangeResolvers<ContextType>;
  DateRange?: DateRangeResolvers<ContextType>;
  Concept?: ConceptResolvers<ContextType>;
  Dimension?: DimensionResolvers<ContextType>;
  Rule?: RuleResolvers<ContextType>;
  Item?: ItemResolvers<ContextType>;
  AttributeValue?: AttributeValueResolvers<ContextType>;
  Facet?: FacetResolvers<ContextType>;
  FacetValue?: FacetValueResolvers<ContextType>;
  Bin?: BinResolvers<ContextType>;
  DateBin?: DateBinResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  ConsultationRecordResult?: ConsultationRecordResultResolvers<ContextType>;
  Interaction?: InteractionResolvers<ContextType>;
  RecordResult?: RecordResultResolvers<ContextType>;
  ErasureResult?: ErasureResultResolvers<ContextType>;
  StrategyChoice?: StrategyChoiceResolvers<ContextType>;
  Interest?: InterestResolvers<ContextType>;
  Origin?: OriginResolvers<ContextType>;
  ItemUpdate?: ItemUpdateResolvers<ContextType>;
  Value?: GraphQLScalarType;
  MatchConnection?: MatchConnectionResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  ScorePart?: ScorePartResolvers<ContextType>;
  DimensionScore?: DimensionScoreResolvers<ContextType>;
  Reason?: ReasonResolvers<ContextType>;
  UsageReport?: UsageReportResolvers<ContextType>;
  Rates?: RatesResolvers<ContextType>;
  RuleUsage?: RuleUsageResolvers<ContextType>;
  SuggestedRule?: SuggestedRuleResolvers<ContextType>;
  Trial?: TrialResolvers<ContextType>;
  TrialArm?: TrialArmResolvers<ContextType>;
  UnknownWord?: UnknownWordResolvers<ContextType>;
  RuleMention?: RuleMentionResolvers<ContextType>;
  Workbench?: WorkbenchResolvers<ContextType>;
  Finding?: FindingResolvers<ContextType>;
  ScenarioOutcome?: ScenarioOutcomeResolvers<ContextType>;
  RuleData?: GraphQLScalarType;
  QuestionData?: GraphQLScalarType;
  Editor?: EditorResolvers<ContextType>;
  WrittenRule?: WrittenRuleResolvers<ContextType>;
  WrittenQuestion?: WrittenQuestionResolvers<ContextType>;
  EditPreview?: EditPreviewResolvers<ContextType>;
  CountChange?: CountChangeResolvers<ContextType>;
  Tally?: TallyResolvers<ContextType>;
  Revision?: RevisionResolvers<ContextType>;
  Workspace?: WorkspaceResolvers<ContextType>;
  ConditionData?: GraphQLScalarType;
  Text?: TextResolvers<ContextType>;
  Draft?: DraftResolvers<ContextType>;
  DraftFinder?: DraftFinderResolvers<ContextType>;
  DraftColumn?: DraftColumnResolvers<ContextType>;
  DraftAttribute?: DraftAttributeResolvers<ContextType>;
  DraftProduct?: DraftProductResolvers<ContextType>;
  DraftDefault?: DraftDefaultResolvers<ContextType>;
  DraftValue?: DraftValueResolvers<ContextType>;
  DraftConcept?: DraftConceptResolvers<ContextType>;
  DraftRule?: DraftRuleResolvers<ContextType>;
  GridRow?: GridRowResolvers<ContextType>;
  DraftDimension?: DraftDimensionResolvers<ContextType>;
  DraftScoring?: DraftScoringResolvers<ContextType>;
  DraftScenario?: DraftScenarioResolvers<ContextType>;
  Wording?: WordingResolvers<ContextType>;
  DraftEffect?: DraftEffectResolvers<ContextType>;
};


export type ChatTurnQueryVariables = Exact<{
  input: ConsultationInput;
  columns: ReadonlyArray<Scalars['ID']['input']> | Scalars['ID']['input'];
  repeats?: InputMaybe<Scalars['Boolean']['input']>;
}>;


export type ChatTurnQuery = { readonly recommend: { readonly totalCount: number, readonly summary: string, readonly requirements: ReadonlyArray<{ readonly text: string, readonly strength: Strength }>, readonly nextQuestion?: { readonly id: string, readonly text: string, readonly multiple: boolean, readonly skip: unknown, readonly attribute?: { readonly id: string, readonly kind: AttributeKind } | null | undefined, readonly answers: ReadonlyArray<{ readonly label: string, readonly examples: ReadonlyArray<string>, readonly count: number, readonly input?: unknown | null | undefined, readonly consultation: unknown }>, readonly default?: { readonly reason: string, readonly requirement: { readonly text: string, readonly input?: unknown | null | undefined } } | null | undefined } | null | undefined, readonly matches: { readonly nodes: ReadonlyArray<{ readonly score: number, readonly utility?: number | null | undefined, readonly item: { readonly id: string, readonly label: string, readonly values: ReadonlyArray<{ readonly value?: unknown | null | undefined, readonly text: string, readonly attribute: { readonly id: string, readonly label: string } }> }, readonly dimensions: ReadonlyArray<{ readonly points: number, readonly dimension: { readonly id: string } }>, readonly reasons: ReadonlyArray<{ readonly text: string }>, readonly concerns: ReadonlyArray<{ readonly text: string }>, readonly highlights: ReadonlyArray<{ readonly kind: HighlightKind, readonly text: string }>, readonly betterBuy?: { readonly text: string, readonly match: { readonly item: { readonly id: string } } } | null | undefined }> }, readonly shortlist: ReadonlyArray<{ readonly score: number, readonly utility?: number | null | undefined, readonly item: { readonly id: string, readonly label: string, readonly values: ReadonlyArray<{ readonly value?: unknown | null | undefined, readonly text: string, readonly attribute: { readonly id: string, readonly label: string } }> }, readonly dimensions: ReadonlyArray<{ readonly points: number, readonly dimension: { readonly id: string } }>, readonly reasons: ReadonlyArray<{ readonly text: string }>, readonly concerns: ReadonlyArray<{ readonly text: string }>, readonly highlights: ReadonlyArray<{ readonly kind: HighlightKind, readonly text: string }>, readonly betterBuy?: { readonly text: string, readonly match: { readonly item: { readonly id: string } } } | null | undefined }>, readonly ordering: { readonly isMeaningful: boolean, readonly text?: string | null | undefined }, readonly unitCritiques: ReadonlyArray<{ readonly label: string, readonly worthwhile: boolean, readonly consultation: unknown }>, readonly compoundCritiques: ReadonlyArray<{ readonly text: string, readonly consultation: unknown }> } };

export type ChatDeadEndQueryVariables = Exact<{
  input: ConsultationInput;
}>;


export type ChatDeadEndQuery = { readonly recommend: { readonly impasse?: { readonly text: string } | null | undefined, readonly conflicts: ReadonlyArray<{ readonly text: string }>, readonly repairs: ReadonlyArray<{ readonly text: string, readonly matchCount: number, readonly consultation: unknown }> } };

export type ChatInterpretQueryVariables = Exact<{
  domain: Scalars['ID']['input'];
  text: Scalars['String']['input'];
  consultation: ConsultationInput;
  asked?: InputMaybe<Scalars['ID']['input']>;
}>;


export type ChatInterpretQuery = { readonly interpret: { readonly consultation: unknown, readonly notUnderstood: ReadonlyArray<string>, readonly toConfirm: ReadonlyArray<{ readonly text: string, readonly input?: unknown | null | undefined }> } };

export type ChatRecordMutationVariables = Exact<{
  input: ConsultationRecordInput;
}>;


export type ChatRecordMutation = { readonly recordConsultation: { readonly created: boolean } };

export type ConsultQueryVariables = Exact<{
  input: ConsultationInput;
  first: Scalars['Int']['input'];
  columns: ReadonlyArray<Scalars['ID']['input']> | Scalars['ID']['input'];
  compared: Scalars['Int']['input'];
  repeats: Scalars['Boolean']['input'];
  minMatches: Scalars['Int']['input'];
  facets: Scalars['Boolean']['input'];
  hasWhyNot: Scalars['Boolean']['input'];
  whyNot: Scalars['ID']['input'];
}>;


export type ConsultQuery = { readonly recommend: { readonly totalCount: number, readonly conflictsComplete: boolean, readonly diagnosesComplete: boolean, readonly requirements: ReadonlyArray<{ readonly id: string, readonly text: string, readonly strength: Strength }>, readonly strategy: { readonly used: Strategy, readonly reason: string }, readonly ordering: { readonly isMeaningful: boolean, readonly text?: string | null | undefined }, readonly matches: { readonly nodes: ReadonlyArray<{ readonly score: number, readonly utility?: number | null | undefined, readonly item: { readonly id: string, readonly label: string, readonly values: ReadonlyArray<{ readonly value?: unknown | null | undefined, readonly text: string, readonly attribute: { readonly id: string, readonly label: string } }> }, readonly dimensions: ReadonlyArray<{ readonly points: number, readonly dimension: { readonly id: string } }>, readonly reasons: ReadonlyArray<{ readonly text: string }>, readonly concerns: ReadonlyArray<{ readonly text: string }> }> }, readonly compared: { readonly nodes: ReadonlyArray<{ readonly item: { readonly id: string }, readonly highlights: ReadonlyArray<{ readonly kind: HighlightKind, readonly text: string }>, readonly betterBuy?: { readonly text: string, readonly match: { readonly item: { readonly id: string } } } | null | undefined }> }, readonly shortlist: ReadonlyArray<{ readonly score: number, readonly utility?: number | null | undefined, readonly item: { readonly id: string, readonly label: string, readonly values: ReadonlyArray<{ readonly value?: unknown | null | undefined, readonly text: string, readonly attribute: { readonly id: string, readonly label: string } }> }, readonly dimensions: ReadonlyArray<{ readonly points: number, readonly dimension: { readonly id: string } }>, readonly reasons: ReadonlyArray<{ readonly text: string }>, readonly concerns: ReadonlyArray<{ readonly text: string }>, readonly highlights: ReadonlyArray<{ readonly kind: HighlightKind, readonly text: string }>, readonly betterBuy?: { readonly text: string, readonly match: { readonly item: { readonly id: string } } } | null | undefined }>, readonly impasse?: { readonly text: string } | null | undefined, readonly conflicts: ReadonlyArray<{ readonly kind: ConflictKind, readonly text: string, readonly requirements: ReadonlyArray<{ readonly id: string }> }>, readonly diagnoses: ReadonlyArray<{ readonly matchCount: number, readonly text: string, readonly requirements: ReadonlyArray<{ readonly id: string }>, readonly repairs: ReadonlyArray<{ readonly text: string, readonly matchCount: number, readonly input: ReadonlyArray<unknown>, readonly changes: ReadonlyArray<{ readonly to?: unknown | null | undefined, readonly requirement: { readonly id: string } }>, readonly items: ReadonlyArray<{ readonly id: string, readonly label: string }>, readonly gains: ReadonlyArray<{ readonly text: string }>, readonly serves: ReadonlyArray<{ readonly text: string }> }> }>, readonly repairs: ReadonlyArray<{ readonly text: string, readonly matchCount: number, readonly input: ReadonlyArray<unknown>, readonly changes: ReadonlyArray<{ readonly to?: unknown | null | undefined, readonly requirement: { readonly id: string } }>, readonly items: ReadonlyArray<{ readonly id: string, readonly label: string }>, readonly gains: ReadonlyArray<{ readonly text: string }>, readonly serves: ReadonlyArray<{ readonly text: string }> }>, readonly nearMisses: ReadonlyArray<{ readonly item: { readonly id: string, readonly label: string }, readonly misses: ReadonlyArray<{ readonly text: string, readonly by?: number | null | undefined }> }>, readonly whyNot?: { readonly isMatch: boolean, readonly text: string }, readonly facets?: ReadonlyArray<{ readonly id: string, readonly attribute: { readonly label: string, readonly unit?: string | null | undefined }, readonly values: ReadonlyArray<{ readonly value: unknown, readonly label: string, readonly count: number }>, readonly range?: { readonly min: number, readonly max: number } | null | undefined, readonly histogram: ReadonlyArray<{ readonly from: number, readonly to: number, readonly count: number }> }> } };

export type ConsultedRepairFragment = { readonly text: string, readonly matchCount: number, readonly input: ReadonlyArray<unknown>, readonly changes: ReadonlyArray<{ readonly to?: unknown | null | undefined, readonly requirement: { readonly id: string } }>, readonly items: ReadonlyArray<{ readonly id: string, readonly label: string }>, readonly gains: ReadonlyArray<{ readonly text: string }>, readonly serves: ReadonlyArray<{ readonly text: string }> };

export type ConsultedMatchFragment = { readonly score: number, readonly utility?: number | null | undefined, readonly item: { readonly id: string, readonly label: string, readonly values: ReadonlyArray<{ readonly value?: unknown | null | undefined, readonly text: string, readonly attribute: { readonly id: string, readonly label: string } }> }, readonly dimensions: ReadonlyArray<{ readonly points: number, readonly dimension: { readonly id: string } }>, readonly reasons: ReadonlyArray<{ readonly text: string }>, readonly concerns: ReadonlyArray<{ readonly text: string }> };

export type ComparedMatchFragment = { readonly item: { readonly id: string }, readonly highlights: ReadonlyArray<{ readonly kind: HighlightKind, readonly text: string }>, readonly betterBuy?: { readonly text: string, readonly match: { readonly item: { readonly id: string } } } | null | undefined };

export type ConsultInCypherQueryVariables = Exact<{
  input: ConsultationInput;
  first: Scalars['Int']['input'];
}>;


export type ConsultInCypherQuery = { readonly recommend: { readonly cypher: string } };

export type McpDomainsQueryVariables = Exact<{
  language?: InputMaybe<Scalars['String']['input']>;
}>;


export type McpDomainsQuery = { readonly domains: ReadonlyArray<{ readonly id: string, readonly label: string, readonly description?: string | null | undefined, readonly productCount: number }> };

export type McpVocabularyQueryVariables = Exact<{ [key: string]: never; }>;


export type McpVocabularyQuery = { readonly domains: ReadonlyArray<{ readonly id: string, readonly customerProperties: ReadonlyArray<{ readonly id: string, readonly formula?: string | null | undefined }>, readonly attributes: ReadonlyArray<{ readonly id: string, readonly internal: boolean, readonly linkedAttributes: ReadonlyArray<{ readonly id: string, readonly internal: boolean }> }>, readonly dimensions: ReadonlyArray<{ readonly id: string }> }> };

export type McpDomainQueryVariables = Exact<{
  domain: Scalars['ID']['input'];
  language?: InputMaybe<Scalars['String']['input']>;
}>;


export type McpDomainQuery = { readonly domain: { readonly id: string, readonly label: string, readonly description?: string | null | undefined, readonly productCount: number, readonly languages: ReadonlyArray<string>, readonly customerProperties: ReadonlyArray<{ readonly id: string, readonly label: string, readonly question?: string | null | undefined, readonly kind: AttributeKind, readonly date: boolean, readonly unit?: string | null | undefined, readonly ordered: boolean, readonly multiple: boolean, readonly internal: boolean, readonly formula?: string | null | undefined, readonly texts?: ReadonlyArray<string> | null | undefined, readonly needs: ReadonlyArray<{ readonly id: string }>, readonly range?: { readonly min: number, readonly max: number } | null | undefined, readonly dateRange?: { readonly min: string, readonly max: string } | null | undefined, readonly concepts: ReadonlyArray<{ readonly id: string, readonly label: string, readonly broader: ReadonlyArray<{ readonly id: string }> }>, readonly linkedAttributes: ReadonlyArray<{ readonly id: string, readonly internal: boolean }> }>, readonly attributes: ReadonlyArray<{ readonly id: string, readonly label: string, readonly question?: string | null | undefined, readonly kind: AttributeKind, readonly date: boolean, readonly unit?: string | null | undefined, readonly ordered: boolean, readonly multiple: boolean, readonly internal: boolean, readonly formula?: string | null | undefined, readonly texts?: ReadonlyArray<string> | null | undefined, readonly needs: ReadonlyArray<{ readonly id: string }>, readonly range?: { readonly min: number, readonly max: number } | null | undefined, readonly dateRange?: { readonly min: string, readonly max: string } | null | undefined, readonly concepts: ReadonlyArray<{ readonly id: string, readonly label: string, readonly broader: ReadonlyArray<{ readonly id: string }> }>, readonly linkedAttributes: ReadonlyArray<{ readonly id: string, readonly internal: boolean }> }>, readonly dimensions: ReadonlyArray<{ readonly id: string, readonly label: string }> } };

export type McpAttributeQueryVariables = Exact<{
  domain: Scalars['ID']['input'];
  attribute: Scalars['ID']['input'];
  language?: InputMaybe<Scalars['String']['input']>;
}>;


export type McpAttributeQuery = { readonly domain: { readonly attribute: { readonly description?: string | null | undefined, readonly operators: ReadonlyArray<string>, readonly id: string, readonly label: string, readonly question?: string | null | undefined, readonly kind: AttributeKind, readonly date: boolean, readonly unit?: string | null | undefined, readonly ordered: boolean, readonly multiple: boolean, readonly internal: boolean, readonly formula?: string | null | undefined, readonly texts?: ReadonlyArray<string> | null | undefined, readonly needs: ReadonlyArray<{ readonly id: string }>, readonly range?: { readonly min: number, readonly max: number } | null | undefined, readonly dateRange?: { readonly min: string, readonly max: string } | null | undefined, readonly concepts: ReadonlyArray<{ readonly id: string, readonly label: string, readonly broader: ReadonlyArray<{ readonly id: string }> }>, readonly linkedAttributes: ReadonlyArray<{ readonly id: string, readonly internal: boolean }> } } };

export type McpDescribedFragment = { readonly id: string, readonly label: string, readonly question?: string | null | undefined, readonly kind: AttributeKind, readonly date: boolean, readonly unit?: string | null | undefined, readonly ordered: boolean, readonly multiple: boolean, readonly internal: boolean, readonly formula?: string | null | undefined, readonly texts?: ReadonlyArray<string> | null | undefined, readonly needs: ReadonlyArray<{ readonly id: string }>, readonly range?: { readonly min: number, readonly max: number } | null | undefined, readonly dateRange?: { readonly min: string, readonly max: string } | null | undefined, readonly concepts: ReadonlyArray<{ readonly id: string, readonly label: string, readonly broader: ReadonlyArray<{ readonly id: string }> }>, readonly linkedAttributes: ReadonlyArray<{ readonly id: string, readonly internal: boolean }> };

export type McpRecommendQueryVariables = Exact<{
  input: ConsultationInput;
  columns?: InputMaybe<ReadonlyArray<Scalars['ID']['input']> | Scalars['ID']['input']>;
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type McpRecommendQuery = { readonly recommend: { readonly totalCount: number, readonly requirements: ReadonlyArray<{ readonly text: string, readonly strength: Strength }>, readonly ordering: { readonly text?: string | null | undefined }, readonly matches: { readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null | undefined }, readonly nodes: ReadonlyArray<{ readonly item: { readonly id: string, readonly label: string, readonly url?: string | null | undefined, readonly values: ReadonlyArray<{ readonly text: string }>, readonly variants: ReadonlyArray<{ readonly id: string }> }, readonly reasons: ReadonlyArray<{ readonly text: string }>, readonly concerns: ReadonlyArray<{ readonly text: string }>, readonly highlights: ReadonlyArray<{ readonly text: string }>, readonly betterBuy?: { readonly text: string, readonly match: { readonly item: { readonly id: string } } } | null | undefined }> }, readonly nextQuestion?: { readonly text: string, readonly multiple: boolean, readonly skip: unknown, readonly attribute?: { readonly id: string } | null | undefined, readonly answers: ReadonlyArray<{ readonly label: string, readonly examples: ReadonlyArray<string>, readonly count: number, readonly consultation: unknown }> } | null | undefined } };

export type McpSearchQueryVariables = Exact<{
  input: ConsultationInput;
  columns?: InputMaybe<ReadonlyArray<Scalars['ID']['input']> | Scalars['ID']['input']>;
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type McpSearchQuery = { readonly recommend: { readonly totalCount: number, readonly requirements: ReadonlyArray<{ readonly text: string, readonly strength: Strength }>, readonly matches: { readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null | undefined }, readonly nodes: ReadonlyArray<{ readonly item: { readonly id: string, readonly label: string, readonly url?: string | null | undefined, readonly values: ReadonlyArray<{ readonly text: string }>, readonly variants: ReadonlyArray<{ readonly id: string }> }, readonly reasons: ReadonlyArray<{ readonly text: string, readonly requirements: ReadonlyArray<{ readonly id: string }> }>, readonly concerns: ReadonlyArray<{ readonly text: string }> }> } } };

export type McpDeadEndQueryVariables = Exact<{
  input: ConsultationInput;
}>;


export type McpDeadEndQuery = { readonly recommend: { readonly impasse?: { readonly text: string } | null | undefined, readonly conflicts: ReadonlyArray<{ readonly text: string }>, readonly repairs: ReadonlyArray<{ readonly text: string, readonly matchCount: number, readonly consultation: unknown, readonly items: ReadonlyArray<{ readonly id: string, readonly label: string }> }> } };

export type McpWhyNotQueryVariables = Exact<{
  input: ConsultationInput;
  item: Scalars['ID']['input'];
}>;


export type McpWhyNotQuery = { readonly recommend: { readonly whyNot: { readonly isMatch: boolean, readonly text: string, readonly item: { readonly id: string, readonly label: string }, readonly first?: { readonly item: { readonly id: string, readonly label: string } } | null | undefined } } };

export type McpComparedQueryVariables = Exact<{
  input: ConsultationInput;
  item: Scalars['ID']['input'];
  columns?: InputMaybe<ReadonlyArray<Scalars['ID']['input']> | Scalars['ID']['input']>;
}>;


export type McpComparedQuery = { readonly recommend: { readonly whyNot: { readonly item: { readonly id: string, readonly label: string, readonly url?: string | null | undefined, readonly values: ReadonlyArray<{ readonly value?: unknown | null | undefined, readonly text: string, readonly attribute: { readonly id: string, readonly internal: boolean } }> }, readonly misses: ReadonlyArray<{ readonly text: string }> } } };

export type McpDetailsQueryVariables = Exact<{
  domain: Scalars['ID']['input'];
  item: Scalars['ID']['input'];
  language?: InputMaybe<Scalars['String']['input']>;
}>;


export type McpDetailsQuery = { readonly item?: { readonly description?: string | null | undefined, readonly variants: ReadonlyArray<{ readonly id: string, readonly values: ReadonlyArray<{ readonly text: string, readonly attribute: { readonly id: string, readonly internal: boolean } }> }> } | null | undefined };

export type McpListedFragment = { readonly id: string, readonly label: string, readonly url?: string | null | undefined, readonly values: ReadonlyArray<{ readonly text: string }>, readonly variants: ReadonlyArray<{ readonly id: string }> };
