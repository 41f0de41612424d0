import { createReadStream } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { dirname, extname, join, sep } from "node:path";
import { pipeline } from "node:stream/promises";
import type { Source } from "../../maintenance/source.ts";

export const FILES_ROUTE = "/files/";

/** Nothing else leaves the folder: it holds the catalog and the rules too. */
const TYPES: Readonly<Record<string, string>> = {
  ".avif": "image/avif",
  ".gif": "image/gif",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".webp": "image/webp",
};

/** Serves a picture in a knowledge base's folder at `/files/DOMAIN/PATH`. False if there is none. */
export async function sendPicture(
  sources: readonly Source[],
  { url = "", method, headers }: IncomingMessage,
  response: ServerResponse,
): Promise<boolean> {
  const found = method === "GET" || method === "HEAD" ? await find(sources, url).catch(() => undefined) : undefined;
  if (!found) return false;
  const etag = `"${found.size}-${found.mtimeMs}"`;
  const isKnown = headers["if-none-match"] === etag;
  response.writeHead(isKnown ? 304 : 200, {
    etag,
    "content-type": found.type,
    "cache-control": "max-age=300",
    "cross-origin-resource-policy": "cross-origin",
    "x-content-type-options": "nosniff",
    // An SVG that is opened by itself could run a script.
    "content-security-policy": "default-src 'none'; style-src 'unsafe-inline'; sandbox",
  });
  if (isKnown || method === "HEAD") response.end();
  else await pipeline(createReadStream(found.file), response);
  return true;
}

async function find(sources: readonly Source[], url: string) {
  const [path = ""] = url.slice(FILES_ROUTE.length).split("?");
  const [domain, ...steps] = path.split("/").map(decodeURIComponent);
  const source = sources.find((it) => it.domain === domain);
  if (!source || steps.some((step) => /^\.|[\\/]/.test(step))) return undefined;
  const folder = await realpath((await stat(source.path)).isDirectory() ? source.path : dirname(source.path));
  const file = await realpath(join(folder, ...steps));
  const type = TYPES[extname(file).toLowerCase()];
  const facts = await stat(file);
  return type && facts.isFile() && file.startsWith(folder + sep)
    ? { file, type, size: facts.size, mtimeMs: facts.mtimeMs }
    : undefined;
}
