// Jobs from JSON, as a table with a column for each key.

import type { Node } from "jsonc-parser";
import { InputError } from "../input.js";
import { findCandidates, findWorkColumn, MAX_COLUMNS } from "./columns.js";
import { lineFinder } from "./decode.js";
import { means, type ChosenColumn } from "./headings.js";
import { parseJson, propertiesOf } from "./json.js";
import { quoted } from "./notes.js";
import type { Row } from "./sheet.js";
import type { Table } from "./table.js";

const FORMS =
  'a job must be a number, or [name, number], or { name, work }, and a list of jobs goes under "jobs"';

export function tableFromJson(text: string, chosen: ChosenColumn): Table {
  const root = parseJson(text);
  const lineOf = lineFinder(text);
  const cellOf = ({ value, offset, length }: Node): string =>
    value === null ? "" : String(value ?? text.slice(offset, offset + length).replace(/\s+/g, " "));
  const list = findList(root);
  const items = (list ?? root).children ?? [];
  const objects = items.filter(({ type }) => type === "object");
  const beside = propertiesOf(root).filter(([, value]) => list && value !== list);
  const columnOf = new Map<string, number>();
  const types: Set<string>[] = [];
  /** For each set of keys, the one that would be the work if such a job were alone in the file. */
  const ownWorkKeys = new Map<string, string | undefined>();
  let workKey = String(chosen ?? "work");

  /** A number, a pair and an entry from name to work are each short for an object. */
  function fieldsOf(item: Node): [key: string, value: Node][] {
    const parts = item.children ?? [];
    if (item.type === "object" && parts.length > 0) return propertiesOf(item);
    const [name, work] = parts.length === 2 && parts[0].type === "string" ? parts : [null, item];
    if (work.children)
      throw new InputError(`the job on line ${lineOf(work.offset)}`, cellOf(work), FORMS);
    return name ? Object.entries({ name, [workKey]: work }) : [[workKey, work]];
  }

  function findOwnWorkKey(fields: [string, Node][]): string | undefined {
    const body = [{ line: 1, cells: fields.map(([, value]) => cellOf(value)) }];
    const headings = fields.map(([key]) => key);
    const alone = { headings, body, width: headings.length, comments: [], skipped: [] };
    const [only, rival] = findCandidates(alone, chosen);
    return rival ? undefined : only?.heading;
  }

  function rowOf(item: Node): Row {
    const fields = fieldsOf(item);
    const shape = fields.map(([key, { type }]) => key + type).join();
    if (!ownWorkKeys.has(shape)) ownWorkKeys.set(shape, findOwnWorkKey(fields));
    const cells = [""];
    for (const [key, value] of fields) {
      const c = columnOf.get(key) ?? columnOf.size;
      if (c === MAX_COLUMNS) continue;
      columnOf.set(key, c);
      (types[c] ??= new Set()).add(value.type);
      // A repeated key keeps both values, so that neither can pass for the work.
      cells[c] = cells[c] ? `${cells[c]} and ${cellOf(value)}` : cellOf(value);
    }
    return { line: lineOf(item.offset), cells };
  }

  function tableOf(body: Row[]): Table {
    const headings = [...columnOf.keys()];
    const header = objects.length > 0 ? { line: body[0].line, cells: headings } : undefined;
    const skipped = beside.map(([key]) => quoted(key));
    const table = { header, headings, body, width: headings.length, comments: [], skipped, types };
    mergeSynonyms(table, (key, c) => types[c].has("string") && means(key, "name"));
    const workKeys = new Set(ownWorkKeys.values());
    // Among jobs that have a duration, one that has only an exit code has no work.
    const hasHeading = headings.some((key) => means(key, "work", "timing"));
    const isWork = (key: string): boolean =>
      workKeys.has(key) && !(hasHeading && means(key, "other", "counter"));
    return { ...table, mergedWork: mergeSynonyms(table, isWork) };
  }

  if (items.length === 0)
    return { ...tableOf([]), headings: [workKey], width: 1, types: undefined };
  // Among objects, a number or a pair takes the key under which those have their work.
  if (objects.length > 0 && objects.length < items.length) {
    const { index } = findWorkColumn(tableOf(objects.map(rowOf)), chosen);
    workKey = [...columnOf.keys()][index];
  }
  return tableOf(items.map(rowOf));
}

/**
 * Makes one column of keys with one meaning, such as work and duration, if no job has two of them.
 * Returns the columns that it merged.
 */
function mergeSynonyms(
  { headings, body }: Table,
  fits: (key: string, c: number) => boolean,
): number[] {
  const columns = [...headings.keys()].filter((c) => fits(headings[c], c));
  const [first, ...rest] = columns;
  if (rest.length === 0 || body.some(({ cells }) => columns.filter((c) => cells[c]).length > 1))
    return [];
  headings[first] += ` (or ${rest.map((c) => headings[c]).join(", ")})`;
  for (const { cells } of body)
    for (const c of rest) if (cells[c]) [cells[first], cells[c]] = [cells[c], ""];
  return columns;
}

/** The root if it is a list; the list under "jobs"; or the only list, if no number is beside it. */
function findList(root: Node): Node | undefined {
  if (root.type === "array") return root;
  const properties = propertiesOf(root);
  const lists = properties.filter(([, { type }]) => type === "array");
  const isAlone = lists.length === 1 && properties.every(([, { type }]) => type !== "number");
  return lists.find(([key]) => key === "jobs" || isAlone)?.[1];
}
