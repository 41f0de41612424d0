import { once } from "node:events";
import { connect, createServer } from "node:net";
import { createServer as createTlsServer } from "node:tls";
import { onTestFinished } from "vitest";
import { neo4jSettings } from "./stores.ts";

/** Stands between a client and the real Neo4j on loopback, and does what networks do. With a key and certificate, it ends TLS. */
export async function startProxy(tls) {
  const target = new URL(neo4jSettings.uri);
  const links = new Set();
  const proxy = {
    /** For each way, in ms. */
    delay: 0,
    /** Each sees the bytes on their way, and may change them. With none returned, nothing goes on. */
    toServer: (bytes) => bytes,
    toClient: (bytes) => bytes,
    /** Holds all bytes back until the function that it returns is called. */
    pause() {
      const resuming = new AbortController();
      paused = once(resuming.signal, "abort");
      return () => resuming.abort();
    },
    /** The open connections go silent, and their client is not told. */
    drop() {
      for (const link of links) link.drop();
    },
    reset() {
      for (const link of links) link.reset();
    },
    close() {
      server.close();
      proxy.reset();
    },
  };
  let paused = Promise.resolve();

  function serve(client) {
    const upstream = connect(Number(target.port || 7687), target.hostname);
    let isDropped = false;
    const link = {
      drop() {
        isDropped = true;
        upstream.destroy();
      },
      reset() {
        links.delete(link);
        upstream.destroy();
        if (tls) client.destroy();
        else client.resetAndDestroy();
      },
    };
    links.add(link);
    const forward = (from, to, way) => {
      let queue = Promise.resolve();
      const later = (act) => {
        const due = proxy.delay && new Promise((resolve) => setTimeout(resolve, proxy.delay));
        queue = Promise.all([queue, due, paused]).then(() => isDropped || act());
      };
      from.setNoDelay(true).on("error", () => {});
      from.on("close", () => later(() => to.destroy()));
      from.on("data", (bytes) =>
        later(() => {
          const sent = proxy[way](bytes, link);
          if (sent) to.write(sent);
        }),
      );
    };
    forward(client, upstream, "toServer");
    forward(upstream, client, "toClient");
  }

  const server = tls ? createTlsServer(tls, serve) : createServer(serve);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(proxy.close);
  return Object.assign(proxy, { address: `127.0.0.1:${server.address().port}` });
}
