import type { ConsultationInput, RequirementInput } from "../../generated/advisor.ts";

/** The part of a consultation that a link passes on: all but who is asking, in what language, and their unknown words. */
export type Said = Omit<ConsultationInput, "domain" | "user" | "visitor" | "language" | "unknownWords">;

/** All the state of the advisor. On its own page that lives in the address, so Back, reloading and sharing need nothing more. */
export interface Place {
  readonly said: Said;
  readonly compared: readonly string[];
  readonly comparing?: boolean;
  readonly chosen?: string;
}

export const MOST_COMPARED = 4;

/** Undefined if the address is damaged. Only what the page itself reads is checked: the server checks the rest. */
export function readPlace(address: URLSearchParams): Place | undefined {
  const said = parsed(address.get("said") ?? "{}");
  const compared = parsed(address.get("compare") ?? "[]");
  if (!isSaid(said) || !Array.isArray(compared) || !compared.every(isText)) return undefined;
  return {
    said: passedOn(said),
    compared: [...new Set(compared)].slice(0, MOST_COMPARED),
    comparing: address.get("view") === "compare" && compared.length > 0,
    chosen: address.get("chosen") || undefined,
  };
}

export function writePlace({ said, compared, comparing, chosen }: Place): Record<string, string | undefined> {
  return {
    said: Object.keys(said).length > 0 ? JSON.stringify(said) : undefined,
    compare: compared.length > 0 ? JSON.stringify(compared) : undefined,
    view: comparing && compared.length > 0 ? "compare" : undefined,
    chosen,
  };
}

/** Leaves out what a link does not pass on, and whatever is a default, which keeps links short. Requirements go by position. */
export function tidy(consultation: Partial<ConsultationInput>): Said {
  return withoutDefaults({ ...passedOn(consultation), requirements: consultation.requirements?.map(tidyRequirement) });
}

/** Whether two consultations say the same, however they are written. */
export function isSameTurn(a: Partial<ConsultationInput>, b: Partial<ConsultationInput>): boolean {
  const inOrder = (_: string, value: unknown) =>
    isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  return JSON.stringify(tidy(a), inOrder) === JSON.stringify(tidy(b), inOrder);
}

export function saysAnything({ requirements, interests, critiques, targets, exclude, like, search }: Said): boolean {
  return Boolean(like || search || [requirements, interests, critiques, targets, exclude].some((list) => list?.length));
}

function passedOn({ domain, user, visitor, language, unknownWords, ...said }: Partial<ConsultationInput>): Said {
  return said;
}

function tidyRequirement({ id, anyOf, where, ...it }: RequirementInput): RequirementInput {
  return withoutDefaults({ ...it, anyOf: anyOf?.map(tidyRequirement), where: where?.map(tidyRequirement) });
}

const DEFAULTS: Record<string, unknown> = {
  strength: "HARD",
  weight: 1,
  negotiable: true,
  strategy: "AUTO",
  diversity: 0,
};

function withoutDefaults<Shape extends object>(object: Shape): Shape {
  const matters = ([name, value]: [string, unknown]) =>
    Array.isArray(value) ? value.length > 0 : value !== null && value !== undefined && value !== DEFAULTS[name];
  return Object.fromEntries(Object.entries(object).filter(matters)) as Shape;
}

export function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

const isText = (value: unknown) => typeof value === "string";
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isListOf = (list: unknown, test: (entry: Record<string, unknown>) => boolean) =>
  list === undefined || (Array.isArray(list) && list.every((it) => isRecord(it) && test(it)));

function isRequirement({ attribute, oneOf, anyOf, where }: Record<string, unknown>): boolean {
  return (
    (isText(attribute) || Array.isArray(anyOf)) &&
    Array.isArray(oneOf ?? []) &&
    [anyOf, where].every((parts) => isListOf(parts ?? undefined, isRequirement))
  );
}

export function isSaid(said: unknown): said is Said {
  return (
    isRecord(said) &&
    isListOf(said.requirements, isRequirement) &&
    isListOf(said.sort, (it) => isText(it.attribute)) &&
    isListOf(said.interests, (it) => typeof it.weight === "number") &&
    isListOf(said.critiques, (it) => isText(it.item) && isListOf(it.moves, (move) => isText(move.attribute))) &&
    [said.waived ?? [], said.exclude ?? []].every((ids) => Array.isArray(ids) && ids.every(isText))
  );
}
