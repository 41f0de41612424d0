import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { OntorecError } from "../../../errors.ts";
import { Claim } from "./claim.ts";
import { runProgram } from "./tools.ts";

export interface Running {
  readonly pid: number;
  readonly port: number;
}

/** The folder of a local Neo4j: its settings, password, database and log. */
export class Home {
  readonly path: string;
  readonly passwordFile: string;
  readonly logFile: string;
  private readonly runningFile: string;

  constructor(dataFolder: string) {
    this.path = resolve(dataFolder, "neo4j");
    this.passwordFile = join(this.path, "password");
    this.logFile = join(this.path, "logs", "neo4j.log");
    this.runningFile = join(this.path, "running.json");
  }

  /** Of two commands that start this folder's server at once, the second finds it running. */
  async exclusively<T>(work: () => Promise<T>): Promise<T> {
    const claim = new Claim(join(this.path, "starting"));
    while (!(await claim.take())) await sleep(100);
    return work().finally(() => claim.giveUp());
  }

  /** The server talks to nothing but loopback. Authentication stays on, since web pages can reach Bolt by WebSocket. */
  async configure(port: number): Promise<void> {
    await mkdir(join(this.path, "conf"), { recursive: true, mode: 0o700 });
    await mkdir(join(this.path, "logs"), { recursive: true });
    const settings = {
      "server.default_listen_address": "127.0.0.1",
      "server.bolt.enabled": true,
      "server.bolt.listen_address": `127.0.0.1:${port}`,
      "server.bolt.advertised_address": `127.0.0.1:${port}`,
      "server.http.enabled": false,
      "server.https.enabled": false,
      "dbms.security.auth_enabled": true,
      "dbms.usage_report.enabled": false,
      "client.allow_telemetry": false,
      "server.bolt.telemetry.enabled": false,
      "server.memory.pagecache.size": "1g",
      "db.tx_log.preallocate": false,
    };
    const ownFile = join(this.path, "own.conf");
    const own = existsSync(ownFile) ? (await readFile(ownFile, "utf8")).trimStart() : "";
    const overridden = own.split("\n").map((line) => line.split("=")[0]?.trim());
    const lines = Object.entries(settings).flatMap(([name, value]) =>
      overridden.includes(name) ? [] : `${name}=${value}\n`,
    );
    const head = "# Written anew at each start. Put further settings in own.conf, in the folder above.\n";
    await writeFile(join(this.path, "conf", "neo4j.conf"), `${head}${lines.join("")}${own}`);
  }

  /** Generates the password before the first start. It reaches Java in a file, so that no process list shows it. */
  async ensurePassword(java: string, classPath: string): Promise<void> {
    if (existsSync(this.passwordFile)) return;
    const draft = `${this.passwordFile}.new`;
    const argumentFile = join(this.path, "arguments");
    const password = randomBytes(18).toString("hex");
    await writeFile(draft, `${password}\n`, { mode: 0o600 });
    await writeFile(argumentFile, `org.neo4j.cli.AdminTool dbms set-initial-password ${password}`, { mode: 0o600 });
    const env = { ...process.env, NEO4J_HOME: this.path, NEO4J_CONF: join(this.path, "conf") };
    const { succeeded, output } = await runProgram(java, ["-cp", classPath, "@arguments"], this.path, env);
    await rm(argumentFile);
    if (!succeeded) {
      throw new OntorecError("LOCAL_NEO4J", "Neo4j's password could not be set.", output.replaceAll(password, "…"));
    }
    await rename(draft, this.passwordFile);
  }

  async password(): Promise<string> {
    return (await readFile(this.passwordFile, "utf8")).trim();
  }

  /** The server of this folder, if it is running. A process that only has its old id does not count. */
  async running(): Promise<Running | undefined> {
    if (!existsSync(this.runningFile)) return undefined;
    const running: Running = JSON.parse(await readFile(this.runningFile, "utf8"));
    return (await commandLineOf(running.pid)).includes(`--home-dir=${this.path}`) ? running : undefined;
  }

  /** That of a server that died, so that those who use it find it again when it restarts. */
  async lastPort(): Promise<number | undefined> {
    return existsSync(this.runningFile) ? JSON.parse(await readFile(this.runningFile, "utf8")).port : undefined;
  }

  async markRunning(running: Running): Promise<void> {
    await writeFile(`${this.runningFile}.new`, JSON.stringify(running));
    await rename(`${this.runningFile}.new`, this.runningFile);
  }

  markStopped(): Promise<void> {
    return rm(this.runningFile, { force: true });
  }
}

async function commandLineOf(pid: number): Promise<string> {
  if (process.platform === "linux") return readFile(`/proc/${pid}/cmdline`, "utf8").catch(() => "");
  const query = `(Get-CimInstance Win32_Process -Filter 'ProcessId=${Number(pid)}').CommandLine`;
  const { output } = await (process.platform === "win32"
    ? runProgram("powershell", ["-NoProfile", "-Command", query])
    : runProgram("ps", ["-ww", "-o", "args=", "-p", String(pid)]));
  return output;
}
