import { OntorecError } from "../errors.ts";
import type { KnowledgeBase } from "../knowledge/knowledge-base.ts";
import { quote, suggest } from "../knowledge/names.ts";
import type { Catalog } from "./catalog.ts";
import type { History } from "./history.ts";

/** Holds any number of domains. */
export interface Store {
  /** Replaces a domain, whole or not at all. */
  load(knowledge: KnowledgeBase, onProgress?: (progress: Progress) => void): Promise<LoadResult>;
  /** The ids of the domains, in order. */
  domains(): Promise<string[]>;
  /** The current revision of a domain. */
  catalog(domain: string): Promise<Catalog>;
  /** What has been recorded for a domain. Loads leave it alone. */
  history(domain: string): History;
  close(): Promise<void>;
}

export interface Progress {
  readonly step: string;
  readonly done: number;
  readonly total: number;
}

export interface LoadResult {
  readonly revision: string;
  /** False if the store held exactly this content already. */
  readonly changed: boolean;
  readonly itemsWritten: number;
  readonly itemsRemoved: number;
}

export function unknownDomain(domain: string, known: readonly string[]): OntorecError {
  const hint = known.length > 0 ? suggest(domain, known) : "None is loaded: run ontorec load.";
  return new OntorecError("UNKNOWN_DOMAIN", `There is no domain ${quote(domain)}.`, hint);
}
