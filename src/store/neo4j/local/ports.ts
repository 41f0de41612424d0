import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { OntorecError } from "../../../errors.ts";
import { Claim } from "./claim.ts";
import { cacheFolder } from "./tools.ts";

const USUAL_PORT = 7687;

/**
 * Neo4j takes some seconds to listen, in which its port still looks free. So a port is claimed in the user's cache folder,
 * first for this process, and then for the server.
 */
export async function claimPort(wanted: number | undefined, preferred = USUAL_PORT) {
  for (let candidate = wanted ?? preferred; ; candidate = 0) {
    const port = await freePort(candidate).catch((error) => (candidate ? undefined : Promise.reject(error)));
    const claim = new Claim(join(cacheFolder(), "ports", String(port)));
    if (port && (await claim.take())) return { port, handOver: (pid: number) => claim.handOver(pid) };
    if (wanted) throw new OntorecError("LOCAL_NEO4J", `Port ${wanted} is taken.`, "Choose another for Neo4j.");
  }
}

function freePort(wanted: number): Promise<number> {
  return new Promise((resolve, reject) => {
    const probe = createServer().once("error", reject);
    probe.listen(wanted, "127.0.0.1", () => {
      const { port } = probe.address() as AddressInfo;
      probe.close(() => resolve(port));
    });
  });
}
