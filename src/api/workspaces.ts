import { OntorecError } from "../errors.ts";
import type { Workspace } from "../maintenance/workspace/workspace.ts";
import { quote } from "../model/names.ts";
import type { Context } from "./context.ts";

/** The only way to a workspace, and so the one place that asks for the admin key. */
export function workspaceFor(
  domain: string,
  { caller, workspaces }: Pick<Context, "caller" | "workspaces">,
): Workspace {
  caller.needsAdmin();
  const found = workspaces?.find(({ source }) => source.domain === domain);
  if (found) return found;
  throw new OntorecError(
    "NOT_EDITABLE",
    `This server does not have the folder of ${quote(domain)}.`,
    "Name it after ontorec workbench.",
  );
}
