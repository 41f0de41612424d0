import { spawn } from "node:child_process";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { OntorecError, present } from "../../../errors.ts";
import { Connection } from "../connection/connection.ts";
import type { Neo4jSettings } from "../connection/settings.ts";
import { Home, type Running } from "./home.ts";
import { claimPort } from "./ports.ts";
import { findJars, findJava } from "./tools.ts";

const START_DEADLINE_MS = 180_000;
const STOP_DEADLINE_MS = 60_000;
const OPENED_PACKAGES = ["java.nio", "java.io", "sun.nio.ch"];

export interface LocalNeo4j {
  readonly settings: Required<Pick<Neo4jSettings, "uri" | "username" | "password">>;
  readonly passwordFile: string;
  readonly pid: number;
  /** False if it was running already. */
  readonly started: boolean;
}

interface Options {
  readonly say?: (message: string) => void;
  /** Without it, the port of the last run, the usual one, or else a free one. */
  readonly port?: number;
  /** Ends the wait for the server, and stops it if this call started it. */
  readonly signal?: AbortSignal;
}

/** Starts a real Neo4j with its database under `dataFolder`, unless it is running, and waits until it answers. */
export async function startLocalNeo4j(
  dataFolder: string,
  { say = () => {}, port: wanted, signal }: Options = {},
): Promise<LocalNeo4j> {
  const home = new Home(dataFolder);
  const { running, already } = await home.exclusively(async () => {
    const already = await home.running();
    return { running: already ?? (await launch(home, wanted, say)), already };
  });
  const { pid, port } = running;
  if (wanted !== undefined && port !== wanted) {
    const what = `The local Neo4j is already running on port ${port}.`;
    throw new OntorecError("LOCAL_NEO4J", what, `Stop it first, with: ontorec neo4j stop --data ${dataFolder}`);
  }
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

async function launch(home: Home, wanted: number | undefined, say: (message: string) => void): Promise<Running> {
  const java = await findJava();
  const classPath = join(await findJars(say), "*");
  const { port, handOver } = await claimPort(wanted, await home.lastPort());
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
  await handOver(running.pid);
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
