import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { OntorecError } from "../errors.ts";
import type { Store } from "../store/store.ts";
import type { Services } from "./context.ts";
import { createPages } from "./pages.ts";
import { createApi } from "./yoga.ts";

export interface RunningServer {
  readonly url: string;
  /** Stops taking requests, and waits for those under way. */
  close(): Promise<void>;
}

export async function startServer(
  services: Services,
  { host, port }: { host: string; port: number },
): Promise<RunningServer> {
  const [api, pages] = [createApi(services), createPages()];
  const server = createServer((request, response) => {
    const [path] = (request.url ?? "").split("?");
    if (path === "/graphql") void api(request, response);
    else if (path === "/ready") void reportReadiness(services.store, response);
    else pages(request, response, () => send(response, 404, "Not found. The API is at /graphql."));
  });
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === "EADDRINUSE" ? "it is in use" : (error as Error).message;
    throw new OntorecError(
      "INVALID_ARGUMENT",
      `Cannot listen on ${host}:${port}: ${cause}.`,
      "Choose another --port or --host.",
    );
  }
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    close: () => new Promise((resolve) => server.close(() => resolve())),
  };
}

async function reportReadiness(store: Store, response: ServerResponse): Promise<void> {
  try {
    const hasDomains = (await store.domains()).length > 0;
    send(response, hasDomains ? 200 : 503, hasDomains ? "Ready." : "No domain is loaded.");
  } catch (error) {
    send(response, 503, error instanceof OntorecError ? error.message : "The store does not answer.");
  }
}

function send(response: ServerResponse, status: number, text: string): void {
  response
    .writeHead(status, { "content-type": "text/plain; charset=utf-8", "cache-control": "no-store" })
    .end(`${text}\n`);
}
