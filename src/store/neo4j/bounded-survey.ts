import { all, any, not, surely } from "../../algebra/condition.ts";
import type { Hit, Hits } from "../hits.ts";
import type { FrontierRequest, Signature, Slice, SliceRequest } from "../survey.ts";
import { boundedSearch, GATHERING } from "./bounded-search.ts";
import type { Reader } from "./reader.ts";
import { type FrontierRow, frontiersStatement, type Surveyed, sliceSizesStatement } from "./survey-scans.ts";

// For signatures with more items than one statement may gather.

/** Each round looks at the nearest items that those kept so far do not beat. A row with its distances is larger than most. */
export async function boundedFrontiers(request: FrontierRequest, surveyed: Surveyed, reader: Reader): Promise<Hit[][]> {
  const rows = Math.ceil(GATHERING.mostRows / 4);
  const frontiers = request.signatures.map((signature) => ({ signature, kept: [] as FrontierRow[2] }));
  for (let open = frontiers; open.length > 0; open = open.filter(({ kept }) => kept.length < request.limit)) {
    const signatures = open.map(({ signature }) => signature);
    const kept = open.map((it) => it.kept.map(([, , distances]) => distances));
    const found = await reader.run<FrontierRow[]>((query) =>
      frontiersStatement(surveyed, { ...request, signatures }, query, { rows, kept }),
    );
    for (const [at, , more] of found) open[at]?.kept.push(...more);
    if (found.reduce((sum, [, seen]) => sum + seen, 0) < rows) break;
  }
  return frontiers.map(({ kept }) => reader.toHits(kept.slice(0, request.limit)));
}

/** The small slices are found `together`, and each of the others by a search of its own. */
export async function boundedSlices(
  request: SliceRequest,
  surveyed: Surveyed,
  reader: Reader,
  together: (request: SliceRequest) => Promise<Hits[]>,
): Promise<Hits[]> {
  const sizes = new Map(await reader.run<[number, number][]>((query) => sliceSizesStatement(surveyed, request, query)));
  const small: Slice[] = [];
  let rows = 0;
  for (const [at, size] of [...sizes].sort((a, b) => a[1] - b[1])) {
    rows += size;
    if (rows <= GATHERING.mostRows) small.push(request.slices[at] as Slice);
  }
  const ofSmall = small.length > 0 ? await together({ ...request, slices: small }) : [];
  const having = (signature: Signature) =>
    all(surveyed.constraints.map((it, at) => ((signature >> BigInt(at)) & 1n ? not(surely(it)) : it)));
  const found: Hits[] = [];
  for (const [at, slice] of request.slices.entries()) {
    const filter = all([surveyed.filter, any(slice.signatures.map(having)), slice.filter]);
    const known = sizes.has(at) ? ofSmall[small.indexOf(slice)] : { total: 0, hits: [] };
    found.push(
      known ?? (await boundedSearch({ filter, score: request.score, offset: 0, limit: request.limit }, reader)),
    );
  }
  return found;
}
