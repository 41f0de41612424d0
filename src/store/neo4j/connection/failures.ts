import { Neo4jError } from "neo4j-driver";
import { OntorecError } from "../../../errors.ts";
import type { Neo4jSettings } from "./settings.ts";

export const OLDEST_VERSION = "5.26";

/** What Neo4j says, under several codes, once it has failed to write its log. */
const BROKEN = /No space left|Could not append transaction|critical error, and needs to be restarted/;
const OUT_OF_MEMORY = /OutOfMemory|MemoryLimit/;
const UNTRUSTED = /certificate is not trusted[\s\S]*?responded with: ([\w ]+)/;
const NOT_TLS = /before secure TLS connection was established|wrong version number|SSL routines/;
const NO_HOST = /ENOTFOUND|EAI_AGAIN/;
/** The server has answered the handshake with no version that the driver speaks, or is too old for what the driver sends. */
const TOO_OLD = /Unknown Bolt protocol version|does not support|Please upgrade to Neo4j/i;
const LEADER_CHANGED = /NotALeader|ForbiddenOnReadOnlyDatabase/;

/** With a routing address, the driver names the cause only in the error behind its own. */
function storyOf(error: unknown): string {
  return error instanceof Error ? `${error.message} ${storyOf(error.cause)}` : "";
}

/** Whether the connection itself failed, so that the server's last word is unknown. */
export function isCutOff(error: unknown): boolean {
  return error instanceof Neo4jError && /^(ServiceUnavailable|SessionExpired|N\/A|E[A-Z]+)$/.test(error.code);
}

/** Whether another try can help: for as long as there is time, a few times in quick succession, or not at all. */
export function prospectOf(error: unknown): "passing" | "doubtful" | "lasting" {
  if (!(error instanceof Neo4jError)) return "lasting";
  const story = storyOf(error);
  if ([BROKEN, UNTRUSTED, TOO_OLD].some((it) => it.test(story)) || error.code.includes("TimedOut")) return "lasting";
  // A member of a cluster has gone, or has stopped leading. The driver then asks for the routes again.
  if (error.code === "SessionExpired" || error.code.includes("NotALeader")) return "passing";
  if (isCutOff(error) || OUT_OF_MEMORY.test(error.code)) return "doubtful";
  return error.retryable ? "passing" : "lasting";
}

export function tooOld(version?: string, cause?: unknown): OntorecError {
  const what = `${version ? `Neo4j ${version}` : "This Neo4j"} is too old.`;
  return new OntorecError("STORE_UNAVAILABLE", what, `Ontorec needs ${OLDEST_VERSION} or later.`, { cause });
}

/** The driver's error as one that names the cause, and says what to do. */
export function explain(error: unknown, settings: Neo4jSettings): unknown {
  if (!(error instanceof Neo4jError)) return error;
  const code: string = error.code;
  const story = storyOf(error);
  const unavailable = (what: string, hint: string) =>
    new OntorecError("STORE_UNAVAILABLE", what, hint, { cause: error });
  const failed = (what: string, hint = "") => new OntorecError("STORE_FAILED", what, hint, { cause: error });

  if (code.endsWith(".Security.Forbidden"))
    return failed(`Neo4j's user lacks a privilege: ${error.message}`, "Grant those that docs/neo4j.md lists.");
  if (code.endsWith(".CredentialsExpired"))
    return unavailable("Neo4j wants the password changed first.", "Change it in Neo4j Browser or cypher-shell.");
  if (/\.(Unauthorized|AuthenticationRateLimit)$/.test(code)) {
    const what = settings.password === undefined ? "Neo4j wants a password." : "Neo4j refused the user or password.";
    return unavailable(what, "Check NEO4J_USERNAME and NEO4J_PASSWORD.");
  }
  if (code.includes(".Security.")) return unavailable(`Neo4j refused: ${error.message}`, "Check the user's login.");
  if (/\.DatabaseNotFound$/.test(code) || /Illegal database name|database name/i.test(error.message)) {
    const name = settings.database === undefined ? "default database" : `database ${JSON.stringify(settings.database)}`;
    return unavailable(`Neo4j has no ${name}.`, "Check NEO4J_DATABASE.");
  }
  if (/TransactionLogError|TransactionCommitFailed/.test(code) || BROKEN.test(story)) {
    const hint = "Check whether its disk is full. Then restart it: nothing that was acknowledged is lost.";
    return failed("Neo4j could not write, and has stopped its database.", hint);
  }
  if (LEADER_CHANGED.test(code) && settings.uri.startsWith("bolt"))
    return failed("This Neo4j is read-only, or is not its cluster's leader.", "For a cluster, use a neo4j:// address.");
  if (/ReadOnly/.test(code)) return failed("The Neo4j database is read-only.");
  if (code.includes("TimedOut")) return unavailable("Neo4j took too long.", "Try again, or raise --neo4j-timeout.");
  if (OUT_OF_MEMORY.test(code))
    return failed("Neo4j ran out of memory.", "Raise its heap and dbms.memory.transaction.total.max.");
  if (code.endsWith(".DatabaseUnavailable"))
    return unavailable("Neo4j's database is not available.", "It may be starting or stopped.");
  if (!isCutOff(error) && code !== "ProtocolError")
    return error.retryable ? unavailable(`Neo4j is busy: ${error.message}`, "Try again.") : error;
  if (TOO_OLD.test(story)) return tooOld(undefined, error);
  return unavailable(...unreachable(story, settings.uri));
}

function unreachable(story: string, uri: string): [what: string, hint: string] {
  const [, fault] = UNTRUSTED.exec(story) ?? [];
  if (fault?.includes("ALTNAME"))
    return ["Neo4j's certificate is for another host name.", "Use the name that it was issued for."];
  if (fault?.includes("EXPIRED")) return ["Neo4j's certificate has expired.", "Renew it."];
  if (fault) {
    const hint = "Name its issuer's certificate in NODE_EXTRA_CA_CERTS, or write +ssc in place of +s to accept any.";
    return [`Neo4j's certificate is not trusted (${fault.trim()}).`, hint];
  }
  if (story.includes("responded HTTP")) return ["That is Neo4j's HTTP port.", "Use its Bolt port, usually 7687."];
  if (NO_HOST.test(story)) return ["Neo4j cannot be reached: its host name is unknown.", "Check the address."];
  const usesTls = /^\w+\+s/.test(uri);
  if (usesTls && NOT_TLS.test(story))
    return ["Neo4j did not take up TLS.", "If it has none, leave +s or +ssc out of the address."];
  if (!usesTls && /closed by server|ECONNRESET/.test(story))
    return ["Neo4j cannot be reached: it closed the connection.", "If it requires TLS, write neo4j+s:// or bolt+s://."];
  return ["Neo4j cannot be reached.", "Check that it is running, and its address."];
}
