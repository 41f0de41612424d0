import type { Scope } from "../engine/scope.ts";
import { OntorecError } from "../errors.ts";
import type { Source } from "../maintenance/source.ts";
import type { Workspace } from "../maintenance/workspace/workspace.ts";
import type { LanguageModel } from "../plain-words/language-model/language-model.ts";
import type { Meaning } from "../plain-words/meaning/meaning.ts";
import { assignArm } from "../store/assign-arm.ts";
import type { Catalog } from "../store/catalog.ts";
import type { Store } from "../store/store.ts";
import { Words } from "../wording/words.ts";
import type { Access, Caller } from "./access.ts";
import { Meter } from "./cost.ts";
import type { Log } from "./log.ts";

/** A thing of the ontology or engine, with the revision and language that it is shown in. */
export type Scoped<T> = T & { readonly scope: Scope };

type Unscoped = object & { readonly scope?: never };

export function scoped<T extends Unscoped>(scope: Scope, thing: T): Scoped<T> {
  // V8 copies slowly when a property follows the spread.
  return { scope, ...thing } as Scoped<T>;
}

export function scopedAll<T extends Unscoped>(scope: Scope, things: readonly T[]): Scoped<T>[] {
  return things.map((thing) => scoped(scope, thing));
}

export const ATTEMPTS = 8;

export function isOvertaken(error: unknown): boolean {
  return error instanceof OntorecError && error.code === "CATALOG_CHANGED";
}

/** One request's view of the store. All its fields see the same revision of a domain. */
export class Reading {
  private readonly catalogs = new Map<string, Promise<Catalog>>();

  constructor(
    readonly store: Store,
    private readonly languages: readonly string[] = [],
  ) {}

  /** `subject` is who is asking, for the sake of a trial. */
  async scope(domain: string, language?: string | null, subject?: string | null): Promise<Scope> {
    const opening = this.catalogs.get(domain) ?? this.store.catalog(domain);
    this.catalogs.set(domain, opening);
    const { catalog, trial } = assignArm(await opening, subject ?? undefined);
    return {
      catalog,
      trial,
      history: this.store.history(domain),
      words: new Words(catalog.ontology, language ? [language] : this.languages),
    };
  }

  /** For a mutation's field, which reads before it writes, and so can start over if a load overtakes the reading. */
  async writing<T>(domain: string, work: (scope: Scope) => Promise<T>, subject?: string | null): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await work(await this.scope(domain, undefined, subject));
      } catch (error) {
        if (!isOvertaken(error) || attempt === ATTEMPTS) throw error;
        this.restart();
      }
    }
  }

  /** Makes the next fields look for the current revisions again. */
  restart(): void {
    this.catalogs.clear();
  }
}

/** What the API works with. */
export interface Services {
  readonly store: Store;
  readonly languageModel?: LanguageModel;
  readonly meaning?: Meaning;
  readonly access: Access;
  readonly log?: Log;
  /** The files behind those domains that have any here. */
  readonly sources?: readonly Source[];
  /** Those of them that are folders, with their drafts. */
  readonly workspaces?: readonly Workspace[];
  readonly now?: () => Date;
  readonly onHistoryChange?: () => void;
}

export interface Context extends Services {
  readonly reading: Reading;
  readonly caller: Caller;
  meter: Meter;
  readonly now: () => Date;
}

export function createContext(
  services: Services,
  languages: readonly string[] = [],
  authorization?: string | null,
): Context {
  return {
    now: () => new Date(),
    ...services,
    languageModel: services.languageModel?.forRequest(),
    caller: services.access.caller(authorization),
    meter: new Meter(),
    reading: new Reading(services.store, languages),
  };
}

const MOST_LANGUAGES = 10;

/** The tags of an Accept-Language header, the most wanted first. */
export function acceptedLanguages(header: string | null): string[] {
  return (header ?? "")
    .split(",", MOST_LANGUAGES)
    .map((entry) => {
      const [tag = "", quality = "q=1"] = entry.split(";").map((part) => part.trim());
      return { tag, quality: Number(quality.slice(2)) };
    })
    .filter(({ tag, quality }) => /^[a-z]/i.test(tag) && quality > 0)
    .sort((a, b) => b.quality - a.quality)
    .map(({ tag }) => tag);
}
