// Yoga with Ontorec's schema, which answers every request from the JSON in its argument.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { createSchema, createYoga } from "graphql-yoga";
import { readTypeDefinitions } from "../../dist/api/type-definitions.js";

const { recommend } = JSON.parse(process.argv[2] ?? "").data;
const schema = createSchema({ typeDefs: readTypeDefinitions(), resolvers: { Query: { recommend: () => recommend } } });
const server = createServer(createYoga({ schema })).listen(0, "127.0.0.1", () =>
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
);
