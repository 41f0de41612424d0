import { subjectOf, toInput } from "../../engine/consultation/requirement.ts";
import { describeRequirement } from "../../engine/explanation/phrases.ts";
import { checkCount } from "../../engine/limits.ts";
import { scoped, scopedAll } from "../context.ts";
import { fromCursor, toCursor } from "../cursor.ts";
import type { Resolvers } from "../generated/schema-types.ts";

export const recommendationResolvers = {
  Recommendation: {
    domain: ({ scope }) => scope,
    requirements: ({ scope, plan }) => scopedAll(scope, plan.consultation.requirements),
    totalCount: (recommendation) => recommendation.totalCount(),
    matches: (recommendation, { first, after }) => recommendation.matches(first, fromCursor(after)),
    cypher: async (recommendation, { first }) => {
      const limit = typeof first === "number" ? checkCount("first", first) : undefined;
      // The embedded store starts without Neo4j's driver.
      const { matchesStatement } = await import("../../store/neo4j/explaining-statements.ts");
      return matchesStatement(await recommendation.grounds(), limit);
    },
  },
  MatchConnection: {
    nodes: ({ matches }) => matches,
    pageInfo: ({ matches, offset, hasMore }) => ({
      hasNextPage: hasMore,
      endCursor: matches.length > 0 ? toCursor(offset + matches.length) : null,
    }),
  },
  Match: {
    item: ({ scope, item }) => scoped(scope, item),
    parts: (match) => match.parts(),
    utility: (match) => match.utility(),
    dimensions: (match) => scopedAll(match.scope, match.dimensions()),
    reasons: (match, { repeats }) => {
      const reasons = match.reasons(repeats);
      return Array.isArray(reasons)
        ? scopedAll(match.scope, reasons)
        : reasons.then((it) => scopedAll(match.scope, it));
    },
    concerns: (match) => scopedAll(match.scope, match.concerns()),
  },
  DimensionScore: { dimension: ({ scope, dimension }) => scoped(scope, dimension) },
  Reason: {
    shortText: ({ text, shortened }) => shortened?.() ?? text,
    requirements: ({ scope, requirements }) => scopedAll(scope, requirements),
    rule: ({ scope, rule }) => rule && scoped(scope, rule),
  },
  Requirement: {
    attribute: subjectOf,
    text: (requirement) => describeRequirement(requirement, requirement.scope.words),
    fromCritique: ({ fromCritique }) => fromCritique ?? false,
    strength: ({ hard }) => (hard ? "HARD" : "SOFT"),
    input: ({ isOffered, ...requirement }) =>
      requirement.joint && !requirement.group ? null : { ...toInput(requirement), ...(isOffered && { id: undefined }) },
  },
} satisfies Resolvers;
