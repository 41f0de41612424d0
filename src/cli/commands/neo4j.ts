import { startLocalNeo4j, stopLocalNeo4j } from "../../store/neo4j/local/local-neo4j.ts";
import { interruption } from "../interruption.ts";
import { print, say } from "../terminal.ts";

export async function start({ data, json }: { data: string; json?: boolean }): Promise<void> {
  const { settings, passwordFile, started } = await startLocalNeo4j(data, { say, signal: interruption() });
  const { uri, username } = settings;
  if (json) return print(JSON.stringify({ uri, username, passwordFile }));
  print(`Neo4j ${started ? "is" : "was already"} running at ${uri}`);
  print(`The user is ${username}, and the password is in ${passwordFile}`);
  print(`Commands with --neo4j local and the same --data use it. Stop it with: ontorec neo4j stop --data ${data}`);
}

export async function stop({ data }: { data: string }): Promise<void> {
  print((await stopLocalNeo4j(data)) ? "Neo4j has stopped." : `No Neo4j is running from ${data}.`);
}
