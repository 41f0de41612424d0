import neo4j from "neo4j-driver";
import { Query } from "./query.ts";

/** A statement for people to paste, which has its values in its text. */
export class PastedQuery extends Query {
  override parameter(value: unknown): string {
    return literal(value);
  }
}

/** A value as Cypher writes it. Like a parameter, a plain number is a float. */
export function literal(value: unknown): string {
  if (typeof value === "string") return quotedText(value);
  if (typeof value === "number") return float(value);
  if (neo4j.isInt(value) || typeof value !== "object" || value === null) return String(value ?? null);
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  const entries = Object.entries(value).map(([key, it]) => `${quotedKey(key)}: ${literal(it)}`);
  return `{${entries.join(", ")}}`;
}

function float(value: number): string {
  const digits = String(Math.abs(value)).replace("e+", "e");
  const text = /^\d+$/.test(digits) ? `${digits}.0` : digits;
  return value < 0 ? `(-${text})` : text;
}

const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Neo4j decodes \u before it reads anything else, so no backslash of a text may stand before a u. */
function quotedText(text: string): string {
  const parts = text
    .split(/(?<=\\)(?=u)/)
    .map((part) => `'${part.replace(/[\\']/g, "\\$&").replace(/\p{Cc}/gu, escaped)}'`);
  return parts.length > 1 ? `(${parts.join(" + ")})` : (parts[0] ?? "''");
}

function quotedKey(key: string): string {
  return /^[a-z]\w*$/i.test(key) ? key : `\`${key.replaceAll("`", "``").replace(/[\\\p{Cc}]/gu, escaped)}\``;
}
