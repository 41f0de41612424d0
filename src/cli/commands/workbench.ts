import { randomBytes } from "node:crypto";
import { mkdir } from "node:fs/promises";
import { basename, resolve } from "node:path";
import type { Command } from "commander";
import { OntorecError } from "../../errors.ts";
import { rdfFilesIn } from "../../knowledge/read/rdf-files.ts";
import { DraftFiles } from "../../maintenance/workspace/draft-files.ts";
import { print } from "../printing/terminal.ts";
import { type ServeOptions, serve, withServeOptions } from "../serving.ts";

export function register(program: Command): void {
  withServeOptions(program.command("workbench"))
    .description("build or edit a finder in the browser, and serve what is published")
    .argument("<dir>", "a knowledge base's folder, or an empty or new one, whose name becomes the domain's id")
    .addHelpText(
      "after",
      "\nIt listens on loopback. The admin key is ONTOREC_ADMIN_KEY, or else a new one for each start.",
    )
    .action(open);
}

async function open(folder: string, options: Omit<ServeOptions, "host">): Promise<void> {
  await mkdir(folder, { recursive: true }).catch(({ code }: NodeJS.ErrnoException) => {
    throw new OntorecError("INVALID_ARGUMENT", `${folder} is no folder, and cannot be made one (${code}).`);
  });
  await DraftFiles.finishPublishing(folder);
  const isEmpty = (await rdfFilesIn(folder)).length === 0;
  const key = process.env.ONTOREC_ADMIN_KEY || randomBytes(24).toString("base64url");
  await serve({
    names: isEmpty ? [] : [folder],
    empty: isEmpty ? { path: folder, domain: basename(resolve(folder)) } : undefined,
    options: { ...options, host: "127.0.0.1", watch: true },
    environment: { ...process.env, ONTOREC_ADMIN_KEY: key },
    // A browser sends no fragment, so the key is in no request's address and no log.
    announce: (url, _, [domain = ""]) =>
      print(
        `Open the workbench at ${url}/workbench?${new URLSearchParams({ domain })}#${new URLSearchParams({ key })}`,
      ),
  });
}
