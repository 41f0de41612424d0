import { type Command, InvalidArgumentError, Option } from "commander";
import { LONGEST_TIMEOUT_SECONDS, TIMEOUT_SECONDS } from "../store/neo4j/connection/settings.ts";
import { UsageError } from "./usage-error.ts";

export const KB = "a folder of Turtle files, or the name of a demo";

export const dataOption = () =>
  new Option("--data <dir>", "where stored data and a local Neo4j are kept")
    .env("ONTOREC_DATA")
    .default(".ontorec")
    .argParser(notEmpty);

const neo4jOption = () =>
  new Option("--neo4j <uri|local>", "use Neo4j (login in NEO4J_USERNAME, NEO4J_PASSWORD, NEO4J_DATABASE)")
    .env("ONTOREC_NEO4J")
    .argParser(notEmpty);

export const catalogOption = () =>
  new Option("--catalog <file>", "the CSV catalog; with several knowledge bases, FOLDER_NAME=FILE for each").argParser(
    collect,
  );

export const localPortOption = (flag: string) =>
  new Option(`${flag} <n>`, "the local Neo4j's port; by default 7687, or a free one if that is taken")
    .env("ONTOREC_NEO4J_PORT")
    .argParser(wholeNumber(1, 65535));

/** Its value is true for the default model. */
export const embeddingsOption = () =>
  setting(
    "--embeddings [model]",
    "guess what unknown words mean, by a sentence model; needs an optional package",
  ).argParser((text): string | boolean =>
    /^(true|1|false|0)$/i.test(text) ? /^(true|1)$/i.test(text) : notEmpty(text),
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
export function withStoreOptions(command: Command, needsNeo4j = false): Command {
  const timeout = setting("--neo4j-timeout <seconds>", "how long to wait for a Neo4j that says nothing");
  return command
    .addOption(catalogOption())
    .addOption(neo4jOption().makeOptionMandatory(needsNeo4j))
    .addOption(timeout.default(TIMEOUT_SECONDS).argParser(wholeNumber(1, LONGEST_TIMEOUT_SECONDS)))
    .addOption(localPortOption("--neo4j-port"))
    .addOption(dataOption());
}

/** A flag that `ONTOREC_` and its name in capitals sets too. */
export function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`ONTOREC_${option.name().toUpperCase().replaceAll("-", "_")}`);
}

/** Commander would take any value of a switch's variable as on, even "false". */
export function onOrOff(name: string, description: string): Option {
  const option = setting(`--${name}`, description).argParser((): boolean => {
    const value = process.argv.includes(`--${name}`) ? "true" : (process.env[option.envVar ?? ""] ?? "");
    if (/^(true|1|false|0|)$/i.test(value)) return /^(true|1)$/i.test(value);
    throw new UsageError(`${option.envVar} must be true or false, not ${JSON.stringify(value)}.`);
  });
  return option;
}
