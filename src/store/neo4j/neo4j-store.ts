import { setTimeout as sleep } from "node:timers/promises";
import { compareIds } from "../../algebra/value.ts";
import { OntorecError } from "../../errors.ts";
import { memoized } from "../../memoized.ts";
import type { KnowledgeBase } from "../../model/knowledge-base.ts";
import { Turns } from "../../turns.ts";
import type { Arm } from "../arm.ts";
import type { Catalog } from "../catalog.ts";
import type { History } from "../history.ts";
import type { Moment, Origin } from "../origin.ts";
import type { Batch } from "../pushes/plan-batch.ts";
import { hasEffect, type Push } from "../pushes/push.ts";
import { type LoadResult, type Progress, type StoredRevision, unknownDomain } from "../store.ts";
import { Connection, type Run } from "./connection/connection.ts";
import type { Neo4jSettings } from "./connection/settings.ts";
import { type Locked, lockDomain, parseState } from "./domain-lock.ts";
import { checkFormat, currentFormat, upgrade } from "./format.ts";
import { createConstraints } from "./indexes.ts";
import { loadIntoNeo4j } from "./loading/load.ts";
import { LoadWatch } from "./loading/recovery.ts";
import { Neo4jHistory } from "./neo4j-history.ts";
import { PushNodes } from "./push-nodes.ts";
import { ServedDomain } from "./served-domain.ts";
import { statement } from "./statements.ts";
import { runStep } from "./steps.ts";

const ATTEMPTS = 20;

interface InService {
  readonly sequence: number;
  readonly revision: string;
  readonly content: string;
  readonly format: number;
  readonly model: string;
  readonly arms: string | null;
  readonly pushes: string | null;
}

const keepsReloading = () =>
  new OntorecError("CATALOG_CHANGED", "The catalog keeps being reloaded.", "Send the request again.");

export class Neo4jStore implements Origin {
  private readonly served = new Map<string, ServedDomain>();
  /** Those who wait for a domain's lock do so here, and hold no connection. */
  private readonly turns = memoized((_domain: string) => new Turns());

  private readonly loads: LoadWatch;

  private constructor(readonly connection: Connection) {
    this.loads = new LoadWatch(connection);
  }

  /** Fails if the server cannot be reached, refuses the login or is too old. */
  static async open(settings: Neo4jSettings): Promise<Neo4jStore> {
    const store = new Neo4jStore(new Connection(settings));
    try {
      await store.connection.verify();
      return store;
    } catch (error) {
      await store.close();
      throw error;
    }
  }

  load(knowledge: KnowledgeBase, onProgress: (progress: Progress) => void = () => {}): Promise<LoadResult> {
    return loadIntoNeo4j(this.connection, knowledge, onProgress);
  }

  async domains(): Promise<string[]> {
    const rows = await this.connection.readLatest<{ id: string }>(statement("read/domains"));
    return rows.map(({ id }) => id).sort(compareIds);
  }

  async catalog(domain: string): Promise<Catalog> {
    return (await this.moment(domain)).catalog;
  }

  async moment(domain: string): Promise<Moment> {
    return (await this.current(domain)).moment;
  }

  async revisions(domain: string): Promise<StoredRevision[]> {
    const rows = await this.connection.read<{ id: string; aliases: string[]; loadedAt: string; model: string }>(
      statement("read/revisions"),
      { domain },
    );
    return rows.map(({ id, aliases, loadedAt, model }) => ({
      id,
      aliases,
      loadedAt: new Date(loadedAt).toISOString(),
      model: JSON.parse(model),
    }));
  }

  async updateItems(domain: string, batch: Batch): Promise<number> {
    const { changed, state } = await this.underLock(domain, (served, run, locked) => served.update(batch, run, locked));
    this.served.get(domain)?.advance(state);
    return changed;
  }

  pushesAfter(domain: string, version: number): ReturnType<Origin["pushesAfter"]> {
    return this.underLock(domain, async ({ moment }, run) => ({
      moment,
      pushes: await new PushNodes(domain).after(version, run),
    }));
  }

