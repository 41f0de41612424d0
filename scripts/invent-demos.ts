// Writes the invented data of the demos in seed/. It is seeded, so it gives the same files each time.
import { writeFileSync } from "node:fs";
import { readKnowledgeBase } from "../src/knowledge/read/read-knowledge-base.ts";
import { packageFile } from "../src/package-files.ts";
import { inventCameras } from "./demos/cameras.ts";
import { inventHistory } from "./demos/history.ts";
import { inventLoans } from "./demos/loans.ts";
import { pictureOf } from "./demos/pictures.ts";
import { Random } from "./random.ts";

function writeCsv(demo: string, name: string, rows: readonly object[]): void {
  const lines = [Object.keys(rows[0] ?? {}), ...rows.map(Object.values)].map((cells) => `${cells.join(",")}\n`);
  writeFileSync(packageFile("seed", demo, name), lines.join(""));
}

const cameras = inventCameras(new Random(1)).map((camera) => {
  const [picture, svg] = pictureOf(camera);
  writeFileSync(packageFile("seed", "cameras", picture), svg);
  return { ...camera, picture };
});
writeCsv("cameras", "invented-catalog.csv", cameras);
writeCsv("loans", "invented-catalog.csv", inventLoans(new Random(2)));
for (const [demo, users] of Object.entries({ cameras: 260, loans: 60 })) {
  const knowledge = await readKnowledgeBase(packageFile("seed", demo));
  writeFileSync(
    packageFile("seed", demo, "invented-history.jsonl"),
    await inventHistory(knowledge, users, new Random(3)),
  );
}
