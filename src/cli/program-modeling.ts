import type { Command } from "commander";
import { catalogOption, KB, share, withStoreOptions } from "./options.ts";

export function addModelingCommands(program: Command): void {
  program
    .command("init")
    .description("draft a knowledge base from a catalog")
    .argument("<dir>", "a new folder, whose name becomes the domain's id")
    .requiredOption("--from <file>", "CSV, TSV, xlsx, JSON or JSON Lines")
    .option("--encoding <name>", "for a file that is neither UTF-8, UTF-16 nor windows-1252")
    .action(async (folder, options) => (await import("./commands/init.ts")).init(folder, options));

  program
    .command("check")
    .description("validate a knowledge base, look for mistakes, and run its scenarios")
    .argument("<kb>", KB)
    .option("--strict", "fail on warnings too")
    .option("--json", "print the findings as JSON")
    .addOption(catalogOption())
    .action(async (name, options) => (await import("./commands/check.ts")).check(name, options));

  withStoreOptions(program.command("diff"))
    .description("say what changes between two knowledge bases, and what that does to scenarios and consultations")
    .argument("<old>", KB)
    .argument("<new>", KB)
    .option("--json", "print it as JSON")
    .action(async (before, after, options) => (await import("./commands/diff.ts")).diff(before, after, options));

  withStoreOptions(program.command("report"))
    .description("say how the recorded consultations went, and what to change")
    .argument("<kb>", KB)
    .option("--json", "print it as JSON")
    .action(async (name, options) => (await import("./commands/report.ts")).report(name, options));

  withStoreOptions(program.command("export"))
    .description("write a knowledge base as one Turtle file; with --neo4j, the stored one")
    .argument("<kb>", `${KB}, or a stored domain's id`)
    .option("--out <file>", "a new file, in place of standard output")
    .action(async (name, options) => (await import("./commands/export.ts")).exportKnowledge(name, options));

  const revisions = program.command("revisions").description("the models that a domain has had");
  const commands = () => import("./commands/revisions.ts");
  const onDomain = (name: string, description: string) =>
    withStoreOptions(revisions.command(name).description(description).argument("<kb>", KB));
  onDomain("list", "list them with their changes, the latest first").action(async (name, options) =>
    (await commands()).list(name, options),
  );
  onDomain("rollback", "serve one of them, over the present catalog")
    .argument("<revision>")
    .action(async (name, revision, options) => (await commands()).rollback(name, revision, options));
  onDomain("trial", "serve two of them as an A/B test")
    .argument("<first>")
    .argument("<second>")
    .option("--share <share>", "the share of users that get the second", share, 0.5)
    .action(async (name, first, second, options) => (await commands()).trial(name, first, second, options));
}
