import type { ConditionInput, GridQuery } from "../../../generated/workbench.ts";
import type { Attribute, Draft } from "../desk.ts";

export type Row = NonNullable<GridQuery["workspace"]["draft"]>["grid"][number];

const byName = (a: Attribute, b: Attribute) => a.name.localeCompare(b.name);

export const customerFields = ({ attributes }: Draft): Attribute[] =>
  attributes.filter(({ role }) => role === "CUSTOMER").sort(byName);

/** The item attributes, and the paths that go one link further. */
export function itemFields({ attributes }: Draft): Attribute[] {
  return attributes
    .filter(({ role, id, options }) => role === "ITEM" && (id !== "type" || options.length > 0))
    .sort(byName)
    .flatMap((field) => [
      field,
      ...attributes
        .filter(({ id }) => field.linked.includes(id))
        .map((it) => ({ ...it, id: `${field.id}.${it.id}`, name: `${field.name}: ${it.name}` })),
    ]);
}

const WORDS: Record<string, string> = {
  atLeast: "is at least",
  atMost: "is at most",
  above: "is above",
  below: "is below",
  "atLeast atMost": "is between",
  "above atMost": "is above, and at most",
  "atLeast below": "is at least, and below",
  "above below": "is strictly between",
  isA: "is",
  equals: "is",
  oneOf: "is one of",
  noneOf: "is none of",
  covers: "covers",
};

/** The operators to offer with their words, the likeliest first. Two bounds are parted by a space. */
export function operatorsOf({ kind, ordered, preference, role }: Attribute, stated?: string): [string, string][] {
  const bounds = ordered
    ? [
        ...(preference === "LESS_IS_BETTER" ? ["atMost", "atLeast"] : ["atLeast", "atMost"]),
        "above",
        "below",
        "atLeast atMost",
      ]
    : [];
  const same = kind === "CONCEPT" ? ["isA", "equals"] : ["equals"];
  const lists = kind === "BOOLEAN" ? [] : ["oneOf", "noneOf", ...(kind === "CONCEPT" ? ["covers"] : [])];
  const names =
    role === "CUSTOMER" && kind === "CONCEPT" ? [...same, ...bounds, ...lists] : [...bounds, ...same, ...lists];
  return [...new Set([...names, stated ?? "equals"])].map((it) => [
    it,
    it === "equals" && kind === "CONCEPT" ? "is exactly" : (WORDS[it] ?? it),
  ]);
}

export function testOn(field: Attribute): ConditionInput {
  return {
    attribute: field.id,
    operators: [operatorsOf(field)[0]?.[0] ?? "equals"],
    values: field.kind === "BOOLEAN" ? [true] : [],
  };
}

export function isComplete({ all, any, not, where, values, operators, answerTo }: ConditionInput): boolean {
  const parts = all ?? any ?? [not ?? where ?? []].flat();
  if (parts.length > 0) return parts.every(isComplete);
  return Boolean(answerTo) || (values ?? []).filter((it) => it !== undefined).length >= (operators?.length ?? 1);
}

/** What a row's answer fires. */
export function triggerFor({ attribute, value }: Row, { attributes }: Draft): ConditionInput | undefined {
  const isConcept = attributes.find(({ id }) => id === attribute)?.kind === "CONCEPT";
  return attribute ? { attribute, operators: [isConcept ? "isA" : "equals"], values: [value] } : undefined;
}
