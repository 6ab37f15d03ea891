import type { Schedule } from "../solver/index.js";
import {
  axisOf,
  colourOf,
  escapeHtml,
  GREY,
  inkOn,
  jobName,
  layoutOf,
  machineName,
  short,
  type Figure,
} from "./figure.js";

export interface GanttOptions {
  jobNames?: readonly string[];
  machineName?: (machine: number) => string;
  timeTitle?: string;
}

/** Past these, neighbouring jobs share a bar and the remaining machines are left out. */
const MAX_BARS = 300;
const MAX_ROWS = 24;

interface Bar {
  row: string;
  /** In running order. */
  jobs: number[];
  schedule: Schedule;
}

/** One schedule as bars along a time axis, or several named schedules on the same axis. */
export function gantt(
  schedules: Schedule | Record<string, Schedule>,
  options: GanttOptions = {},
): Figure {
  const { jobNames, machineName: nameMachine = machineName, timeTitle = "time" } = options;
  const named = Object.entries(
    "objective" in schedules ? { "": schedules as Schedule } : schedules,
  );
  const bars = named.flatMap(([label, schedule]) =>
    barsOf(schedule, (machine) => (label ? `${label}, ` : "") + nameMachine(machine)),
  );
  const isLabelled =
    jobNames !== undefined || named.every(([, { machine }]) => machine.length <= 26);
  const nameJob = (job: number): string => jobNames?.[job] ?? jobName(job);
  const labelOf = ({ jobs }: Bar): string =>
    jobs.length > 1 ? `${jobs.length} jobs` : nameJob(jobs[0]);
  const startOf = ({ jobs, schedule }: Bar): number => schedule.start[jobs[0]];
  const endOf = ({ jobs, schedule }: Bar): number => schedule.completion[jobs[jobs.length - 1]];
  const speedsOf = ({ jobs, schedule }: Bar): string =>
    [...new Set([jobs[0], jobs[jobs.length - 1]].map((job) => short(schedule.speed[job], 3)))].join(
      " to ",
    );
  const rows = [...new Set(bars.map(({ row }) => row))];
  const summaries = rows.map((row) => {
    const own = bars.filter((bar) => bar.row === row);
    const count = own.reduce((sum, { jobs }) => sum + jobs.length, 0);
    const content = count <= 8 && isLabelled ? own.map(labelOf).join(", ") : `${count} jobs`;
    return `${row} runs ${content} until ${short(endOf(own[own.length - 1]), 3)}.`;
  });
  return {
    data: [
      {
        type: "bar",
        orientation: "h",
        y: bars.map(({ row }) => escapeHtml(row)),
        base: bars.map(startOf),
        x: bars.map((bar) => endOf(bar) - startOf(bar)),
        text: bars.map((bar) =>
          isLabelled || bar.jobs.length > 1 ? escapeHtml(labelOf(bar)) : "",
        ),
        hovertext: bars.map(
          (bar) =>
            `${escapeHtml(labelOf(bar))}<br>speed ${speedsOf(bar)}, done at ${short(endOf(bar), 4)}`,
        ),
        hoverinfo: "text",
        textposition: "inside",
        insidetextanchor: "middle",
        textangle: 0,
        textfont: { color: bars.map(({ jobs }) => (jobs.length > 1 ? "#000000" : inkOn(jobs[0]))) },
        marker: {
          color: bars.map(({ jobs }) => (jobs.length > 1 ? GREY : colourOf(jobs[0]))),
          line: { color: "#ffffff", width: bars.length > 40 ? 0.4 : 1 },
        },
      },
    ],
    layout: layoutOf(70 + Math.max(rows.length, 1) * (rows.length > 6 ? 30 : 42), {
      barmode: "overlay",
      uniformtext: { mode: "hide", minsize: 10 },
      xaxis: { ...axisOf({ title: timeTitle }), rangemode: "tozero" },
      yaxis: { type: "category", autorange: "reversed", automargin: true, ticklabelstandoff: 6 },
    }),
    description: ["Gantt chart.", ...summaries].join(" "),
  };
}

/** The number of busy machines that `gantt` has no room for. */
export function machinesLeftOut({ machine }: Schedule): number {
  return Math.max(new Set(machine).size - MAX_ROWS, 0);
}

function barsOf(schedule: Schedule, rowOf: (machine: number) => string): Bar[] {
  const queues = new Map<number, number[]>();
  schedule.machine.forEach((machine, job) => {
    if (!queues.has(machine)) queues.set(machine, []);
    queues.get(machine)?.push(job);
  });
  const shown = [...queues].sort(([a], [b]) => a - b).slice(0, MAX_ROWS);
  const end = schedule.completion.reduce((a, b) => Math.max(a, b), 0);
  const thinnest = schedule.machine.length > MAX_BARS ? (end * shown.length) / MAX_BARS : -1;
  return shown.flatMap(([machine, jobs]) => {
    const bars: Bar[] = [];
    for (const job of jobs.sort((a, b) => schedule.position[b] - schedule.position[a])) {
      const last = bars.at(-1);
      if (last && schedule.completion[job] - schedule.start[last.jobs[0]] <= thinnest)
        last.jobs.push(job);
      else bars.push({ row: rowOf(machine), jobs: [job], schedule });
    }
    return bars;
  });
}

/** One machine's jobs with height k, so that the total area is the sum of their completion times. */
export function staircase(schedule: Schedule, machine: number): Figure {
  const { start, completion, position } = schedule;
  const jobs = [...position.keys()].filter((job) => schedule.machine[job] === machine);
  const durations = jobs.map((job) => completion[job] - start[job]);
  const labels = jobs.map((job, i) => `${position[job]} × ${short(durations[i], 3)}`);
  return {
    data: [
      {
        type: "bar",
        x: jobs.map((job) => start[job]),
        offset: 0,
        width: durations,
        y: jobs.map((job) => position[job]),
        text: jobs.map((job, i) => `${jobName(job)}: ${labels[i]}`),
        textposition: "inside",
        insidetextanchor: "middle",
        textfont: { color: jobs.map(inkOn) },
        hoverinfo: "text",
        marker: { color: jobs.map(colourOf) },
      },
    ],
    layout: layoutOf(280, {
      xaxis: axisOf({ title: "time" }),
      yaxis: { ...axisOf({ title: "jobs not yet done" }), dtick: 1 },
    }),
    description: `A staircase falling with time, made of rectangles ${labels.reverse().join(", ")}.`,
  };
}

/** Jobs on one machine at speed 1, with chosen start times, for drawing what no plan can describe. */
export function timetable(work: number[], starts: number[]): Schedule {
  const completion = Float64Array.from(work, (w, j) => starts[j] + w);
  const total = completion.reduce((a, b) => a + b, 0);
  return {
    objective: total,
    totalCompletionTime: total,
    energy: 0,
    machine: new Uint32Array(work.length),
    position: Uint32Array.from(starts, (own) => starts.filter((other) => other >= own).length),
    speed: new Float64Array(work.length).fill(1),
    start: Float64Array.from(starts),
    completion,
  };
}
