import { createContext } from "preact";
import { useContext, useState } from "preact/hooks";
import type { OntologyQuery } from "../generated/workbench.ts";
import { ApiContext, type ApiError, type Operation, send } from "../shared/client.ts";

export type Domain = OntologyQuery["domain"];

/** What the tabs of the published finder work with. */
interface Bench {
  readonly domain: Domain;
  /** Says what was done, and reads the domain again. */
  done(message: string): void;
}

export const BenchContext = createContext<Bench | undefined>(undefined);
export const useBench = () => useContext(BenchContext) as Bench;

/** `run` resolves with whether it worked. */
export function useMutation() {
  const api = useContext(ApiContext);
  const [state, setState] = useState<{ busy?: boolean; error?: ApiError }>({});
  async function run<Result, Variables>(operation: Operation<Result, Variables>, variables: NoInfer<Variables>) {
    setState({ busy: true });
    const error = await send(operation, variables, { api }).then(
      () => undefined,
      (thrown: ApiError) => thrown,
    );
    setState({ error });
    return !error;
  }
  return { ...state, run };
}

export const percent = (share: number) => `${Math.round(100 * share)}%`;
export const counted = (count: number, noun: string) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
