/** The codes are part of the API: GraphQL errors carry them in `extensions.code`. */
export type ErrorCode =
  | "INVALID_KNOWLEDGE_BASE"
  | "UNKNOWN_DOMAIN"
  | "UNKNOWN_ATTRIBUTE"
  | "UNKNOWN_CONCEPT"
  | "UNKNOWN_DIMENSION"
  | "UNKNOWN_ITEM"
  | "UNKNOWN_REVISION"
  | "UNKNOWN_CRITIQUE"
  | "INVALID_CRITIQUE"
  | "AMBIGUOUS_NAME"
  | "INVALID_REQUIREMENT"
  | "INVALID_ARGUMENT"
  | "LIMIT_EXCEEDED"
  | "UNAUTHENTICATED"
  | "FORBIDDEN"
  | "ISSUER_UNAVAILABLE"
  | "NOT_EDITABLE"
  | "EDIT_CONFLICT"
  | "CATALOG_CHANGED"
  | "STORE_UNAVAILABLE"
  | "STORE_FAILED"
  | "UNSUPPORTED_FORMAT"
  | "LOCAL_NEO4J";

/** A deliberate error, written for the user. Any other error is a bug, and the API masks it. */
export class OntorecError extends Error {
  override readonly name = "OntorecError";

  constructor(
    readonly code: ErrorCode,
    readonly what: string,
    readonly hint = "",
    options?: ErrorOptions,
  ) {
    super(hint ? `${what} ${hint}` : what, options);
  }
}

/** For lookups that earlier validation guarantees. */
export function present<T>(value: T | null | undefined, what = "a value"): T {
  if (value === undefined || value === null) throw new Error(`Expected ${what}.`);
  return value;
}