  async pushes(domain: string): Promise<Push[]> {
    if (!(await this.domains()).includes(domain)) return [];
    return (await this.pushesAfter(domain, -1)).pushes.filter(hasEffect);
  }

  async restorePushes(domain: string, pushes: readonly Push[]): Promise<number> {
    if (pushes.length === 0) return 0;
    await createConstraints(this.connection);
    const nodes = new PushNodes(domain);
    const stored = await nodes.after(-1, this.connection.readLatest);
    const known = new Set(stored.map(({ id }) => id));
    const missing = pushes.filter(({ id }) => !known.has(id));
    for (const step of nodes.write(missing, 0)) await this.connection.transaction((run) => runStep(step, run));
    return missing.length;
  }

  async serve(domain: string, base: string, arms: readonly Arm[]): Promise<void> {
    await this.underLock(domain, async (served, run, locked) => {
      await served.serve(base, arms, run, locked);
      await this.connection.write(statement("load/shut-gate"), { domain });
    });
    await this.connection.write(statement("load/open-gate"), { domain });
  }

  readonly history = memoized((domain: string): History => new Neo4jHistory(this.connection, domain));

  close(): Promise<void> {
    return this.connection.close();
  }

  private async current(domain: string): Promise<ServedDomain> {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const known = this.served.get(domain);
      const serving = await this.serving(domain);
      if (known && known.sequence === serving) return known;
      if (serving === undefined) throw unknownDomain(domain, await this.domains());
      if (serving === null) {
        await this.loads.passed(domain, performance.now(), ({ isTorn }) => isTorn);
        // A small load is committing, or died while it did. Once its lock is free, the graph is whole either way.
        await this.connection.write(statement("load/open-gate"), { domain });
        continue;
      }
      const [stored] = await this.connection.read<InService>(statement("read/revision"), { domain });
      if (stored && stored.format < currentFormat()) await upgrade(this.connection, domain);
      else if (stored?.sequence === serving && (await this.serving(domain)) === serving)
        return this.putInService(domain, stored);
      await sleep(10);
    }
    throw keepsReloading();
  }

  private putInService(domain: string, { sequence, format, content, revision, ...stored }: InService): ServedDomain {
    checkFormat(format, domain);
    const known = this.served.get(domain);
    const state = parseState(stored.pushes);
    if (known?.sequence === sequence) {
      known.advance(state);
      return known;
    }
    const loaded = {
      model: JSON.parse(stored.model),
      content,
      modelRevision: revision,
      arms: JSON.parse(stored.arms ?? "[]"),
    };
    const served = new ServedDomain(this.connection, sequence, loaded, state);
    this.served.set(domain, served);
    return served;
  }

  /** Runs `work` in a transaction that has the domain's lock, on all that others have committed. */
  private underLock<T>(
    domain: string,
    work: (served: ServedDomain, run: Run, locked: Locked) => Promise<T>,
  ): Promise<T> {
    const since = performance.now();
    return this.turns(domain).take(async () => {
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        const served = (attempt === 0 && this.served.get(domain)) || (await this.current(domain));
        const done = await this.connection.transaction(async (run) => {
          const locked = await lockDomain(run, domain);
          if (locked.load || locked.sequence !== served.sequence) return undefined;
          served.advance(locked.state);
          return { result: await work(served, run, locked) };
        });
        if (done) return done.result;
        await this.loads.passed(domain, since);
      }
      throw keepsReloading();
    });
  }

  /** The sequence of the load in service; null while the gate is shut, and undefined if there is no such domain. It takes up new pushes too. */
  private async serving(domain: string): Promise<number | null | undefined> {
    const known = this.served.get(domain);
    const [gate] = await this.connection.readLatest<{ serving: number | null; pushes: string | null }>(
      statement("read/gate"),
      { domain, version: known?.moment.state.version ?? null },
    );
    if (gate?.pushes) known?.advance(parseState(gate.pushes));
    return gate?.serving;
  }
}
