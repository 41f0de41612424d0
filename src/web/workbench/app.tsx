import { useEffect, useMemo, useState } from "preact/hooks";
import { Domains, Workspaces } from "../generated/workbench.ts";
import { ApiContext } from "../shared/client.ts";
import { Loaded } from "../shared/loaded.tsx";
import { useAddress } from "../shared/use-address.ts";
import { useQuery } from "../shared/use-query.ts";
import { KeyContext } from "./admin.tsx";
import { Masthead } from "./masthead.tsx";
import { Workbench } from "./workbench.tsx";

const KEY = "ontorec.adminKey";

/** A sign-in link has the key in its fragment, which is taken out of the address at once. */
function keptKey(): string | undefined {
  const given = new URLSearchParams(location.hash.slice(1)).get("key");
  if (given && /^[!-~]+$/.test(given)) {
    sessionStorage.setItem(KEY, given);
    history.replaceState(history.state, "", location.pathname + location.search);
  }
  return sessionStorage.getItem(KEY) ?? undefined;
}

export function App() {
  const [key, setKey] = useState(keptKey);
  // After a restart, the new link differs from the open page by its fragment alone.
  useEffect(() => addEventListener("hashchange", () => setKey(keptKey())), []);
  const api = useMemo(() => ({ url: "graphql", version: key, token: () => key }), [key]);
  const signIn = (next: string) => {
    sessionStorage.setItem(KEY, next);
    setKey(next);
  };
  return (
    <KeyContext.Provider value={{ key, signIn }}>
      <ApiContext.Provider value={api}>
        <Finders isSignedIn={key !== undefined} />
      </ApiContext.Provider>
    </KeyContext.Provider>
  );
}

function Finders({ isSignedIn }: { isSignedIn: boolean }) {
  const [address, go] = useAddress();
  const domains = useQuery(Domains, {});
  const served = domains.data?.domains ?? [];
  const isBare = domains.data !== undefined && served.length === 0 && !address.has("domain");
  const workspaces = useQuery(Workspaces, isBare && isSignedIn ? {} : undefined);
  const id = address.get("domain") ?? served[0]?.id ?? workspaces.data?.workspaces[0]?.id;
  return (
    <>
      <Masthead domains={served} domain={id} onDomain={(domain) => go({ domain })} />
      <main>
        {id ? (
          <Workbench key={id} id={id} address={address} go={(to) => go({ domain: id, ...to })} />
        ) : (
          <Loaded query={domains}>
            {() => <p class="notice">No finder is here yet. Open the link that ontorec workbench printed.</p>}
          </Loaded>
        )}
      </main>
    </>
  );
}
