import type { IncomingMessage, ServerResponse } from "node:http";
import sirv from "sirv";
import { packageFile } from "../../package-files.ts";

const POLICY = "default-src 'self'; img-src 'self' https: http:; base-uri 'none'; frame-ancestors 'self'";

/** Serves the advisor at `/` and as `/embed.js`, and the workbench at `/workbench`. Of other hosts, they load only pictures. */
export function createPages(): (request: IncomingMessage, response: ServerResponse, otherwise: () => void) => void {
  const serve = sirv(packageFile("dist", "web"), {
    etag: true,
    gzip: true,
    setHeaders(response, path) {
      response.setHeader("content-security-policy", POLICY);
      if (path === "/embed.js") {
        response.setHeader("access-control-allow-origin", "*");
        response.setHeader("cross-origin-resource-policy", "cross-origin");
      }
      response.setHeader("x-content-type-options", "nosniff");
      // An asset's name changes with its content.
      response.setHeader("cache-control", path.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache");
    },
  });
  return (request, response, otherwise) => {
    const better = properAddress(request);
    if (better) response.writeHead(308, { location: better }).end();
    else serve(request, response, otherwise);
  };
}

/**
 * The pages' links are relative, so that they work under a prefix, and for those the last slash matters.
 * Express and Connect take the prefix off `url`, and leave it in `originalUrl`.
 */
function properAddress({
  url = "",
  originalUrl = url,
}: IncomingMessage & { originalUrl?: string }): string | undefined {
  const [path = ""] = url.split("?");
  const [whole = ""] = originalUrl.split("?");
  const last = whole.slice(whole.lastIndexOf("/") + 1);
  const search = url.slice(path.length);
  if (path === "/workbench/") return `../workbench${search}`;
  return path === "/" && last ? `./${last}/${search}` : undefined;
}
