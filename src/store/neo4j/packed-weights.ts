import { fromBytes, toBytes } from "../embedded/neighbor-index.ts";
import type { Neighborhood } from "../neighborhood.ts";

const PART_BYTES = 1_500_000;

/** The length of a head in JSON, that head, and the links as the embedded store keeps them. The driver moves Base64 far quicker than bytes. */
export function pack(neighborhood: Neighborhood): string[] {
  const { algorithm, ids, learned } = neighborhood;
  const head = Buffer.from(JSON.stringify({ algorithm, ids, learned }));
  const bytes = Buffer.concat([Buffer.alloc(4), head, toBytes(neighborhood)]);
  bytes.writeUInt32LE(head.length);
  return Array.from({ length: Math.ceil(bytes.length / PART_BYTES) }, (_, at) =>
    bytes.toString("base64", at * PART_BYTES, (at + 1) * PART_BYTES),
  );
}

export function unpack(parts: readonly string[]): Neighborhood {
  const bytes = Buffer.concat(parts.map((part) => Buffer.from(part, "base64")));
  const end = 4 + bytes.readUInt32LE();
  return fromBytes(JSON.parse(bytes.toString("utf8", 4, end)), bytes.subarray(end));
}
