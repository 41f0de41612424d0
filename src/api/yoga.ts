import { type DocumentNode, GraphQLError, getOperationAST } from "graphql";
import { createYoga, maskError, type Plugin } from "graphql-yoga";
import { OntorecError } from "../errors.ts";
import { acceptedLanguages, type Context, createContext, type Services } from "./context.ts";
import { checkParameters, documentCache, parseWithinLimits } from "./document-limits.ts";
import { withinCost, withRetries } from "./execution.ts";
import { openingExample } from "./graphiql.ts";
import { forTheOperator } from "./log.ts";
import { createSchema } from "./schema.ts";

const BUG = "INTERNAL_SERVER_ERROR";

const supervise: Plugin<Context> = {
  onExecute({ executeFn, setExecuteFn, args }) {
    // A mutation's earlier fields may have taken effect, so each of them retries by itself.
    const run = getOperationAST(args.document, args.operationName)?.operation === "query" ? withRetries : withinCost;
    setExecuteFn((executionArgs) => run(args.contextValue, () => executeFn(executionArgs)));
  },
};

/** Shows deliberate errors with their codes. Any other is logged and masked. */
function showDeliberate(error: unknown, message: string): Error {
  if (error instanceof GraphQLError && error.originalError instanceof OntorecError) {
    error.extensions.code = error.originalError.code;
    return error;
  }
  const shown = maskError(error, message);
  if (shown instanceof GraphQLError) shown.extensions.code ??= "BAD_REQUEST";
  return shown;
}

interface ApiOptions {
  readonly origins?: readonly string[];
  readonly onError?: (code: string) => void;
  /** In place of the usual ones. */
  readonly servicesFor?: (request: Request) => Promise<Services>;
}

/** An error of a field that nobody threw on purpose is a bug. */
function codeOf({ originalError: cause, path }: GraphQLError): string {
  if (cause instanceof OntorecError) return cause.code;
  return path && cause && !(cause instanceof GraphQLError) ? BUG : "BAD_REQUEST";
}

/** Bugs, and faults that only the operator can mend. */
function forTheLog(error: GraphQLError): string[] {
  const code = codeOf(error);
  const thrown = error.originalError ?? error;
  return code === BUG ? [thrown.stack ?? thrown.message] : forTheOperator(code, thrown);
}

/** Counts and logs each kind of error once for an answer. One in a long list would otherwise repeat for each entry. */
function logErrors({ log }: Services, onError: ApiOptions["onError"]): Plugin<Context> {
  return {
    onExecute: ({ args }) => ({
      onExecuteDone({ result }) {
        const errors: readonly GraphQLError[] = ("errors" in result && result.errors) || [];
        for (const code of new Set(errors.map(codeOf))) onError?.(code);
        const requestId = errors[0] && (args.contextValue.request.headers.get("x-request-id") ?? undefined);
        for (const message of new Set(errors.flatMap(forTheLog))) log?.({ level: "error", message, requestId });
      },
    }),
  };
}

const limitDocuments: Plugin = {
  onParams: ({ params }) => checkParameters(params),
  onParse: ({ setParseFn }) => setParseFn(parseWithinLimits),
};

/** The GraphQL endpoint, as a handler for Node's HTTP server or for `fetch`. */
export function createApi(services: Services, { origins = [], onError, servicesFor }: ApiOptions = {}) {
  const contextFor = ({ headers }: Request, own: Services) =>
    createContext(own, acceptedLanguages(headers.get("accept-language")), headers.get("authorization"));
  return createYoga({
    schema: createSchema(),
    context: ({ request }) =>
      servicesFor?.(request).then((own) => contextFor(request, own)) ?? contextFor(request, services),
    plugins: [limitDocuments, supervise, logErrors(services, onError)],
    parserAndValidationCache: { documentCache: documentCache<DocumentNode>(), errorCache: documentCache<Error>() },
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
