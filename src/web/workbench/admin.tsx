import { type ComponentChildren, createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Operation } from "../shared/client.ts";
import { Loaded } from "../shared/loaded.tsx";
import { type Query, useQuery } from "../shared/use-query.ts";
import { useBench } from "./bench.ts";

export const KeyContext = createContext<{ readonly key?: string; signIn(key: string): void }>({ signIn() {} });

export function useAdminQuery<Result>(operation: Operation<Result, { domain: string }>): Query<Result> {
  const { domain } = useBench();
  return useQuery(operation, { domain: domain.id });
}

/** Like `Loaded`, but asks for the admin key where that is what is missing. */
export function AsAdmin<Result>({
  query,
  children,
}: {
  query: Query<Result>;
  children: (data: Result) => ComponentChildren;
}) {
  const { key, signIn } = useContext(KeyContext);
  if (query.error?.code === "FORBIDDEN" || query.error?.code === "NOT_EDITABLE")
    return <p class="notice warn">{query.error.message}</p>;
  if (query.error?.code !== "UNAUTHENTICATED") return <Loaded query={query}>{children}</Loaded>;
  return (
    <form
      class="card stack narrow"
      onSubmit={(event) => {
        event.preventDefault();
        signIn(String(new FormData(event.currentTarget).get("key")).trim());
      }}
    >
      <h2>Sign in</h2>
      <label class="field">
        Admin key
        <input name="key" type="password" required pattern="[ -~]+" autocomplete="current-password" />
      </label>
      {key && (
        <p class="notice bad" role="alert">
          That is not the admin key.
        </p>
      )}
      <p class="muted">
        Open the link that ontorec workbench printed, or type the server's ONTOREC_ADMIN_KEY. This tab keeps it until
        you close it.
      </p>
      <div>
        <button type="submit" class="primary">
          Sign in
        </button>
      </div>
    </form>
  );
}
