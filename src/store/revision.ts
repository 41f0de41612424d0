import { createHash } from "node:crypto";
import type { KnowledgeBase } from "../knowledge/knowledge-base.ts";

/** The same for the same content, whatever the files' names and the order of their triples and rows. */
export function revisionOf({ model, items }: KnowledgeBase): string {
  const hash = createHash("sha256").update(JSON.stringify(model));
  for (const part of items.parts()) hash.update(JSON.stringify(part));
  return hash.digest("hex").slice(0, 12);
}
