import neo4j from "neo4j-driver";
import { OntorecError } from "../../errors.ts";
import type { Arm } from "../arm.ts";
import { fitArms } from "../fit-arms.ts";
import type { Moment } from "../origin.ts";
import { follow } from "../pushes/follow.ts";
import { type Batch, planBatch } from "../pushes/plan-batch.ts";
import { inFull, shortened } from "../pushes/push-state.ts";
import { type Loaded, Standing } from "../pushes/standing.ts";
import { changeSteps } from "./change-steps.ts";
import type { Connection, Run } from "./connection/connection.ts";
import type { Locked, StoredState } from "./domain-lock.ts";
import { Neo4jCatalog } from "./neo4j-catalog.ts";
import { PushNodes } from "./push-nodes.ts";
import { type Read, readBehindGate, readWithin, sharing } from "./reader.ts";
import { statement } from "./statements.ts";
import { runStep } from "./steps.ts";

/** What one load, rollback or trial put in service, kept up with the pushes after it. */
export class ServedDomain {
  moment: Moment;
  private readonly standing: Standing;
  private readonly read: Read;
  private readonly domain: string;

  constructor(
    connection: Connection,
    readonly sequence: number,
    private readonly loaded: Loaded,
    state: StoredState,
  ) {
    this.domain = loaded.model.id;
    this.read = readBehindGate(connection, this.domain, sequence);
    this.standing = new Standing(loaded, state.digest);
    this.moment = this.momentAt(state);
  }

  /** Passes over a state that is not news, or that is another load's. */
  advance(state: StoredState): void {
    if (state.sequence === this.sequence && state.version > this.moment.state.version)
      this.moment = this.momentAt(state);
  }

  /** Within a transaction that has the lock. The state holds once that has committed. */
  async update(batch: Batch, run: Run, locked: Locked): Promise<{ changed: number; state: StoredState }> {
    const { domain, standing, sequence } = this;
    const catalog = new Neo4jCatalog(readWithin(run), standing.edition());
    const pushes = new PushNodes(domain);
    const plan = await planBatch(batch, catalog, { digest: standing.digest, pushesOf: (ids) => pushes.of(ids, run) });
    const { changes, siblings, digest } = plan;
    if (changes.length === 0) return { changed: 0, state: locked.state };

    const version = locked.state.version + 1;
    const records = changes.map(({ push }) => push);
    for (const step of [...changeSteps(plan, standing.ontology, locked), ...pushes.write(records, version)])
      await runStep(step, run);
    const measures = shortened(await follow(standing, changes, siblings, catalog), this.loaded.model);
    const state = { epoch: locked.state.epoch, version, digest, sequence, measures };
    await run(statement("pushes/set-state"), { domain, version: neo4j.int(version), pushes: JSON.stringify(state) });
    return { changed: changes.length, state };
  }

  /** Likewise. The models that it stores are measured by the items as they are now. */
  async serve(base: string, arms: readonly Arm[], run: Run, locked: Locked): Promise<void> {
    const { domain, standing } = this;
    if (base !== this.loaded.modelRevision)
      throw new OntorecError("CATALOG_CHANGED", "Another model was loaded meanwhile.", "Look at the revisions again.");
    const { model } = standing.ontology;
    const catalog = new Neo4jCatalog(readWithin(run), standing.edition());
    const fitted = arms.some((arm) => arm.model) ? fitArms(arms, { model, items: await catalog.allItems() }) : arms;
    const { epoch, version, digest, measures } = locked.state;
    await run(statement("load/serve"), {
      domain,
      stored: { arms: JSON.stringify(fitted), ...(measures && { measured: JSON.stringify(model) }) },
      pushes: JSON.stringify({ epoch, version, digest }),
    });
  }

  private momentAt(state: StoredState): Moment {
    const { loaded, standing } = this;
    const measures = state.measures && inFull(state.measures, loaded.model);
    if (measures) standing.advance(measures, state.digest);
    // A statement is shared within a moment alone, since one from before a push may not have seen it.
    return { loaded, state, measures, catalog: new Neo4jCatalog(sharing(this.read), standing.edition()) };
  }
}
