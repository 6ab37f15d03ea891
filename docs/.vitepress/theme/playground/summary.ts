import { gantt, machinesLeftOut } from "../../../../src/figures/gantt.js";
import { plot, tradeOff, type Figure } from "../../../../src/figures/index.js";
import { inRunningOrder, rowsOf, type JobRow } from "../../../../src/files/write.js";
import {
  frontier,
  powerAt,
  solve,
  type Instance,
  type Machine,
  type Schedule,
  type Totals,
} from "../../../../src/index.js";
import { isProvenBest } from "../../../../src/solver/budget.js";
import type { Form } from "./form.js";
import { reportOf } from "./report.js";

/** What the page shows. Its size does not grow with the number of jobs. */
export interface Summary {
  jobCount: number;
  totals: Totals & { objective: number };
  lowerBound?: number;
  isProvenBest: boolean;
  flatOut: Totals & { assumedTopSpeed?: number };
  machinesLeftOut: number;
  gantt: Figure;
  frontier: Figure;
  firstRows: JobRow[];
}

const MAX_ROWS = 50;

export function summaryOf(form: Form): Summary {
  const report = reportOf(form);
  const { jobs, instance, schedule, lowerBound } = report;
  const { totalCompletionTime, energy, objective } = schedule;
  const flatOut = runFlatOut(instance, schedule);
  const jobNames = jobs.names.map((name) => clipped(name, 40));
  return {
    jobCount: jobs.work.length,
    totals: { totalCompletionTime, energy, objective },
    lowerBound,
    isProvenBest: isProvenBest(schedule, lowerBound),
    flatOut,
    machinesLeftOut: machinesLeftOut(schedule),
    gantt: gantt(schedule, { jobNames, machineName: (i) => nameOfMachine(instance.machines, i) }),
    frontier: frontierFigure(instance, schedule, flatOut),
    firstRows: inRunningOrder(rowsOf(report)).slice(0, MAX_ROWS),
  };
}

function nameOfMachine(machines: readonly Machine[], index: number): string {
  let end = 0;
  const name = machines.find(({ count = 1 }) => index < (end += count))?.name ?? "machine";
  return `${clipped(name, 14)} #${index}`;
}

function clipped(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** The least total completion time at top speed. A machine with no top speed borrows the schedule's. */
function runFlatOut({ jobs, machines }: Instance, { speed: used }: Schedule): Summary["flatOut"] {
  let assumedTopSpeed: number | undefined;
  const fastestUsed = used.reduce((a, b) => Math.max(a, b), 0) || 1;
  const atTopSpeed = machines.map((machine) => {
    const speed =
      "points" in machine
        ? machine.points.reduce((top, point) => Math.max(top, point.speed), 0)
        : (machine.maxSpeed ?? Math.max((assumedTopSpeed = fastestUsed), machine.minSpeed ?? 0));
    return { count: machine.count, points: [{ speed, power: powerAt(machine, speed) }] };
  });
  const { totalCompletionTime, energy } = solve({ jobs, machines: atTopSpeed, beta: 1e-100 });
  return { totalCompletionTime, energy, assumedTopSpeed };
}

function frontierFigure(instance: Instance, chosen: Totals, flatOut: Totals): Figure {
  const maxPoints = Math.min(Math.max(Math.floor(3e6 / (instance.jobs.length + 1)), 9), 200);
  const points = frontier(instance, { maxPoints }).map(tradeOff);
  // The chosen schedule is efficient too, or nearly, and may lie outside the default range of beta.
  const curve = [...points, tradeOff(chosen)].sort((a, b) => a[0] - b[0]);
  const log = curve.flat().every((value) => value > 0);
  return plot({
    x: { title: "energy", log },
    y: { title: "total completion time", log },
    series: [
      { name: "frontier", points: curve },
      { name: "this schedule", points: [tradeOff(chosen)], style: "dots", colour: 5 },
      { name: "flat out", points: [tradeOff(flatOut)], style: "rings", colour: "grey" },
    ],
  });
}
