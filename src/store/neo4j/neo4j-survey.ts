import { ALWAYS, type Condition } from "../../algebra/condition.ts";
import { ItemTable } from "../../model/item-table.ts";
import { hasVariants } from "../../model/model.ts";
import { EmbeddedCatalog } from "../embedded/embedded-catalog.ts";
import type { Hit, Hits } from "../hits.ts";
import type { FrontierRequest, Signature, SignatureCount, SliceRequest, Survey } from "../survey.ts";
import { countItems } from "../survey.ts";
import { GATHERING } from "./bounded-search.ts";
import { boundedFrontiers, boundedSlices } from "./bounded-survey.ts";
import { fromWords } from "./compile-signature.ts";
import type { Properties } from "./node-properties.ts";
import type { Reader, Scored } from "./reader.ts";
import type { FrontierRow, SpreadRow } from "./survey-scans.ts";
import {
  frontiersStatement,
  type Surveyed,
  signaturesStatement,
  slicesStatement,
  spreadsStatement,
} from "./survey-scans.ts";

/** Moving this many values takes about as long as planning one more statement. */
const MOST_VALUES_FETCHED = 60_000;

/** Community runs a statement on one core, so a long scan is sent as two. */
const FEWEST_TO_HALVE = 10_000;

/**
 * Neo4j plans a new statement in about 0.1 ms a character, and those for frontiers and slices are long and
 * seldom the same twice. So where the signatures in question have few items, the survey's own statement,
 * which is planned already, fetches them, and the embedded store takes over.
 */
export class Neo4jSurvey implements Survey {
  private readonly counts: ReadonlyMap<Signature, number>;
  private readonly fetched: { signatures: ReadonlySet<Signature>; survey: Promise<Survey> }[] = [];

  private constructor(
    private readonly reader: Reader,
    private readonly surveyed: Surveyed,
    readonly signatures: readonly SignatureCount[],
    /** Where there are variants: the products that lie in the same signatures. */
    private readonly spreads?: readonly { readonly signatures: readonly Signature[]; readonly products: number }[],
  ) {
    this.counts = new Map(signatures.map(({ signature, count }) => [signature, count]));
  }

  static async take(reader: Reader, constraints: readonly Condition[], filter: Condition): Promise<Neo4jSurvey> {
    const surveyed = { constraints, filter };
    if (hasVariants(reader.ontology.model)) return Neo4jSurvey.ofVariants(reader, surveyed);
    const parts = reader.ontology.model.itemCount < FEWEST_TO_HALVE ? [0] : [0, 1];
    const scanning = parts.map((part) =>
      reader.run<[[number[], number][]]>((query) => signaturesStatement(surveyed, [], query, [part, parts.length])),
    );
    const counts = new Map<Signature, number>();
    for (const [words, count] of (await Promise.all(scanning)).flatMap(([rows]) => rows))
      counts.set(fromWords(words), (counts.get(fromWords(words)) ?? 0) + count);
    return new Neo4jSurvey(
      reader,
      surveyed,
      [...counts].map(([signature, count]) => ({ signature, count })),
    );
  }

  private static async ofVariants(reader: Reader, surveyed: Surveyed): Promise<Neo4jSurvey> {
    const counts = new Map<Signature, number>();
    const rows = await reader.run<SpreadRow[]>((query) => spreadsStatement(surveyed, query));
    const spreads = rows.map(([spread, products]) => {
      const signatures = spread.map(([items, ...words]) => {
        const signature = fromWords(words);
        counts.set(signature, (counts.get(signature) ?? 0) + items * products);
        return signature;
      });
      return { signatures, products };
    });
    return new Neo4jSurvey(
      reader,
      surveyed,
      [...counts].map(([signature, count]) => ({ signature, count })),
      spreads,
    );
  }

  countProducts(among: readonly SignatureCount[]): number {
    if (!this.spreads || among.length === 0) return countItems(among);
    const wanted = new Set(among.map(({ signature }) => signature));
    return this.spreads.reduce(
      (sum, { signatures, products }) => (signatures.some((it) => wanted.has(it)) ? sum + products : sum),
      0,
    );
  }

  async frontiers(request: FrontierRequest): Promise<Hit[][]> {
    return (await this.inMemory(request.signatures))?.frontiers(request) ?? this.frontiersInCypher(request);
  }

  async slices(request: SliceRequest): Promise<Hits[]> {
    return (
      (await this.inMemory(request.slices.flatMap(({ signatures }) => signatures)))?.slices(request) ??
      this.slicesInCypher(request)
    );
  }

  async frontiersInCypher(request: FrontierRequest): Promise<Hit[][]> {
    if (this.itemsIn(request.signatures) > GATHERING.mostRows)
      return boundedFrontiers(request, this.surveyed, this.reader);
    const rows = await this.reader.run<FrontierRow[]>((query) => frontiersStatement(this.surveyed, request, query));
    const found = new Map(rows.map(([at, , kept]) => [at, kept]));
    return request.signatures.map((_, at) => this.reader.toHits(found.get(at)));
  }

  slicesInCypher(request: SliceRequest): Promise<Hits[]> {
    if (this.itemsIn(request.slices.flatMap(({ signatures }) => signatures)) <= GATHERING.mostRows)
      return this.slicesTogether(request);
    return boundedSlices(request, this.surveyed, this.reader, (some) => this.slicesTogether(some));
  }

  private itemsIn(signatures: readonly Signature[]): number {
    return [...new Set(signatures)].reduce((sum, signature) => sum + (this.counts.get(signature) ?? 0), 0);
  }

  private async slicesTogether(request: SliceRequest): Promise<Hits[]> {
    const rows = await this.reader.run<[number, number, Scored[]][]>((query) =>
      slicesStatement(this.surveyed, request, query),
    );
    const found = new Map(rows.map(([slice, total, hits]) => [slice, { total, hits: this.reader.toHits(hits) }]));
    return request.slices.map((_, slice) => found.get(slice) ?? { total: 0, hits: [] });
  }

  private inMemory(wanted: readonly Signature[]): Promise<Survey> | undefined {
    const earlier = this.fetched.find(({ signatures }) => wanted.every((it) => signatures.has(it)));
    if (earlier) return earlier.survey;
    const signatures = new Set(wanted);
    if (this.itemsIn(wanted) * this.reader.ontology.withRole("item").length > MOST_VALUES_FETCHED) return undefined;
    const survey = this.fetch([...signatures]);
    this.fetched.push({ signatures, survey });
    return survey;
  }

  private async fetch(signatures: readonly Signature[]): Promise<Survey> {
    const { reader, surveyed } = this;
    const [, found] = await reader.run<[unknown, Properties[][]]>((query) =>
      signaturesStatement(surveyed, signatures, query),
    );
    const table = new ItemTable(reader.ontology.withRole("item").map(({ id }) => id));
    for (const item of reader.toItems(found.flat())) table.add(item);
    table.sort();
    return EmbeddedCatalog.of(reader.ontology, table).survey(surveyed.constraints, ALWAYS);
  }
}
