import { type Command, Option } from "commander";
import { KB, notEmpty, wholeNumber, withStoreOptions } from "./options.ts";
import { UsageError } from "./terminal.ts";

const SECRETS = `
Access, by environment: ONTOREC_ADMIN_KEY, ONTOREC_SERVER_KEY, and ONTOREC_JWT_SECRET or ONTOREC_JWKS_URL
with ONTOREC_JWT_ISSUER and ONTOREC_JWT_AUDIENCE.`;

/** A flag that `ONTOREC_` and its name in capitals sets too. */
function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`ONTOREC_${option.name().toUpperCase().replaceAll("-", "_")}`);
}

/** Commander would take any value of a switch's variable as on, even "false". */
function onOrOff(name: string, description: string): Option {
  const option = setting(`--${name}`, description).argParser((): boolean => {
    const value = process.argv.includes(`--${name}`) ? "true" : (process.env[option.envVar ?? ""] ?? "");
    if (/^(true|1|false|0|)$/i.test(value)) return /^(true|1)$/i.test(value);
    throw new UsageError(`${option.envVar} must be true or false, not ${JSON.stringify(value)}.`);
  });
  return option;
}

export function addServeCommand(program: Command): void {
  withStoreOptions(program.command("serve"))
    .description("serve the pages and the GraphQL API; with no KB, the demos or what Neo4j holds")
    .argument("[kb...]", KB)
    .addOption(onOrOff("watch", "reload a knowledge base when its files change; on an error, the last good one serves"))
    .addOption(onOrOff("cache-catalog", "with --neo4j, answer from a copy of each catalog in memory"))
    .addOption(setting("--port <n>", "0 takes a free one").default(4000).argParser(wholeNumber(0, 65535)))
    .addOption(setting("--host <address>", "the address to listen on").default("127.0.0.1").argParser(notEmpty))
    .addOption(onOrOff("open", "let anyone who can reach it read and write users' histories"))
    .addOption(
      setting("--allow-origin <origins>", "other sites whose pages may call the API, separated by commas").argParser(
        (text, earlier: string[] = []) => [...earlier, ...text.split(/[\s,]+/).filter(Boolean)],
      ),
    )
    .addOption(
      setting("--rate-limit <n>", "requests a minute from one address; 0 for no limit")
        .default(6000)
        .argParser(wholeNumber(0, 1e9)),
    )
    .addOption(onOrOff("trust-proxy", "take a caller's address from X-Forwarded-For"))
    .addOption(setting("--log <format>", "json adds a line for each request").choices(["text", "json"]).default("text"))
    .addHelpText("after", SECRETS)
    .action(async (names, options) => (await import("./commands/serve.ts")).serve(names, options));
}
