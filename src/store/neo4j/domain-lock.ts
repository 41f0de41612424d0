import { NO_PUSHES, type PushState, type ShortMeasures } from "../pushes/push-state.ts";
import type { Run } from "./connection/connection.ts";
import type { Vocabulary } from "./node-steps.ts";
import { statement } from "./statements.ts";

/** What a `:Domain` keeps of its pushes. `measures` are of the models that were put in service under `sequence`. */
export interface StoredState extends PushState {
  readonly sequence?: number;
  readonly measures?: ShortMeasures;
}

export const parseState = (text: string | null): StoredState => (text ? JSON.parse(text) : NO_PUSHES);

/** A large load that is under way, or has died. */
export interface Unfinished {
  /** Whether its lease still runs. */
  readonly isHeld: boolean;
  /** Whether it has changed the graph. */
  readonly isTorn: boolean;
  /** How many steps it has stored, once those are all. */
  readonly steps: number | null;
  readonly next: number;
}

/** What the last load or push left. Before the first load, there is nothing. */
export interface Locked extends Vocabulary {
  readonly sequence: number | null;
  readonly format: number | null;
  readonly content: string | null;
  readonly state: StoredState;
  readonly load: Unfinished | null;
}

/** Waits for a domain's lock, which the transaction then has until it ends. */
export async function lockDomain(run: Run, domain: string): Promise<Locked> {
  const [row] = await run<Omit<Locked, "state"> & { pushes: string | null }>(statement("load/lock-domain"), { domain });
  // What a failed first load left was cleared away during the wait.
  if (!row) return lockDomain(run, domain);
  const { pushes, ...locked } = row;
  return { ...locked, state: parseState(pushes) };
}
