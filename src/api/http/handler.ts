import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { OntorecError } from "../../errors.ts";
import type { Store } from "../../store/store.ts";
import type { Services } from "../context.ts";
import { createApi } from "../yoga.ts";
import { FILES_ROUTE, sendPicture } from "./files.ts";
import { type Guard, refuse } from "./guard.ts";
import { Metrics } from "./metrics.ts";
import { createPages } from "./pages.ts";
import { createWorkspaceRoutes, WORKSPACE_ROUTES } from "./workspace.ts";

/** A request for a path that is none of Ontorec's goes to `next`, or else gets a 404. */
export type Handler = (request: IncomingMessage, response: ServerResponse, next?: () => void) => void;

const ROUTES = ["/graphql", "/mcp", "/ready", "/metrics", ...WORKSPACE_ROUTES];

export function createHandler(services: Services, guard: Guard): Handler {
  const { store, access, log } = services;
  const metrics = new Metrics();
  const onError = (code: string) => metrics.errors.inc({ code });
  const api = createApi(services, { origins: guard.origins, onError });
  const pages = createPages();
  const workspace = createWorkspaceRoutes(services, guard);

  async function answer(route: string, request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const caller = access.caller(request.headers.authorization);
    // Any page may read this answer, so that an embedded advisor can tell that its origin is not listed.
    if (route === "/ready") response.setHeader("access-control-allow-origin", "*");
    if (!guard.allowsSite(request, response)) return undefined;
    if (route === "/ready") return sendReadiness(store, response);
    if (route === "/metrics") {
      if (!caller.actsForAll) return refuse(response, 401, "UNAUTHENTICATED", "The metrics need the server key.");
      return response
        .writeHead(200, { "content-type": metrics.registry.contentType })
        .end(await metrics.registry.metrics());
    }
    // So that a listed site's page can read a refusal too.
    if (request.headers.origin) response.setHeader("access-control-allow-origin", request.headers.origin);
    if (!caller.hasKey && !guard.allowsRate(request, response)) return undefined;
    if (WORKSPACE_ROUTES.includes(route)) return workspace(route, request, response);
    if (!(await guard.allowsBody(request, response))) return undefined;
    if (route === "/graphql") return api(request, response);
    // The SDK is large, so it is loaded only when an assistant calls.
    return (await import("../mcp/http.ts")).answerMcp(request, response, services, onError);
  }

  return (request, response, next) => {
    const [route = ""] = (request.url ?? "").split("?");
    const passOn = next ?? (() => send(response, 404, "Not found. The API is at /graphql."));
    if (route.startsWith(FILES_ROUTE)) {
      const sending = sendPicture(services.sources ?? [], request, response);
      return void sending.then((isSent) => isSent || passOn()).catch(() => response.destroy());
    }
    if (!ROUTES.includes(route)) return pages(request, response, passOn);
    const given = String(request.headers["x-request-id"] ?? "");
    const began = performance.now();
    const requestId = /^[\w-]{1,64}$/.test(given) ? given : randomUUID();
    request.headers["x-request-id"] = requestId;
    response.setHeader("x-request-id", requestId);
    response.once("close", () => {
      const status = response.writableFinished ? response.statusCode : 499;
      const elapsed = performance.now() - began;
      metrics.requests.observe({ route, status }, elapsed / 1000);
      log?.({
        level: "info",
        message: "request",
        requestId,
        method: request.method,
        route,
        status,
        milliseconds: Math.round(elapsed),
      });
    });
    answer(route, request, response).catch((error: Error) => {
      log?.({ level: "warn", message: `The request broke off: ${error.message}`, requestId });
      response.destroy();
    });
  };
}

async function sendReadiness(store: Store, response: ServerResponse): Promise<void> {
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
