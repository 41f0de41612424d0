import { randomBytes } from "node:crypto";
import { afterAll, beforeAll, describe, expect, inject, onTestFinished } from "vitest";
import { Access } from "../../src/api/access.ts";
import { Guard } from "../../src/api/http/guard.ts";
import { createHandler } from "../../src/api/http/handler.ts";
import { startServer } from "../../src/api/http/server.ts";
import { importSample, learnNow } from "../../src/history/import.ts";
import { CachedStore } from "../../src/store/cached-store.ts";
import { EmbeddedStore } from "../../src/store/embedded/embedded-store.ts";
import { GATHERING } from "../../src/store/neo4j/bounded-search.ts";
import { Neo4jStore } from "../../src/store/neo4j/neo4j-store.ts";

export const neo4jSettings = inject("neo4j");
export const newDomainId = () => `${inject("prefix")}_${randomBytes(4).toString("hex")}`;
export const renamed = (knowledge, id) => ({ ...knowledge, model: { ...knowledge.model, id } });

/** The requirements of a conflict or diagnosis, as "r1 r2". */
export const idsOf = ({ requirements }) => requirements.map(({ id }) => id).join(" ");

/** An `ItemChange` that sets these values. Null makes one unknown. */
export const setting = (id, values, rest = {}) => ({
  id,
  values: Object.entries(values).map(([attribute, it]) => ({
    attribute,
    [Array.isArray(it) ? "values" : "value"]: it,
  })),
  ...rest,
});

const OPENERS = {
  embedded: async () => new EmbeddedStore(undefined, true),
  neo4j: () => Neo4jStore.open(neo4jSettings),
  cached: async () => new CachedStore(await Neo4jStore.open(neo4jSettings)),
};

/** Declares tests on one store, behind a real HTTP server. */
export function onStore(kind, title, declare) {
  describe.skipIf(kind !== "embedded" && !neo4jSettings)(`${title} (${kind})`, () => {
    const backend = new Backend(kind);
    beforeAll(() => backend.open());
    afterAll(() => backend.close());
    declare(backend);
  });
}

/** Also on Neo4j with `--cache-catalog`, which joins a half of each. */
export function onBothStores(title, declare) {
  for (const kind of Object.keys(OPENERS)) onStore(kind, title, declare);
}

export async function post(url, query, variables, headers = {}) {
  const body = JSON.stringify({ query, variables });
  const response = await fetch(`${url}/graphql`, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body,
  });
  return response.json();
}

class Backend {
  constructor(kind) {
    this.kind = kind;
  }

  async open() {
    this.store = await OPENERS[this.kind]();
    const services = {
      store: this.store,
      ...this.services,
      access: new Access(this.services?.access ?? { open: true }),
    };
    this.server = await startServer(createHandler(services, new Guard(this.guarding ?? {}, true)), {
      host: "127.0.0.1",
      port: 0,
    });
  }

  async close() {
    await this.server?.close();
    await this.store?.close();
  }

  post(query, variables, headers) {
    return post(this.server.url, query, variables, headers);
  }

  /** The data of a request that must succeed. */
  async data(query, variables, headers) {
    const { data, errors } = await this.post(query, variables, headers);
    expect(errors).toBeUndefined();
    return data;
  }

  /** Loads a knowledge base under a domain id of its own. */
  async load(knowledge, id = newDomainId()) {
    const result = await this.store.load(renamed(await knowledge, id));
    return new Domain(this, id, result);
  }

  /** A domain that is loaded before the tests of this block. */
  given(read) {
    const domain = new Domain(this, newDomainId());
    beforeAll(() => this.load(read(), domain.id));
    return domain;
  }
}

class Domain {
  constructor(backend, id, result) {
    Object.assign(this, { backend, id, result });
  }

