import neo4j, { type BookmarkManager, type Driver, type Session, type Transaction } from "neo4j-driver";
import type { Neo4jSettings } from "./settings.ts";

export interface Opening {
  readonly mode: "READ" | "WRITE";
  /** After this, the server itself ends the transaction, and frees its locks. */
  readonly timeout: number;
}

/** A transaction that has been asked for. */
export interface Attempt {
  readonly pool: Pool;
  readonly transaction: Transaction;
  /** Resolves once the server has answered. */
  readonly begun: Promise<Attempt>;
  /** Rolls back what is not committed. It does not wait, since the connection may be dead. */
  end(): void;
}

/** Below the hour after which Aura's load balancer drops a connection. */
const LIFETIME_MS = 1_800_000;

/** A driver with its connections. Once one of them is found dead, so may the others be, and a new pool takes over. */
export class Pool {
  private readonly driver: Driver;
  private users = 0;
  private onIdle?: () => void;

  constructor(
    private readonly settings: Neo4jSettings,
    private readonly bookmarkManager: BookmarkManager,
    patience: number,
  ) {
    const { uri, username = "neo4j", password } = settings;
    this.driver = neo4j.driver(uri, password === undefined ? undefined : neo4j.auth.basic(username, password), {
      disableLosslessIntegers: true,
      connectionTimeout: 2 * patience,
      connectionAcquisitionTimeout: 2 * patience,
      maxConnectionLifetime: LIFETIME_MS,
      notificationFilter: { minimumSeverityLevel: "OFF" },
      telemetryDisabled: true,
    });
  }

  begin({ mode, timeout }: Opening): Attempt {
    const { settings, bookmarkManager } = this;
    const session: Session = this.driver.session({
      database: settings.database,
      defaultAccessMode: mode,
      bookmarkManager,
      fetchSize: -1,
    });
    const transaction = session.beginTransaction({ timeout });
    this.users++;
    let isEnded = false;
    const end = () => {
      if (isEnded) return;
      isEnded = true;
      session.close().catch(() => {});
      if (--this.users === 0) this.onIdle?.();
    };
    const attempt: Attempt = { pool: this, transaction, begun: transaction.then(() => attempt), end };
    attempt.begun.catch(() => {}); // Nobody waits for one that another has overtaken.
    return attempt;
  }

  /** Closes it when the transactions under way have ended. */
  async retire(): Promise<void> {
    if (this.users > 0) await new Promise<void>((resolve) => (this.onIdle = resolve));
    await this.close();
  }

  close(): Promise<void> {
    return this.driver.close().catch(() => {});
  }
}
