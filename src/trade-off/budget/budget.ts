import { ConvexCurve } from "../../solver/curves/convex-curve.js";
import type { Curve } from "../../solver/curves/curve.js";
import { groupMachines } from "../../solver/curves/machine.js";
import { runQueues, type Queue } from "../../solver/evaluate.js";
import { InputError, nonNegative } from "../../input.js";
import { sortByDecreasingWork } from "../../solver/numeric/sort.js";
import { pairInOrder, totalsOf } from "../../solver/pairing.js";
import { checkInstance, type Instance } from "../../solver/problem.js";
import type { Schedule } from "../../solver/schedule.js";
import { takeCheapestSlots, type Slots } from "../../solver/slots.js";
import { branchAndBound } from "./branch-and-bound.js";
import { Crossing, energyLimit } from "./crossing.js";
import { PROOF_TOLERANCE, ROUNDING } from "../rounding.js";
import { SearchLimit, withCountedCalls } from "./search-limit.js";
import { tune, type BudgetProblem } from "./tuning.js";

export interface BudgetResult {
  /** Within the budget. No price is put on energy, so its objective is its total completion time. */
  schedule: Schedule;
  /** The best bound that any beta gives on the total completion time within the budget. */
  lowerBound: number;
  /** Whether the schedule is proven best, to a relative 1e-9, by the bound or by a search. */
  isOptimal: boolean;
}

/** With more jobs, the search would reach its limit before it had placed each of them once. */
const MAX_JOBS_TO_SEARCH = 1000;
/** Only a huge budget needs a beta below this, so an overflow there is reported against the budget. */
const TINY_BETA = 1e-100;

/**
 * The schedule of least total completion time that uses at most `energy`, at one speed a job.
 *
 * It looks for the beta at which the optimum uses just the budget. If the energy jumps over the
 * budget instead, the problem is NP-hard, and it searches by branch and bound. That stops after a
 * fixed number of steps, a few seconds at most, with the best schedule found and `isOptimal` false.
 *
 * @example
 * solveWithinBudget({ jobs: [1], machines: [{ alpha: 2 }, { alpha: 3 }] }, 1).lowerBound; // 999/1024
 */
export function solveWithinBudget(instance: Instance, energy: number): BudgetResult {
  const limit = new SearchLimit();
  const { work, groups: given } = checkInstance(instance);
  const hasFunctions = given.some(({ curve }) => curve instanceof ConvexCurve);
  const groups = hasFunctions ? groupMachines(withCountedCalls(instance.machines, limit)) : given;
  const jobs = sortByDecreasingWork(work);
  const problem = { work: jobs.work, groups, budget: nonNegative("energy", energy) };
  const crossing = findCrossing(problem);
  const { beta, bound } = crossing;
  const meetsBound = (time: number): boolean => time <= bound * (1 + PROOF_TOLERANCE);

  let schedule = pairInOrder(work, jobs, quickestNear(problem, crossing), 0);
  let isFinished = false;
  if (!meetsBound(schedule.totalCompletionTime) && work.length <= MAX_JOBS_TO_SEARCH) {
    const search = branchAndBound(problem, beta, schedule.totalCompletionTime, limit);
    isFinished = search.isFinished;
    if (search.best) schedule = runQueues(work, queuesOf(jobs.job, search.best), 0);
  }
  schedule.energy = Math.min(schedule.energy, problem.budget);
  const time = schedule.totalCompletionTime;
  return { schedule, lowerBound: Math.min(bound, time), isOptimal: isFinished || meetsBound(time) };
}

/** Throws if the budget is too small to keep, or too large to compute with. */
function findCrossing(problem: BudgetProblem): Crossing {
  const { work, groups, budget } = problem;
  const totalWork = work.reduce((total, w) => total + w, 0);
  const perWork = groups.map(({ curve }) => curve.leastEnergyPerWork());
  const leastEnergy = totalWork * perWork.reduce((a, b) => Math.min(a, b));
  const canBeFree = (): boolean => totalWork === 0 || groups.some(({ curve }) => runsFree(curve));
  if (budget < leastEnergy * (1 - ROUNDING) || (budget === 0 && !canBeFree())) {
    throw tooSmall(budget, leastEnergy);
  }
  const slotsAt = (beta: number): Slots => {
    try {
      const slots = takeCheapestSlots(groups, beta, work.length);
      if (beta < TINY_BETA) totalsOf(work, slots);
      return slots;
    } catch (error) {
      if (!(error instanceof InputError && beta < TINY_BETA)) throw error;
      const advice = "spending it needs speeds too high to compute, so give less, or a maxSpeed";
      throw new InputError("energy", budget, advice);
    }
  };
  const crossing = new Crossing(work, budget, slotsAt, 1).close();
  if (!crossing.within) throw tooSmall(budget, leastEnergy);
  return crossing;
}

/** Whether some speed draws no power. If one does, the best speed at a very high beta is at or near it. */
function runsFree(curve: Curve): boolean {
  const { speed, power } = curve.best(1e-12);
  return power === 0 || curve.power(Math.max(speed / 2, curve.minSpeed)) === 0;
}

/** The better of the assignments on the two sides of the budget, with its speeds tuned to it. */
function quickestNear(problem: BudgetProblem, { within, over, bound }: Crossing): Slots {
  let { slots: best, totalCompletionTime: bestTime } = within!;
  for (const side of over ? [within!, over] : []) {
    if (bestTime <= bound * (1 + 100 * ROUNDING)) break;
    const slots = tune(problem, side, bestTime);
    if (!slots) continue;
    const { totalCompletionTime: time, energy } = totalsOf(problem.work, slots);
    if (energy <= energyLimit(problem.budget) && time < bestTime) [best, bestTime] = [slots, time];
  }
  return best;
}

/** Lists each machine's jobs in running order, which closes any gap in its positions. */
function queuesOf(job: Uint32Array, { machine, position, speed, power }: Slots): Queue[] {
  const queues = new Map<number, Queue>();
  for (const t of [...job.keys()].sort((a, b) => position[b] - position[a])) {
    const queue = queues.get(machine[t]) ?? { machine: machine[t], steps: [] };
    queue.steps.push({ job: job[t], speed: speed[t], power: power[t] });
    queues.set(machine[t], queue);
  }
  return [...queues.values()];
}

function tooSmall(budget: number, leastEnergy: number): InputError {
  const least = Number(leastEnergy.toPrecision(15));
  let advice = `the energy can approach ${least} but never reach it`;
  if (budget < least) advice = `the least possible energy is ${least}`;
  if (budget > 2 * least) advice = "keeping it needs speeds too low to compute";
  return new InputError("energy", budget, `that budget is too small, as ${advice}`, {
    kind: "budget",
    leastEnergy: least,
  });
}
