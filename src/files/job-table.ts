// Jobs from text that is not JSON, as a table.

import { InputError } from "../input.js";
import { findHeader, isHeadedList } from "./header.js";
import type { ChosenColumn } from "./headings.js";
import { columnError, counted } from "./notes.js";
import { isAmount, isNumeric } from "./numbers.js";
import { isAllNumbers, splitSheet, type Row } from "./sheet.js";
import { makeTable, type Table } from "./table.js";

const NO_SEPARATOR =
  "it has no number in a cell of its own. Separate cells with commas, semicolons, tabs, bars (|) or spaces, and convert XML or HTML to CSV";
const UNKNOWN_HEADER =
  'no cell there is a number. If it is a title, put "# " before it; if a header, call a column "work", or give the heading of the work';
const ONE_NUMBER_OR_SEVERAL =
  'that could be one number or several. For one, put "work" on a line above; for a list, put it on one line with ", " between numbers; for a table, choose the column of work';

export function tableFromText(text: string, chosen: ChosenColumn): Table {
  const sheet = splitSheet(text, isHeadedList(text, chosen) ? "\t" : undefined);
  if (sheet.rows.length === 0)
    throw new InputError("the file", "empty", "it must list at least one job");
  const header = findHeader(sheet, chosen);
  const table = makeTable(sheet, header);
  if (!header) return withoutHeader(table, text, chosen);
  if (table.body.length > 0) return table;
  throw new InputError(
    `line ${header.line}`,
    header.cells.join(", "),
    "no jobs follow this header",
  );
}

/** With no header, the rows may be a plain list of numbers, and may start with a benchmark's counts. */
function withoutHeader(table: Table, text: string, chosen: ChosenColumn): Table {
  const { body: rows, delimiter } = table;
  let lines: string[] | undefined;
  const written = ({ line }: Row): string => (lines ??= text.split("\n"))[line - 1].trim();
  const place = (row: Row): [string, string] => [`line ${row.line}`, written(row)];
  const hasAmount = ({ cells }: Row): boolean => cells.some(isAmount);
  if (!rows.some(hasAmount)) throw new InputError(...place(rows[0]), NO_SEPARATOR);
  if (!hasAmount(rows[0])) throw columnError(...place(rows[0]), UNKNOWN_HEADER);

  const jobs = withoutCounts(rows);
  const counts = rows.filter(({ line }) => line < jobs[0].line);
  const skipped = counts.map((row) => `the count on line ${row.line} ("${written(row)}")`);
  const tableOf = (body: Row[]): Table => ({
    ...table,
    skipped,
    body,
    width: body[0].cells.length,
  });
  if (chosen !== undefined) return tableOf(jobs);

  // 1,5 and 1 500 could each be one number or two.
  const split = rows.find(({ cells }) => cells.length > 1);
  const mayBeOne = (row: Row): boolean =>
    isAllNumbers(row) && (row.cells.length === 1 || isNumeric(written(row)));
  const mayGroupDigits = delimiter === "," || (delimiter === " " && rows.length > 1);
  if (split && mayGroupDigits && rows.every(mayBeOne))
    throw columnError(...place(split), ONE_NUMBER_OR_SEVERAL);
  if (jobs.length === 1 && isList(jobs[0])) return tableOf(oneToARow(jobs));
  const other = jobs.find(({ cells }) => cells.length !== jobs[0].cells.length);
  if (!other || !jobs.every(isAllNumbers)) return tableOf(jobs);
  const advice = `it has ${counted(jobs[0].cells.length, "number")} and line ${other.line} has ${other.cells.length}. If it holds counts, delete it; a list goes on one line, or one number to a line; for a table, choose the column of work`;
  throw columnError(...place(jobs[0]), advice);
}

/** A line that is mostly numbers counts too, so that the error names its mistyped word. */
function isList({ cells }: Row): boolean {
  const words = cells.flatMap((cell) => cell.split(" "));
  const amounts = words.filter(isAmount).length;
  const startsAsList =
    isNumeric(cells[0]) && (cells.length === 1 || cells.slice(1).some(isNumeric));
  return startsAsList || amounts > 2 * Math.max(words.length - amounts, 1);
}

/** Drops a benchmark's header, such as "5 2" above five jobs, if it is shaped unlike the jobs. */
function withoutCounts(rows: Row[]): Row[] {
  const end = rows.findIndex(({ cells }) => cells.length !== rows[0].cells.length);
  const counts = rows.slice(0, Math.max(end, 0)).flatMap(({ cells }) => cells);
  if (end < 0 || counts.length > 3 || !counts.every((cell) => /^\d+$/.test(cell))) return rows;
  const rest = rows.slice(end);
  const asList = rest.every(isAllNumbers) ? oneToARow(rest) : [];
  const asTable = rest.every(({ cells }) => cells.length === rest[0].cells.length) ? rest : [];
  const jobs = [asList, asTable].find(
    ({ length }) => length > 1 && counts.includes(String(length)),
  );
  return jobs ?? rows;
}

function oneToARow(rows: Row[]): Row[] {
  return rows.flatMap(({ line, cells }) => cells.map((cell) => ({ line, cells: [cell] })));
}
