import { type DocumentNode, execute, type GraphQLSchema, parse } from "graphql";
import { Reading } from "../api/context.ts";
import { withRetries } from "../api/retry.ts";
import { createSchema } from "../api/schema.ts";
import { readGraphqlFolder } from "../api/type-definitions.ts";
import type { Store } from "../store/store.ts";

let api: { schema: GraphQLSchema; document: DocumentNode } | undefined;

/** Runs an operation of `graphql/operations/` in this process, so that the terminal shows what the API would. */
export async function runOperation<Data>(store: Store, operationName: string, variables: object): Promise<Data> {
  api ??= { schema: createSchema(), document: parse(readGraphqlFolder("operations").join("\n")) };
  const reading = new Reading(store);
  const args = { ...api, operationName, variableValues: { ...variables }, contextValue: { reading } };
  const { data, errors: [error] = [] } = await withRetries(reading, () => execute(args));
  if (error) throw error.originalError ?? error;
  return data as Data;
}
