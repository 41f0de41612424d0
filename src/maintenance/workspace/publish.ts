import { OntorecError } from "../../errors.ts";
import type { KnowledgeFiles } from "../../model/knowledge-base.ts";
import { EmbeddedStore } from "../../store/embedded/embedded-store.ts";
import type { Store } from "../../store/store.ts";
import { startTrial } from "../revisions.ts";
import type { Draft } from "./draft.ts";
import type { DraftFiles } from "./draft-files.ts";

/** Writes the draft to the files and serves them: to everyone, or to a share of the visitors beside what serves now. */
export async function publish({ source, knowledge }: Draft, files: DraftFiles, share?: number): Promise<void> {
  const { store, domain } = source;
  await files.checkNoConflict();
  const control = share === undefined ? undefined : await rehearseTrial(store, knowledge, share);
  await source.reload(() => files.publish());
  const { modelRevision } = await store.catalog(domain);
  if (control && share) await startTrial(store, domain, [control, modelRevision], share);
  else await store.serve(domain, modelRevision, []);
}

/** Gives the revision to beat. A trial that fails after the files are written would give the draft to everyone, so it is first tried in memory. */
async function rehearseTrial(store: Store, draft: KnowledgeFiles, share: number): Promise<string> {
  const domain = draft.model.id;
  const refuse = (why: string) => new OntorecError("INVALID_ARGUMENT", why, "Nothing was published.");
  if (!(share > 0 && share < 1)) throw refuse(`The share must be between 0 and 1, not ${share}.`);
  if (!(await store.domains()).includes(domain)) throw refuse("There is no published finder to test it against.");
  const { arms, modelRevision } = await store.catalog(domain);
  const control = arms[0]?.revision ?? modelRevision;
  const { model } = (await store.revisions(domain)).find(({ id }) => id === control) ?? {};
  const stage = new EmbeddedStore();
  await stage.load(draft);
  const challenger = (await stage.catalog(domain)).modelRevision;
  if (challenger === control)
    throw refuse("The draft advises just as the published finder does, so there is nothing to test.");
  const arm = { revision: control, share: 1, model, since: draft.model.itemsHash };
  await stage.serve(domain, challenger, [arm]).catch((error) => {
    if (!(error instanceof OntorecError)) throw error;
    throw refuse(`The two cannot run side by side. ${error.what}`);
  });
  return control;
}
