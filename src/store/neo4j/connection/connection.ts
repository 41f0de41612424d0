import { setTimeout as sleep } from "node:timers/promises";
import neo4j, { type QueryResult, type Transaction } from "neo4j-driver";
import { OntorecError } from "../../../errors.ts";
import { LATE, within } from "./deadline.ts";
import { explain, isCutOff, OLDEST_VERSION, prospectOf, tooOld } from "./failures.ts";
import { type Attempt, type Opening, Pool } from "./pool.ts";
import { checkSettings, type Neo4jSettings, TIMEOUT_SECONDS } from "./settings.ts";

export type Parameters = Record<string, unknown>;
export type Run = <Row>(text: string, parameters?: Parameters) => Promise<Row[]>;

interface Terms {
  /** For each statement, and for the whole transaction. */
  readonly deadline?: number;
  /** Doing it twice is the same as doing it once, so it is repeated if the answer to its commit is lost. */
  readonly isRepeatable?: boolean;
}

/** A server answers a BEGIN at once. After this long without an answer, another connection is tried beside the first. */
const SUSPICION_MS = 500;
const SHORTEST_DEADLINE_MS = 30_000;
const DOUBTFUL_TRIES = 4;
const UNSURE = "The write may yet take effect, so repeat it only with the same ids.";

/**
 * The driver, with deadlines, retries and errors that say what to do. The driver's own timeouts do not end a wait for a
 * frozen server, and its liveness check waits for ever on a connection that was dropped in silence.
 */
export class Connection {
  /** How many statements have been sent. */
  queries = 0;
  /** How long a silent server, a failing one or a large load is waited for, in ms. */
  readonly patience: number;
  /** How long a statement may take, in ms. */
  readonly deadline: number;
  private readonly bookmarks = neo4j.bookmarkManager();
  private readonly retired = new Set<Pool>();
  private pool: Pool;
  private isClosed = false;

  constructor(private readonly settings: Neo4jSettings) {
    checkSettings(settings);
    this.patience = 1000 * (settings.timeoutSeconds ?? TIMEOUT_SECONDS);
    this.deadline = Math.max(SHORTEST_DEADLINE_MS, 3 * this.patience);
    this.pool = new Pool(settings, this.bookmarks, this.patience);
  }

  /** From any member of a cluster that has this process's writes. */
  readonly read: Run = (text, parameters) => this.reading("READ", text, parameters);

  /** From a cluster's leader, which has the writes of other processes too. So has whatever is read after it. */
  readonly readLatest: Run = (text, parameters) =>
    this.reading(this.settings.uri.startsWith("neo4j") ? "WRITE" : "READ", text, parameters);

  /** One statement, which must be repeatable. */
  write<Row>(text: string, parameters?: Parameters, deadline?: number): Promise<Row[]> {
    return this.transaction((run) => run<Row>(text, parameters), { deadline, isRepeatable: true });
  }

  /** Commits if `work` succeeds, and otherwise rolls back. After a transient failure, `work` runs again. */
  transaction<T>(work: (run: Run) => Promise<T>, { deadline = this.deadline, isRepeatable }: Terms = {}): Promise<T> {
    // If the unanswered commit took effect, the repeat finds nothing left to do, and would report that.
    let unanswered: { result: T } | undefined;
    return this.retrying(async () => {
      const { transaction, pool, end } = await this.begin({ mode: "WRITE", timeout: deadline });
      try {
        const result = await work((text, parameters) =>
          this.rowsOf(this.send(transaction, text, parameters), deadline),
        );
        await this.answer(transaction.commit(), deadline, UNSURE).catch((cause) => {
          if (!isCutOff(cause)) throw cause;
          unanswered ??= { result };
          if (isRepeatable) throw cause;
          throw new OntorecError("STORE_UNAVAILABLE", "The connection to Neo4j broke off.", UNSURE, { cause });
        });
        return unanswered ? unanswered.result : result;
      } catch (error) {
        throw this.blame(pool, error);
      } finally {
        end();
      }
    });
  }

  /** Fails if the server cannot be reached, refuses the login or is too old. */
  async verify(): Promise<void> {
    const components = await this.read<{ name: string; versions: string[] }>("CALL dbms.components()");
    const version = components.find(({ name }) => name === "Neo4j Kernel")?.versions[0];
    if (version && version.localeCompare(OLDEST_VERSION, "en", { numeric: true }) < 0) throw tooOld(version);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([this.pool, ...this.retired].map((pool) => pool.close()));
  }

