import type { IncomingMessage, ServerResponse } from "node:http";
import { type ErrorCode, OntorecError } from "../../errors.ts";
import { draftOf } from "../../maintenance/workspace/look.ts";
import { LARGEST_CATALOG, LARGEST_PICTURE, savePicture } from "../../maintenance/workspace/upload.ts";
import { lazy } from "../../memoized.ts";
import type { Services } from "../context.ts";
import { workspaceFor } from "../workspaces.ts";
import { createApi } from "../yoga.ts";
import { type Guard, refuse } from "./guard.ts";

export const WORKSPACE_ROUTES = ["/workspace/graphql", "/workspace/catalog", "/workspace/picture"];

const STATUS: Partial<Record<ErrorCode, number>> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  EDIT_CONFLICT: 409,
  LIMIT_EXCEEDED: 413,
};

/** The draft's own API, and uploads, whose body is the file itself. Each takes the admin key and `?domain=`. */
export function createWorkspaceRoutes(services: Services, guard: Guard) {
  const { access, workspaces, log, meaning } = services;
  const draftApi = lazy(() =>
    createApi(services, {
      async servicesFor({ url, headers }) {
        const caller = access.caller(headers.get("authorization"));
        const workspace = workspaceFor(new URL(url).searchParams.get("domain") ?? "", { caller, workspaces });
        return { access, log, meaning, store: await draftOf(await workspace.look()).store() };
      },
    }),
  );

  async function answer(route: string, request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const query = new URLSearchParams(request.url?.slice(route.length));
    const caller = access.caller(request.headers.authorization);
    const workspace = workspaceFor(query.get("domain") ?? "", { caller, workspaces });
    if (request.method !== "POST") return refuse(response, 405, "INVALID_ARGUMENT", "This takes POST.");
    if (route === "/workspace/graphql")
      return (await guard.allowsBody(request, response)) && draftApi()(request, response);
    const data =
      route === "/workspace/picture"
        ? { path: await savePicture(workspace.source.path, await bodyOf(request, LARGEST_PICTURE)) }
        : await workspace
            .upload(query.get("version") ?? "", query.get("name") ?? "", await bodyOf(request, LARGEST_CATALOG))
            .then(({ version }) => ({ version }));
    return response.writeHead(200, { "content-type": "application/json; charset=utf-8" }).end(JSON.stringify({ data }));
  }

  return (route: string, request: IncomingMessage, response: ServerResponse) =>
    answer(route, request, response).catch((error) => {
      if (!(error instanceof OntorecError)) throw error;
      request.resume();
      return refuse(response, STATUS[error.code] ?? 400, error.code, error.message);
    });
}

async function bodyOf(request: IncomingMessage, most: number): Promise<Buffer> {
  const tooLarge = new OntorecError("LIMIT_EXCEEDED", `The file is larger than the limit of ${most / 1e6} MB.`);
  if (Number(request.headers["content-length"]) > most) throw tooLarge;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > most) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
