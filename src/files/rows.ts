import Papa from "papaparse";
import { InputError } from "../solver/index.js";
import { isNumeric, toAscii } from "./numbers.js";

/** A row with something in it: trimmed cells, with no empty ones at the end. */
export interface Row {
  line: number;
  cells: string[];
}

/** The comma comes late, since it also appears inside numbers and names. */
const DELIMITERS = ["\t", ";", "|", ",", "，", "、"];

/** The delimiter that most often sets a number apart, if any does. */
export function findDelimiter(text: string): string | undefined {
  const declared = /^"?sep=(.)"?\n/i.exec(text);
  if (declared) return declared[1];
  const scores = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(text.slice(0, 100_000), {
      delimiter,
      newline: "\n",
      preview: 200,
    });
    return data.filter((cells) => cells.length > 1 && cells.some((cell) => isNumeric(cell.trim())))
      .length;
  });
  return DELIMITERS.find((_, i) => scores[i] > Math.max(...scores) / 2);
}

export function splitRows(text: string, delimiter: string): Row[] {
  // A quote opens a cell only as its first character, and people put a space after a comma.
  const strayPadding = new RegExp(
    `(^|[${delimiter.replace(/[\\\]^]/, "\\$&")}]) +(?="(?:[^"\\n]|"")+" *(?:$|[,;|\\t]))`,
    "gm",
  );
  const tidy = text.replace(/^"?sep=."?(?=\n)/i, "").replace(strayPadding, "$1");
  const { data, errors } = Papa.parse<string[]>(`${tidy}\n`, { delimiter, newline: "\n" });
  const rows: Row[] = [];
  let line = 1;
  data.forEach((raw, index) => {
    if (index === errors[0]?.row) {
      throw new InputError(
        `line ${line}`,
        raw.join(delimiter),
        "a quotation mark there is unpaired",
      );
    }
    const cells = raw.map((cell) => cell.trim());
    while (cells.at(-1) === "") cells.pop();
    if (cells.length > 0) rows.push({ line, cells });
    line += 1;
    for (const cell of raw) if (cell.includes("\n")) line += cell.split("\n").length - 1;
  });
  return rows;
}

/** A heading without case, spacing, punctuation or a unit in brackets. */
export function headingKey(heading: string): string {
  return toAscii(heading)
    .normalize("NFC")
    .toLowerCase()
    .replace(/[([].*$/s, "")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export function refuseExtraCells(rows: Row[], width: number): void {
  const wide = rows.find(({ cells }) => cells.length > width);
  if (!wide) return;
  const advice = `it has ${wide.cells.length} cells where ${width} are expected, so quote any cell that holds the delimiter`;
  throw new InputError(`line ${wide.line}`, wide.cells.join(" | "), advice);
}

export const TOTAL = /^((grand |sub-?)?totals?|summe|gesamt|合計|総計|小計)\s*[:：]?$/i;

export function totalRow(field: string, value: string): InputError {
  return new InputError(field, value, "that looks like a total, so delete the row or rename it");
}
