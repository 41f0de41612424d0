import { OntorecError } from "../../errors.ts";
import { KnowledgeError, type Problem } from "../../model/problems.ts";
import type { Source } from "../source.ts";
import type { Draft } from "./draft.ts";
import type { DraftFiles } from "./draft-files.ts";

/** A workspace at one moment. An empty one has no draft and no problems. */
export interface Look {
  readonly source: Source;
  readonly files: DraftFiles;
  /** Changes with the draft, and with every file of the knowledge base. */
  readonly version: string;
  readonly draft?: Draft;
  /** Why the files cannot be read. */
  readonly problems: readonly Problem[];
}

export function draftOf({ draft, problems }: Look): Draft {
  if (draft) return draft;
  if (problems.length > 0) throw new KnowledgeError(problems);
  throw new OntorecError("INVALID_ARGUMENT", "The workspace is empty.", "Start with a catalog.");
}
