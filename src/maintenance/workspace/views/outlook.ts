import { relative } from "node:path";
import { findItems } from "../../../engine/scope.ts";
import { KnowledgeError } from "../../../model/problems.ts";
import type { ConsultationRecord } from "../../../store/history.ts";
import { describeCondition } from "../../../wording/conditions.ts";
import { list } from "../../../wording/english.ts";
import { diff } from "../../diff/impact.ts";
import { MOST_REPLAYED, ruleEffect } from "../../editing/preview.ts";
import { type Draft, readWith } from "../draft.ts";
import { applyEdit } from "../edits/apply.ts";
import type { DraftEdit } from "../edits/inputs.ts";
import { refusal, withNames } from "../plain-speech.ts";

/** What publishing would change. Undefined if the folder has no finder that can be read. */
export async function impactOf({ source, knowledge }: Draft, records: readonly ConsultationRecord[]) {
  const published = await source
    .read()
    .catch((error) => (error instanceof KnowledgeError ? undefined : Promise.reject(error)));
  return published && diff(published, knowledge, records);
}

/** What an edit would do to the draft. */
export async function previewEdit(draft: Draft, edit: DraftEdit, records: readonly ConsultationRecord[]) {
  const { source, knowledge: before } = draft;
  const { texts } = await applyEdit(draft, edit);
  const changed = [...texts].map(([path, text]) => [relative(source.path, path), { text }] as const);
  const after = await readWith(source, new Map([...draft.contents, ...changed])).catch(refusal);
  const known = new Set(before.model.rules.map(({ id }) => id));
  const ruleId = edit.rule ? (after.model.rules.find(({ id }) => !known.has(id))?.id ?? edit.rule.id) : undefined;
  return ruleEffect(before, after, ruleId ?? undefined, records.slice(-MOST_REPLAYED), await draft.checkup());
}

export async function describeScenarios(draft: Draft) {
  const { words } = draft;
  const scope = await draft.scope();
  const named = async (ids: readonly string[]) =>
    list((await findItems(scope, ids)).map((item, at) => (item ? words.item(item) : String(ids[at]))));
  const verbs = { some: "Sees one with", none: "Sees none with", all: "Sees only" };
  return Promise.all(
    (await draft.checkup()).scenarios.map(async ({ scenario, failures }) => {
      const { id, mustSee, mustNotSee, criteria, within } = scenario;
      const among = within ? ` among the first ${within}` : "";
      return {
        id,
        name: words.label(scenario),
        readOnly: draft.readOnly(scenario),
        expectations: [
          ...(mustSee.length > 0 ? [`Sees ${await named(mustSee)}${among}.`] : []),
          ...(mustNotSee.length > 0 ? [`Does not see ${await named(mustNotSee)}${among}.`] : []),
          ...criteria.map(({ of, condition }) => `${verbs[of]} ${describeCondition(condition, words)}.`),
        ],
        passes: failures.length === 0,
        messages: failures.map(({ message }) => withNames(message, draft)),
      };
    }),
  );
}
