import { follow } from "../../algebra/evaluate.ts";
import type { Values } from "../../algebra/value.ts";
import { checkCount } from "../../engine/limits.ts";
import type { Scope } from "../../engine/scope.ts";
import { siblingsOf } from "../../engine/siblings.ts";
import { variantLabel } from "../../engine/variant-label.ts";
import { present } from "../../errors.ts";
import { batchOf } from "../../maintenance/item-changes.ts";
import { productOf } from "../../model/model.ts";
import { scoped, scopedAll } from "../context.ts";
import type { Resolvers } from "../generated/schema-types.ts";
import type { AttributeValueModel } from "../models.ts";

export function valueAt(scope: Scope, values: Values, name: string): AttributeValueModel {
  const { ontology } = scope.catalog;
  const path = ontology.path(name);
  const members = follow(
    path.map(({ id }) => id),
    values,
    ontology,
  );
  return { scope, attribute: present(path.at(-1)), members, multiple: path.some((step) => step.multiple) };
}

const plain = ({ members, multiple }: AttributeValueModel) => (multiple ? members : members[0]);

export const itemResolvers = {
  Mutation: {
    updateItems: async (_, { domain, changes }, { store, reading, caller }) => {
      caller.needsServerKey();
      const changed = await store.updateItems(domain, batchOf(changes));
      reading.restart();
      return { changed };
    },
  },
  Item: {
    label: (item) => item.scope.words.item(item),
    description: ({ scope, description }) => scope.words.pick(description),
    product: productOf,
    variantLabel: (item) => variantLabel(item, item.scope),
    variants: async (item) => scopedAll(item.scope, await siblingsOf(productOf(item), item.scope)),
    value: ({ scope, values }, { attribute }) => plain(valueAt(scope, values, attribute)),
    values: ({ scope, values }, { attributes }) => {
      checkCount("The number of attributes", attributes?.length ?? 0);
      const names = attributes ?? scope.catalog.ontology.withRole("item").map(({ id }) => id);
      return names.map((name) => valueAt(scope, values, name));
    },
  },
  AttributeValue: {
    attribute: ({ scope, attribute }) => scoped(scope, attribute),
    value: plain,
    text: ({ scope, attribute, members }) => scope.words.members(attribute, members),
    concepts: ({ scope, attribute, members }) =>
      attribute.kind === "concept"
        ? members.map((id) => scoped(scope, scope.catalog.ontology.concepts.get(String(id))))
        : [],
  },
} satisfies Resolvers;
