import type { Command } from "commander";
import { DEMOS } from "../knowledge-bases.ts";
import { KB, notEmpty, onOrOff, setting } from "../options.ts";
import { print } from "../printing/terminal.ts";
import { type ServeOptions, serve, withServeOptions } from "../serving.ts";

const SECRETS = `
Access, by environment: ONTOREC_ADMIN_KEY, ONTOREC_SERVER_KEY, and ONTOREC_JWT_SECRET or ONTOREC_JWKS_URL
with ONTOREC_JWT_ISSUER and ONTOREC_JWT_AUDIENCE.`;

export function register(program: Command): void {
  withServeOptions(program.command("serve"))
    .description("serve the pages, the GraphQL API and MCP; with no KB, the demos or what Neo4j holds")
    .argument("[kb...]", KB)
    .addOption(onOrOff("watch", "reload a knowledge base when its files change; on an error, the last good one serves"))
    .addOption(setting("--host <address>", "the address to listen on").default("127.0.0.1").argParser(notEmpty))
    .addOption(onOrOff("open", "let anyone who can reach it read and write users' histories"))
    .addHelpText("after", SECRETS)
    .action((given: string[], options: ServeOptions) =>
      serve({
        names: given.length > 0 || options.neo4j ? given : DEMOS,
        options,
        environment: process.env,
        announce: (url, domains) =>
          print(`Serving ${domains.join(", ") || "no domain yet (run ontorec load)"} at ${url}`),
      }),
    );
}
