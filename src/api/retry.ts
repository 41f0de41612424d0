import type { ExecutionResult } from "graphql";
import { OntorecError } from "../errors.ts";
import type { Reading } from "./context.ts";

const ATTEMPTS = 8;

/** Runs an operation again, whole, if a load replaced the catalog under it. Mutations are repeatable by id. */
export async function withRetries<Result extends object>(
  reading: Reading,
  execute: () => Result | Promise<Result>,
): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    const result = await execute();
    const wasOvertaken = (result as ExecutionResult).errors?.some(
      ({ originalError }) => originalError instanceof OntorecError && originalError.code === "CATALOG_CHANGED",
    );
    if (!wasOvertaken || attempt === ATTEMPTS) return result;
    reading.restart();
  }
}
