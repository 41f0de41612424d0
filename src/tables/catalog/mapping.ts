import { fold } from "../../model/spelling.ts";
import { RECORD_NUMBER } from "../records.ts";
import { findColumn } from "../table.ts";

/** How a file's rows make items. Each field is the `rec:` term of that name, which the vocabulary explains. */
export interface Mapping {
  readonly idColumn?: string;
  readonly secondIdColumn?: string;
  readonly labelColumn?: string;
  readonly descriptionColumn?: string;
  readonly productColumn?: string;
  readonly childrenColumn?: string;
  readonly continuesWithout?: string;
  readonly localeColumn?: string;
  readonly variantsPath?: string;
  readonly urlColumn?: string;
  readonly urlTemplate?: string;
  readonly textMark?: string;
  readonly imageColumn?: readonly string[];
  /** These and `ignoredColumn` may have a `*`. */
  readonly variantColumn?: readonly string[];
  readonly ignoredColumn?: readonly string[];
  readonly pairs?: readonly PairSource[];
}

/** The terms that name one column. */
export const SINGLE_COLUMNS = [
  "idColumn",
  "secondIdColumn",
  "labelColumn",
  "descriptionColumn",
  "productColumn",
  "childrenColumn",
  "continuesWithout",
  "localeColumn",
  "urlColumn",
] as const;

/** Attributes that a file gives as name and value: in two columns, within one cell, or as header and cell. */
export interface PairSource {
  readonly nameColumn?: string;
  readonly valueColumn: string;
  /** Between pairs in a cell, or between the names and the values of two parallel lists. */
  readonly separator?: string;
  /** Between a name and its value in a cell. */
  readonly assignment?: string;
  /** Whether a section comes before each name in a cell, as in "Display:Size:13 in". It is passed over. */
  readonly hasSections?: boolean;
  /** Between several values of one name. */
  readonly valueSeparator?: string;
}

/** The columns that a name stands for, each with what its `*` stands for. */
export function columnsLike(pattern: string, names: readonly string[]): { index: number; wild: string }[] {
  if (!pattern.includes("*") || names.includes(pattern)) {
    const index = findColumn(names, pattern);
    return index === undefined ? [] : [{ index, wild: "" }];
  }
  const source = fold(pattern)
    .replace(/[\\^$.+?()[\]{}|]/g, "\\$&")
    .replaceAll("*", "(.*)");
  const matcher = new RegExp(`^${source}$`, "s");
  return names.flatMap((name, index) => {
    const found = matcher.exec(fold(name));
    return found ? [{ index, wild: found[1] ?? "" }] : [];
  });
}

export function indexesOf(
  patterns: readonly (string | undefined)[] | undefined,
  names: readonly string[],
): Set<number> {
  return new Set(
    (patterns ?? []).flatMap((pattern) =>
      pattern === undefined ? [] : columnsLike(pattern, names).map(({ index }) => index),
    ),
  );
}

/** Whether several rows may make one product. */
export function groupsRows({ productColumn, childrenColumn, continuesWithout, variantsPath }: Mapping): boolean {
  return (productColumn ?? childrenColumn ?? continuesWithout ?? variantsPath) !== undefined;
}

/** The columns that the mapping reads itself, and so are no attribute's. */
export function mappedColumns(mapping: Mapping, names: readonly string[]): Set<number> {
  const ofPairs = (mapping.pairs ?? []).flatMap(({ nameColumn, valueColumn, assignment }) =>
    nameColumn || assignment ? [nameColumn, valueColumn] : [],
  );
  const counter = mapping.variantsPath && RECORD_NUMBER;
  return indexesOf(
    [...SINGLE_COLUMNS.map((term) => mapping[term]), ...(mapping.imageColumn ?? []), ...ofPairs, counter],
    names,
  );
}
