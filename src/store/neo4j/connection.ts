import { setTimeout as sleep } from "node:timers/promises";
import neo4j, { type Driver, Neo4jError } from "neo4j-driver";
import { OntorecError } from "../../errors.ts";

export interface Neo4jSettings {
  readonly uri: string;
  readonly username?: string;
  readonly password?: string;
  readonly database?: string;
}

export type Parameters = Record<string, unknown>;
export type Run = <Row>(text: string, parameters?: Parameters) => Promise<Row[]>;

/** The driver's own timeouts do not end a wait for a frozen server, so each query has a deadline of ours. */
export const QUERY_DEADLINE_MS = 30_000;
const MOST_TRIES = 8;
const UNREACHABLE = ["ServiceUnavailable", "SessionExpired", "Neo.TransientError.General.DatabaseUnavailable"];

/** What Neo4j says, under several codes, once it has failed to write its log. */
const BROKEN = /No space left|Could not append transaction|critical error, and needs to be restarted/;

/** The driver, with deadlines and with errors that say what to do. */
export class Connection {
  /** How many statements have been sent. */
  queries = 0;
  private readonly driver: Driver;
  private readonly database?: string;

  constructor(private readonly settings: Neo4jSettings) {
    const { uri, username = "neo4j", password, database } = settings;
    if (!/^(bolt|neo4j)(\+s|\+ssc)?:\/\/[^@]+$/.test(uri) || !URL.canParse(uri) || /^bolt.*\?/.test(uri)) {
      const hint =
        "Write bolt://HOST:7687, neo4j+s://HOST or local, and put the login in NEO4J_USERNAME and NEO4J_PASSWORD.";
      throw new OntorecError("INVALID_ARGUMENT", "That is not a Neo4j address.", hint);
    }
    this.database = database;
    this.driver = neo4j.driver(uri, password === undefined ? undefined : neo4j.auth.basic(username, password), {
      disableLosslessIntegers: true,
      maxTransactionRetryTime: 0,
      connectionTimeout: 5000,
      notificationFilter: { minimumSeverityLevel: "OFF" },
      telemetryDisabled: true,
    });
  }

  read<Row>(text: string, parameters: Parameters = {}, deadline = QUERY_DEADLINE_MS): Promise<Row[]> {
    return this.query("READ", text, parameters, deadline);
  }

  /** The loser of a deadlock has changed nothing, and tries again. */
  async write<Row>(text: string, parameters: Parameters = {}, deadline = QUERY_DEADLINE_MS): Promise<Row[]> {
    return despiteDeadlocks(() => this.query("WRITE", text, parameters, deadline));
  }

  /** Commits if `work` succeeds, and otherwise rolls back. */
  transaction<T>(work: (run: Run) => Promise<T>): Promise<T> {
    return despiteDeadlocks(() => this.transactOnce(work));
  }

  private async transactOnce<T>(work: (run: Run) => Promise<T>): Promise<T> {
    const bookmarkManager = this.driver.executeQueryBookmarkManager;
    const session = this.driver.session({ database: this.database, bookmarkManager });
    try {
      const transaction = await session.beginTransaction();
      const result = await work(async <Row>(text: string, parameters?: Parameters) => {
        this.queries++;
        return (await transaction.run(text, parameters)).records.map((record) => record.toObject() as Row);
      });
      await transaction.commit();
      return result;
    } catch (error) {
      throw this.explain(error);
    } finally {
      await session.close();
    }
  }

  close(): Promise<void> {
    return this.driver.close();
  }

  private async query<Row>(routing: "READ" | "WRITE", text: string, parameters: Parameters, deadline: number) {
    this.queries++;
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      const what = `Neo4j did not answer within ${deadline / 1000} s.`;
      const hint =
        routing === "READ" ? "Try again." : "The write may yet take effect, so repeat it only with the same ids.";
      timer = setTimeout(() => reject(new OntorecError("STORE_UNAVAILABLE", what, hint)), deadline);
    });
    try {
      const config = { routing, database: this.database, transactionConfig: { timeout: deadline } };
      const { records } = await Promise.race([this.driver.executeQuery(text, parameters, config), late]);
      return records.map((record) => record.toObject() as Row);
    } catch (error) {
      throw this.explain(error);
    } finally {
      clearTimeout(timer);
    }
  }

  private explain(error: unknown): unknown {
    if (!(error instanceof Neo4jError)) return error;
    const code: string = error.code;
    const unavailable = (what: string, hint: string) =>
      new OntorecError("STORE_UNAVAILABLE", what, hint, { cause: error });
    if (code.startsWith("Neo.ClientError.Security.")) {
      const what = this.settings.password === undefined ? "Neo4j wants a password." : `Neo4j refused: ${error.message}`;
      return unavailable(what, "Check NEO4J_USERNAME and NEO4J_PASSWORD.");
    }
    if (code.endsWith(".DatabaseNotFound")) return unavailable("Neo4j has no such database.", "Check NEO4J_DATABASE.");
    if (/TransactionLogError|TransactionCommitFailed/.test(code) || BROKEN.test(error.message)) {
      const hint = "Check whether its disk is full. Then restart it: nothing that was acknowledged is lost.";
      return new OntorecError("STORE_FAILED", "Neo4j could not write, and has stopped its database.", hint, {
        cause: error,
      });
    }
    if (/ReadOnly/.test(code))
      return new OntorecError("STORE_FAILED", "The Neo4j database is read-only.", "", { cause: error });
    if (code.includes("TransactionTimedOut")) return unavailable("Neo4j took too long.", "Try again.");
    if (UNREACHABLE.includes(code) || code === "N/A" || /^E[A-Z]+$/.test(code)) {
      return unavailable("Neo4j cannot be reached.", "Check that it is running, and its address.");
    }
    if (/OutOfMemory|MemoryLimit/.test(code)) {
      const hint = "Nothing was changed. Raise server.memory.heap.max_size.";
      return new OntorecError("STORE_FAILED", "Neo4j ran out of memory.", hint, { cause: error });
    }
    return error;
  }
}

async function despiteDeadlocks<T>(attempt: () => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      if (tries === MOST_TRIES || !(error instanceof Neo4jError && error.code.endsWith(".DeadlockDetected")))
        throw error;
      await sleep(Math.random() * 50 * tries);
    }
  }
}
