import { present } from "../errors.ts";
import type { KnowledgeBase } from "../model/knowledge-base.ts";
import type { Arm } from "./arm.ts";
import type { Catalog } from "./catalog.ts";
import { LiveCopy } from "./embedded/live-copy.ts";
import type { History } from "./history.ts";
import type { Moment, Origin } from "./origin.ts";
import type { Batch } from "./pushes/plan-batch.ts";
import type { Push } from "./pushes/push.ts";
import { Standing } from "./pushes/standing.ts";
import type { LoadResult, Progress, Store, StoredRevision } from "./store.ts";

const POLL_MS = 500;

interface Copy {
  readonly live: LiveCopy;
  /** What it has caught up with. */
  readonly moment: Moment;
}

/**
 * Answers from a copy in memory of each of another store's catalogs, and leaves the rest to that store. What another
 * process loads or pushes is noticed within a second, and the old copy serves until the new one is read.
 */
export class CachedStore implements Store {
  private readonly copies = new Map<string, Copy>();
  private readonly refreshes = new Map<string, Promise<Copy>>();
  private readonly timer = setInterval(() => this.poll(), POLL_MS).unref();

  constructor(private readonly origin: Origin) {}

  async catalog(domain: string): Promise<Catalog> {
    return (this.copies.get(domain) ?? (await (this.refreshes.get(domain) ?? this.refresh(domain)))).live.catalog;
  }

  async load(knowledge: KnowledgeBase, onProgress?: (progress: Progress) => void): Promise<LoadResult> {
    const result = await this.origin.load(knowledge, onProgress);
    await this.refresh(knowledge.model.id);
    return result;
  }

  async serve(domain: string, base: string, arms: readonly Arm[]): Promise<void> {
    await this.origin.serve(domain, base, arms);
    await this.refresh(domain);
  }

  async updateItems(domain: string, batch: Batch): Promise<number> {
    const changed = await this.origin.updateItems(domain, batch);
    await this.refresh(domain);
    return changed;
  }

  pushes(domain: string): Promise<Push[]> {
    return this.origin.pushes(domain);
  }

  restorePushes(domain: string, pushes: readonly Push[]): Promise<number> {
    return this.origin.restorePushes(domain, pushes);
  }

  domains(): Promise<string[]> {
    return this.origin.domains();
  }

  revisions(domain: string): Promise<StoredRevision[]> {
    return this.origin.revisions(domain);
  }

  history(domain: string): History {
    return this.origin.history(domain);
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    await this.origin.close();
    await Promise.allSettled(this.refreshes.values());
  }

  private poll(): void {
    // While the origin is down, the copy serves on, and the next poll tries again.
    for (const domain of this.copies.keys()) if (!this.refreshes.has(domain)) this.refresh(domain).catch(() => {});
  }

  /** Refreshes take turns, so that an older copy never replaces a newer one. */
  private refresh(domain: string): Promise<Copy> {
    const refresh = Promise.allSettled([this.refreshes.get(domain)])
      .then(() => this.copy(domain))
      .finally(() => this.refreshes.get(domain) === refresh && this.refreshes.delete(domain));
    this.refreshes.set(domain, refresh);
    return refresh;
  }

  private async copy(domain: string): Promise<Copy> {
    for (;;) {
      const known = this.copies.get(domain);
      const first = await this.origin.moment(domain);
      const { loaded } = first;
      const base = known && hasSameFiles(known.moment, first) ? known : undefined;
      const { version } = (base?.moment ?? first).state;
      const isSameLoad = base?.moment.loaded === loaded;
      if (isSameLoad && version >= first.state.version) return base;

      // Batches may come while the items are read. Their pushes then set right whatever was read of them.
      const items = isSameLoad ? undefined : await (base?.live.catalog ?? first.catalog).allItems();
      const later = base ? first : await this.origin.moment(domain);
      const { moment, pushes } =
        later.state.version > version ? await this.origin.pushesAfter(domain, version) : { moment: later, pushes: [] };
      if (moment.loaded !== loaded) continue;
      const live = items ? new LiveCopy(new Standing(loaded, moment.state.digest), items) : present(base).live;
      live.adopt(pushes, moment.measures, moment.state.digest);
      const copy = { live, moment };
      this.copies.set(domain, copy);
      return copy;
    }
  }
}

/** Whether batches alone lead from the items of one moment to those of the other. */
function hasSameFiles(a: Moment, b: Moment): boolean {
  return (
    a.state.epoch === b.state.epoch &&
    a.state.version <= b.state.version &&
    a.loaded.model.itemsHash === b.loaded.model.itemsHash
  );
}
