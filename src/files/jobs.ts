import type { Node } from "jsonc-parser";
import { InputError } from "../solver/index.js";
import { nonNegative } from "../solver/input.js";
import { decode, lineAt, type FileData } from "./decode.js";
import { findJobColumns, isNameHeading, isWorkHeading } from "./job-columns.js";
import { looksLikeJson, parseJson, propertiesOf } from "./json.js";
import { isNumeric, numberReader } from "./numbers.js";
import { findDelimiter, refuseExtraCells, splitRows, TOTAL, totalRow, type Row } from "./rows.js";

export interface Jobs {
  /** "job 1", "job 2" and so on where the file gives none. */
  names: string[];
  work: number[];
}

export interface ReadOptions {
  /** The heading of the column that holds the work, or its number from 1. */
  column?: string | number;
  /** For bytes, such as "shift_jis". By default it is detected. */
  encoding?: string;
}

/**
 * Jobs from a list of numbers, CSV, TSV or JSON, of at most 32 MB. Anything wrong or ambiguous is
 * an InputError that names the line.
 *
 * @example
 * readJobs("name,work\nbuild,8\ntest,5"); // { names: ["build", "test"], work: [8, 5] }
 */
export function readJobs(data: FileData, { column, encoding }: ReadOptions = {}): Jobs {
  const text = decode(data, encoding);
  const { names, work } = looksLikeJson(text) ? fromJson(text, column) : fromTable(text, column);
  return { names: names.map((name, j) => name || `job ${j + 1}`), work };
}

function fromTable(text: string, column?: string | number): Jobs {
  const { rows, delimiter } = jobRows(text, column);
  if (rows.length === 0) throw new InputError("the file", "empty", "it must list at least one job");
  const { body, width, work: workAt, name: nameAt } = findJobColumns(rows, column);
  refuseExtraCells(body, width);
  const read = numberReader(
    body.map(({ cells }) => cells[workAt] ?? ""),
    delimiter,
  );
  const jobs: Jobs = { names: [], work: [] };
  let sum = 0;
  for (const { line, cells } of body) {
    const label = cells.find((cell) => TOTAL.test(cell));
    if (label) throw totalRow(`line ${line}`, label);
    const field = `the work on line ${line}`;
    const work = nonNegative(field, read(field, cells[workAt]));
    const name = cells[nameAt ?? -1] ?? "";
    const isUnlabelledSum =
      nameAt !== undefined && !name && jobs.names.at(-1) && isAbout(work, sum);
    if (isUnlabelledSum || isSummary(name, work, sum, jobs.work.length))
      throw totalRow(`line ${line}`, cells.join(" "));
    jobs.names.push(name);
    jobs.work.push(work);
    sum += work;
  }
  return jobs;
}

/** Rows of cells, where a bare list of numbers becomes one number to a row. */
function jobRows(text: string, column?: string | number): { rows: Row[]; delimiter: string } {
  const delimiter = findDelimiter(text);
  let rows = splitRows(
    text,
    delimiter ?? (text.includes("\t") ? "\t" : text.includes(";") ? ";" : ","),
  );
  const headerAt = rows
    .slice(0, 20)
    .findIndex(({ cells }) => cells.length === 1 && isWorkHeading(cells[0]));
  const body = rows.slice(headerAt + 1);
  if (headerAt >= 0 && body.every(({ cells }) => isNumeric(cells.join(",")))) {
    // Under a single heading, a comma can only be part of a number.
    if (delimiter === ",") rows = splitRows(text, "\t");
    return { rows, delimiter: "\t" };
  }
  if (delimiter === undefined && headerAt < 0 && rows.every(({ cells }) => cells.length === 1)) {
    const grouped =
      rows.length > 1 &&
      rows.every(({ cells }) => isNumeric(cells[0])) &&
      rows.find(({ cells }) => /\s/.test(cells[0]));
    if (grouped)
      throw ambiguous(grouped, "one number or several, so remove the space or use a comma");
    rows = rows.map(({ line, cells }) => ({ line, cells: splitAtSpaces(cells[0]) }));
  }
  if (column !== undefined || !rows.every(({ cells }) => cells.every(isNumeric)))
    return { rows, delimiter: delimiter ?? "" };

  const lines = text.split("\n");
  const couldBeOne = ({ line, cells }: Row): boolean =>
    cells.length > 1 && isNumeric(lines[line - 1].trim());
  if (
    delimiter === "," &&
    rows.every((row) => row.cells.length === 1 || couldBeOne(row)) &&
    rows.some(couldBeOne)
  ) {
    const row = rows.find(couldBeOne) as Row;
    const advice =
      'one number or several, so put a space after each comma, choose a --column, or put "work" on a line above';
    throw ambiguous({ line: row.line, cells: [lines[row.line - 1].trim()] }, advice);
  }
  // Numbers in rows of one length are columns, unless there is only one row.
  if (rows.length === 1)
    rows = rows[0].cells.map((cell) => ({ line: rows[0].line, cells: [cell] }));
  return { rows, delimiter: delimiter ?? "" };
}

