import type { Command } from "commander";
import { startLocalNeo4j, stopLocalNeo4j } from "../../store/neo4j/local/local-neo4j.ts";
import { interruption } from "../interruption.ts";
import { dataOption, localPortOption } from "../options.ts";
import { print, say } from "../printing/terminal.ts";

export function register(program: Command): void {
  const neo4j = program.command("neo4j").description("run a real local Neo4j without Docker; needs Java and Maven");
  neo4j
    .command("start")
    .description("start it, and leave it running")
    .option("--json", "print its address as JSON")
    .addOption(localPortOption("--port"))
    .addOption(dataOption())
    .action(start);
  neo4j.command("stop").description("stop it").addOption(dataOption()).action(stop);
}

async function start({ data, json, port }: { data: string; json?: boolean; port?: number }): Promise<void> {
  const { settings, passwordFile, started } = await startLocalNeo4j(data, { say, port, signal: interruption() });
  const { uri, username } = settings;
  if (json) return print(JSON.stringify({ uri, username, passwordFile }));
  print(`Neo4j ${started ? "is" : "was already"} running at ${uri}`);
  print(`The user is ${username}, and the password is in ${passwordFile}`);
  print(`Commands with --neo4j local and the same --data use it. Stop it with: ontorec neo4j stop --data ${data}`);
}

async function stop({ data }: { data: string }): Promise<void> {
  print((await stopLocalNeo4j(data)) ? "Neo4j has stopped." : `No Neo4j is running from ${data}.`);
}
