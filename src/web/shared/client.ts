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

export interface SendOptions {
  readonly signal?: AbortSignal;
  /** Sent as a bearer token. */
  readonly key?: string;
  /** Lets the request outlive the page. */
  readonly keepalive?: boolean;
}

interface Answer<Result> {
  readonly data?: Result;
  readonly errors?: readonly { message: string; extensions?: { code?: string } }[];
}

export async function send<Result, Variables>(
  query: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  { key, ...options }: SendOptions = {},
): Promise<Result> {
  const response = await fetch("graphql", {
    ...options,
    method: "POST",
    headers: { "content-type": "application/json", ...(key ? { authorization: `Bearer ${key}` } : {}) },
    body: JSON.stringify({ query, variables }),
  }).catch(() => {
    throw new ApiError("The server cannot be reached.");
  });
  const { data, errors: [error] = [] }: Answer<Result> = await response.json().catch(() => ({}));
  if (error) throw new ApiError(error.message, error.extensions?.code);
  if (!data) throw new ApiError(`The server answered with status ${response.status}.`);
  return data;
}
