import type { Condition } from "../../algebra/condition.ts";
import { memoized } from "../../memoized.ts";
import type { Signature, SignatureCount } from "../survey.ts";
import { Bitset } from "./bitset.ts";
import type { Columns } from "./columns.ts";
import { bytesOf, type Groups } from "./partition.ts";
import { select } from "./select.ts";

/** A signature is then one byte. */
export const MOST_CONSTRAINTS = 8;

/** For the usual case: a few constraints on a whole table in the order of its ids. It counts bytes, and keeps nothing for each row. */
export class ShortPartition implements Groups {
  readonly signatures: readonly SignatureCount[];
  private readonly meeting: readonly Bitset[];
  private readonly failing: readonly Bitset[];

  constructor(
    constraints: readonly Condition[],
    private readonly columns: Columns,
  ) {
    this.meeting = constraints.map((constraint) => select(constraint, columns));
    this.failing = this.meeting.map((rows) => rows.copy().invert());
    const quads = bytesOf(this.failing);
    const counts = countBytes(quads, (1 << constraints.length) - 1);
    (counts[0] as number) -= 4 * quads.length - columns.size; // The last words are filled up with zeros.
    this.signatures = [...counts].flatMap((count, byte) => (count > 0 ? { signature: BigInt(byte), count } : []));
  }

  rowsOf(wanted: readonly Signature[]): Int32Array[] {
    return wanted.map(this.listed);
  }

  rowsIn(among: readonly SignatureCount[]): Int32Array[] {
    return among.map(({ signature }) => this.listed(signature));
  }

  private readonly listed = memoized((signature: Signature): Int32Array => {
    const rows = Bitset.full(this.columns.size);
    for (const [at, met] of this.meeting.entries())
      rows.intersect((Number(signature) >> at) & 1 ? (this.failing[at] as Bitset) : met);
    return rows.rows(this.signatures.find((it) => it.signature === signature)?.count ?? 0);
  });
}

function countBytes(quads: Int32Array, mask: number): Int32Array {
  const counts = new Int32Array(256);
  for (let at = 0; at < quads.length; at++) {
    const quad = quads[at] as number;
    (counts[quad & mask] as number)++;
    (counts[(quad >> 8) & mask] as number)++;
    (counts[(quad >> 16) & mask] as number)++;
    (counts[(quad >> 24) & mask] as number)++;
  }
  return counts;
}
