import { readFileSync } from "node:fs";
import { Command, Option } from "commander";
import { LARGEST_PAGE } from "../engine/limits.ts";
import { packageFile } from "../package-files.ts";
import { catalogOption, collect, dataOption, KB, neo4jOption, wholeNumber } from "./options.ts";
import { addHistoryCommands } from "./program-history.ts";
import { addModelingCommands } from "./program-modeling.ts";
import { addServeCommand } from "./program-serve.ts";
import { REQUIREMENT_HELP } from "./requirement-syntax.ts";

/** Each command's code is loaded only when it runs, which keeps the start quick. */
export function createProgram(): Command {
  const { version, description } = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
  const program = new Command("ontorec").description(description).version(version).exitOverride();

  addServeCommand(program);

  program
    .command("recommend")
    .description("hold one consultation in the terminal")
    .argument("<kb>", KB)
    .argument("[requirement...]", "such as 'price<=150'")
    .option("--interest <dimension=weight>", "how much a dimension matters; repeatable", collect)
    .option("--first <n>", "how many matches to show", wholeNumber(1, LARGEST_PAGE), 10)
    .option("--explain", "explain every match shown, not only the first three")
    .option("--like <item>", "rank by similarity to an item")
    .option("--user <id>", "whose recorded history to use")
    .option("--seen <item>", "an item that a visitor has looked at; repeatable", collect)
    .addOption(
      new Option("--strategy <name>", "how to order the matches").choices([
        "auto",
        "knowledge",
        "collaborative",
        "blend",
      ]),
    )
    .option("--min-matches <n>", "with fewer matches than this, show ways to get as many", wholeNumber(1, 1e9), 1)
    .option("--near-misses", "show the closest items that fail, even if others match")
    .option("--why-not <item>", "say why an item is not the first match")
    .option("--facets", "show what each further answer would leave")
    .option("--language <tag>", "the language of labels")
    .option("--json", "print the API's answer as JSON")
    .addOption(catalogOption())
    .addOption(neo4jOption())
    .addOption(dataOption())
    .addHelpText("after", REQUIREMENT_HELP)
    .action(async (name, texts, options) => (await import("./commands/recommend.ts")).recommend(name, texts, options));

  program
    .command("chat")
    .description("hold a whole dialogue in the terminal")
    .argument("<kb>", KB)
    .option("--language <tag>", "the language of labels")
    .addOption(catalogOption())
    .addOption(neo4jOption())
    .addOption(dataOption())
    .action(async (name, options) => (await import("./commands/chat.ts")).chat(name, options));

  program
    .command("load")
    .description("write knowledge bases to Neo4j, each whole or not at all")
    .argument("<kb...>", KB)
    .addOption(neo4jOption().makeOptionMandatory())
    .addOption(catalogOption())
    .addOption(dataOption())
    .action(async (names, options) => (await import("./commands/load.ts")).load(names, options));

  addModelingCommands(program);
  addHistoryCommands(program);

  const neo4j = program.command("neo4j").description("run a real local Neo4j without Docker; needs Java and Maven");
  neo4j
    .command("start")
    .description("start it, and leave it running")
    .option("--json", "print its address as JSON")
    .addOption(dataOption())
    .action(async (options) => (await import("./commands/neo4j.ts")).start(options));
  neo4j
    .command("stop")
    .description("stop it")
    .addOption(dataOption())
    .action(async (options) => (await import("./commands/neo4j.ts")).stop(options));

  return program;
}
