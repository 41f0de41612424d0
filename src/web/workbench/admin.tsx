import type { ComponentChildren } from "preact";
import type { Operation } from "../shared/client.ts";
import { Loaded } from "../shared/loaded.tsx";
import { type Query, useQuery } from "../shared/use-query.ts";
import { useBench } from "./bench.ts";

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
  const { key, setKey } = useBench();
  if (query.error?.code === "FORBIDDEN") return <p class="notice warn">{query.error.message}</p>;
  if (query.error?.code !== "UNAUTHENTICATED") return <Loaded query={query}>{children}</Loaded>;
  return (
    <form
      class="card stack narrow"
      onSubmit={(event) => {
        event.preventDefault();
        setKey(String(new FormData(event.currentTarget).get("key")).trim());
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
      <p class="muted">It is the server's ONTOREC_ADMIN_KEY. This tab keeps it until you close it.</p>
      <div>
        <button type="submit" class="primary">
          Sign in
        </button>
      </div>
    </form>
  );
}

export function NoFolder() {
  return (
    <p class="notice warn">
      This server does not have the knowledge base's folder. To edit, name it after ontorec serve.
    </p>
  );
}