/** A name may hold spaces, so only the numbers that end the line are set apart. */
function splitAtSpaces(line: string): string[] {
  const words = line.split(/\s+/);
  let first = words.length;
  while (first > 0 && isNumeric(words[first - 1])) first--;
  if (first === words.length) return words.length === 2 && isWorkHeading(words[1]) ? words : [line];
  const nameWords = words.slice(0, first);
  if (nameWords.some(isNumeric)) return words;
  return first === 0 ? words : [nameWords.join(" "), ...words.slice(first)];
}

function ambiguous({ line, cells }: Row, readings: string): InputError {
  return new InputError(`line ${line}`, cells[0], `that could be ${readings}`);
}

/** Words such as "sum" also name real jobs, so they count only when the number fits. */
function isSummary(name: string, work: number, sum: number, count: number): boolean {
  if (/\b(totals?|sum|all|overall)\b|計/i.test(name) && count > 1 && isAbout(work, sum))
    return true;
  return /^(average|mean|avg|平均)\W*$/i.test(name) && isAbout(work, sum / count);
}

function isAbout(value: number, expected: number): boolean {
  return Math.abs(value - expected) < 0.005 * expected;
}

function fromJson(text: string, column?: string | number): Jobs {
  const root = parseJson(text);
  const list =
    propertiesOf(root).find(([key, value]) => key === "jobs" && value.type === "array")?.[1] ??
    root;
  const entries =
    list.type === "array"
      ? (list.children ?? []).map((item) => entryOf(item, column))
      : propertiesOf(list);
  let sum = 0;
  const work = entries.map(([name, node], j) => {
    const value: unknown = node.value;
    if (typeof value === "number" && value >= 0 && value < Infinity) {
      if (TOTAL.test(name) && isSummary("total", value, sum, j))
        throw totalRow(lineAt(text, node.offset), name);
      sum += value;
      return value;
    }
    const written = text.slice(node.offset, node.offset + node.length).replace(/\s+/g, " ");
    const advice = "a job must be a number, 0 or more, or [name, number], or { name, work }";
    throw new InputError(`the job on ${lineAt(text, node.offset)}`, value ?? written, advice);
  });
  return { names: entries.map(([name]) => name), work };
}

/** An item's name and the node of its work; the item itself if it has no known shape. */
function entryOf(item: Node, column?: string | number): [name: string, work: Node] {
  const parts = item.children ?? [];
  if (item.type === "array" && parts.length === 2 && parts[0].type === "string")
    return [parts[0].value as string, parts[1]];
  const properties = propertiesOf(item);
  const isWanted = (key: string): boolean =>
    column === undefined ? isWorkHeading(key) : key === column;
  const work = properties.filter(([key]) => isWanted(key));
  const name = properties.find(([key, value]) => isNameHeading(key) && value.type === "string");
  return work.length === 1
    ? [(name?.[1].value as string | undefined) ?? "", work[0][1]]
    : ["", item];
}
