import { type ExecutionResult, GraphQLError } from "graphql";
import { ATTEMPTS, type Context, isOvertaken } from "./context.ts";
import { Meter } from "./cost.ts";

type Execute<Result> = () => Result | Promise<Result>;

/** Gives the refusal alone, and at once, if the request passes the limit of its cost. */
export function withinCost<Result>({ meter }: Context, execute: Execute<Result>): Promise<Result | ExecutionResult> {
  return new Promise((resolve, reject) => {
    meter.onRefusal = (originalError) =>
      resolve({ data: null, errors: [new GraphQLError(originalError.message, { originalError })] });
    Promise.resolve(execute()).then(resolve, reject);
  });
}

/** Runs a query again, whole, if a load replaced the catalog under it. */
export async function withRetries<Result extends object>(
  context: Context,
  execute: Execute<Result>,
): Promise<Result | ExecutionResult> {
  for (let attempt = 1; ; attempt++) {
    const result = await withinCost(context, execute);
    const wasOvertaken = (result as ExecutionResult).errors?.some(({ originalError }) => isOvertaken(originalError));
    if (!wasOvertaken || attempt === ATTEMPTS) return result;
    context.reading.restart();
    context.meter = new Meter();
  }
}
