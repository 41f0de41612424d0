import { useEffect, useState } from "preact/hooks";

/** That of the nearest element that names one. It follows a shop that switches without a new page. */
export function usePageLanguage(element: Element): string | null {
  const [, setChanges] = useState(0);
  useEffect(() => {
    const observer = new MutationObserver(() => setChanges((count) => count + 1));
    observer.observe(document.documentElement, { attributeFilter: ["lang"], subtree: true });
    return () => observer.disconnect();
  }, []);
  return element.closest("[lang]")?.getAttribute("lang")?.replaceAll("_", "-") || null;
}
