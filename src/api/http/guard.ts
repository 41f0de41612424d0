import type { IncomingMessage, ServerResponse } from "node:http";
import { type ErrorCode, OntorecError } from "../../errors.ts";

const LARGEST_BODY = 4 * 2 ** 20;
const WINDOW_MS = 60_000;

export interface GuardOptions {
  /** The origins of other sites whose pages may call the API, such as `https://shop.example`. */
  readonly allowedOrigins?: readonly string[];
  /** API requests a minute from one address, for callers with no key. The default of 0 sets no limit. */
  readonly rateLimit?: number;
  /** Takes a caller's address from the last entry of `X-Forwarded-For`. */
  readonly trustProxy?: boolean;
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|::1|\[::1\])$/i.test(host);
}

/** Answers in the form of a GraphQL error, and gives false. */
export function refuse(response: ServerResponse, status: number, code: ErrorCode, message: string): false {
  response
    .writeHead(status, { "content-type": "application/json; charset=utf-8" })
    .end(JSON.stringify({ errors: [{ message, extensions: { code } }] }));
  return false;
}

/** What a request must pass before it is read. Each check answers the request itself if it fails. */
export class Guard {
  readonly origins: readonly string[];
  private readonly counts = new Map<string, number>();
  private windowEnd = 0;

  /** With `isLocal`, the server is on loopback, and answers to no name that another site could point there. */
  constructor(
    private readonly options: GuardOptions,
    private readonly isLocal: boolean,
  ) {
    this.origins = (options.allowedOrigins ?? []).map((origin) => {
      if (/^https?:\/\/[^/*]+\/?$/.test(origin) && URL.canParse(origin)) return new URL(origin).origin;
      throw new OntorecError(
        "INVALID_ARGUMENT",
        `"${origin}" is not an origin.`,
        "Write it like https://shop.example.",
      );
    });
  }

  allowsSite({ headers: { host = "", origin } }: IncomingMessage, response: ServerResponse): boolean {
    const isHost = (url: string) => url.replace(/^https?:\/\//, "") === host.toLowerCase();
    if (this.isLocal && !isLoopback(host.replace(/:\d+$/, "")) && !this.origins.some(isHost)) {
      return refuse(
        response,
        403,
        "FORBIDDEN",
        "This server does not answer to that host name. List its origin with --allow-origin.",
      );
    }
    if (origin === undefined || isHost(origin) || this.origins.includes(origin)) return true;
    return refuse(
      response,
      403,
      "FORBIDDEN",
      "Pages of that origin may not call this server. List it with --allow-origin.",
    );
  }

  allowsRate(request: IncomingMessage, response: ServerResponse): boolean {
    const { rateLimit, trustProxy } = this.options;
    if (!rateLimit) return true;
    const now = performance.now();
    if (now >= this.windowEnd) {
      this.counts.clear();
      this.windowEnd = now + WINDOW_MS;
    }
    const forwarded = trustProxy
      ? String(request.headers["x-forwarded-for"] ?? "")
          .split(",")
          .at(-1)
          ?.trim()
      : "";
    const address = forwarded || (request.socket.remoteAddress ?? "");
    const count = (this.counts.get(address) ?? 0) + 1;
    this.counts.set(address, count);
    if (count <= rateLimit) return true;
    response.setHeader("retry-after", Math.ceil((this.windowEnd - now) / 1000));
    return refuse(
      response,
      429,
      "LIMIT_EXCEEDED",
      `This address has passed the limit of ${rateLimit} requests a minute.`,
    );
  }

  /** A body of unstated length is read here, and left on the request, where Yoga looks for one. */
  async allowsBody(request: IncomingMessage & { body?: unknown }, response: ServerResponse): Promise<boolean> {
    let size = Number(request.headers["content-length"] ?? 0);
    if (request.headers["transfer-encoding"] && request.body === undefined) {
      const chunks: Buffer[] = [];
      for await (const chunk of request.iterator({ destroyOnReturn: false })) {
        size += chunk.length;
        if (size > LARGEST_BODY) break;
        chunks.push(chunk);
      }
      request.body = Buffer.concat(chunks);
    }
    if (size <= LARGEST_BODY) return true;
    request.resume();
    return refuse(
      response,
      413,
      "LIMIT_EXCEEDED",
      `The body is larger than the limit of ${LARGEST_BODY / 2 ** 20} MiB.`,
    );
  }
}
