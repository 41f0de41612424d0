import { spawn } from "node:child_process";
import { open } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { OntorecError, present } from "../../../errors.ts";
import { Connection, type Neo4jSettings } from "../connection.ts";
import { Home, type Running } from "./home.ts";
import { findJars, findJava } from "./tools.ts";

const USUAL_PORT = 7687;
const START_DEADLINE_MS = 180_000;
const STOP_DEADLINE_MS = 60_000;
const OPENED_PACKAGES = ["java.nio", "java.io", "sun.nio.ch"];

export interface LocalNeo4j {
  readonly settings: Required<Omit<Neo4jSettings, "database">>;
  readonly passwordFile: string;
  readonly pid: number;
  /** False if it was running already. */
  readonly started: boolean;
}

interface Options {
  readonly say?: (message: string) => void;
  /** Ends the wait for the server, and stops it if this call started it. */
  readonly signal?: AbortSignal;
}

/** Starts a real Neo4j with its database under `dataFolder`, unless it is running, and waits until it answers. */
export async function startLocalNeo4j(
  dataFolder: string,
  { say = () => {}, signal }: Options = {},
): Promise<LocalNeo4j> {
  const home = new Home(dataFolder);
  const already = await home.running();
  const { pid, port } = already ?? (await launch(home, say));
  const settings = { uri: `bolt://127.0.0.1:${port}`, username: "neo4j", password: await home.password() };
  try {
    await waitUntilAnswering(home, settings, signal);
  } catch (error) {
    if (!already) await stopLocalNeo4j(dataFolder);
    throw error;
  }
  return { settings, passwordFile: home.passwordFile, pid, started: !already };
}

/** Returns false if it was not running. */
export async function stopLocalNeo4j(dataFolder: string): Promise<boolean> {
  const home = new Home(dataFolder);
  const running = await home.running();
  if (running) {
    process.kill(running.pid, "SIGTERM");
    const deadline = Date.now() + STOP_DEADLINE_MS;
    while (await home.running()) {
      if (Date.now() > deadline) process.kill(running.pid, "SIGKILL"); // It recovers from its log at the next start.
      await sleep(200);
    }
  }
  await home.markStopped();
  return running !== undefined;
}

async function launch(home: Home, say: (message: string) => void): Promise<Running> {
  const java = await findJava();
  const classPath = join(await findJars(say), "*");
  const port = await freePort((await home.lastPort()) ?? USUAL_PORT).catch(() => freePort(0));
  await home.configure(port);
  await home.ensurePassword(java, classPath);

  say(`Starting Neo4j in ${home.path}`);
  const output = await open(home.logFile, "a");
  const args = [
    "-Xmx2g",
    ...OPENED_PACKAGES.map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
    ...["-cp", classPath, "org.neo4j.server.CommunityEntryPoint"],
    ...[`--home-dir=${home.path}`, `--config-dir=${join(home.path, "conf")}`],
  ];
  const child = spawn(java, args, { cwd: home.path, detached: true, stdio: ["ignore", output.fd, output.fd] });
  child.unref();
  await output.close();
  const running = { pid: present(child.pid), port };
  await home.markRunning(running);
  return running;
}

async function waitUntilAnswering(home: Home, settings: Neo4jSettings, signal?: AbortSignal): Promise<void> {
  const connection = new Connection(settings);
  const deadline = Date.now() + START_DEADLINE_MS;
  try {
    for (;;) {
      const failure = await connection.read("RETURN 1").then(
        () => undefined,
        (error: Error) => error,
      );
      if (!failure) return;
      if (String((failure.cause as { code?: string } | undefined)?.code).includes(".Security.")) {
        const hint = `Put its current password in ${home.passwordFile}.`;
        throw new OntorecError("LOCAL_NEO4J", "The local Neo4j refused the saved password.", hint);
      }
      if (!(await home.running()) || Date.now() > deadline) {
        throw new OntorecError("LOCAL_NEO4J", "Neo4j did not start.", `See ${home.logFile}.`);
      }
      await sleep(100, undefined, { signal });
    }
  } finally {
    await connection.close();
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
