import { openCatalogs } from "../../../knowledge/catalog/open-catalogs.ts";
import { rec } from "../../../knowledge/read/terms.ts";
import type { Attribute } from "../../../model/model.ts";
import { Problems } from "../../../model/problems.ts";
import { fold } from "../../../model/spelling.ts";
import { indexesOf, mappedColumns } from "../../../tables/catalog/mapping.ts";
import type { Draft } from "../draft.ts";
import type { ColumnUse } from "../edits/inputs.ts";

const EXAMPLES = 3;
const LONGEST_EXAMPLE = 60;

/** The catalog's term for each use. */
export const ROLES = {
  ID: "idColumn",
  NAME: "labelColumn",
  DESCRIPTION: "descriptionColumn",
  PICTURE: "imageColumn",
  LINK: "urlColumn",
} as const;

export function attributesOn(column: string, { ontology, graph }: Draft): Attribute[] {
  return ontology
    .withRole("item")
    .filter(({ iri }) => graph.strings(iri, rec("column")).some((it) => fold(it) === fold(column)));
}

/** The columns of the catalog, with what each is taken for. */
export async function describeColumns(draft: Draft) {
  const { graph, ontology } = draft;
  const { node, content } = draft.catalog() ?? {};
  const [catalog] = node ? await openCatalogs({ graph, ontology, problems: new Problems() }, content) : [];
  if (!catalog) return [];
  const { table, mapping } = catalog;
  const examples = table.names.map(() => new Set<string>());
  table.forEach(new Problems(), (cells) => {
    for (const [at, own] of examples.entries())
      if (own.size < EXAMPLES && cells[at])
        own.add([...cells[at].slice(0, 2 * LONGEST_EXAMPLE)].slice(0, LONGEST_EXAMPLE).join(""));
  });
  const aids = graph.statements.filter(({ predicate }) =>
    /^(unit|value|from|until|type)Column$/.test(predicate.replace(rec.base, "")),
  );
  const others = new Set([
    ...mappedColumns(mapping, table.names),
    ...indexesOf(
      aids.map(({ object }) => object.value),
      table.names,
    ),
  ]);
  return table.names.map((name, at) => {
    const attributes = attributesOn(name, draft).map(({ id }) => id);
    const [role] =
      Object.entries(ROLES).find(([, term]) => indexesOf([mapping[term]].flat(), table.names).has(at)) ?? [];
    const use = role ?? (attributes.length > 0 ? "ATTRIBUTE" : others.has(at) ? "OTHER" : "NOTHING");
    return { name, use: use as ColumnUse, attributes, examples: [...(examples[at] ?? [])] };
  });
}
