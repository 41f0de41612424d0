import { ConsultationCache } from "../consultation-cache.ts";
import type { ConsultationRecord, History } from "../history.ts";
import type { HistoryDatabase } from "./history-database.ts";

export class SqliteHistory implements History {
  private readonly cache = new ConsultationCache(async (change) => {
    const { database, domain } = this;
    const [[erasures] = [0]] = database.all<[number]>("SELECT erasures FROM domains WHERE domain = ?", domain);
    const sql = "SELECT change, record FROM consultations WHERE domain = ? AND change > ? ORDER BY change";
    return { erasures, rows: database.all<[number, string]>(sql, domain, change) };
  });

  constructor(
    private readonly database: HistoryDatabase,
    private readonly domain: string,
  ) {}

  async recordConsultation(record: ConsultationRecord): Promise<boolean> {
    const { database, domain } = this;
    return database.write(() => {
      database.run(
        "INSERT INTO domains (domain, changes) VALUES (?, 1) ON CONFLICT DO UPDATE SET changes = changes + 1",
        domain,
      );
      const replaced = database.run("DELETE FROM consultations WHERE domain = ? AND id = ?", domain, record.id);
      const sql = "INSERT INTO consultations SELECT domain, ?, ?, changes, ? FROM domains WHERE domain = ?";
      database.run(sql, record.id, record.user ?? null, JSON.stringify(record), domain);
      return replaced === 0;
    });
  }

  consultations(): Promise<readonly ConsultationRecord[]> {
    return this.cache.current();
  }
}
