import { finiteResult } from "./input.js";

export interface Totals {
  totalCompletionTime: number;
  energy: number;
}

/** What a schedule costs and, in arrays indexed by job, where, when and how fast each job runs. */
export interface Schedule extends Totals {
  /** totalCompletionTime + beta × energy. */
  objective: number;
  /** From 0, with each `count` expanded. */
  machine: Uint32Array;
  /** The paper's k: 1 for the last job on its machine, 2 for the one before it, and so on. */
  position: Uint32Array;
  speed: Float64Array;
  start: Float64Array;
  completion: Float64Array;
}

export function objectiveOf({ totalCompletionTime, energy }: Totals, beta: number): number {
  return totalCompletionTime + beta * energy;
}

/** A schedule with these totals, and columns for n jobs still to be filled in. */
export function blankSchedule(n: number, totals: Totals, beta: number): Schedule {
  return {
    objective: finiteResult("the objective", objectiveOf(totals, beta)),
    totalCompletionTime: totals.totalCompletionTime,
    energy: totals.energy,
    machine: new Uint32Array(n),
    position: new Uint32Array(n),
    speed: new Float64Array(n),
    start: new Float64Array(n),
    completion: new Float64Array(n),
  };
}
