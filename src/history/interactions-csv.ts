import { checkId } from "../engine/limits.ts";
import { quote, suggest } from "../knowledge/names.ts";
import { findColumns, findHeader, type Header, readRows } from "../knowledge/read/csv-rows.ts";
import { Problems, problem } from "../knowledge/read/problems.ts";
import { readTextFile } from "../knowledge/read/text-file.ts";
import { parseNumber } from "../knowledge/value-reader.ts";
import type { Interaction } from "../store/history.ts";
import { type DateOrder, orderShownBy, parseTime } from "./times.ts";

/** The headers that each field is known by, the likeliest first. */
export const FIELDS = {
  user: ["user", "userId", "customer", "customerId", "visitor", "visitorId", "visit", "session", "sessionId"],
  item: ["item", "itemId", "product", "productId", "sku"],
  kind: ["kind", "event", "eventType", "action", "type"],
  rating: ["rating", "stars"],
  time: ["time", "timestamp", "at", "date", "dateTime", "createdAt", "eventTime"],
  id: ["interactionId", "eventId", "id"],
};
export type Field = keyof typeof FIELDS;

const KIND_WORDS: Record<Interaction["kind"], string[]> = {
  VIEW: ["view", "viewed", "viewitem", "pageview", "click", "browse"],
  CART: ["cart", "addtocart", "basket", "addtobasket", "wishlist"],
  PURCHASE: ["purchase", "purchased", "buy", "bought", "order", "ordered", "transaction"],
  RATING: ["rating", "rated", "rate", "review"],
};
const NOTHING = /^(|n\/?a|#n\/a|null|-)$/i;

export interface CsvOptions {
  /** What the items are called, which may be a header too: "movie" finds "movieId". */
  readonly itemNoun: string;
  readonly columns?: Partial<Record<Field, string>>;
  /** Kinds by the file's own words; "*" stands for any other. */
  readonly kinds?: ReadonlyMap<string, Interaction["kind"]>;
  readonly dateOrder?: DateOrder;
  readonly encoding?: string;
}

const fold = (word: string) => word.toLowerCase().replace(/[\s_-]+/g, "");

/** Reads a whole file, or throws with all its problems. A row with no id gets one from its content, so importing twice adds nothing. */
export async function readInteractionsCsv(file: string, options: CsvOptions): Promise<Interaction[]> {
  const problems = new Problems("The history");
  const hint = "Save the file as UTF-8, or name its encoding, as in --encoding windows-1252.";
  const text = (await readTextFile(file, { encoding: options.encoding, hint }, problems)) ?? "";
  problems.throwIfAny();
  const names = { ...FIELDS, item: [...FIELDS.item, options.itemNoun, `${options.itemNoun}Id`] };
  const header = findHeader(text, [...Object.values(names).flat(), ...Object.values(options.columns ?? {})]);
  const columns = locate(names, header, file, options, problems);
  problems.throwIfAny();

  const kinds = new Map(
    Object.entries(KIND_WORDS).flatMap(([kind, words]) =>
      words.map((word) => [word, kind as Interaction["kind"]] as const),
    ),
  );
  for (const [word, kind] of options.kinds ?? []) kinds.set(fold(word), kind);
  const dateOrder = options.dateOrder ?? findDateOrder(text, file, header, columns.time);
  // A million rows repeat a few thousand ids, and one copy of each saves most of the memory.
  const known = new Map<string, string>();
  const idIn = (cell: string, name: string) => known.get(cell) ?? (known.set(cell, checkId(name, cell)) && cell);

  const interactions: Interaction[] = [];
  readRows(text, file, header, problems, (cells, line) => {
    const cell = (field: Field) => cells[columns[field] ?? -1] ?? "";
    const read = (): Interaction => {
      const [user, item] = [idIn(cell("user"), "The user"), idIn(cell("item"), "The item")];
      const { kind, rating } = readKind(cell("kind"), cell("rating"), kinds);
      const at = readTime(cell("time"), dateOrder);
      return {
        id: cell("id") ? checkId("The id", cell("id")) : JSON.stringify([user, item, kind[0], rating, at]),
        user,
        item,
        kind,
        rating,
        at,
      };
    };
    const interaction = problems.attempt({ file, line }, read, "the rows");
    if (interaction) interactions.push(interaction);
  });
  if (interactions.length === 0 && !problems.any)
    problems.add({ file, line: header.line }, "The file has no rows.", "Add one for each interaction.");
  problems.throwIfAny();
  return interactions;
}

function locate(
  names: typeof FIELDS,
  header: Header,
  file: string,
  options: CsvOptions,
  problems: Problems,
): Partial<Record<Field, number>> {
  const entries = (Object.keys(names) as Field[]).map((field) => {
    const stated = options.columns?.[field];
    const [index] = (stated === undefined ? names[field] : [stated]).flatMap((name) => findColumns(header.names, name));
    const place = { file, line: header.line };
    if (index === undefined && stated !== undefined)
      problems.add(place, `There is no column ${quote(stated)}.`, suggest(stated, header.names));
    else if (index === undefined && (field === "user" || field === "item")) {
      problems.add(
        place,
        `No column says which ${field} a row is about.`,
        `Name it with --column ${field}=HEADER. The file has ${header.names.map(quote).join(", ") || "no header"}.`,
      );
    }
    return [field, index];
  });
  return Object.fromEntries(entries);
}

/** The order of day and month, if any date of the file shows it. */
function findDateOrder(text: string, file: string, header: Header, column: number | undefined): DateOrder | undefined {
  let order: DateOrder | undefined;
  if (column === undefined || !/\b\d{1,2}[-/] ?\d{1,2}[-/] ?\d\d/.test(text.replace(/\d{4}[-/]\d\d?[-/]\d\d?/g, "")))
    return undefined;
  readRows(text, file, header, new Problems(), (cells) => {
    order ??= orderShownBy(cells[column] ?? "");
  });
  return order;
}

function readKind(
  word: string,
  ratingText: string,
  kinds: ReadonlyMap<string, Interaction["kind"]>,
): Pick<Interaction, "kind" | "rating"> {
  const rating = NOTHING.test(ratingText) ? undefined : parseNumber(ratingText.replace(/^(\d+),(\d\d?)$/, "$1.$2"));
  if (rating === undefined && !NOTHING.test(ratingText))
    throw problem(`The rating ${quote(ratingText)} is not a number.`, "Correct or empty the cell.");
  const kind = NOTHING.test(word) ? "PURCHASE" : (kinds.get(fold(word)) ?? kinds.get("*"));
  if (!kind)
    throw problem(
      `${quote(word)} is not a kind of interaction.`,
      `Say what it is, as in --kind ${quote(`${word}=view`)}, or --kind "*=view" for all such.`,
    );
  if (kind === "RATING" && rating === undefined)
    throw problem("This rating has no value.", "Fill it in, or name its column with --column rating=HEADER.");
  return { kind: rating === undefined ? kind : "RATING", rating };
}

function readTime(text: string, order: DateOrder | undefined): number | undefined {
  if (NOTHING.test(text)) return undefined;
  const time = parseTime(text, order);
  if (time === "ambiguous")
    throw problem(`${quote(text)} may have the day or the month first.`, "Say which with --date-order dmy or mdy.");
  if (time === undefined)
    throw problem(`${quote(text)} is not a time.`, "Write it like 2026-03-01 14:30, or as Unix seconds.");
  return time;
}
