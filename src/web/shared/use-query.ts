import { useContext, useEffect, useState } from "preact/hooks";
import { ApiContext, type ApiError, type Operation, send } from "./client.ts";
import { useWords } from "./words.ts";

export interface Query<Result> {
  /** While `loading`, that of the variables before, so that the page does not flicker. */
  readonly data?: Result;
  readonly error?: ApiError;
  readonly loading: boolean;
  retry(): void;
}

/** Asks whenever the variables or the language change, and drops any answer that comes too late. Without variables, it does not ask. */
export function useQuery<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables> | undefined,
): Query<Result> {
  const api = useContext(ApiContext);
  const words = useWords();
  const [attempt, setAttempt] = useState(0);
  const [answer, setAnswer] = useState<{ to?: string; data?: Result; error?: ApiError }>({});
  const request =
    variables === undefined
      ? undefined
      : JSON.stringify([operation, variables, api.url, api.version, words.wanted, attempt]);
  useEffect(() => {
    if (variables === undefined) return setAnswer({});
    const controller = new AbortController();
    const { signal } = controller;
    send(operation, variables, { signal, api, words }).then(
      (data) => signal.aborted || setAnswer({ to: request, data }),
      (error) => signal.aborted || setAnswer({ to: request, error }),
    );
    return () => controller.abort();
  }, [request]);
  const loading = answer.to !== request;
  return {
    data: request === undefined ? undefined : answer.data,
    error: loading ? undefined : answer.error,
    loading,
    retry: () => setAttempt((it) => it + 1),
  };
}
