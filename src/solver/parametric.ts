import { findBreakpoints } from "./breakpoints.js";
import { positive } from "./input.js";
import { pairInOrder } from "./pairing.js";
import { checkInstance, type Instance } from "./problem.js";
import type { Schedule } from "./schedule.js";
import { takeCheapestSlots } from "./slots.js";
import { sortByDecreasingWork } from "./sort.js";

export interface Parametric {
  /** The values of beta, ascending, at which the optimal assignment must change. */
  breakpoints: number[];
  /** What `solve` returns for this beta, without sorting the jobs again. */
  at(beta: number): Schedule;
}

/**
 * The optimum for every beta at once. Identical machines have no breakpoints (§5), nor have pure
 * power laws with one alpha. Pure power laws with different alphas have about n²/2, so they are
 * limited to 2,000 jobs. For any other mix of machines, use `frontier`.
 *
 * @example
 * parametric({ jobs: [8, 5, 3, 2, 1], machines: [{ alpha: 2 }, { alpha: 3 }] }).breakpoints.length; // 15
 */
export function parametric(instance: Instance): Parametric {
  const { work, groups } = checkInstance(instance);
  const jobs = sortByDecreasingWork(work.slice()); // A copy, so that the caller may reuse the array.
  return {
    breakpoints: groups.length === 1 ? [] : findBreakpoints(groups, jobs.work),
    at(beta) {
      const slots = takeCheapestSlots(groups, positive("beta", beta), jobs.job.length);
      return pairInOrder({ ...jobs, work: jobs.work.slice() }, slots, beta);
    },
  };
}