  #operation(input, selection) {
    const consultation = { domain: this.id, ...(Array.isArray(input) ? { requirements: input } : input) };
    return [`query($input: ConsultationInput!) { recommend(input: $input) { ${selection} } }`, { input: consultation }];
  }

  /** `input` is a consultation without its domain, or just the requirements. */
  async ask(input, selection) {
    return (await this.backend.data(...this.#operation(input, selection))).recommend;
  }

  async error(input, selection = "totalCount") {
    const { errors } = await this.backend.post(...this.#operation(input, selection));
    return { code: errors?.[0].extensions.code, message: errors?.[0].message };
  }

  async count(input) {
    return (await this.ask(input, "totalCount")).totalCount;
  }

  async matches(input, selection, first = 1000) {
    return (await this.ask(input, `matches(first: ${first}) { nodes { ${selection} } }`)).matches.nodes;
  }

  /** In the order of the ranking. */
  async ids(input, first) {
    return (await this.matches(input, "item { id }", first)).map(({ item }) => item.id);
  }

  /** The ids of one page after another, of these sizes. */
  async paged(input, sizes) {
    const ids = [];
    let after = null;
    for (const size of sizes) {
      const page = `matches(first: ${size}, after: ${JSON.stringify(after)})`;
      const { matches } = await this.ask(input, `${page} { nodes { item { id } } pageInfo { endCursor hasNextPage } }`);
      ids.push(...matches.nodes.map(({ item }) => item.id));
      if (!matches.pageInfo.hasNextPage) break;
      after = matches.pageInfo.endCursor;
    }
    return ids;
  }

  async idSet(input) {
    return (await this.ids(input)).sort();
  }

  /** The reasons and concerns of each match, by id. */
  async explanations(input) {
    const matches = await this.matches(input, "item { id } reasons { text } concerns { text }");
    const texts = (reasons) => reasons.map(({ text }) => text);
    return Object.fromEntries(
      matches.map((it) => [it.item.id, { reasons: texts(it.reasons), concerns: texts(it.concerns) }]),
    );
  }

  /** `byUser` gives each user's items, as ids or as the fields of interactions. */
  async interact(byUser) {
    const interactions = Object.entries(byUser).flatMap(([user, items]) =>
      items.map((it) => ({ user, ...(typeof it === "string" ? { item: it } : it) })),
    );
    const mutation =
      "mutation($id: ID!, $interactions: [InteractionInput!]!) { recordInteractions(domain: $id, interactions: $interactions) { recorded } }";
    const { data, errors } = await this.backend.post(mutation, { id: this.id, interactions });
    return data?.recordInteractions.recorded ?? errors[0].extensions.code;
  }

  async withSample(knowledge) {
    await importSample(this.backend.store, renamed(await knowledge, this.id));
    await this.learn();
  }

  #update(changes) {
    const mutation =
      "mutation($id: ID!, $changes: [ItemChange!]!) { updateItems(domain: $id, changes: $changes) { changed } }";
    return [mutation, { id: this.id, changes }];
  }

  /** Says how many items a batch changed. */
  async push(...changes) {
    return (await this.backend.data(...this.#update(changes))).updateItems.changed;
  }

  /** The error of a batch, as "CODE: message". */
  async refusal(...changes) {
    const [error] = (await this.backend.post(...this.#update(changes))).errors ?? [];
    return error && `${error.extensions.code}: ${error.message}`;
  }

  learn() {
    return learnNow(this.backend.store, this.id);
  }

  /** Records a consultation, and says whether its id was new. */
  async record(id, requirements, rest = {}) {
    const input = {
      id,
      outcome: "SUCCEEDED",
      ...rest,
      consultation: { domain: this.id, requirements, ...rest.consultation },
    };
    const mutation = "mutation($input: ConsultationRecordInput!) { recordConsultation(input: $input) { created } }";
    return (await this.backend.data(mutation, { input })).recordConsultation.created;
  }

  async describe(selection) {
    return (await this.backend.data(`query($id: ID!) { domain(id: $id) { ${selection} } }`, { id: this.id })).domain;
  }

  async item(name, selection, language) {
    const query = `query($domain: ID!, $name: ID!, $language: String) { item(domain: $domain, id: $name, language: $language) { ${selection} } }`;
    return (await this.backend.data(query, { domain: this.id, name, language })).item;
  }
}

/** Until the test ends, Neo4j treats a catalog of a few items as it does one of a million. */
export function gatherFew() {
  const { mostRows } = GATHERING;
  GATHERING.mostRows = 8;
  onTestFinished(() => void Object.assign(GATHERING, { mostRows }));
}
