import neo4j, { type Integer } from "neo4j-driver";
import type { Condition } from "../../algebra/condition.ts";
import type { Signature } from "../survey.ts";
import { compileCondition } from "./compile-condition.ts";
import type { Query } from "./query.ts";

// In Cypher a signature is a list of words, each small enough to arrive exactly as a JavaScript number.
const BITS = 50;

/** An expression for each word. */
export function compileWords(constraints: readonly Condition[], query: Query): string[] {
  const bits = constraints.map(
    (constraint, position) =>
      `CASE WHEN ${compileCondition(constraint, query)} THEN 0 ELSE ${2 ** (position % BITS)} END`,
  );
  return wordIndexes(bits.length).map((word) => bits.slice(word * BITS, (word + 1) * BITS).join(" + ") || "0");
}

/** Whether `signature` has the bit of a constraint. */
export function compileFails(position: number): string {
  return `signature[${Math.floor(position / BITS)}] / ${2 ** (position % BITS)} % 2 = 1`;
}

export function toWords(signature: Signature, constraints: number): Integer[] {
  return wordIndexes(constraints).map((word) => neo4j.int(BigInt.asUintN(BITS, signature >> BigInt(word * BITS))));
}

export function fromWords(words: readonly number[]): Signature {
  return words.reduce((signature, bits, word) => signature | (BigInt(bits) << BigInt(word * BITS)), 0n);
}

function wordIndexes(constraints: number): number[] {
  return Array.from({ length: Math.ceil(constraints / BITS) || 1 }, (_, word) => word);
}
