import { useEffect, useState } from "preact/hooks";

const depthNow = (): number => history.state?.depth ?? 0;

/** The query of the page's address, a way to go to another that Back undoes, and how many such steps have been taken. Empty values are left out. */
export function useAddress() {
  const [search, setSearch] = useState(location.search);
  useEffect(() => {
    const follow = () => setSearch(location.search);
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, []);
  const go = (next: Record<string, string | undefined>, how: "pushState" | "replaceState" = "pushState") => {
    const entries = Object.entries(next).flatMap(([name, value]) => (value ? [[name, value]] : []));
    history[how]({ depth: depthNow() + Number(how === "pushState") }, "", `?${new URLSearchParams(entries)}`);
    setSearch(location.search);
  };
  return [new URLSearchParams(search), go, depthNow()] as const;
}
