import type { Curve, OperatingPoint } from "../../solver/curves/curve.js";
import { curveAt, type Group } from "../../solver/curves/machine.js";
import { TableCurve } from "../../solver/curves/table.js";
import { totalsOf } from "../../solver/pairing.js";
import { atBestSpeeds } from "../../solver/parametric.js";
import type { Slots } from "../../solver/slots.js";
import { Crossing, energyLimit, type BetaTrial } from "./crossing.js";
import { ROUNDING } from "../rounding.js";

/** Jobs by decreasing work, their machines, and the most energy that they may use. */
export interface BudgetProblem {
  work: Float64Array;
  groups: Group[];
  budget: number;
}

/**
 * Good speeds for a trial's machines and positions, unless none within the budget can beat `target`.
 * They are the best speeds unless tables are among the machines.
 */
export function tune(problem: BudgetProblem, trial: BetaTrial, target: number): Slots | undefined {
  const { work, groups, budget } = problem;
  const slotsAt = (beta: number): Slots => atBestSpeeds(trial.slots, groups, beta);
  const { over, within } = new Crossing(work, budget, slotsAt, trial.beta, target).close();
  if (!over || !within) return within?.slots;
  return blend(problem, spendOnTables(problem, within.slots, over.slots), over.slots);
}

/** The slots of a trial within the budget, blended with `over` if every job has the same place in both. */
export function blendIfSamePlaces(
  problem: BudgetProblem,
  { slots }: BetaTrial,
  over?: BetaTrial,
): Slots {
  const isSame = over?.slots.machine.every(
    (machine, t) => machine === slots.machine[t] && over.slots.position[t] === slots.position[t],
  );
  return over && isSame ? blend(problem, slots, over.slots) : slots;
}

/**
 * Spends what `slots` leaves of the budget by moving every job that is not on a table the same share
 * of the way to its processing time in `faster`. Energy is convex in time, so that keeps the budget.
 * It also reaches speeds inside a linear piece of P, where a search over beta finds only the ends.
 */
function blend({ work, groups, budget }: BudgetProblem, slots: Slots, faster: Slots): Slots {
  const curveOf = (t: number): Curve => curveAt(groups, slots.machine[t]);
  const canMove = (t: number): boolean =>
    faster.speed[t] > slots.speed[t] && !(curveOf(t) instanceof TableCurve);
  const extra = work.reduce(
    (total, w, t) =>
      canMove(t)
        ? total + w * (faster.power[t] / faster.speed[t] - slots.power[t] / slots.speed[t])
        : total,
    0,
  );
  const spend = (energy: number): Slots => {
    const share = Math.min(energy / extra, 1);
    const speed = slots.speed.slice();
    const power = slots.power.slice();
    for (let t = 0; t < work.length; t++) {
      if (!canMove(t)) continue;
      const [slow, fast] = [slots.speed[t], faster.speed[t]];
      speed[t] = Math.min(Math.max(1 / ((1 - share) / slow + share / fast), slow), fast);
      power[t] = curveOf(t).power(speed[t])!;
    }
    return { ...slots, speed, power };
  };

  const leftover = budget - totalsOf(work, slots).energy;
  // Rounding, or noise in a function, can overshoot. Then aim lower.
  for (let margin = 0; extra > 0 && margin < leftover; margin = 4 * margin + ROUNDING * leftover) {
    const blended = spend(leftover - margin);
    if (totalsOf(work, blended).energy <= energyLimit(budget)) return blended;
  }
  return slots;
}

/**
 * Speeds on a table move in steps, so tuning by beta can leave energy unspent. This spends it
 * greedily, largest job first: on the steps to `faster`, which save most time for their energy, then on any.
 */
function spendOnTables(
  { work, groups, budget }: BudgetProblem,
  slots: Slots,
  faster: Slots,
): Slots {
  const speed = slots.speed.slice();
  const power = slots.power.slice();
  let leftover = budget - totalsOf(work, slots).energy;
  const speedUpEach = (pointsFor: (t: number, table: TableCurve) => OperatingPoint[]): void => {
    for (let t = 0; t < work.length; t++) {
      const curve = curveAt(groups, slots.machine[t]);
      if (!(curve instanceof TableCurve)) continue;
      for (const point of pointsFor(t, curve)) {
        const extra = work[t] * (point.power / point.speed - power[t] / speed[t]);
        if (point.speed <= speed[t] || extra > leftover) continue;
        leftover -= extra;
        speed[t] = point.speed;
        power[t] = point.power;
      }
    }
  };
  speedUpEach((t) => [{ speed: faster.speed[t], power: faster.power[t] }]);
  speedUpEach((_, table) => table.points);
  return { ...slots, speed, power };
}
