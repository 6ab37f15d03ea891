import Papa from "papaparse";
import { short } from "../figures/figure.js";
import { isProvenBest } from "../solver/budget.js";
import type { Schedule } from "../solver/index.js";
import type { Jobs } from "./jobs.js";

export interface Report {
  jobs: Jobs;
  schedule: Schedule;
  /** Only under an energy budget. */
  lowerBound?: number;
}

const COLUMNS = ["name", "work", "machine", "position", "speed", "start", "completion"] as const;

export type JobRow = { name: string } & Record<Exclude<(typeof COLUMNS)[number], "name">, number>;

export function rowsOf({ jobs, schedule }: Report): JobRow[] {
  return jobs.names.map((name, j) => ({
    name,
    work: jobs.work[j],
    machine: schedule.machine[j],
    position: schedule.position[j],
    speed: schedule.speed[j],
    start: schedule.start[j],
    completion: schedule.completion[j],
  }));
}

export function inRunningOrder(rows: JobRow[]): JobRow[] {
  return rows.sort((a, b) => a.machine - b.machine || b.position - a.position);
}

export function toJson(report: Report): string {
  const { objective, totalCompletionTime, energy } = report.schedule;
  const { lowerBound } = report;
  return `${JSON.stringify({ objective, totalCompletionTime, energy, lowerBound, jobs: rowsOf(report) }, null, 2)}\n`;
}

/** A name that a spreadsheet would take for a formula gets an apostrophe in front. */
export function toCsv(report: Report): string {
  const data = rowsOf(report).map((row) => COLUMNS.map((column) => row[column]));
  return `${Papa.unparse([[...COLUMNS], ...data], { newline: "\n", escapeFormulae: /^\s*[=+\-@＝＋－＠]|^[\t\r]/ })}\n`;
}

export function toTable(report: Report): string {
  const numbers = COLUMNS.filter((column) => column !== "name");
  // Names come last, where any width is harmless, and lose what could steer a terminal.
  const rows = inRunningOrder(rowsOf(report)).map((row) => [
    ...numbers.map((column) => short(row[column])),
    printable(row.name),
  ]);
  const lines = [[...numbers, "name"], ...rows];
  const widths = numbers.map((_, c) =>
    lines.reduce((most, cells) => Math.max(most, cells[c].length), 0),
  );
  const { objective, totalCompletionTime, energy } = report.schedule;
  const [label, value] =
    report.lowerBound === undefined
      ? ["objective", objective]
      : ["lower bound on time", report.lowerBound];
  return [
    ...lines.map((cells) => cells.map((cell, c) => cell.padStart(widths[c] ?? 0)).join("  ")),
    "",
    `total completion time  ${short(totalCompletionTime, 8)}`,
    `energy                 ${short(energy, 8)}`,
    `${label.padEnd(21)}  ${short(value, 8)}`,
    isProvenBest(report.schedule, report.lowerBound)
      ? ""
      : "\nThis budget falls where the energy jumps, so a schedule nearer the bound may exist.\n",
  ].join("\n");
}

export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}
