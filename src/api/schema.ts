import { makeExecutableSchema } from "@graphql-tools/schema";
import { defaultFieldResolver, type GraphQLSchema, isObjectType } from "graphql";
import { meterFields } from "./cost.ts";
import { choiceResolvers } from "./resolvers/choice.ts";
import { conversationResolvers } from "./resolvers/conversation.ts";
import { diagnosisResolvers } from "./resolvers/diagnosis.ts";
import { domainResolvers } from "./resolvers/domain.ts";
import { facetResolvers } from "./resolvers/facets.ts";
import { historyResolvers } from "./resolvers/history.ts";
import { hybridResolvers } from "./resolvers/hybrid.ts";
import { itemResolvers } from "./resolvers/item.ts";
import { queryResolvers } from "./resolvers/query.ts";
import { recommendationResolvers } from "./resolvers/recommendation.ts";
import { workbenchResolvers } from "./resolvers/workbench.ts";
import { workspaceResolvers } from "./resolvers/workspace.ts";
import { readTypeDefinitions } from "./type-definitions.ts";

export function createSchema(): GraphQLSchema {
  const resolvers = [
    queryResolvers,
    domainResolvers,
    itemResolvers,
    recommendationResolvers,
    choiceResolvers,
    diagnosisResolvers,
    facetResolvers,
    conversationResolvers,
    historyResolvers,
    hybridResolvers,
    workbenchResolvers,
    workspaceResolvers,
  ];
  // The definitions are validated by the tests.
  const schema = makeExecutableSchema({ typeDefs: readTypeDefinitions(), resolvers, assumeValidSDL: true });
  readNullAsDefault(schema);
  meterFields(schema);
  rejectInsteadOfThrowing(schema);
  return schema;
}

/** GraphQL applies an argument's default only when it is left out, but clients often send null for "not set". */
function readNullAsDefault(schema: GraphQLSchema): void {
  for (const field of ownFields(schema)) {
    const defaulted = field.args.filter(({ defaultValue }) => defaultValue !== undefined);
    if (defaulted.length === 0) continue;
    const resolve = field.resolve ?? defaultFieldResolver;
    field.resolve = (source, args, context, info) => {
      const defaults = Object.fromEntries(
        defaulted.map(({ name, defaultValue }) => [name, args[name] ?? defaultValue]),
      );
      return resolve(source, { ...args, ...defaults }, context, info);
    };
  }
}

/**
 * When a list's member throws, the executor forgets the members before it that are still under way. If one of those
 * then fails too, nothing handles that, and Node ends the process.
 */
function rejectInsteadOfThrowing(schema: GraphQLSchema): void {
  for (const field of ownFields(schema)) {
    const { resolve } = field;
    if (!resolve) continue;
    field.resolve = (source, args, context, info) => {
      try {
        return resolve(source, args, context, info);
      } catch (error) {
        return Promise.reject(error);
      }
    };
  }
}

function ownFields(schema: GraphQLSchema) {
  const ownTypes = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith("__"));
  return ownTypes.filter(isObjectType).flatMap((type) => Object.values(type.getFields()));
}
