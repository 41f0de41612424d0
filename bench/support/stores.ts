import { Access } from "../../dist/api/access.js";
import { createApi } from "../../dist/api/yoga.js";
import { withStore } from "../../dist/cli/stores.js";
import type { Store } from "../../dist/store/store.js";

const DATA = ".ontorec/bench";

export const withEmbedded = <T>(work: (store: Store) => Promise<T>) => withStore({ data: DATA }, work);

/** The Neo4j in NEO4J_URI, or else a local one. */
export const withNeo4j = <T>(work: (store: Store) => Promise<T>) =>
  withStore({ data: DATA, neo4j: process.env.NEO4J_URI ?? "local" }, work);

/** Sends whole GraphQL requests through Yoga, without a socket. */
export function client(store: Store) {
  const api = createApi({ store, access: new Access({ open: true }) });
  return async <Data>(query: string, variables?: object): Promise<Data> => {
    const headers = { "content-type": "application/json" };
    const response = await api.fetch("http://localhost/graphql", {
      method: "POST",
      headers,
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = await response.json();
    if (errors) throw new Error(errors[0].message);
    return data;
  };
}
