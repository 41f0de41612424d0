/** One thing that happened. It never holds a token, a query, its variables or a user's id. */
export interface LogEntry {
  readonly level: "info" | "warn" | "error";
  readonly message: string;
  /** Also in the response's `x-request-id` header. */
  readonly requestId?: string;
  readonly method?: string;
  readonly route?: string;
  readonly status?: number;
  readonly milliseconds?: number;
}

export type Log = (entry: LogEntry) => void;