  private reading<Row>(mode: Opening["mode"], text: string, parameters?: Parameters): Promise<Row[]> {
    return this.retrying(async () => {
      // The statement goes out behind the BEGIN, without a wait for its answer.
      let early: { on: Transaction; result: Promise<QueryResult> } | undefined;
      const { transaction, pool, end } = await this.begin({ mode, timeout: this.deadline }, (on) => {
        early = { on, result: this.send(on, text, parameters) };
      });
      try {
        const result = early && early.on === transaction ? early.result : this.send(transaction, text, parameters);
        const rows = await this.rowsOf<Row>(result, this.deadline);
        // Only the leader's commit has something to tell: the bookmark for the reads after it.
        const commit = this.answer(transaction.commit(), this.patience).finally(end);
        if (mode === "WRITE") await commit;
        else commit.catch(() => {});
        return rows;
      } catch (error) {
        end();
        throw this.blame(pool, error);
      }
    });
  }

  /** The first of two attempts that the server answers. */
  private async begin(opening: Opening, onFirst?: (transaction: Transaction) => void): Promise<Attempt> {
    if (this.isClosed) throw new OntorecError("STORE_UNAVAILABLE", "The connection to Neo4j is closed.");
    const first = this.pool.begin(opening);
    const attempts = [first];
    let winner: Attempt | typeof LATE = LATE;
    try {
      onFirst?.(first.transaction);
      const suspicion = Math.min(SUSPICION_MS, this.patience / 2);
      winner = await within(suspicion, first.begun);
      if (winner !== LATE) return winner;
      this.replace(first.pool);
      if (!this.isClosed) attempts.push(this.pool.begin(opening));
      winner = await within(this.patience - suspicion, Promise.race(attempts.map(({ begun }) => begun)));
      if (winner !== LATE) return winner;
      throw late(this.patience, "Try again, or raise --neo4j-timeout.");
    } catch (error) {
      throw this.blame(first.pool, error);
    } finally {
      for (const attempt of attempts) if (attempt !== winner) attempt.end();
    }
  }

  private send(transaction: Transaction, text: string, parameters?: Parameters): Promise<QueryResult> {
    this.queries++;
    const result = transaction.run(text, parameters).then((it) => it);
    result.catch(() => {}); // That of an attempt that was overtaken.
    return result;
  }

  private async rowsOf<Row>(result: Promise<QueryResult>, deadline: number): Promise<Row[]> {
    return (await this.answer(result, deadline)).records.map((record) => record.toObject() as Row);
  }

  private async answer<T>(waiting: Promise<T>, deadline: number, hint = "Try again."): Promise<T> {
    const result = await within(deadline, waiting);
    if (result === LATE) throw late(deadline, hint);
    return result;
  }

  private async retrying<T>(attempt: () => Promise<T>): Promise<T> {
    let giveUpAt: number | undefined;
    for (let tries = 1; ; tries++) {
      try {
        return await attempt();
      } catch (error) {
        giveUpAt ??= performance.now() + this.patience;
        const prospect = prospectOf(error);
        const isWorthIt = prospect === "passing" || (prospect === "doubtful" && tries < DOUBTFUL_TRIES);
        if (!isWorthIt || this.isClosed || performance.now() > giveUpAt) throw explain(error, this.settings);
        await sleep(Math.min(1000, 20 * 2 ** tries) * (0.5 + Math.random() / 2));
      }
    }
  }

  /** A pool that has lost a connection, or holds one that is silent, is not used again. */
  private blame(pool: Pool, error: unknown): unknown {
    if (isCutOff(error) || (error instanceof OntorecError && error.cause === LATE)) this.replace(pool);
    return error;
  }

  private replace(pool: Pool): void {
    if (pool !== this.pool || this.isClosed) return;
    this.pool = new Pool(this.settings, this.bookmarks, this.patience);
    this.retired.add(pool);
    pool.retire().then(() => this.retired.delete(pool));
  }
}

function late(ms: number, hint: string): OntorecError {
  return new OntorecError("STORE_UNAVAILABLE", `Neo4j did not answer within ${ms / 1000} s.`, hint, { cause: LATE });
}
