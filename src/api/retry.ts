import type { ExecutionResult } from "graphql";
import { ATTEMPTS, type Context, isOvertaken } from "./context.ts";
import { Meter } from "./cost.ts";

/** Runs a query again, whole, if a load replaced the catalog under it. */
export async function withRetries<Result extends object>(
  context: Context,
  execute: () => Result | Promise<Result>,
): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    const result = await execute();
    const wasOvertaken = (result as ExecutionResult).errors?.some(({ originalError }) => isOvertaken(originalError));
    if (!wasOvertaken || attempt === ATTEMPTS) return result;
    context.reading.restart();
    context.meter = new Meter();
  }
}
