import type { IncomingMessage, ServerResponse } from "node:http";
import sirv from "sirv";
import { packageFile } from "../../package-files.ts";

/** Serves the advisor at `/` and the workbench at `/workbench`, which may load nothing from elsewhere. */
export function createPages(): (request: IncomingMessage, response: ServerResponse, otherwise: () => void) => void {
  return sirv(packageFile("dist", "web"), {
    etag: true,
    setHeaders(response, path) {
      response.setHeader("content-security-policy", "default-src 'self'; base-uri 'none'; frame-ancestors 'self'");
      response.setHeader("x-content-type-options", "nosniff");
      // An asset's name changes with its content.
      response.setHeader("cache-control", path.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache");
    },
  });
}
