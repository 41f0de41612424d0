import { CsvError, parse } from "csv-parse/sync";
import type { Problems } from "./problems.ts";

const DELIMITERS = [",", ";", "\t", "|"];
/** How far down a header may stand, below a title and empty rows. */
const HEADER_SEARCH = 10;

export interface Header {
  readonly delimiter: string;
  readonly line: number;
  readonly names: readonly string[];
}

/** The position of a column, whatever its case and spacing unless it is there exactly. A repeated name gives several. */
export function findColumns(names: readonly string[], wanted: string): number[] {
  const fold = (name: string) => name.toLowerCase().replace(/[\s_]+/g, "");
  const where = (matches: (name: string) => boolean) => names.flatMap((name, index) => (matches(name) ? [index] : []));
  const exact = where((name) => name === wanted);
  return exact.length > 0 ? exact : where((name) => fold(name) === fold(wanted));
}

/** The header is the early line, split at the delimiter, that holds the most of the wanted columns. */
export function findHeader(text: string, wanted: readonly string[]): Header {
  const lines = text.split("\n", HEADER_SEARCH);
  const candidates = lines.flatMap((source, index) =>
    DELIMITERS.map((delimiter) => {
      const options = { delimiter, relax_quotes: true, skip_records_with_error: true };
      const names = (parse(source, options)[0] ?? []).map((name) => name.trim());
      const found = wanted.filter((name) => findColumns(names, name).length > 0).length;
      return { header: { delimiter, line: index + 1, names }, found };
    }),
  );
  candidates.sort((a, b) => b.found - a.found || b.header.names.length - a.header.names.length);
  return candidates[0]?.header ?? { delimiter: ",", line: 1, names: [] };
}

/** Calls `onRow` with the trimmed cells of each row below the header that is not empty, and the line it starts on. */
export function readRows(
  text: string,
  file: string,
  header: Header,
  problems: Problems,
  onRow: (cells: string[], line: number) => void,
): void {
  let start = 0;
  for (let skipped = 0; skipped < header.line; skipped++) start = text.indexOf("\n", start) + 1 || text.length;
  const width = header.names.findLastIndex((name) => name !== "") + 1;
  let line = header.line + 1;
  const take = (record: string[], { lines }: { lines: number }): null => {
    const cells = record.map((cell) => cell.trim());
    const isRagged = cells.length < width || cells.slice(header.names.length).some((cell) => cell !== "");
    if (cells.some((cell) => cell !== "")) {
      if (isRagged) {
        const what = `This row has ${cells.length} cells, but the header has ${width}.`;
        const hint = `Give it a cell for each column, and put a value that contains ${JSON.stringify(header.delimiter)} in quotes.`;
        problems.add({ file, line }, what, hint, `the number of cells in ${file}`);
      } else onRow(cells, line);
    }
    line = header.line + lines + 1;
    return null;
  };
  try {
    const options = { delimiter: header.delimiter, record_delimiter: "\n", relax_column_count: true };
    parse(text.slice(start), { ...options, relax_quotes: true, ltrim: true, on_record: take });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const hint = 'Close each quoted value, and write a quote inside one twice ("").';
    problems.add({ file, line }, `This row is not valid CSV (${error.message.split(":")[0]}).`, hint);
  }
}
