import { InputError } from "../solver/index.js";
import { isNumeric } from "./numbers.js";
import { headingKey, type Row } from "./rows.js";

const WORK_WORDS =
  "work|workload|duration|size|filesize|time|runtime|elapsed|processingtime|length|cycles|bytes|seconds|secs?|ms|minutes|hours|w|" +
  "dauer|arbeit|größe|zeit|durée|taille|duración|仕事量|作業量|処理量|処理時間|所要時間|実行時間|作業時間|時間|サイズ|秒";
const WORK = new RegExp(
  `^(job|task)?(${WORK_WORDS})(in)?(s|secs?|seconds|ms|min|minutes|hours|bytes|[kmg]b)?$`,
);
const NAME =
  /^((job|task|test|file)?(name|id)|jobs?|tasks?|tests?|files?|path|label|title|aufgabe|nom|tâche|名前|名称|ジョブ名?|タスク名?)$/;
const COUNTER = /^((job|task)?(id|no|number)|index|row|番号|)$/;

export const isWorkHeading = (heading: string): boolean => WORK.test(headingKey(heading));
export const isNameHeading = (heading: string): boolean => NAME.test(headingKey(heading));

export interface JobColumns {
  body: Row[];
  width: number;
  work: number;
  name?: number;
}

/** Finds the header, below any title, and the columns of work and names. */
export function findJobColumns(rows: Row[], column?: string | number): JobColumns {
  const firstNumeric = rows.findIndex(({ cells }) => cells.some(isNumeric));
  const isKnown = (cell: string): boolean =>
    isWorkHeading(cell) || isNameHeading(cell) || isCalled(cell, column);
  // Rows above the first number are titles only if a header follows them: otherwise they may be jobs.
  const top = rows.slice(0, firstNumeric < 0 ? 20 : firstNumeric);
  const knownCounts = top.map(({ cells }) =>
    isBrokenJob(cells, column) ? 0 : cells.filter(isKnown).length,
  );
  const mostKnown = knownCounts.reduce((a, b) => Math.max(a, b), 0);
  const widest = top.reduce(
    (most, { cells }, i) => (knownCounts[i] ? Math.max(most, cells.length) : most),
    0,
  );
  const candidates = [...top.keys()].filter(
    (i) => knownCounts[i] > 0 && top[i].cells.length === widest,
  );
  const headerAt =
    mostKnown === 0
      ? -1
      : (candidates.find((i) => top[i].cells.some(isWorkHeading)) ?? candidates[0]);
  const header = rows[headerAt]?.cells;
  const body = rows.slice(headerAt + 1);
  if (body.length === 0)
    throw new InputError(
      `line ${rows[headerAt].line}`,
      header.join(", "),
      "no jobs follow this header",
    );
  const width = (header ?? rows[Math.max(firstNumeric, 0)].cells).length;
  if (!header && firstNumeric !== 0) {
    const advice =
      'no cell there is a plain number. For a job, put a comma between name and work; for a header, call a column "work" or name it with --column';
    throw new InputError(`line ${rows[0].line}`, rows[0].cells.join(", "), advice);
  }

  const sample = body.slice(0, 200);
  const all = Array.from({ length: Math.min(width, 1000) }, (_, c) => c);
  const numeric = all.filter(
    (c) => 2 * sample.filter(({ cells }) => isNumeric(cells[c])).length >= sample.length,
  );
  const work =
    column === undefined
      ? guessWork(all, numeric, header, body[0])
      : chosenWork(column, width, header);
  const others = all.filter((c) => c !== work);
  const text = others.filter((c) => !numeric.includes(c) && sample.some(({ cells }) => cells[c]));
  const name = [...text, ...others].find((c) => header && isNameHeading(header[c])) ?? text[0];
  return { body, width, work, name };
}

/** A job called "test" whose work is mistyped must not pass for a header. */
function isBrokenJob(cells: string[], column?: string | number): boolean {
  if (cells.some((cell) => isWorkHeading(cell) || isCalled(cell, column))) return false;
  const isNoJob = cells.some((cell) => /(name|id|名前?|名称)$/.test(headingKey(cell)));
  return !isNoJob || cells.some((cell) => /^([-+.]?\d|[-?]$|(n\/?a|nan|null|none)$)/i.test(cell));
}

function isCalled(heading: string, column?: string | number): boolean {
  return (
    typeof column === "string" &&
    headingKey(column) !== "" &&
    headingKey(heading) === headingKey(column)
  );
}

function chosenWork(column: string | number, width: number, header: string[] = []): number {
  const exact = header.indexOf(String(column));
  const named = exact >= 0 ? exact : header.findIndex((heading) => isCalled(heading, column));
  const index = named >= 0 ? named : Number(column) - 1;
  if (Number.isInteger(index) && index >= 0 && index < width) return index;
  const names = header.length > 0 ? `one of ${header.join(", ")}, or ` : "";
  throw new InputError("column", column, `it must be ${names}a number from 1 to ${width}`);
}

function guessWork(
  all: number[],
  numeric: number[],
  header: string[] | undefined,
  first: Row,
): number {
  const headed = all.filter((c) => header && isWorkHeading(header[c]));
  const choices = [
    numeric.filter((c) => header && headingKey(header[c]) === "work"),
    numeric.filter((c) => headed.includes(c)),
    headed,
    numeric.filter((c) => !header || !COUNTER.test(headingKey(header[c]))),
    all.filter((c) => !header && isNumeric(first.cells[c])),
  ].find((columns) => columns.length > 0);
  if (choices?.length === 1) return choices[0];
  if (!choices) return all[all.length - 1];
  const labels = choices.map((c) => header?.[c] || c + 1).join(", ");
  const hint = header
    ? ""
    : ' (for a plain list or decimal commas, put one number on each line, below the heading "work")';
  const advice = `the work could be in any of the columns ${labels}, so choose one with --column${hint}`;
  throw new InputError(`line ${first.line}`, first.cells.join(" | "), advice);
}
