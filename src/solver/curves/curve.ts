import { InputError, nonNegative, positive } from "../../input.js";

/** A speed, and the power that a machine draws at it. */
export interface OperatingPoint {
  speed: number;
  power: number;
}

/** All that the solver needs to know about a power function P. */
export interface Curve {
  /** Curves with equal lists here are the same curve. */
  readonly parameters: readonly unknown[];
  readonly minSpeed: number;
  readonly maxSpeed: number;
  /** P(speed), or undefined where the machine lacks that speed. */
  power(speed: number): number | undefined;
  /**
   * Equation (2): the allowed point that minimises (timeWeight + P(s)) / s. The time weight, k / β,
   * is the energy that one unit of processing time is worth in position k.
   */
  best(timeWeight: number): OperatingPoint;
  /** The infimum of P(s) / s. */
  leastEnergyPerWork(): number;
}

// #region rate
/** Equation (3): r, the cost of one unit of work done k-th from the end at this point. */
export function rateAt({ speed, power }: OperatingPoint, k: number, beta: number): number {
  return (k + beta * power) / speed;
}
// #endregion rate

export function speedBounds(field: string, machine: Record<string, unknown>): [number, number] {
  const { minSpeed = 0, maxSpeed } = machine;
  const min = nonNegative(`${field}.minSpeed`, minSpeed);
  const max = maxSpeed === undefined ? Infinity : positive(`${field}.maxSpeed`, maxSpeed);
  if (min > max)
    throw new InputError(`${field}.minSpeed`, min, `it must not exceed maxSpeed, ${max}`);
  return [min, max];
}
