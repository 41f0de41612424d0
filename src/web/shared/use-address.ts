import { useEffect, useState } from "preact/hooks";

/** The query of the page's address, and a way to go to another that Back undoes. Empty values are left out. */
export function useAddress() {
  const [search, setSearch] = useState(location.search);
  useEffect(() => {
    const follow = () => setSearch(location.search);
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, []);
  const go = (next: Record<string, string | undefined>, how: "pushState" | "replaceState" = "pushState") => {
    const entries = Object.entries(next).flatMap(([name, value]) => (value ? [[name, value]] : []));
    history[how](null, "", `?${new URLSearchParams(entries)}`);
    setSearch(location.search);
  };
  return [new URLSearchParams(search), go] as const;
}
