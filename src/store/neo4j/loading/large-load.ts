import { Neo4jError } from "neo4j-driver";
import { present } from "../../../errors.ts";
import type { Progress } from "../../store.ts";
import type { Run } from "../connection/connection.ts";
import type { Unfinished } from "../domain-lock.ts";
import { asReplacement, type Vocabulary } from "../node-steps.ts";
import { statement } from "../statements.ts";
import { runStep, type Step, takeSteps } from "../steps.ts";
import type { Lease } from "./lease.ts";
import { decodeStep, encodeStep } from "./step-codec.ts";

type OnProgress = (progress: Progress) => void;

/** A load in many transactions, under a lease. From its first change to its last, the graph is torn, and the gate stays shut. */
export class LargeLoad {
  private readonly domain: string;

  constructor(
    private readonly lease: Lease,
    private readonly onProgress: OnProgress,
  ) {
    this.domain = lease.domain;
  }

  /** Stores all the steps beside the catalog in service, and only then takes them. From then on, any process can finish the load. */
  async staged(steps: Iterable<Step>, vocabulary: () => Vocabulary): Promise<void> {
    const { lease, domain } = this;
    let count = 0;
    const stage = async (step: Step) => {
      const at = count++;
      const body = await encodeStep(step);
      await lease.fenced(async (run, next) => {
        if (next > at) return;
        await run(statement("lease/stage-step"), { domain, at, body });
        await lease.note(run, { next: at + 1 });
      });
    };
    await takeSteps(steps, stage, (progress) => this.onProgress({ ...progress, step: "preparing" }));
    if (count === 0) return lease.fenced((run) => lease.end(run));
    await lease.fenced(async (run) => {
      await lease.note(run, { isTorn: true, steps: count, next: 0, ...vocabulary() });
      await run(statement("load/shut-gate"), { domain });
    });
    await this.finish(0, count);
  }

  /** Where no catalog is in service. If it dies, the next load goes on from the nodes that it wrote. */
  async direct(steps: Iterable<Step>, vocabulary: () => Vocabulary): Promise<void> {
    const { lease } = this;
    await lease.fenced((run) => lease.note(run, { isTorn: true, next: 0 }));
    let count = 0;
    await takeSteps(steps, (step) => this.take(step, count++, vocabulary()), this.onProgress);
    await this.end();
  }

  /** Finishes a load that has died, or drops it if it had changed nothing. One that can be neither is left for a new load to mend. */
  async recover({ isTorn, steps, next }: Unfinished): Promise<void> {
    if (steps !== null) return this.finish(next, steps);
    await this.removeSteps();
    if (!isTorn) await this.lease.fenced((run) => this.lease.end(run));
  }

  private async finish(from: number, count: number): Promise<void> {
    const { connection } = this.lease;
    const read = async (at: number) => {
      const [row] = await connection.readLatest<{ body: string }>(statement("lease/read-step"), {
        domain: this.domain,
        at,
      });
      return decodeStep(present(row, "a staged step").body);
    };
    let coming = from < count ? read(from) : undefined;
    for (let at = from; coming; at++) {
      const step = await coming;
      coming = at + 1 < count ? read(at + 1) : undefined;
      coming?.catch(() => {}); // It is met in the next round, if there is one.
      this.onProgress({ step: "switching over", done: at + 1, total: count });
      await this.take(step, at).catch((error) => this.giveUpOn(error));
    }
    await this.end();
  }

  /** Neo4j will refuse the step again, as for a constraint of the user's own. So the rest is dropped, and only a new load mends the graph. */
  private async giveUpOn(error: unknown): Promise<never> {
    if (error instanceof Neo4jError) await this.lease.fenced((run) => this.lease.note(run, { steps: null }));
    throw error;
  }

  private async take(step: Step, at: number, notes: object = {}): Promise<void> {
    const { lease, domain } = this;
    const attempt = (taken: Pick<Step, "statements">) =>
      lease.fenced(async (run: Run, next) => {
        if (next > at) return;
        await runStep(taken, run);
        await run(statement("lease/remove-steps"), { domain, before: at + 1 });
        await lease.note(run, { ...notes, next: at + 1 });
      });
    // An interaction may have given a new item a node since the load was planned.
    await attempt(step).catch((error) =>
      String(error?.code).endsWith(".ConstraintValidationFailed")
        ? attempt(asReplacement(step))
        : Promise.reject(error),
    );
  }

  private async end(): Promise<void> {
    await this.lease.fenced(async (run) => {
      await this.lease.end(run);
      await run(statement("load/open-gate"), { domain: this.domain });
    });
  }

  private async removeSteps(): Promise<void> {
    const all = { domain: this.domain, before: Number.MAX_SAFE_INTEGER };
    const some = (run: Run) => run<{ removed: number }>(statement("lease/remove-steps"), all);
    while ((await this.lease.fenced(some))[0]?.removed);
    await this.lease.fenced((run) => this.lease.note(run, { next: 0 }));
  }
}
