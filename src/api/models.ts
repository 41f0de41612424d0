import type { Scalar } from "../algebra/value.ts";
import type { Requirement } from "../engine/consultation/requirement.ts";
import type { Reason } from "../engine/explanation/reason.ts";
import type { DimensionScore } from "../engine/ranking/breakdown.ts";
import type { Scope } from "../engine/scope.ts";
import type { Attribute, Concept, Dimension, Item, Rule } from "../knowledge/model.ts";
import type { Scoped } from "./context.ts";

// What stands behind each GraphQL type: `XModel` for the type `X`. scripts/generate-types.ts reads these names.

export type { Match as MatchModel } from "../engine/match.ts";
export type { Page as MatchConnectionModel, Recommendation as RecommendationModel } from "../engine/recommendation.ts";
export type DomainModel = Scope;
export type AttributeModel = Scoped<Attribute>;
export type ConceptModel = Scoped<Concept>;
export type DimensionModel = Scoped<Dimension>;
export type RuleModel = Scoped<Rule>;
export type ItemModel = Scoped<Item>;
export type AttributeValueModel = Scoped<{ attribute: Attribute; members: readonly Scalar[]; multiple: boolean }>;
export type RequirementModel = Scoped<Requirement>;
export type ReasonModel = Scoped<Reason>;
export type DimensionScoreModel = Scoped<DimensionScore>;
