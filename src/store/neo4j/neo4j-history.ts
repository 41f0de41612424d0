import { ConsultationCache, type ConsultationChanges } from "../consultation-cache.ts";
import type { ConsultationRecord, History } from "../history.ts";
import type { Connection } from "./connection.ts";
import { nodeKey } from "./graph-names.ts";
import { statement } from "./statements.ts";

export class Neo4jHistory implements History {
  private readonly cache = new ConsultationCache(async (change) => {
    const [changes] = await this.connection.read<ConsultationChanges>(statement("history/consultations"), {
      domain: this.domain,
      change,
    });
    return changes ?? { erasures: 0, rows: [] };
  });

  constructor(
    private readonly connection: Connection,
    private readonly domain: string,
  ) {}

  async recordConsultation(record: ConsultationRecord): Promise<boolean> {
    const { domain } = this;
    const { id, user, chosen, at, outcome, success, rulesFired } = record;
    const key = nodeKey(domain, "consultation", id);
    const [row] = await this.connection.write<{ isNew: boolean }>(statement("history/record-consultation"), {
      domain,
      at,
      properties: {
        _key: key,
        domain,
        id,
        name: id,
        uri: uriOf(key),
        outcome,
        success,
        rulesFired,
        _record: JSON.stringify(record),
      },
      chosen: chosen === undefined ? [] : [nodeKey(domain, "item", chosen)],
      users: user === undefined ? [] : [userNode(domain, user)],
    });
    return row?.isNew ?? false;
  }

  consultations(): Promise<readonly ConsultationRecord[]> {
    return this.cache.current();
  }
}

const uriOf = (key: string) =>
  `urn:ontorec:${key.split(" ", 2).join(":")}:${encodeURIComponent(key.split(" ").slice(2).join(" "))}`;

function userNode(domain: string, id: string) {
  const key = nodeKey(domain, "user", id);
  return { _key: key, domain, id, name: id, uri: uriOf(key) };
}
