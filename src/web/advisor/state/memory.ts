type Area = "localStorage" | "sessionStorage";

/** Stands in where the browser's storage is blocked or full, for as long as the page is open. */
const fallback = new Map<string, string>();

export function recall(area: Area, name: string): string | undefined {
  try {
    return fallback.get(name) || window[area].getItem(`ontorec.${name}`) || undefined;
  } catch {
    return undefined;
  }
}

/** An empty value forgets. */
export function remember(area: Area, name: string, value: string): void {
  try {
    window[area].setItem(`ontorec.${name}`, value);
  } catch {
    fallback.set(name, value);
  }
}
