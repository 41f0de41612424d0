import { randomUUID } from "node:crypto";
import { OntorecError } from "../../../errors.ts";
import type { Connection, Parameters, Run } from "../connection/connection.ts";
import { statement } from "../statements.ts";

/** How long a load that died holds the others up. A process that is only slow keeps its lease until another takes it. */
const LEASE_MS = 15_000;

/** The right to write a domain over many transactions. It is kept on a `:_Load`, which also says how far the load has come. */
export class Lease {
  private readonly owner = randomUUID();

  constructor(
    readonly connection: Connection,
    readonly domain: string,
  ) {}

  /** Within a transaction that has the domain's lock, and has found no lease or an expired one. */
  async take(run: Run): Promise<void> {
    await run(statement("lease/take"), this.naming(LEASE_MS));
  }

  /** Renews the lease while `work` goes on. If that fails, others need not wait for it to expire. */
  async during<T>(work: () => Promise<T>): Promise<T> {
    let renewing: Promise<unknown> | undefined;
    const renew = (ms: number) => this.connection.write(statement("lease/hold"), this.naming(ms)).catch(() => {});
    const timer = setInterval(() => {
      renewing ??= renew(LEASE_MS).finally(() => (renewing = undefined));
    }, LEASE_MS / 5);
    try {
      return await work().finally(() => clearInterval(timer));
    } catch (error) {
      await renewing;
      await renew(0);
      throw error;
    }
  }

  /** A transaction that commits only if the lease is still this one's. `work` must be repeatable, and is told the number of the next step. */
  fenced<T>(work: (run: Run, next: number) => Promise<T>): Promise<T> {
    const fenced = async (run: Run) => {
      const [held] = await run<{ next: number }>(statement("lease/hold"), this.naming(LEASE_MS));
      if (held) return work(run, held.next);
      const what = `Another process has taken over the load of "${this.domain}", since this one stalled.`;
      throw new OntorecError("STORE_UNAVAILABLE", what, "Load again.");
    };
    return this.connection.transaction(fenced, { isRepeatable: true });
  }

  async note(run: Run, notes: Parameters): Promise<void> {
    await run(statement("lease/note"), { domain: this.domain, notes });
  }

  async end(run: Run): Promise<void> {
    await run(statement("lease/end"), { domain: this.domain });
  }

  private naming(leaseMs: number): Parameters {
    return { domain: this.domain, owner: this.owner, leaseMs };
  }
}
