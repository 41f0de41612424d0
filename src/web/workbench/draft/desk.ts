import { createContext } from "preact";
import { useContext, useEffect, useMemo, useRef, useState } from "preact/hooks";
import {
  type DraftEdit,
  EditDraft,
  OpenWorkspace,
  type RuleEdit,
  type WorkspacePartsFragment,
} from "../../generated/workbench.ts";
import { type Api, ApiContext, ApiError, type Operation, send } from "../../shared/client.ts";
import { type Query, useQuery } from "../../shared/use-query.ts";

export type Workspace = WorkspacePartsFragment;
export type Draft = NonNullable<Workspace["draft"]>;
export type Attribute = Draft["attributes"][number];
export type Concept = Draft["concepts"][number];
export type Rule = Draft["rules"][number];
export type Dimension = Draft["dimensions"][number];

type Naming = { domain: string; version: string };

/** What the draft's tabs work with. A change resolves with its error, if it has one, and shows that unless it `isQuiet`. */
interface Desk {
  readonly id: string;
  readonly workspace?: Workspace;
  readonly isBusy: boolean;
  readonly news?: { readonly text: string; readonly notes?: readonly string[]; readonly isBad?: boolean };
  /** The draft's own GraphQL endpoint. */
  readonly draftApi: Api;
  edit(edit: DraftEdit, isQuiet?: boolean): Promise<ApiError | undefined>;
  run<Variables extends Naming>(
    operation: Operation<{ workspace: Workspace }, Variables>,
    variables: NoInfer<Omit<Variables, keyof Naming>>,
    done: string,
  ): Promise<ApiError | undefined>;
  uploadCatalog(file: File): Promise<ApiError | undefined>;
  /** Gives the picture's path. */
  uploadPicture(file: File): Promise<string>;
  openRule(rule: RuleEdit): void;
  say(text: string | undefined): void;
}

export const DeskContext = createContext<Desk | undefined>(undefined);
export const useDesk = () => useContext(DeskContext) as Desk;
/** Only within a tab, which is not shown without a draft. */
export const useDraft = () => useDesk().workspace?.draft as Draft;

/** Asks again whenever the draft changes. */
export function useDraftQuery<Result>(operation: Operation<Result, { domain: string }>): Query<Result> {
  const { id, workspace } = useDesk();
  const variables = { domain: id, version: workspace?.version };
  return useQuery(operation, variables);
}

export function useDeskFor(id: string, openRule: Desk["openRule"]): { query: Query<Workspace>; desk: Desk } {
  const api = useContext(ApiContext);
  const [state, setState] = useState<{ data?: Workspace; error?: ApiError }>({});
  const [news, setNews] = useState<Desk["news"]>();
  const [waiting, setWaiting] = useState(0);
  const line = useRef({ last: Promise.resolve<unknown>(undefined), version: "" }).current;

  const show = (data: Workspace) => {
    line.version = data.version;
    setState({ data });
    return data;
  };
  const read = async () => show((await send(OpenWorkspace, { domain: id }, { api })).workspace);
  /** One after the other, so that each starts from the version that the one before has made. */
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    setWaiting((it) => it + 1);
    const done = line.last.then(work).finally(() => setWaiting((it) => it - 1));
    line.last = done.catch(() => {});
    return done;
  }
  const retry = () => void inTurn(() => read().catch((error) => setState((it) => (it.data ? it : { error }))));
  useEffect(() => {
    retry();
    // Someone who comes back may have been in an editor.
    addEventListener("focus", retry);
    return () => removeEventListener("focus", retry);
  }, [api]);

  const change = (
    work: (naming: Naming) => Promise<Workspace>,
    tell: (after: Workspace) => Desk["news"],
    isQuiet = false,
  ) =>
    inTurn(async () => {
      const { version } = line;
      try {
        const after = show(await work({ domain: id, version }));
        setNews(tell(after.version === version ? { ...after, undo: null, notes: [] } : after));
        return undefined;
      } catch (thrown) {
        const error = thrown as ApiError;
        if (error.code === "EDIT_CONFLICT") await read().catch(() => {});
        if (!isQuiet) setNews({ text: error.message, isBad: true });
        return error;
      }
    });
  async function upload<Result>(route: string, query: Record<string, string>, file: File): Promise<Result> {
    const request = { method: "POST", headers: { authorization: `Bearer ${await api.token?.()}` }, body: file };
    const response = await fetch(`workspace/${route}?${new URLSearchParams(query)}`, request).catch(() => undefined);
    const { data, errors: [error] = [] } = (await response?.json().catch(() => undefined)) ?? {};
    if (data) return data;
    throw new ApiError(error?.message ?? "The file could not be sent.", error?.extensions?.code);
  }

  const version = state.data?.version;
  const desk: Desk = {
    id,
    workspace: state.data,
    isBusy: waiting > 0,
    news,
    openRule,
    draftApi: useMemo(
      () => ({ ...api, url: `workspace/graphql?${new URLSearchParams({ domain: id })}`, version }),
      [api, version],
    ),
    say: (text) => setNews(text ? { text } : undefined),
    edit: (edit, isQuiet) =>
      change(
        async (naming) => (await send(EditDraft, { ...naming, edit }, { api })).workspace,
        ({ undo, notes }) => ({ text: undo ? `Saved in the draft: ${undo}.` : "Nothing changed.", notes }),
        isQuiet,
      ),
    run: (operation, variables, text) =>
      change(
        async (naming) =>
          (await send(operation as Operation<{ workspace: Workspace }, Naming>, { ...variables, ...naming }, { api }))
            .workspace,
        () => ({ text }),
      ),
    uploadCatalog: (file) =>
      change(
        (naming) => upload("catalog", { ...naming, name: file.name }, file).then(read),
        ({ undo }) => ({
          text: undo
            ? `${file.name} is in the draft. Customers see nothing of it until you publish.`
            : "That is the same file.",
        }),
      ),
    uploadPicture: async (file) => (await upload<{ path: string }>("picture", { domain: id }, file)).path,
  };
  return { query: { ...state, loading: false, retry }, desk };
}
