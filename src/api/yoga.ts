import { GraphQLError, getOperationAST } from "graphql";
import { createYoga, maskError, type Plugin } from "graphql-yoga";
import { OntorecError } from "../errors.ts";
import { acceptedLanguages, type Context, createContext, type Services } from "./context.ts";
import { parseWithinLimits } from "./document-limits.ts";
import { openingExample } from "./graphiql.ts";
import { withRetries } from "./retry.ts";
import { createSchema } from "./schema.ts";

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

/** Counts each answer's errors, and logs those that are bugs. */
function reporting({ log }: Services, onError: ApiOptions["onError"]): Plugin<Context> {
  return {
    onExecute: ({ args }) => ({
      onExecuteDone({ result }) {
        const [first] = ("errors" in result && result.errors) || [];
        if (!first) return;
        const cause: Error = first.originalError ?? first;
        const isBug = first.path !== undefined && !(cause instanceof OntorecError || cause instanceof GraphQLError);
        onError?.(cause instanceof OntorecError ? cause.code : isBug ? "INTERNAL_SERVER_ERROR" : "BAD_REQUEST");
        const requestId = args.contextValue.request.headers.get("x-request-id") ?? undefined;
        if (isBug) log?.({ level: "error", message: cause.stack ?? cause.message, requestId });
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
