import neo4j from "neo4j-driver";
import { present } from "../../errors.ts";
import { ConsultationCache, type ConsultationChanges } from "../consultation-cache.ts";
import {
  anothersRecord,
  type Community,
  type ConsultationRecord,
  type Erased,
  fromRow,
  type History,
  type Interaction,
  type InteractionRow,
  latestFirst,
} from "../history.ts";
import type { Link, Neighborhood, ScoreRequest } from "../neighborhood.ts";
import type { Connection, Parameters } from "./connection/connection.ts";
import { nodeKey } from "./graph-names.ts";
import { Neo4jNeighbors } from "./neo4j-neighbors.ts";
import { statement } from "./statements.ts";

const PAGE = 10_000;

export class Neo4jHistory implements History {
  private readonly neighbors: Neo4jNeighbors;
  private readonly cache = new ConsultationCache(async (change, limit) => {
    const [changes] = await this.connection.read<ConsultationChanges>(statement("history/consultations"), {
      domain: this.domain,
      change,
      limit: neo4j.int(limit),
    });
    return changes ?? { erasures: 0, rows: [] };
  });

  constructor(
    private readonly connection: Connection,
    private readonly domain: string,
  ) {
    this.neighbors = new Neo4jNeighbors(connection, domain);
  }

  async recordConsultations(records: readonly ConsultationRecord[]): Promise<number> {
    const rows = records.map((record) => {
      const { id, user, chosen, at, outcome, success, rulesFired } = record;
      return {
        at: new Date(at).toISOString(),
        properties: { ...this.node("consultation", id), outcome, success, rulesFired, _record: JSON.stringify(record) },
        chosen: chosen === undefined ? [] : [nodeKey(this.domain, "item", chosen)],
        users: user === undefined ? [] : [this.node("user", user)],
      };
    });
    const { added, written } = present(
      await this.write<{ added: number; written: number }>("record-consultations", { rows }),
    );
    if (written < rows.length) throw anothersRecord();
    return added;
  }

  consultations(): Promise<readonly ConsultationRecord[]> {
    return this.cache.current();
  }

  allConsultations(): Promise<ConsultationRecord[]> {
    return this.cache.all();
  }

  async recordInteractions(interactions: readonly Interaction[]): Promise<number> {
    const firstOfEach = new Map(interactions.toReversed().map((it) => [it.id, it]));
    const rows = [...firstOfEach.values()].map(({ id, user, item, kind, rating, at, product, quantity }) => ({
      interaction: {
        _key: nodeKey(this.domain, "interaction", id),
        id,
        kind,
        rating: rating ?? null,
        product: product ?? null,
        quantity: quantity ?? null,
      },
      at: at === undefined ? null : new Date(at).toISOString(),
      user: this.node("user", user),
      item: this.node("item", item),
    }));
    return (await this.write<{ added: number }>("record-interactions", { rows }))?.added ?? 0;
  }

  async removeInteractions(interactions: readonly Pick<Interaction, "id" | "user">[]): Promise<number> {
    const keys = [...new Set(interactions.map(({ id }) => nodeKey(this.domain, "interaction", id)))];
    return (await this.write<{ removed: number }>("remove-interactions", { keys }))?.removed ?? 0;
  }

  /** From a cluster's leader: a bookmark covers only this process's writes, and the user's last one may have gone through another. */
  async interactionsOf(user: string): Promise<Interaction[]> {
    return (await this.interactionsByKeys([nodeKey(this.domain, "user", user)], "readLatest")).sort(latestFirst);
  }

  async *interactions(): AsyncIterable<Interaction[]> {
    const prefix = nodeKey(this.domain, "user", "");
    const [found] = await this.connection.read<{ users: [string, number][] }>(statement("history/users"), { prefix });
    let keys: string[] = [];
    let size: number = 0;
    for (const [key, count] of found?.users ?? []) {
      keys.push(key);
      size += count;
      if (size < PAGE) continue;
      yield await this.interactionsByKeys(keys);
      keys = [];
      size = 0;
    }
    if (size > 0) yield await this.interactionsByKeys(keys);
  }

  async eraseUser(user: string): Promise<Erased> {
    return present(await this.write<Erased>("erase-user", { key: nodeKey(this.domain, "user", user) }));
  }

  async *expireConsultations(before: number, batch: number): AsyncIterable<number> {
    for (let after = 0; ; ) {
      const parameters = { before, after, limit: neo4j.int(batch) };
      const { last, removed } = present(
        await this.write<{ last: number | null; removed: number }>("expire-consultations", parameters),
      );
      if (last === null) return;
      after = last;
      yield removed;
    }
  }

  /** Neo4j prunes its transaction logs by its own settings. */
  async scrub(): Promise<void> {}

  async community(): Promise<Community> {
    const [found] = await this.connection.read<Community>(statement("history/community"), { domain: this.domain });
    return { users: found?.users ?? 0, version: found?.version ?? 0, learned: found?.learned ?? undefined };
  }

  async claimLearning(owner: string, leaseMs: number): Promise<boolean> {
    return (await this.write("claim-learning", { owner, leaseMs })) !== undefined;
  }

  publishNeighborhood(neighborhood: Neighborhood, state: string): Promise<void> {
    return this.neighbors.publish(neighborhood, state);
  }

  scores(request: ScoreRequest): Promise<[string, number][]> {
    return this.neighbors.scores(request);
  }

  links(from: readonly string[], to?: readonly string[]): Promise<Link[]> {
    return this.neighbors.links(from, to);
  }

  private async interactionsByKeys(
    keys: readonly string[],
    route: "read" | "readLatest" = "read",
  ): Promise<Interaction[]> {
    const [found] = await this.connection[route]<{ rows: InteractionRow[] }>(statement("history/interactions"), {
      keys,
    });
    return (found?.rows ?? []).map(fromRow);
  }

  private async write<Row>(name: string, parameters: Parameters): Promise<Row | undefined> {
    const text = statement("history/lock") + statement(`history/${name}`);
    return (await this.connection.write<Row>(text, { ...parameters, domain: this.domain }))[0];
  }

  private node(kind: "user" | "item" | "consultation", id: string) {
    const { domain } = this;
    const uri = ["urn:ontorec", kind, ...[domain, id].map(encodeURIComponent)].join(":");
    return { _key: nodeKey(domain, kind, id), domain, id, name: id, uri };
  }
}
