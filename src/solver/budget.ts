import { InputError, nonNegative } from "./input.js";
import { spendLeftover } from "./leftover.js";
import { pairInOrder, totalsOf } from "./pairing.js";
import { checkInstance, type Instance } from "./problem.js";
import type { Schedule, Totals } from "./schedule.js";
import { bracketRoot } from "./search.js";
import { retune, takeCheapestSlots, type Slots } from "./slots.js";
import { sortByDecreasingWork } from "./sort.js";

export interface BudgetResult {
  /** Within the budget. No price is put on energy, so its objective is its total completion time. */
  schedule: Schedule;
  /** No schedule within the budget has a smaller total completion time. */
  lowerBound: number;
}

interface Trial extends Totals {
  beta: number;
  slots: Slots;
}

/** Two ways of adding up one energy can differ by this much, relatively. */
const ROUNDING = 1e-14;

/**
 * A schedule of small total completion time that uses at most `energy`, and a bound on the best.
 *
 * It searches for the beta at which the optimum uses just the budget; that schedule is the best
 * there is. If the energy jumps over the budget instead, it re-tunes the speeds of the assignments
 * on both sides of the jump and returns the better, and `lowerBound` shows how much may be lost.
 *
 * @example
 * solveWithinBudget({ jobs: [1], machines: [{ alpha: 2 }, { alpha: 3 }] }, 1).lowerBound; // 999/1024
 */
export function solveWithinBudget(instance: Instance, energy: number): BudgetResult {
  const { work, groups } = checkInstance(instance);
  const budget = nonNegative("energy", energy);
  const jobs = sortByDecreasingWork(work);
  const perWork = groups.map(({ curve }) => curve.leastEnergyPerWork());
  const totalWork = jobs.work.reduce((total, w) => total + w, 0);
  const leastEnergy = totalWork * perWork.reduce((a, b) => Math.min(a, b));
  const canBeFree = (): boolean =>
    totalWork === 0 || groups.some(({ curve }) => curve.best(1e-12).power === 0);
  if (budget < leastEnergy * (1 - ROUNDING) || (budget === 0 && !canBeFree())) {
    throw tooSmall(budget, leastEnergy);
  }

  // A table or a speed bound can meet a budget exactly, and rounding must not rule that out.
  const limit = budget * (1 + ROUNDING);
  const search = (slotsAt: (beta: number) => Slots, from: number): Crossing | undefined =>
    findCrossing(from, limit, (beta) => {
      const slots = slotsAt(beta);
      return { beta, slots, ...totalsOf(jobs.work, slots) };
    });

  const crossing = search((beta) => takeCheapestSlots(groups, beta, work.length), 1);
  if (!crossing) throw tooSmall(budget, leastEnergy);
  const { over, within } = crossing;
  // Weak duality: T ≥ F(beta) − beta × budget, for any beta and any schedule within the budget.
  const dualValue = (trial: Trial): number =>
    trial.totalCompletionTime + trial.beta * (trial.energy - budget);
  const bound = over ? Math.max(dualValue(over), dualValue(within)) : within.totalCompletionTime;

  const candidates = [within.slots];
  if (over && within.totalCompletionTime > bound * (1 + 1e-12)) {
    for (const { slots, beta } of [within, over]) {
      if (leastEnergyOf(jobs.work, slots, perWork) > limit) continue;
      const tuned = search((price) => retune(slots, price), beta);
      if (tuned)
        candidates.push(spendLeftover(jobs.work, tuned.within.slots, tuned.over?.slots, budget));
    }
  }
  const best = candidates
    .map((slots) => ({ slots, ...totalsOf(jobs.work, slots) }))
    .filter((candidate) => candidate.energy <= limit)
    .reduce((a, b) => (b.totalCompletionTime < a.totalCompletionTime ? b : a));
  const schedule = pairInOrder(jobs, best.slots, 0);
  schedule.energy = Math.min(schedule.energy, budget);
  return { schedule, lowerBound: Math.min(bound, schedule.totalCompletionTime) };
}

/** Whether a schedule meets its bound, up to rounding. With no budget there is no doubt. */
export function isProvenBest({ totalCompletionTime }: Totals, lowerBound = Infinity): boolean {
  return totalCompletionTime <= lowerBound * (1 + 1e-9);
}

/** The trials on either side of the limit. There is no `over` when even flat out is within it. */
interface Crossing {
  over?: Trial;
  within: Trial;
}

function findCrossing(
  from: number,
  limit: number,
  trialAt: (beta: number) => Trial,
): Crossing | undefined {
  let over: Trial | undefined;
  let within = trialAt(from);
  // Energy never rises with beta, so widen in one direction until the limit is bracketed.
  while (within.energy > limit) {
    if (within.beta > 1e290) return undefined;
    over = within;
    within = trialAt(within.beta * 64);
  }
  for (let trial = within; !over;) {
    if (
      trial.beta * limit <= Number.EPSILON * trial.totalCompletionTime ||
      trial.totalCompletionTime === 0
    ) {
      return { within };
    }
    trial = trialAt(trial.beta / 64);
    if (trial.energy > limit) over = trial;
    else if (trial.totalCompletionTime < within.totalCompletionTime * (1 - ROUNDING))
      within = trial;
  }
  const slack = (beta: number): number => limit - trialAt(beta).energy;
  const [low, high] = bracketRoot(slack, over.beta, within.beta, 1e-14);
  // A small step further takes a smooth curve from the limit to just inside the budget.
  const further = trialAt(high * (1 + 20 * ROUNDING));
  return { over: trialAt(low), within: further.energy <= limit ? further : trialAt(high) };
}

function leastEnergyOf(sortedWork: Float64Array, slots: Slots, perWork: number[]): number {
  const { busy, machine } = slots;
  return sortedWork.reduce((total, w, t) => total + w * perWork[busy.group[machine[t]]], 0);
}

function tooSmall(budget: number, leastEnergy: number): InputError {
  const least = Number(leastEnergy.toPrecision(15));
  const advice =
    budget < least
      ? `the least possible energy is ${least}`
      : `the energy can approach ${least} but never reach it`;
  return new InputError("energy", budget, `that budget is too small, as ${advice}`);
}
