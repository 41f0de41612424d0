import { setTimeout as sleep } from "node:timers/promises";
import { OntorecError } from "../../../errors.ts";
import type { Progress } from "../../store.ts";
import type { Connection } from "../connection/connection.ts";
import { lockDomain, type Unfinished } from "../domain-lock.ts";
import { statement } from "../statements.ts";
import { LargeLoad } from "./large-load.ts";
import { Lease } from "./lease.ts";

export const POLL_MS = 200;

/** Whether it has died with the graph torn, and with no steps stored by which to finish it. */
export const needsNewLoad = ({ isHeld, isTorn, steps }: Unfinished): boolean => !isHeld && isTorn && steps === null;

/** Takes over a large load whose lease has expired, unless another process is quicker. */
export async function recoverLoad(
  connection: Connection,
  domain: string,
  onProgress: (progress: Progress) => void = () => {},
): Promise<void> {
  const lease = new Lease(connection, domain);
  const dead = await connection.transaction(async (run) => {
    const { load } = await lockDomain(run, domain);
    if (!load || load.isHeld || needsNewLoad(load)) return undefined;
    await lease.take(run);
    return load;
  });
  if (dead) await lease.during(() => new LargeLoad(lease, onProgress).recover(dead));
}

/** For requests that meet a large load. They wait for as long as they would for a silent server, and recover one that has died. */
export class LoadWatch {
  private readonly recoveries = new Map<string, Promise<void>>();

  constructor(private readonly connection: Connection) {}

  /** Resolves once no load of the domain is unfinished, or none that `isInTheWay`. The request has waited `since` then. */
  async passed(domain: string, since: number, isInTheWay: (load: Unfinished) => boolean = () => true): Promise<void> {
    for (;;) {
      const [row] = await this.connection.readLatest<{ load: Unfinished }>(statement("lease/state"), { domain });
      if (!row || !isInTheWay(row.load)) return;
      if (needsNewLoad(row.load))
        throw new OntorecError("STORE_FAILED", `A load of "${domain}" failed halfway.`, "Load it again.");
      if (!row.load.isHeld) this.recover(domain);
      if (performance.now() - since >= this.connection.patience)
        throw new OntorecError("STORE_UNAVAILABLE", `A large load of "${domain}" is under way.`, "Try again soon.");
      await Promise.race([sleep(POLL_MS), ...(this.recoveries.has(domain) ? [this.recoveries.get(domain)] : [])]);
    }
  }

  /** It goes on after the request has given up. */
  private recover(domain: string): void {
    if (this.recoveries.has(domain)) return;
    const recovery = recoverLoad(this.connection, domain).finally(() => this.recoveries.delete(domain));
    recovery.catch(() => {});
    this.recoveries.set(domain, recovery);
  }
}
