import { type DocumentNode, execute, type GraphQLSchema, parse } from "graphql";
import { Access } from "../api/access.ts";
import { createContext, type Services } from "../api/context.ts";
import { withRetries } from "../api/execution.ts";
import { createSchema } from "../api/schema.ts";
import { readGraphqlFolder } from "../api/type-definitions.ts";

export type LocalServices = Omit<Services, "access">;

let api: { schema: GraphQLSchema; document: DocumentNode } | undefined;

/** Runs an operation of `graphql/operations/` in this process, so that the terminal shows what the API would. */
export async function runOperation<Data>(
  services: LocalServices,
  operationName: string,
  variables: object,
): Promise<Data> {
  api ??= { schema: createSchema(), document: parse(readGraphqlFolder("operations").join("\n")) };
  const contextValue = createContext({ ...services, access: new Access({ open: true }) });
  const args = { ...api, operationName, variableValues: { ...variables }, contextValue };
  const { data, errors: [error] = [] } = await withRetries(contextValue, () => execute(args));
  if (error) throw error.originalError ?? error;
  return data as Data;
}
