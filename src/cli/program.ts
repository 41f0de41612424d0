import { readFileSync } from "node:fs";
import { Command } from "commander";
import { packageFile } from "../package-files.ts";

const COMMANDS = {
  serve: () => import("./commands/serve.ts"),
  workbench: () => import("./commands/workbench.ts"),
  recommend: () => import("./commands/recommend.ts"),
  chat: () => import("./commands/chat.ts"),
  mcp: () => import("./commands/mcp.ts"),
  load: () => import("./commands/load.ts"),
  init: () => import("./commands/init.ts"),
  check: () => import("./commands/check.ts"),
  diff: () => import("./commands/diff.ts"),
  report: () => import("./commands/report.ts"),
  export: () => import("./commands/export.ts"),
  revisions: () => import("./commands/revisions.ts"),
  interactions: () => import("./commands/interactions.ts"),
  history: () => import("./commands/history.ts"),
  evaluate: () => import("./commands/evaluate.ts"),
  browser: () => import("./commands/browser.ts"),
  neo4j: () => import("./commands/neo4j.ts"),
};

/** Where `wanted` names a command, only that one's code is loaded, which keeps the start quick. */
export async function createProgram(wanted: string | undefined): Promise<Command> {
  const { version, description } = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
  const program = new Command("ontorec").description(description).version(version).exitOverride();
  const all = Object.entries(COMMANDS);
  const named = all.filter(([name]) => name === wanted);
  for (const [, load] of named.length > 0 ? named : all) (await load()).register(program);
  return program;
}
