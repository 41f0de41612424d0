import type { Draft } from "../draft.ts";

const MOST = 8;

/** The first items whose name or id has all the words, also those that no customer would be shown. */
export function productsCalled(text: string, { knowledge: { items }, words }: Draft): { id: string; name: string }[] {
  const wanted = text.toLowerCase().split(/\s+/);
  const exact = items.find(text.trim());
  const found = new Map(exact === undefined ? [] : [[text.trim(), words.item(items.at(exact))]]);
  for (const item of items) {
    if (found.size === MOST) break;
    const own = `${words.item(item)} ${item.id}`.toLowerCase();
    if (wanted.every((word) => own.includes(word))) found.set(item.id, words.item(item));
  }
  return [...found].map(([id, name]) => ({ id, name }));
}
