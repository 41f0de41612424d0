import { type Command, Option } from "commander";
import { catalogOption, collect, KB, share, withStoreOptions } from "./options.ts";

function withCsvOptions(command: Command): Command {
  return command
    .option("--column <field=header>", "the column of user, item, kind, rating, time or id; repeatable", collect)
    .option(
      "--kind <word=kind>",
      "what a word of the file means: view, cart, purchase or rating; * is any other; repeatable",
      collect,
    )
    .addOption(new Option("--date-order <order>", "for dates such as 01/02/2024").choices(["dmy", "mdy"]))
    .option("--encoding <name>", "for a file that is neither UTF-8, UTF-16 nor windows-1252");
}

export function addHistoryCommands(program: Command): void {
  const commands = () => import("./commands/history.ts");
  const onFile = (parent: Command, name: string, description: string) =>
    withStoreOptions(parent.command(name).description(description).argument("<kb>", KB).argument("<file>"));

  const interactions = program.command("interactions").description("what users viewed, bought and rated");
  withCsvOptions(onFile(interactions, "import", "record a CSV file of interactions, and learn from them")).action(
    async (name, file, options) => (await commands()).importInteractions(name, file, options),
  );

  const history = program.command("history").description("back up or move all that is recorded for a domain");
  onFile(history, "export", "write it to a JSON Lines file; the domain's id will do for the KB").action(
    async (name, file, options) => (await commands()).exportArchive(name, file, options),
  );
  onFile(history, "import", "add what such a file has")
    .option("--from <domain>", "the name that the domain had when it was exported")
    .action(async (name, file, options) => (await commands()).importArchive(name, file, options));

  withCsvOptions(program.command("evaluate"))
    .description("measure each strategy's lists against a history")
    .argument("<kb>", KB)
    .option("--train <file>", "the interactions to learn from")
    .option("--test <file>", "the interactions to predict")
    .option("--history <file>", "one file, to be split by time")
    .option("--test-share <share>", "the latest share of --history that is the test", share, 0.2)
    .option("--cold-items <share>", "take away the training history of this share of the items", share)
    .option("--json", "print the figures as JSON")
    .addOption(catalogOption())
    .action(async (name, options) => (await import("./commands/evaluate.ts")).evaluate(name, options));
}
