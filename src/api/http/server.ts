import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { OntorecError } from "../../errors.ts";
import type { Handler } from "./handler.ts";

const DRAIN_MS = 30_000;

export interface RunningServer {
  readonly url: string;
  /** Stops taking requests, and waits for those under way. */
  close(): Promise<void>;
}

export async function startServer(
  handler: Handler,
  { host, port }: { host: string; port: number },
): Promise<RunningServer> {
  let isClosing = false;
  const server = createServer((request, response) => {
    // A connection that is kept alive and busy would never be idle.
    if (isClosing) response.setHeader("connection", "close");
    handler(request, response);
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
    async close() {
      isClosing = true;
      const sweeping = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(sweeping);
      clearTimeout(deadline);
    },
  };
}
