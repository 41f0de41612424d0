import { OntorecError } from "../../../errors.ts";

export interface Neo4jSettings {
  readonly uri: string;
  readonly username?: string;
  readonly password?: string;
  readonly database?: string;
  /** How long to wait for a server that says nothing. */
  readonly timeoutSeconds?: number;
}

/** Enough for a long collection of garbage, or for a cluster to elect a leader. */
export const TIMEOUT_SECONDS = 10;
export const LONGEST_TIMEOUT_SECONDS = 3600;

export function checkSettings({ uri, timeoutSeconds = TIMEOUT_SECONDS }: Neo4jSettings): void {
  if (!/^(bolt|neo4j)(\+s|\+ssc)?:\/\/[^@]+$/.test(uri) || !URL.canParse(uri) || /^bolt.*\?/.test(uri)) {
    const hint =
      "Write bolt://HOST:7687, neo4j+s://HOST or local, and put the login in NEO4J_USERNAME and NEO4J_PASSWORD.";
    throw new OntorecError("INVALID_ARGUMENT", "That is not a Neo4j address.", hint);
  }
  if (!(timeoutSeconds > 0 && timeoutSeconds <= LONGEST_TIMEOUT_SECONDS)) {
    const what = `Neo4j's timeout must be above 0 and at most ${LONGEST_TIMEOUT_SECONDS} seconds.`;
    throw new OntorecError("INVALID_ARGUMENT", what);
  }
}
