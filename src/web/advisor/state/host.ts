import { type ComponentChildren, createContext } from "preact";
import { useContext } from "preact/hooks";
import type { MatchFragment } from "../../generated/advisor.ts";
import type { Api } from "../../shared/client.ts";

/** What the advisor is shown in: a shop's page, a page of its own, or the workbench. */
export interface Host {
  readonly api: Api;
  /** Ends in a slash. */
  readonly server: URL;
  /** What an address that starts with a slash is read against. */
  readonly shop?: string;
  /** Tells it from the others on its page. */
  readonly name: string;
  readonly isPage?: boolean;
  readonly user?: string;
  /** Without it, nothing is recorded, and nothing kept in the browser. */
  readonly records: boolean;
  readonly theme?: string;
  readonly heading?: string;
  readonly logo?: string;
  readonly linkTarget?: string;
  readonly chooseLabel?: string;
  /** Tells the page. False if that has prevented what would follow. */
  emit(event: "answer" | "results" | "click" | "choice", detail: object): boolean;
  /** Adds to what "why this?" shows. */
  explain?(match: MatchFragment): ComponentChildren;
}

export const HostContext = createContext<Host | undefined>(undefined);

export function useHost(): Host {
  const host = useContext(HostContext);
  if (!host) throw new Error("useHost works only inside <Root>.");
  return host;
}
