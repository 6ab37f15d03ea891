import { escapeHtml, jobName, machineName, short, type Figure } from "../../figures/figure.js";
import type { Schedule } from "../../solver/index.js";
import { PLOTLY, type Bundle } from "../lesson/ipynb.js";

export interface Formula {
  latex: string;
}

type Display = (bundle: Bundle) => void;

let display: Display = (bundle) => console.log(bundle["text/plain"]);

/** Says where `show` sends its output: to a kernel, or to a page. Returns where it went before. */
export function setDisplay(receiver: Display): Display {
  const former = display;
  display = receiver;
  return former;
}

/** LaTeX for `show` to typeset. */
export function formula(latex: string): Formula {
  return { latex };
}

/**
 * Shows a figure, a formula, a schedule, or a table: a list of rows, or one row, as plain objects.
 * Numbers appear to about five significant digits.
 */
export function show(
  thing: Figure | Formula | Schedule | object | string | number,
  caption?: string,
): void {
  if (typeof thing !== "object" || thing === null) display({ "text/plain": cellText(thing) });
  else if ("data" in thing && "layout" in thing) display(figureBundle(thing as Figure));
  else if ("latex" in thing)
    display({ "text/latex": `$$${thing.latex}$$`, "text/plain": thing.latex });
  else if ("completion" in thing && "objective" in thing) showSchedule(thing as Schedule);
  else if (ArrayBuffer.isView(thing)) display({ "text/plain": cellText(thing) });
  else display(tableBundle(Array.isArray(thing) ? thing : [thing]));
  if (caption !== undefined) {
    display({
      "text/html": `<p class="caption"><em>${escapeHtml(caption)}</em></p>`,
      "text/plain": caption,
    });
  }
}

function figureBundle({ data, layout, description = "A figure." }: Figure): Bundle {
  // Seven digits are more than a picture can show, and keep stored notebooks small.
  const round = (_: string, value: unknown): unknown => {
    if (value instanceof Float64Array || value instanceof Uint32Array) return [...value];
    return typeof value === "number" ? Number(value.toPrecision(7)) : value;
  };
  return {
    [PLOTLY]: JSON.parse(JSON.stringify({ data, layout }, round)),
    "text/plain": description,
  };
}

function showSchedule(schedule: Schedule): void {
  const { machine, position, speed, start, completion } = schedule;
  show(
    Array.from(machine, (i, j) => ({
      job: jobName(j),
      machine: machineName(i),
      k: position[j],
      speed: speed[j],
      start: start[j],
      completion: completion[j],
    })),
  );
  show({ T: schedule.totalCompletionTime, E: schedule.energy, "T + βE": schedule.objective });
}

const MAX_ROWS = 200;

function tableBundle(values: unknown[]): Bundle {
  const rows = values
    .slice(0, MAX_ROWS)
    .map(
      (row) =>
        (typeof row === "object" && row !== null ? row : { value: row }) as Record<string, unknown>,
    );
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const texts = columns.map((column) => columnTexts(rows.map((row) => row[column])));
  const body = rows.map((_, r) => texts.map((column) => column[r]));
  if (values.length > MAX_ROWS) body.push([`and ${values.length - MAX_ROWS} more rows`]);
  const htmlRow = (cells: string[], tag: string): string =>
    `<tr>${cells.map((cell) => `<${tag}>${escapeHtml(cell)}</${tag}>`).join("")}</tr>`;
  const widths = columns.map((column, c) =>
    Math.max(column.length, ...body.map((row) => row[c]?.length ?? 0)),
  );
  return {
    "text/html": `<table>\n<thead>${htmlRow(columns, "th")}</thead>\n<tbody>\n${body.map((row) => htmlRow(row, "td")).join("\n")}\n</tbody>\n</table>`,
    "text/plain": [columns, ...body]
      .map((row) => row.map((cell, c) => cell.padStart(widths[c])).join("  "))
      .join("\n"),
  };
}

/** A column's numbers all get the same number of decimals, so that their digits line up. */
function columnTexts(values: unknown[]): string[] {
  const sizes = values.flatMap((value) =>
    typeof value === "number" && value ? Math.abs(value) : [],
  );
  const [least, greatest] = [Math.min(...sizes), Math.max(...sizes)];
  if (!(least >= 1e-4 && greatest / least < 1e6 && greatest < 1e15)) return values.map(cellText);
  const decimalsFor = (size: number, digits: number): number =>
    digits - 1 - Math.floor(Math.log10(size));
  const needed = Math.max(0, ...sizes.map((size) => short(size).split(".")[1]?.length ?? 0));
  const decimals = Math.min(needed, Math.max(decimalsFor(greatest, 5), decimalsFor(least, 3), 0));
  return values.map((value) =>
    typeof value === "number" ? value.toFixed(decimals) : cellText(value),
  );
}

function cellText(value: unknown): string {
  if (typeof value === "number") return short(value);
  if (typeof value !== "object" || value === null) return String(value ?? "");
  return Symbol.iterator in value
    ? Array.from(value as Iterable<unknown>, cellText).join(", ")
    : JSON.stringify(value, (_, part) => (typeof part === "number" ? Number(short(part)) : part));
}
