import { bracketRoot } from "../../solver/numeric/search.js";
import { totalsOf } from "../../solver/pairing.js";
import { objectiveOf, type Totals } from "../../solver/schedule.js";
import type { Slots } from "../../solver/slots.js";
import { ROUNDING } from "../rounding.js";

/** Slots that are best at this beta, the t-th for the t-th largest job, and their totals. */
export interface BetaTrial extends Totals {
  beta: number;
  slots: Slots;
}

const MAX_BETA = 1e290;
/** The most that beta is multiplied or divided by, from one trial to the next. */
const MAX_FACTOR = 64;

/** The most energy that keeps the budget: a table can meet it exactly, and rounding must not spoil that. */
export function energyLimit(budget: number): number {
  return budget * (1 + ROUNDING);
}

/** The beta at which two schedules have the same objective. */
export function breakEvenBeta(left: Totals, right: Totals): number {
  return (right.totalCompletionTime - left.totalCompletionTime) / (left.energy - right.energy);
}

/**
 * The search for the beta at which the energy of `slotsAt` passes the budget. Every trial gives a
 * lower bound on the time, and the bound is highest at that beta.
 */
export class Crossing {
  /** The closest trials on either side of the budget. Either is missing if no beta gives one. */
  over?: BetaTrial;
  within?: BetaTrial;
  /** By weak duality, none of these schedules keeps the budget in less time: F(beta) − beta × budget. */
  bound = -Infinity;
  /** The beta that gives the bound. */
  beta: number;

  /** Raises or lowers `beta` until the budget is between two trials, or the bound reaches `target`. */
  constructor(
    private readonly sortedWork: Float64Array,
    private readonly budget: number,
    private readonly slotsAt: (beta: number) => Slots,
    beta: number,
    private readonly target = Infinity,
  ) {
    this.beta = beta;
    // Energy never rises with beta.
    for (let factor = 2; beta < MAX_BETA; factor = Math.min(factor * factor, MAX_FACTOR)) {
      const { totalCompletionTime: time } = this.try(beta);
      if (this.bound >= target || (this.over && this.within)) return;
      const isAtTopSpeed = beta * budget <= Number.EPSILON * time || time === 0;
      if (this.within && isAtTopSpeed) {
        this.bound = this.within.totalCompletionTime;
        return;
      }
      beta = this.within ? beta / factor : beta * factor;
    }
  }

  /** Narrows the search until the bound is as high as it gets. On tables that takes few trials. */
  raiseBound(): this {
    while (this.over && this.within && this.bound < this.target) {
      // The bound is concave in beta, so it lies below both trials' tangents. Try where they meet.
      const beta = breakEvenBeta(this.over, this.within);
      if (!(beta > this.over.beta && beta < this.within.beta)) break;
      const tangent = objectiveOf(this.within, beta);
      if (objectiveOf(this.try(beta), beta) >= tangent * (1 - ROUNDING)) break;
    }
    return this;
  }

  /** Narrows the search until only rounding separates the two betas. */
  close(): this {
    if (!this.over || !this.within) return this;
    const slack = (beta: number): number => energyLimit(this.budget) - this.try(beta).energy;
    const [, high] = bracketRoot(slack, this.over.beta, this.within.beta, ROUNDING);
    // `high` may exceed the budget by rounding. On a smooth curve, a slightly higher beta does not.
    const { over } = this;
    this.try(high * (1 + 20 * ROUNDING));
    this.over = over;
    return this;
  }

  private try(beta: number): BetaTrial {
    const slots = this.slotsAt(beta);
    const trial = { beta, slots, ...totalsOf(this.sortedWork, slots) };
    const { totalCompletionTime: time, energy } = trial;
    const bound = time + beta * (energy - this.budget);
    if (bound > this.bound) [this.bound, this.beta] = [bound, beta];
    // While beta is being lowered, a trial that is no quicker can only use more energy.
    const isQuicker = time < (this.within?.totalCompletionTime ?? Infinity) * (1 - ROUNDING);
    if (energy > energyLimit(this.budget)) this.over = trial;
    else if (this.over || isQuicker) this.within = trial;
    return trial;
  }
}
