import type { Store } from "../store/store.ts";

/** A query that works on this server: its first domain, with a requirement that its catalog meets. */
export async function openingExample(store: Store): Promise<string> {
  const domains = await store.domains().catch(() => []); // GraphiQL should open even while the store is down.
  const [domain] = domains;
  if (domain === undefined) return "{\n  domains {\n    id\n    itemCount\n  }\n}\n";
  const { ontology } = await store.catalog(domain);
  const numbers = ontology.withRole("item").filter(({ kind, summary }) => kind === "number" && summary.extent);
  const attribute = numbers.find(({ id }) => id === ontology.model.priceAttribute) ?? numbers[0];
  const { min = 0, max = 0 } = attribute?.summary.extent ?? {};
  const requirement = attribute
    ? `{ attribute: ${literal(attribute.id)}, atMost: ${Math.ceil(min + (max - min) / 4)} }`
    : "";
  return `# Domains on this server: ${domains.map(literal).join(", ")}
{
  recommend(
    input: {
      domain: ${literal(domain)}
      requirements: [${requirement}]
    }
  ) {
    totalCount
    matches(first: 3) {
      nodes {
        item { id label }
        score
        reasons { text }
        concerns { text }
      }
    }
  }
}
`;
}

/** The example is embedded in a script element, which a `<` in an id must not be able to end. */
function literal(text: string): string {
  return JSON.stringify(text).replaceAll("<", "\\u003c");
}
