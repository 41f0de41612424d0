import type { Host } from "./host.ts";

/**
 * The http or https address of a link or picture, if it has one. A path that starts with a slash is the shop's,
 * and any other is that of a file of the knowledge base.
 */
export function addressOf(link: string | null | undefined, domain: string, { server, shop }: Host): string | undefined {
  if (!link) return undefined;
  const files = new URL(`files/${encodeURIComponent(domain)}/`, server).href;
  const isWhole = /^https?:\/\//i.test(link);
  const base = link.startsWith("/") ? shop : files;
  if (!URL.canParse(link, base)) return undefined;
  const { href, protocol } = new URL(link, base);
  return /^https?:$/.test(protocol) && (isWhole || base === shop || href.startsWith(files)) ? href : undefined;
}
