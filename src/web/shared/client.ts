import { createContext } from "preact";
import { ENGLISH, type Words } from "./words.ts";

/** The text of a GraphQL operation, with the types of its result and variables. */
export type Operation<Result, Variables> = string & { readonly types?: (variables: Variables) => Result };

export class ApiError extends Error {
  constructor(
    message: string,
    readonly code?: string,
  ) {
    super(message);
  }
}

/** Where requests go, and in whose name. */
export interface Api {
  readonly url: string;
  /** When it changes, all is asked again. */
  readonly version?: string;
  /** Sent as a bearer token. It is asked for at each request, so that it can be renewed. */
  token?(): string | undefined | Promise<string | undefined>;
  /** Gives the error to show in place of one that is meant for a developer. */
  reword?(error: ApiError, words: Words): ApiError;
}

export const ApiContext = createContext<Api>({ url: "graphql" });
export const UNREACHABLE = "UNREACHABLE";

interface SendOptions {
  readonly api: Api;
  readonly signal?: AbortSignal;
  /** Lets the request outlive the page. */
  readonly keepalive?: boolean;
  /** The languages to ask for, and to word a failure in. */
  readonly words?: Words;
}

interface Answer<Result> {
  readonly data?: Result;
  readonly errors?: readonly { message: string; extensions?: { code?: string } }[];
}

export async function send<Result, Variables>(
  query: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  { api, words = ENGLISH, ...options }: SendOptions,
): Promise<Result> {
  const fail = (message: string, code?: string): never => {
    const error = new ApiError(message, code);
    throw (options.signal?.aborted ? undefined : api.reword?.(error, words)) ?? error;
  };
  const token = await api.token?.();
  const response = await fetch(api.url, {
    ...options,
    method: "POST",
    headers: {
      "content-type": "application/json",
      "accept-language": words.wanted.join(),
      ...(token ? { authorization: `Bearer ${token}` } : {}),
    },
    body: JSON.stringify({ query, variables }),
  }).catch(() => fail(words.t("failure.unreachable"), UNREACHABLE));
  const { data, errors: [error] = [] }: Answer<Result> = await response.json().catch(() => ({}));
  if (error) return fail(error.message, error.extensions?.code);
  return data ?? fail(words.t("failure.status", { status: response.status }));
}
