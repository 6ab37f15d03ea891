import { finiteResult } from "./input.js";
import { blankSchedule, type Schedule, type Totals } from "./schedule.js";
import type { Slots } from "./slots.js";
import type { SortedJobs } from "./sort.js";

/** Step 3: the t-th largest job takes the t-th cheapest slot. O(n + number of groups). */
export function pairInOrder({ job, work }: SortedJobs, slots: Slots, beta: number): Schedule {
  const n = job.length;
  const schedule = blankSchedule(n, totalsOf(work, slots), beta);
  const { machine, position, speed, start, completion } = schedule;
  const { groups } = slots;

  // Only a machine that gets a last job needs a clock, however many machines there are.
  const firstClock = new Uint32Array(groups.length);
  let clocks = 0;
  let slotCount = 0;
  for (let tier = 0; tier < slots.tiers; tier++) {
    const { count } = groups[slots.group[tier]];
    if (slots.position[tier] === 1) {
      firstClock[slots.group[tier]] = clocks;
      clocks += Math.min(count, n - slotCount);
    }
    slotCount += count;
  }
  const clock = new Float64Array(clocks);

  // The dearest slots run first, so time passes as the tiers are walked backwards.
  for (let tier = slots.tiers - 1; tier >= 0; tier--) {
    const g = slots.group[tier];
    const { first, count } = groups[g];
    slotCount -= count;
    const filled = Math.min(count, n - slotCount);
    for (let i = 0, t = slotCount | 0, c = firstClock[g]; i < filled; i++, t++, c++) {
      const j = job[t];
      machine[j] = first + i;
      position[j] = slots.position[tier];
      speed[j] = slots.speed[tier];
      start[j] = clock[c];
      completion[j] = clock[c] += work[t] / slots.speed[tier];
    }
  }
  return schedule;
}

/** What step 3 would cost, by equation (1), without building the schedule. */
export function totalsOf(sortedWork: Float64Array, slots: Slots): Totals {
  let totalCompletionTime = 0;
  let energy = 0;
  for (let tier = 0, t = 0; tier < slots.tiers; tier++) {
    const end = Math.min(t + slots.groups[slots.group[tier]].count, sortedWork.length);
    let duration = 0;
    while (t < end) duration += sortedWork[t++] / slots.speed[tier];
    totalCompletionTime += slots.position[tier] * duration;
    energy += slots.power[tier] * duration;
  }
  return {
    totalCompletionTime: finiteResult("the total completion time", totalCompletionTime),
    energy: finiteResult("the energy", energy),
  };
}
