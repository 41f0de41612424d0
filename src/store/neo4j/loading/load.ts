import { setTimeout as sleep } from "node:timers/promises";
import type { KnowledgeBase } from "../../../model/knowledge-base.ts";
import type { LoadResult, Progress } from "../../store.ts";
import type { Connection, Run } from "../connection/connection.ts";
import { type Locked, lockDomain } from "../domain-lock.ts";
import { checkFormat, upgrade } from "../format.ts";
import { updateIndexes } from "../indexes.ts";
import { united } from "../node-steps.ts";
import { statement } from "../statements.ts";
import { runStep, STEP_ROWS, type Step, takeSteps } from "../steps.ts";
import { LargeLoad } from "./large-load.ts";
import { Lease } from "./lease.ts";
import { LoadPlan } from "./load-plan.ts";
import { needsNewLoad, POLL_MS, recoverLoad } from "./recovery.ts";

type OnProgress = (progress: Progress) => void;

/** What one transaction writes, in about the bytes of its JSON. Neo4j needs some fifteen times as much for it. */
const ONE_TRANSACTION = 4_000_000;
/** The lock is held while the load is compared with the graph. */
const DEADLINE_MS = 120_000;
const MS_FOR_AN_ITEM = 0.5;

/** Writes what differs from the stored revision: in one transaction if it fits, and otherwise under a lease. */
export async function loadIntoNeo4j(
  connection: Connection,
  knowledge: KnowledgeBase,
  onProgress: OnProgress,
): Promise<LoadResult> {
  const { id: domain, itemCount } = knowledge.model;
  const deadline = Math.max(connection.deadline, DEADLINE_MS + Math.ceil(MS_FOR_AN_ITEM * itemCount));
  await upgrade(connection, domain);
  for (;;) {
    const lease = new Lease(connection, domain);
    const begun = await connection.transaction((run) => begin(knowledge, lease, run, onProgress), { deadline });
    const { previous, plan, rest } = begun;
    if (!plan) {
      if (!previous.load?.isHeld) await recoverLoad(connection, domain, onProgress).catch(unlessRefused);
      else onProgress({ step: "waiting for another load", done: 0, total: 1 });
      await sleep(POLL_MS);
      continue;
    }
    if (rest) await lease.during(() => goOn(previous, plan, rest, new LargeLoad(lease, onProgress)));
    else await connection.write(statement("load/open-gate"), { domain }, deadline);
    await updateIndexes(connection, plan.layout, onProgress);
    return plan.result;
  }
}

/** There is no `plan` while another load is in the way. `rest` are the steps of one that has taken the lease. */
async function begin(
  knowledge: KnowledgeBase,
  lease: Lease,
  run: Run,
  onProgress: OnProgress,
): Promise<{ previous: Locked; plan?: LoadPlan; rest?: Iterable<Step> }> {
  const { connection, domain } = lease;
  const previous = await lockDomain(run, domain);
  checkFormat(previous.format, domain);
  if (previous.load && !needsNewLoad(previous.load)) return { previous };
  const plan = await LoadPlan.make(knowledge, previous, run);
  const steps = plan.steps();
  const first: Step[] = [];
  let weight = previous.load ? Infinity : 0;
  const fitting = (function* () {
    for (let next = steps.next(); !next.done; next = steps.next()) {
      weight += next.value.weight;
      yield next.value;
      if (weight > ONE_TRANSACTION) return;
    }
  })();
  const isLong = plan.layout.size > STEP_ROWS;
  const comparing = (progress: Progress) => isLong && onProgress({ ...progress, step: "comparing" });
  await takeSteps(fitting, async (step) => first.push(step), comparing);
  if (weight > ONE_TRANSACTION) {
    await lease.take(run);
    const rest = (function* () {
      yield* first.splice(0);
      yield* steps;
    })();
    return { previous, plan, rest };
  }
  await takeSteps(first, (step) => runStep(step, run), onProgress);
  if (plan.result.changed) await connection.write(statement("load/shut-gate"), { domain });
  return { previous, plan };
}

async function goOn(previous: Locked, plan: LoadPlan, steps: Iterable<Step>, load: LargeLoad): Promise<void> {
  const vocabulary = () => united(previous, plan.difference.vocabulary);
  if (previous.load) await load.recover(previous.load);
  await (previous.load || previous.sequence === null ? load.direct(steps, vocabulary) : load.staged(steps, vocabulary));
}

/** Where Neo4j refuses a step of the load that died, this one takes its place. */
function unlessRefused(error: { code?: string }): void {
  if (!error.code?.startsWith("Neo.")) throw error;
}
