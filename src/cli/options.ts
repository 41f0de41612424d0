import { type Command, InvalidArgumentError, Option } from "commander";

export const KB = "a folder of Turtle files, or the name of a demo";

export const dataOption = () =>
  new Option("--data <dir>", "where stored data and a local Neo4j are kept")
    .env("ONTOREC_DATA")
    .default(".ontorec")
    .argParser(notEmpty);

export const neo4jOption = () =>
  new Option("--neo4j <uri|local>", "use Neo4j (login in NEO4J_USERNAME, NEO4J_PASSWORD, NEO4J_DATABASE)")
    .env("ONTOREC_NEO4J")
    .argParser(notEmpty);

export const catalogOption = () =>
  new Option("--catalog <file>", "the CSV catalog; with several knowledge bases, FOLDER_NAME=FILE for each").argParser(
    collect,
  );

export function notEmpty(text: string): string {
  if (text.trim()) return text;
  throw new InvalidArgumentError("It must not be empty.");
}

export function collect(value: string, previous: string[] | undefined): string[] {
  return [...(previous ?? []), value];
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function share(text: string): number {
  if (Number(text) > 0 && Number(text) < 1) return Number(text);
  throw new InvalidArgumentError("Give a number between 0 and 1.");
}

/** The options of a command that reads a knowledge base and uses a store. */
export function withStoreOptions(command: Command): Command {
  return command.addOption(catalogOption()).addOption(neo4jOption()).addOption(dataOption());
}
