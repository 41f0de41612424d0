import { compareIds } from "../../algebra/value.ts";
import { type Link, linksFrom, type Neighborhood, type ScoreRequest } from "../neighborhood.ts";

/** A neighborhood in memory. */
export class NeighborIndex {
  private readonly indexOf: ReadonlyMap<string, number>;

  constructor(private readonly neighborhood: Neighborhood) {
    this.indexOf = new Map(neighborhood.ids.map((id, index) => [id, index]));
  }

  scores({ sources, except, borrowed, limit }: ScoreRequest): [string, number][] {
    const { ids, learned, starts, targets, weights } = this.neighborhood;
    const sums = new Float64Array(ids.length);
    const reach = borrowed ? ids.length : learned;
    for (const { item, strength } of sources) {
      const index = this.indexOf.get(item) ?? reach;
      if (index >= reach) continue;
      for (let at = starts[index] as number; at < (starts[index + 1] as number); at++) {
        (sums[targets[at] as number] as number) += strength * (weights[at] as number);
      }
    }
    for (const id of except) sums[this.indexOf.get(id) ?? -1] = 0;
    const scored: [string, number][] = [];
    for (let index = 0; index < reach; index++)
      if ((sums[index] as number) > 0) scored.push([ids[index] as string, sums[index] as number]);
    return scored.sort((a, b) => b[1] - a[1] || compareIds(a[0], b[0])).slice(0, limit);
  }

  links(from: readonly string[], to?: readonly string[]): Link[] {
    const wanted = to && new Set(to);
    return [...new Set(from)]
      .flatMap((id) => this.indexOf.get(id) ?? [])
      .flatMap((index) =>
        [...linksFrom(this.neighborhood, index)].filter((link) => link.weight > 0 && (wanted?.has(link.to) ?? true)),
      );
  }
}

/** Little-endian, whatever the machine. */
export function toBytes({ starts, targets, weights }: Neighborhood): Buffer {
  const bytes = Buffer.alloc(4 * (starts.length + targets.length + weights.length));
  let offset = 0;
  for (const numbers of [starts, targets, weights])
    for (const number of numbers) offset = bytes.writeInt32LE(number, offset);
  return bytes;
}

export function fromBytes(head: Pick<Neighborhood, "algorithm" | "ids" | "learned">, bytes: Buffer): Neighborhood {
  const numbers = new Uint32Array(bytes.length / 4);
  for (let at = 0; at < numbers.length; at++) numbers[at] = bytes.readInt32LE(4 * at);
  const rows = head.ids.length + 1;
  const links = (numbers.length - rows) / 2;
  return {
    ...head,
    starts: numbers.subarray(0, rows),
    targets: numbers.subarray(rows, rows + links),
    weights: new Int32Array(numbers.buffer, 4 * (rows + links)),
  };
}
