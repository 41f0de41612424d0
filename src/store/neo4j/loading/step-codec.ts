import { promisify } from "node:util";
import { deflate, inflate } from "node:zlib";
import neo4j from "neo4j-driver";
import type { Step } from "../steps.ts";

/** Compressed JSON, in Base64: the driver moves a text far quicker than bytes. */
export async function encodeStep({ statements, progress }: Step): Promise<string> {
  return (await promisify(deflate)(JSON.stringify({ statements, progress }), { level: 1 })).toString("base64");
}

export async function decodeStep(body: string): Promise<Step> {
  const text = String(await promisify(inflate)(Buffer.from(body, "base64")));
  return { ...(withIntegers(JSON.parse(text)) as Step), weight: text.length };
}

/** In JSON, one of the driver's integers is its two halves, and nothing else in a step looks like that. */
function withIntegers(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const fields = value as Record<string, unknown>;
  const { low, high } = fields;
  if (typeof low === "number" && typeof high === "number" && Object.keys(fields).length === 2)
    return neo4j.int({ low, high });
  for (const name in fields) if (typeof fields[name] === "object") fields[name] = withIntegers(fields[name]);
  return value;
}
