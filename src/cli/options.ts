import { InvalidArgumentError, Option } from "commander";

export const dataOption = () =>
  new Option("--data <dir>", "where stored data and a local Neo4j are kept").env("ONTOREC_DATA").default(".ontorec");

export const neo4jOption = () =>
  new Option("--neo4j <uri|local>", "use Neo4j (login in NEO4J_USERNAME, NEO4J_PASSWORD, NEO4J_DATABASE)").env(
    "ONTOREC_NEO4J",
  );

export const catalogOption = () =>
  new Option("--catalog <file>", "the CSV catalog; with several knowledge bases, FOLDER_NAME=FILE for each").argParser(
    collect,
  );

export function collect(value: string, previous: string[] | undefined): string[] {
  return [...(previous ?? []), value];
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}
