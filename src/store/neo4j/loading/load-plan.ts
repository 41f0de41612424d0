import neo4j from "neo4j-driver";
import type { KnowledgeBase } from "../../../model/knowledge-base.ts";
import { armsThatFit } from "../../fit-arms.ts";
import { type WithPushes, withPushes } from "../../pushes/with-pushes.ts";
import { identify, type RevisionNames } from "../../revision.ts";
import { KEPT_REVISIONS, type LoadResult } from "../../store.ts";
import type { Run } from "../connection/connection.ts";
import type { Locked } from "../domain-lock.ts";
import { currentFormat } from "../format.ts";
import { Layout } from "../layout.ts";
import { PushNodes } from "../push-nodes.ts";
import { statement } from "../statements.ts";
import type { Step } from "../steps.ts";
import { GraphDifference } from "./graph-difference.ts";

type Kept = RevisionNames & { readonly arms: string | null };

/** All that a load writes: the files with the pushes that still hold, as far as that differs from the graph. */
export class LoadPlan {
  private changed = false;
  private readonly identity: ReturnType<typeof identify>;

  private constructor(
    private readonly files: KnowledgeBase,
    private readonly previous: Locked,
    private readonly kept: readonly Kept[],
    private readonly merged: WithPushes,
    readonly layout: Layout,
    readonly difference: GraphDifference,
  ) {
    this.identity = identify(files.model, kept);
  }

  /** Nobody else may write the domain from now until the last step. */
  static async make(files: KnowledgeBase, previous: Locked, run: Run): Promise<LoadPlan> {
    const domain = files.model.id;
    const kept = await run<Kept>(statement("load/revision-names"), { domain });
    const merged = withPushes(files, await new PushNodes(domain).after(-1, run));
    const layout = new Layout(merged.knowledge);
    return new LoadPlan(files, previous, kept, merged, layout, await GraphDifference.find(run, layout, previous));
  }

  /** Once the steps have all been taken. */
  get result(): LoadResult {
    const { itemsWritten, itemsRemoved } = this.difference;
    const { warnings } = this.merged;
    const revision = this.identity.content;
    return { revision, changed: this.changed, itemsWritten, itemsRemoved, ...(warnings.length > 0 && { warnings }) };
  }

  /** None where the graph is as it should be. The last one puts the load in service. */
  *steps(): Generator<Step> {
    const { previous, merged, difference, identity } = this;
    yield* difference.steps();
    this.changed =
      difference.written + merged.revised.length > 0 ||
      previous.load !== null ||
      previous.content !== identity.content ||
      previous.state.digest !== merged.digest ||
      this.kept[0]?.hash !== identity.names.hash;
    if (!this.changed) return;
    const pushes = new PushNodes(this.files.model.id);
    yield* pushes.write(merged.revised, 0);
    yield* pushes.remove(merged.lapsed);
    yield this.publication();
  }

  private publication(): Step {
    const { files, merged, kept } = this;
    const { content, names, isNew, replaces } = this.identity;
    const { model } = files;
    const { id: domain } = model;
    const arms = isNew ? [] : armsThatFit(JSON.parse(kept[0]?.arms ?? "[]"), merged.knowledge);
    const stored = {
      ...this.difference.vocabulary,
      format: neo4j.int(currentFormat()),
      model: JSON.stringify(model),
      measured: merged.knowledge === files ? null : JSON.stringify(merged.knowledge.model),
      arms: arms.length > 0 ? JSON.stringify(arms) : null,
      content,
      hash: names.hash,
      aliases: names.aliases,
    };
    const { epoch, version } = this.previous.state;
    const hasPushes = merged.digest !== 0 || merged.lapsed.length > 0;
    const state = { epoch: epoch + Number(hasPushes), version, digest: merged.digest };
    const description = { ...this.layout.describe(model), _pushes: JSON.stringify(state) };
    const adding = [
      ["load/add-revision"],
      { domain, id: names.id, replaces, kept: neo4j.int(KEPT_REVISIONS) },
    ] as const;
    return {
      statements: [...(isNew ? [adding] : []), [["load/publish"], { domain, description, stored }]],
      weight: 0,
      progress: { step: "committing", done: 0, total: 1 },
    };
  }
}
