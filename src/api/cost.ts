import { setImmediate } from "node:timers/promises";
import {
  defaultFieldResolver,
  type GraphQLField,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isListType,
  isObjectType,
} from "graphql";
import { OntorecError } from "../errors.ts";

/** Each object in a list of the answer costs 1, and these cost more, because they may scan a catalog or a history. */
const SCAN = 2000;
const PRICES: Record<string, number> = {
  Query: SCAN,
  Mutation: SCAN,
  Recommendation: SCAN,
  Workbench: SCAN,
  "Editor.preview": 50 * SCAN,
  Draft: SCAN,
  "Draft.preview": 50 * SCAN,
  "Draft.impact": 50 * SCAN,
  "UsageReport.unknownWords": SCAN,
  "Query.interpret": 5 * SCAN,
  "Query.item": 100,
  "Item.chosenTogether": 100,
  "Diagnosis.repairs": 100,
  "Match.explanation": 100,
  "Recommendation.shortlist": 5 * SCAN,
  // The matches of a consultation share their scans.
  "Match.highlights": SCAN / 4,
  "Match.betterBuy": SCAN / 4,
};
const MOST_COST = 250_000;
/** Past this, which is above a page's whole turn, a request lets the others go first at each step. */
const PATIENCE = 50_000;

/** Of a consultation that is handed back, this many characters cost 1. */
const CHARACTERS = 100;

/** What a request has cost so far. The answer's size depends on the data, so it is counted, not estimated. */
export class Meter {
  /** Answers the request. Its fields are left waiting, since failing each of them would take as long as working it out. */
  onRefusal: (refusal: OntorecError) => void = () => {};
  private spent = 0;
  private turn: Promise<void> = Promise.resolve();

  /** Gives a promise if the request has to wait. */
  charge(price: number): Promise<void> | undefined {
    const before = this.spent;
    this.spent += price;
    if (before <= MOST_COST && this.spent > MOST_COST) {
      const what = `The request costs more than the limit of ${MOST_COST}.`;
      this.onRefusal(new OntorecError("LIMIT_EXCEEDED", what, "Ask for fewer or shorter lists."));
    }
    if (this.spent <= PATIENCE) return undefined;
    if (Math.floor(before / SCAN) !== Math.floor(this.spent / SCAN)) this.turn = this.turn.then(() => this.pause());
    return this.spent > MOST_COST ? new Promise(() => {}) : this.turn;
  }

  private async pause(): Promise<void> {
    await setImmediate();
    if (this.spent > MOST_COST) await new Promise(() => {});
  }
}

type Metered = { readonly meter: Meter };

export function meterFields(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    if (type.name.startsWith("__")) continue;
    for (const field of Object.values(type.getFields()))
      meterField(field, PRICES[`${type.name}.${field.name}`] ?? PRICES[type.name]);
  }
}

/** What a field's result costs, if anything. */
function sizerOf({ type }: GraphQLField<unknown, Metered>): ((result: unknown) => number) | undefined {
  const named = getNamedType(type);
  if (named.name === "ConsultationData") return (result) => JSON.stringify(result ?? null).length / CHARACTERS;
  const isList = isListType(getNullableType(type)) && isObjectType(named);
  return isList ? (result) => (Array.isArray(result) ? result.length : 0) : undefined;
}

function meterField(field: GraphQLField<unknown, Metered>, price: number | undefined): void {
  const sizeOf = sizerOf(field);
  if (sizeOf) {
    const resolve = field.resolve ?? defaultFieldResolver;
    field.resolve = (source, args, context, info) => {
      const count = (result: unknown) => context.meter.charge(sizeOf(result))?.then(() => result) ?? result;
      const result = resolve(source, args, context, info);
      return result instanceof Promise ? result.then(count) : count(result);
    };
  }
  if (price === undefined) return;
  const resolve = field.resolve ?? defaultFieldResolver;
  field.resolve = (source, args, context, info) => {
    const wait = context.meter.charge(price);
    return wait ? wait.then(() => resolve(source, args, context, info)) : resolve(source, args, context, info);
  };
}
