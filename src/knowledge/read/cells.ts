import { compareScalars, type Scalar } from "../../algebra/value.ts";
import { OntorecError } from "../../errors.ts";
import type { Attribute } from "../model.ts";
import { quote } from "../names.ts";
import type { Ontology } from "../ontology.ts";
import { conceptCalled, conceptsCalled, parseBoolean, parseNumber } from "../value-reader.ts";
import { problem } from "./problems.ts";
import { notWhole } from "./values.ts";

/** Words for an unknown value, unless they name a concept. In a text attribute they stay text. */
const UNKNOWN = /^(n\/?a|#n\/a|null|nan|unknown|[-–—?])$/i;
/** In a file that separates by semicolons, this is as likely to be 1234 as 1.234. */
const POINT_OR_THOUSANDS = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;

export interface CellFormat {
  /** What separates the members of a set. */
  readonly separator?: string;
  /** Picks the value out of a longer cell. Where it finds nothing, the value is unknown. */
  readonly pattern?: RegExp;
  /** Cells that stand for no value. */
  readonly missing: readonly string[];
  /** Where the ontology states it. */
  readonly decimalMark?: string;
  readonly delimiter: string;
}

/** The members that a cell gives to an attribute; none if the value is unknown. */
export function readCell(whole: string, attribute: Attribute, format: CellFormat, ontology: Ontology): Scalar[] {
  if (format.missing.includes(whole)) return [];
  const found = format.pattern?.exec(whole);
  const cell = format.pattern ? (found?.[1] ?? found?.[0] ?? "").trim() : whole;
  const read = (text: string) => (text === "" ? [] : readMember(text, attribute, format, ontology));
  if (!format.separator) return read(cell);
  return [...new Set(cell.split(format.separator).flatMap((part) => read(part.trim())))].sort(compareScalars);
}

function readMember(text: string, attribute: Attribute, format: CellFormat, ontology: Ontology): Scalar[] {
  if (attribute.kind === "text") return [text];
  if (attribute.kind === "concept") return readConcept(text, attribute, ontology);
  const value = attribute.kind === "number" ? readNumber(text, attribute, format) : parseBoolean(text);
  if (value !== undefined) return [value];
  if (UNKNOWN.test(text)) return [];
  const expected = attribute.kind === "number" ? "a number" : "yes or no";
  const hint =
    /\d,\d/.test(text) && !format.decimalMark
      ? 'Say how numbers are written, with rec:decimalMark "," or "." on the catalog.'
      : `Correct the cell or, if it stands for no value, add rec:missingValue ${quote(text)} to the attribute.`;
  throw problem(`${quote(attribute.id)} takes ${expected}, not ${quote(text)}.`, hint);
}

function readConcept(text: string, attribute: Attribute, ontology: Ontology): Scalar[] {
  if (conceptsCalled(text, attribute, ontology).length === 0) {
    if (UNKNOWN.test(text)) return [];
    if (text === attribute.range) return [text];
  }
  try {
    return [conceptCalled(text, attribute, ontology).id];
  } catch (error) {
    if (!(error instanceof OntorecError) || error.code !== "UNKNOWN_CONCEPT") throw error;
    throw problem(error.what, `${error.hint} Or give a concept skos:notation ${quote(text)}.`);
  }
}

/** A cell may repeat the attribute's own unit. Digits may be grouped only where the decimal mark is stated. */
function readNumber(cell: string, attribute: Attribute, { decimalMark, delimiter }: CellFormat): number | undefined {
  const unit = attribute.unit?.toLowerCase();
  let text = unit && cell.toLowerCase().endsWith(unit) ? cell.slice(0, -unit.length).trimEnd() : cell;
  if (decimalMark) {
    const [whole = "", ...fraction] = text.split(decimalMark);
    if (/^[+-]?\d{1,3}([.,'’\s]\d{3})+$/.test(whole)) text = [whole.replace(/[.,'’\s]/g, ""), ...fraction].join(".");
    else if (/[.,]/.test(whole)) return undefined;
    else text = [whole, ...fraction].join(".");
  } else if (delimiter === ";" && POINT_OR_THOUSANDS.test(text)) {
    const hint = 'Say how numbers are written, with rec:decimalMark "," or "." on the catalog.';
    throw problem(`The point in ${quote(cell)} may mark decimals or thousands.`, hint);
  }
  const number = parseNumber(text);
  if (number !== undefined && attribute.integer && !Number.isSafeInteger(number)) throw notWhole(cell, attribute);
  return number;
}
