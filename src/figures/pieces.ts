// From a schedule to the rows of bars that a Gantt chart draws.

import type { Schedule } from "../solver/index.js";

/** A stretch of time for which a job runs at one speed. A job that is interrupted has several. */
export interface Piece {
  job: number;
  machine: number;
  start: number;
  end: number;
  speed: number;
}

/** One piece, or several neighbours that are too thin to draw apart. */
export interface Bar {
  /** In running order. */
  jobs: number[];
  start: number;
  end: number;
  work: number;
  /** The speeds of its first and last jobs. */
  speeds: [number, number];
}

/** Beyond these limits, neighbouring jobs share a bar and the remaining machines are left out. */
export const MAX_BARS = 300;
const MAX_ROWS = 24;

/** The number of busy machines that `gantt` has no room for. */
export function machinesLeftOut({ machine }: Schedule): number {
  return Math.max(new Set(machine).size - MAX_ROWS, 0);
}

/** Each machine's number with its bars. Idle machines are listed too, unless there are many. */
export function barsByMachine(
  schedule: Schedule | readonly Piece[],
  machineCount: number,
): [machine: number, bars: Bar[]][] {
  const pieces = "objective" in schedule ? piecesOf(schedule) : schedule;
  const queues = new Map<number, Piece[]>();
  if (machineCount <= MAX_ROWS) for (let i = 0; i < machineCount; i++) queues.set(i, []);
  for (const piece of pieces) {
    if (!queues.has(piece.machine)) queues.set(piece.machine, []);
    queues.get(piece.machine)?.push(piece);
  }
  const shown = [...queues].sort(([a], [b]) => a - b).slice(0, MAX_ROWS);
  const lastEnd = pieces.reduce((latest, { end }) => Math.max(latest, end), 0);
  const thinnest = pieces.length > MAX_BARS ? (lastEnd * shown.length) / MAX_BARS : -1;
  return shown.map(([machine, queue]) => [machine, toBars(queue, thinnest)]);
}

function piecesOf({ machine, position, start, completion, speed }: Schedule): Piece[] {
  // Jobs with no work start together, so only their positions tell their order.
  const jobs = Uint32Array.from(machine.keys()).sort((a, b) => position[b] - position[a]);
  return Array.from(jobs, (job) => ({
    job,
    machine: machine[job],
    start: start[job],
    end: completion[job],
    speed: speed[job],
  }));
}

function toBars(queue: Piece[], thinnest: number): Bar[] {
  const bars: Bar[] = [];
  for (const { job, start, end, speed } of queue.sort((a, b) => a.start - b.start)) {
    const work = speed * (end - start);
    const last = bars.at(-1);
    if (last && end - last.start <= thinnest) {
      last.jobs.push(job);
      last.end = end;
      last.work += work;
      last.speeds[1] = speed;
    } else bars.push({ jobs: [job], start, end, work, speeds: [speed, speed] });
  }
  return bars;
}

/** Jobs on one machine at speed 1, with chosen start times. Unlike a plan, this can show idle time. */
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
