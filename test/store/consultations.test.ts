import { expect, test } from "vitest";
import { EmbeddedStore } from "../../src/store/embedded/embedded-store.ts";
import { RECENT_CONSULTATIONS } from "../../src/store/history.ts";

test("only the latest consultations are kept in memory, and all are stored", async () => {
  const history = new EmbeddedStore().history("shop");
  const record = (...ids) => history.recordConsultations(ids.map((id) => ({ id: `c${id}` })));
  const ends = (list) => [list.length, list[0].id, list.at(-1).id];
  await record(...Array(RECENT_CONSULTATIONS + 2).keys());
  expect(ends(await history.consultations())).toEqual([20_000, "c2", "c20001"]);
  await record(0, "new");
  expect(ends(await history.consultations())).toEqual([20_000, "c4", "cnew"]);
  expect(ends(await history.allConsultations())).toEqual([20_003, "c1", "cnew"]);
});
