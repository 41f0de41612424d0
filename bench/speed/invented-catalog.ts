import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { TurtleWriter } from "../../dist/knowledge/write/turtle.js";
import { Random } from "../../scripts/random.ts";

const random = new Random(1);
export const below = (count: number) => Math.floor(random.next() * count);
export const times = <T>(length: number, make: (at: number) => T) => Array.from({ length }, (_, at) => make(at));

/** Ten numbers, five texts and five booleans. A tenth of the rules fire for each usage. */
export function writeCatalog(folder: string, items: number, rules: number): void {
  const kinds = times(20, (at) => (at < 10 ? "decimal" : at < 15 ? "string" : "boolean"));
  const turtle = [
    new TurtleWriter("urn:example:growth#").prefixes(),
    `:bench_growth_${items}_${rules}_${process.pid} a rec:Domain ; rec:itemClass :Thing ; rec:catalog [ rec:file "items.csv" ; rec:idColumn "id" ] .`,
    ":usage a owl:DatatypeProperty, rec:CustomerProperty ; rdfs:range xsd:integer .",
    ...kinds.map(
      (kind, at) =>
        `:a${at} a owl:DatatypeProperty ; rdfs:domain :Thing ; rdfs:range xsd:${kind} ; rec:column "a${at}" ${at < 3 ? "; rec:preference rec:MoreIsBetter" : ""} .`,
    ),
    ...times(
      rules,
      (at) =>
        `:r${at} a rec:Rule ; rec:when [ rec:attribute :usage ; rec:equals ${at % 10} ] ; rec:requires [ rec:attribute :a${below(10)} ; rec:atLeast ${below(300)} ] .`,
    ),
  ];
  writeFileSync(join(folder, "growth.ttl"), turtle.join("\n"));
  writeFileSync(join(folder, "items.csv"), `id,${kinds.map((_, at) => `a${at}`).join()}\n`);
  const cell = (kind: string) =>
    kind === "decimal" ? below(10_000) : kind === "string" ? `kind${below(12)}` : below(2) === 0;
  for (let done = 0; done < items; done += 1000) {
    appendFileSync(
      join(folder, "items.csv"),
      times(1000, (at) => `i${done + at},${kinds.map(cell).join()}\n`).join(""),
    );
  }
}
