import { GraphQLError, getOperationAST } from "graphql";
import { createYoga, maskError, type Plugin } from "graphql-yoga";
import { OntorecError } from "../errors.ts";
import { acceptedLanguages, type Context, createContext, type Services } from "./context.ts";
import { openingExample } from "./graphiql.ts";
import { withRetries } from "./retry.ts";
import { createSchema } from "./schema.ts";

const retryOnReload: Plugin<Context> = {
  onExecute({ executeFn, setExecuteFn, args }) {
    // A mutation's earlier fields may have taken effect, so each of them retries by itself.
    if (getOperationAST(args.document, args.operationName)?.operation !== "query") return;
    setExecuteFn((executionArgs) => withRetries(args.contextValue.reading, () => executeFn(executionArgs)));
  },
};

/** Shows deliberate errors with their codes. Any other is logged and masked. */
function showDeliberate(error: unknown, message: string): Error {
  if (!(error instanceof GraphQLError && error.originalError instanceof OntorecError)) return maskError(error, message);
  error.extensions.code = error.originalError.code;
  return error;
}

/** The GraphQL endpoint, as a handler for Node's HTTP server or for `fetch`. */
export function createApi(services: Services) {
  return createYoga({
    schema: createSchema(),
    context: ({ request }) =>
      createContext(
        services,
        acceptedLanguages(request.headers.get("accept-language")),
        /^Bearer +(.+)$/i.exec(request.headers.get("authorization") ?? "")?.[1],
      ),
    plugins: [retryOnReload],
    maskedErrors: { maskError: showDeliberate },
    logging: "warn",
    landingPage: false,
    multipart: false,
    graphiql: async () => ({ title: "Ontorec", defaultQuery: await openingExample(services.store) }),
    // The bundled GraphiQL needs no other host. It is large, so it is loaded only when someone opens it.
    renderGraphiQL: async (options) => (await import("@graphql-yoga/render-graphiql")).renderGraphiQL(options),
  });
}
