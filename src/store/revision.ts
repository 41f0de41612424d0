import { createHash } from "node:crypto";
import type { KnowledgeBase } from "../knowledge/knowledge-base.ts";

const PIECE = 2000;

/** The same for the same content, whatever the files' names and the order of their triples and rows. */
export function revisionOf({ model, items }: KnowledgeBase): string {
  const hash = createHash("sha256").update(JSON.stringify(model));
  for (const part of items.parts()) {
    // In pieces, since a whole column may be longer than a string can be. They add up to the column's JSON.
    hash.update("[");
    for (let done = 0; done < part.length; done += PIECE)
      hash.update((done > 0 ? "," : "") + JSON.stringify(part.slice(done, done + PIECE)).slice(1, -1));
    hash.update("]");
  }
  return hash.digest("hex").slice(0, 12);
}
