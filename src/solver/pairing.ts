import { finiteResult } from "../input.js";
import type { SortedJobs } from "./numeric/sort.js";
import { SparseArray } from "./numeric/sparse-array.js";
import { objectiveOf, type Schedule, type Totals } from "./schedule.js";
import type { Slots } from "./slots.js";

/** Step 3: the t-th largest job takes the t-th cheapest slot. O(n). */
export function pairInOrder(
  work: Float64Array,
  jobs: SortedJobs,
  slots: Slots,
  beta: number,
): Schedule {
  const machine = byJob(slots.machine, jobs.job);
  const position = byJob(slots.position, jobs.job);
  const speed = byJob(slots.speed, jobs.job);
  const start = byJob(startTimes(jobs.work, slots), jobs.job);
  const completion = new Float64Array(work.length);
  for (let j = 0; j < work.length; j++) completion[j] = start[j] + work[j] / speed[j];

  const totals = totalsOf(jobs.work, slots);
  const objective = finiteResult("the objective", objectiveOf(totals, beta));
  return { objective, ...totals, machine, position, speed, start, completion };
}

/** Each slot's start. A machine runs its most expensive slot first, so we walk the slots backwards. */
function startTimes(sortedWork: Float64Array, { machine, speed }: Slots): Float64Array {
  const start = new Float64Array(sortedWork.length);
  const clock = new SparseArray(); // When each machine is next free.
  for (let t = sortedWork.length - 1; t >= 0; t--) {
    start[t] = clock.get(machine[t]);
    clock.set(machine[t], start[t] + sortedWork[t] / speed[t]);
  }
  return start;
}

/** Gives job[t] the value that slot t has. */
function byJob<T extends Uint32Array | Float64Array>(bySlot: T, job: Uint32Array): T {
  const column = bySlot.slice() as T;
  for (let t = 0; t < job.length; t++) column[job[t]] = bySlot[t];
  return column;
}

/** Equation (1): the job k-th from the end adds its processing time to k completion times. */
export function totalsOf(sortedWork: Float64Array, { position, speed, power }: Slots): Totals {
  let totalCompletionTime = 0;
  let energy = 0;
  for (let t = 0; t < sortedWork.length; t++) {
    const duration = sortedWork[t] / speed[t];
    totalCompletionTime += position[t] * duration;
    energy += power[t] * duration;
  }
  return {
    totalCompletionTime: finiteResult("the total completion time", totalCompletionTime),
    energy: finiteResult("the energy", energy),
  };
}
