import neo4j from "neo4j-driver";
import type { Push } from "../pushes/push.ts";
import type { Run } from "./connection/connection.ts";
import { nodeKey } from "./graph-names.ts";
import { statement } from "./statements.ts";
import { batches, type Step } from "./steps.ts";

/** What has been pushed for one domain, as a `:_Push` for each item. */
export class PushNodes {
  constructor(private readonly domain: string) {}

  after(version: number, run: Run): Promise<Push[]> {
    return this.read("after", { domain: this.domain, version: neo4j.int(version) }, run);
  }

  of(ids: readonly string[], run: Run): Promise<Push[]> {
    return this.read("of-items", { keys: ids.map((id) => this.keyOf(id)) }, run);
  }

  /** `version` is that of their batch. No replica takes up those of version 0 on their own. */
  *write(pushes: readonly Push[], version: number): Generator<Step> {
    const { domain } = this;
    const all = pushes.map((push) => ({
      _push: this.keyOf(push.id),
      _version: neo4j.int(version),
      _record: JSON.stringify(push),
      domain,
      name: push.id,
      uri: ["urn:ontorec:push", ...[domain, push.id].map(encodeURIComponent)].join(":"),
    }));
    for (const [rows, weight] of batches(all, ({ _record }) => _record.length))
      yield { statements: [[["pushes/write"], { rows }]], weight };
  }

  *remove(ids: readonly string[]): Generator<Step> {
    for (const [some, weight] of batches(ids, () => 200))
      yield { statements: [[["pushes/remove"], { keys: some.map((id) => this.keyOf(id)) }]], weight };
  }

  private async read(name: string, parameters: Record<string, unknown>, run: Run): Promise<Push[]> {
    const rows = await run<{ record: string }>(statement(`pushes/${name}`), parameters);
    return rows.map(({ record }) => JSON.parse(record));
  }

  private keyOf(id: string): string {
    return nodeKey(this.domain, "item", id);
  }
}
