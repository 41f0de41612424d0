import { basename } from "node:path";
import { rec } from "../../knowledge/read/terms.ts";
import type { Finding } from "../../maintenance/check/finding.ts";
import type { Difference } from "../../maintenance/diff/impact.ts";
import { describePlace } from "../../maintenance/editing/editor.ts";
import type { Draft } from "../../maintenance/workspace/draft.ts";
import { isTurtle } from "../../maintenance/workspace/draft-files.ts";
import { plainly, withNames } from "../../maintenance/workspace/plain-speech.ts";
import { describeAttribute, describeConcept } from "../../maintenance/workspace/views/attributes.ts";
import { describeColumns } from "../../maintenance/workspace/views/columns.ts";
import { describeDimension } from "../../maintenance/workspace/views/dimensions.ts";
import { describeScenarios, impactOf, previewEdit } from "../../maintenance/workspace/views/outlook.ts";
import { productsCalled } from "../../maintenance/workspace/views/products.ts";
import { describeDraftRule, gridOf } from "../../maintenance/workspace/views/rules.ts";
import { wordingsOf } from "../../maintenance/workspace/views/wordings.ts";
import { countProducts } from "../../model/model.ts";
import { languagesOf } from "../../wording/locales.ts";
import type { Context } from "../context.ts";
import type { Resolvers } from "../generated/schema-types.ts";
import { workspaceFor } from "../workspaces.ts";

const inPlainWords = (findings: readonly Finding[], draft: Draft) =>
  findings.map((it) => ({
    ...it,
    message: withNames(plainly(it.message) || it.message, draft),
    hint: plainly(it.hint),
  }));

function told<Effect extends Difference>(effect: Effect, findings: readonly Finding[], draft: Draft) {
  const named = (texts: readonly string[]) => texts.map((it) => withNames(it, draft));
  const scenarios = effect.scenarios.map((it) => ({ ...it, messages: named(it.messages) }));
  return { ...effect, changes: named(effect.changes), scenarios, findings: inPlainWords(findings, draft) };
}

const isServed = async (domain: string, { store }: Context) => (await store.domains()).includes(domain);

async function recorded({ source: { domain } }: Draft, context: Context) {
  return (await isServed(domain, context)) ? context.store.history(domain).consultations() : [];
}

export const workspaceResolvers = {
  Query: {
    workspaces: (_, __, { caller, workspaces = [] }) => {
      caller.needsAdmin();
      return workspaces.map((it) => it.look());
    },
    workspace: (_, { domain }, context) => workspaceFor(domain, context).look(),
  },
  Mutation: {
    editDraft: (_, { domain, version, edit }, context) => workspaceFor(domain, context).edit(version, edit),
    undoDraft: (_, { domain, version }, context) => workspaceFor(domain, context).undo(version),
    redoDraft: (_, { domain, version }, context) => workspaceFor(domain, context).redo(version),
    discardDraft: (_, { domain, version, file }, context) =>
      workspaceFor(domain, context).discard(version, file ?? undefined),
    combineDraft: (_, { domain, version, file }, context) => workspaceFor(domain, context).combine(version, file),
    publishDraft: (_, { domain, version, share }, context) =>
      workspaceFor(domain, context)
        .publish(version, share ?? undefined)
        .finally(() => context.reading.restart()),
  },
  Workspace: {
    id: ({ source }) => source.domain,
    problems: ({ problems, files }) =>
      problems.map((it) => ({ ...it, severity: "ERROR", code: "INVALID", place: describePlace(it, files.folder) })),
    isServed: ({ source }, _, context) => isServed(source.domain, context),
    changedFiles: ({ files }) => files.changed,
    conflicts: ({ files }) => files.conflicts(),
    undo: ({ files }) => files.undoable()?.label,
    redo: ({ files }) => files.state.undone.at(-1)?.label,
    notes: ({ files }) => files.state.done.at(-1)?.notes ?? [],
    catalogNotes: ({ files }) => files.state.done.findLast((it) => !Object.keys(it.files).every(isTurtle))?.notes ?? [],
  },
  Draft: {
    finder(draft) {
      const { model, concepts } = draft.ontology;
      const { node = "", file } = draft.catalog() ?? {};
      const { label: itemLabel, plural: itemPlural = [] } = concepts.get(model.itemClass);
      const [productColumn, decimalMark, dateOrder, encoding] = [
        "productColumn",
        "decimalMark",
        "dateOrder",
        "encoding",
      ].map((it) => draft.graph.string(node, rec(it)));
      const catalog = file && basename(file);
      const name = draft.words.label(model);
      return {
        label: model.label,
        itemCount: model.itemCount,
        productCount: countProducts(model),
        priceAttribute: model.priceAttribute,
        name,
        itemLabel,
        itemPlural,
        languages: languagesOf(model),
        catalog,
        productColumn,
        decimalMark,
        dateOrder,
        encoding,
      };
    },
    columns: describeColumns,
    attributes: (draft) => draft.ontology.model.attributes.map((it) => describeAttribute(it, draft)),
    concepts: (draft) => draft.ontology.model.concepts.map((it) => describeConcept(it, draft)),
    rules: (draft) => draft.ontology.model.rules.map((it) => describeDraftRule(it, draft)),
    grid: gridOf,
    products: (draft, { name }) => productsCalled(name, draft),
    dimensions: (draft) => draft.ontology.model.dimensions.map((it) => describeDimension(it, draft)),
    scenarios: describeScenarios,
    wordings: wordingsOf,
    findings: async (draft) => inPlainWords((await draft.checkup()).findings, draft),
    async impact(draft, _, context) {
      const found = await impactOf(draft, await recorded(draft, context));
      return found && told(found, [], draft);
    },
    async preview(draft, { edit }, context) {
      const found = await previewEdit(draft, edit, await recorded(draft, context));
      return told(found, found.findings, draft);
    },
  },
} satisfies Resolvers;
