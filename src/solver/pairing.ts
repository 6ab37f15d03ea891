import { finiteResult } from "./input.js";
import { objectiveOf, type Schedule, type Totals } from "./schedule.js";
import type { Slots } from "./slots.js";
import type { SortedJobs } from "./sort.js";

/**
 * Step 3: the t-th largest job takes the t-th cheapest slot. O(n).
 *
 * It uses up `jobs.work` and `slots`: their arrays become the schedule's, because fresh memory
 * costs more time than all the arithmetic here.
 */
export function pairInOrder(jobs: SortedJobs, slots: Slots, beta: number): Schedule {
  const { job, work, unsorted } = jobs;
  const { machine, position, busy } = slots;
  const totals = totalsOf(work, slots);
  const objective = finiteResult("the objective", objectiveOf(totals, beta));

  // The dearest slots run first, so time passes as the slots are walked backwards.
  const clock = new Float64Array(busy.number.length);
  const startBySlot = slots.power;
  for (let t = job.length - 1; t >= 0; t--) {
    startBySlot[t] = clock[machine[t]];
    clock[machine[t]] += work[t] / slots.speed[t];
  }

  // From the order of slots to the order of jobs, each column moving into an array just freed.
  for (let t = 0; t < job.length; t++) work[t] = busy.number[machine[t]];
  for (let t = 0; t < job.length; t++) machine[job[t]] = work[t];
  work.set(position);
  for (let t = 0; t < job.length; t++) position[job[t]] = work[t];
  const speed = scatter(slots.speed, job, work);
  const start = scatter(startBySlot, job, slots.speed);
  const completion = startBySlot;
  for (let j = 0; j < job.length; j++) completion[j] = start[j] + unsorted[j] / speed[j];
  return { objective, ...totals, machine, position, speed, start, completion };
}

/** What step 3 would cost, by equation (1), without building the schedule. */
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

function scatter(bySlot: Float64Array, job: Uint32Array, byJob: Float64Array): Float64Array {
  for (let t = 0; t < job.length; t++) byJob[job[t]] = bySlot[t];
  return byJob;
}
