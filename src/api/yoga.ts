import { GraphQLError, getOperationAST } from "graphql";
import { createYoga, maskError, type Plugin } from "graphql-yoga";
import { OntorecError } from "../errors.ts";
import { acceptedLanguages, type Context, createContext, type Services } from "./context.ts";
import { parseWithinLimits } from "./document-limits.ts";
import { openingExample } from "./graphiql.ts";
import { withRetries } from "./retry.ts";
import { createSchema } from "./schema.ts";

const BUG = "INTERNAL_SERVER_ERROR";

const retryOnReload: Plugin<Context> = {
  onExecute({ executeFn, setExecuteFn, args }) {
    // A mutation's earlier fields may have taken effect, so each of them retries by itself.
    if (getOperationAST(args.document, args.operationName)?.operation !== "query") return;
    setExecuteFn((executionArgs) => withRetries(args.contextValue, () => executeFn(executionArgs)));
  },
};

/** Shows deliberate errors with their codes. Any other is logged and masked. */
function showDeliberate(error: unknown, message: string): Error {
  if (!(error instanceof GraphQLError && error.originalError instanceof OntorecError)) return maskError(error, message);
  error.extensions.code = error.originalError.code;
  return error;
}

interface ApiOptions {
  readonly origins?: readonly string[];
  readonly onError?: (code: string) => void;
}

/** An error of a field that nobody threw on purpose is a bug. */
function codeOf({ originalError: cause, path }: GraphQLError): string {
  if (cause instanceof OntorecError) return cause.code;
  return path && cause && !(cause instanceof GraphQLError) ? BUG : "BAD_REQUEST";
}

/** Counts each code once for an answer, and logs its bugs. One in a long list would otherwise repeat for each entry. */
function reporting({ log }: Services, onError: ApiOptions["onError"]): Plugin<Context> {
  return {
    onExecute: ({ args }) => ({
      onExecuteDone({ result }) {
        const errors: readonly GraphQLError[] = ("errors" in result && result.errors) || [];
        for (const code of new Set(errors.map(codeOf))) onError?.(code);
        const bugs = errors.filter((error) => codeOf(error) === BUG).map((it) => it.originalError?.stack ?? it.message);
        for (const message of new Set(bugs))
          log?.({
            level: "error",
            message,
            requestId: args.contextValue.request.headers.get("x-request-id") ?? undefined,
          });
      },
    }),
  };
}

const limitDocuments: Plugin = { onParse: ({ setParseFn }) => setParseFn(parseWithinLimits) };

/** The GraphQL endpoint, as a handler for Node's HTTP server or for `fetch`. */
export function createApi(services: Services, { origins = [], onError }: ApiOptions = {}) {
  return createYoga({
    schema: createSchema(),
    context: ({ request: { headers } }) =>
      createContext(services, acceptedLanguages(headers.get("accept-language")), headers.get("authorization")),
    plugins: [limitDocuments, retryOnReload, reporting(services, onError)],
    cors: origins.length > 0 && {
      origin: [...origins],
      credentials: false,
      exposedHeaders: ["x-request-id"],
      maxAge: 600,
    },
    // A framework that mounts the handler under a prefix leaves that in the URL that Yoga reads.
    graphqlEndpoint: "*",
    maskedErrors: { maskError: showDeliberate },
    logging: services.log ? false : "warn",
    landingPage: false,
    multipart: false,
    graphiql: async () => ({
      title: "Ontorec",
      endpoint: "graphql",
      defaultQuery: await openingExample(services.store),
    }),
    // The bundled GraphiQL needs no other host. It is large, so it is loaded only when someone opens it.
    renderGraphiQL: async (options) => (await import("@graphql-yoga/render-graphiql")).renderGraphiQL(options),
  });
}
