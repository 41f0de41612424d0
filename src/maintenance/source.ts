import { OntorecError } from "../errors.ts";
import type { Overlay } from "../knowledge/read/rdf-files.ts";
import { type ReadOptions, readKnowledgeBase } from "../knowledge/read/read-knowledge-base.ts";
import type { KnowledgeFiles } from "../model/knowledge-base.ts";
import type { LoadResult, Store } from "../store/store.ts";
import { Turns } from "../turns.ts";

/** The files behind a domain that is being served. */
export class Source {
  /** Those of the last good reading. */
  files: readonly string[] = [];
  private readonly turns = new Turns();

  /** `catalog` is a file to read in place of the one that the ontology names. */
  constructor(
    readonly path: string,
    readonly domain: string,
    readonly store: Store,
    readonly catalog?: string,
  ) {}

  async read(overlay?: Overlay, standIns?: ReadOptions["standIns"]): Promise<KnowledgeFiles> {
    const knowledge = await readKnowledgeBase(this.path, { catalog: this.catalog, overlay, standIns });
    if (knowledge.model.id === this.domain) return knowledge;
    const what = `The domain "${this.domain}" is now called "${knowledge.model.id}".`;
    throw new OntorecError("INVALID_KNOWLEDGE_BASE", what, "Restart the server to serve it under its new name.");
  }

  /** Reads the files and loads them, after `change` if that is given. Reloads take turns, so the last one read is the last one loaded. */
  reload(change?: () => Promise<void>): Promise<{ knowledge: KnowledgeFiles; result: LoadResult }> {
    return this.turns.take(async () => {
      await change?.();
      const knowledge = await this.read();
      const result = await this.store.load(knowledge);
      this.files = knowledge.files;
      return { knowledge, result };
    });
  }
}
