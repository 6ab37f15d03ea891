import { speedBounds, type Curve, type OperatingPoint } from "./curve.js";
import { InputError } from "../../input.js";
import { bracketRoot, minimise } from "../numeric/search.js";

type OfSpeed = (speed: number) => number;

/** The search gives up outside these speeds. */
const SLOWEST = 1e-100;
const FASTEST = 1e100;
/** Costs closer than this, relatively, differ by rounding alone. */
const ROUNDING = 1e-13;
const PROBES = [1e-2, 1e-5, 1e-8].flatMap((step) => [1 - step, 1 + step]);
/** The check for convexity looks this many times faster and slower than the best speed. */
const SAMPLES = [1.00001, 1.01, 1.1, 1.5, 2, 4, 16, 64];
/** A cost that falls by less than this, relatively, may only be noise in P. */
const NOISE = 1e-4;

/** Any convex P, given as a function. Equation (2) is solved numerically. */
export class ConvexCurve implements Curve {
  readonly minSpeed: number;
  readonly maxSpeed: number;
  readonly parameters: readonly unknown[];
  private readonly P: OfSpeed;
  private readonly slope: OfSpeed;

  constructor(
    private readonly field: string,
    machine: Record<string, unknown>,
  ) {
    const { power, derivative } = machine;
    [this.minSpeed, this.maxSpeed] = speedBounds(field, machine);
    this.parameters = [power, derivative, this.minSpeed, this.maxSpeed];
    this.P = guarded(`${field}.power`, power, 0);
    this.slope =
      derivative === undefined
        ? (speed) => this.estimateSlope(speed)
        : guarded(`${field}.derivative`, derivative, -Infinity);
  }

  power(speed: number): number | undefined {
    return speed >= this.minSpeed && speed <= this.maxSpeed ? this.P(speed) : undefined;
  }

  best(timeWeight: number): OperatingPoint {
    const point = this.search(timeWeight);
    this.requireRisingCost(timeWeight, point, 1);
    this.requireRisingCost(timeWeight, point, -1);
    return point;
  }

  private search(timeWeight: number): OperatingPoint {
    const cost: OfSpeed = (s) => (timeWeight + this.P(s)) / s;
    const low = this.walkUntilCostRises(cost, 1 / 4);
    const high = this.walkUntilCostRises(cost, 4);
    const excess: OfSpeed = (s) => s * this.slope(s) - this.P(s) - timeWeight;
    let [speed] = bracketRoot(excess, low, high, 1e-12);
    // A kink, a noisy P or a wrong derivative can misplace the root, so compare the costs too.
    const toBeat = cost(speed) / (1 + ROUNDING);
    if (PROBES.some((factor) => cost(this.clamp(speed * factor)) < toBeat)) {
      speed = this.clamp(minimise(cost, low, high));
    }
    for (const end of [low, high]) if (cost(end) < cost(speed)) speed = end;
    return { speed, power: this.P(speed) };
  }

  leastEnergyPerWork(): number {
    // Lower the time weight until the energy settles; an infimum at speed 0 is never reached.
    let least = Infinity;
    for (let timeWeight = this.search(1).power; timeWeight > 1e-280; timeWeight /= 100) {
      const { speed, power } = this.search(timeWeight);
      if (power === 0 || speed < SLOWEST * 1e30) break;
      const energy = power / speed;
      if (energy > least * (1 - 1e-7) && timeWeight < 1e-6 * power) return Math.min(least, energy);
      least = energy;
    }
    return 0;
  }

  private clamp(speed: number): number {
    return Math.min(Math.max(speed, this.minSpeed), this.maxSpeed);
  }

  /** For convex P the cost falls and then rises, so the best speed is on the near side of a rise. */
  private walkUntilCostRises(cost: OfSpeed, factor: number): number {
    let speed = this.clamp(1);
    for (let least = cost(speed); ;) {
      const next = this.clamp(speed * factor);
      const value = cost(next);
      if (next === speed || value > least * (1 + ROUNDING)) return next;
      if (value === Infinity && factor > 1) return next;
      const bound = factor > 1 ? this.maxSpeed : this.minSpeed;
      if ((next > FASTEST && bound === Infinity) || (next < SLOWEST && bound === 0)) {
        const remedy = factor > 1 ? "a maxSpeed, or a steeper curve" : "a minSpeed";
        const advice = `it has no best speed between ${SLOWEST} and ${FASTEST}, so give ${remedy}`;
        throw new InputError(`${this.field}.power`, this.parameters[0], advice);
      }
      speed = next;
      least = Math.min(least, value);
    }
  }

  /** For convex P the cost only rises away from the best speed. If it dips, the search may be lost. */
  private requireRisingCost(timeWeight: number, best: OperatingPoint, direction: 1 | -1): void {
    // Unguarded, since P may be undefined at speeds that the answer does not depend on.
    const power = this.parameters[0] as OfSpeed;
    let previous = (timeWeight + best.power) / best.speed;
    for (const factor of SAMPLES) {
      const speed = this.clamp(best.speed * factor ** direction);
      const cost = (timeWeight + power(speed)) / speed;
      if (cost >= timeWeight / speed && cost * (1 + NOISE) < previous) {
        const advice = `it is not convex near speed ${Number(speed.toPrecision(3))}, so give its speeds as a table of points`;
        throw new InputError(`${this.field}.power`, power, advice);
      }
      previous = cost;
    }
  }

  /** Five-point differences, with a step that keeps inside the speed bounds. */
  private estimateSlope(s: number): number {
    const h = Math.min(2e-4 * s, (s - this.minSpeed) / 3, (this.maxSpeed - s) / 3);
    const { P } = this;
    return (8 * (P(s + h) - P(s - h)) - (P(s + 2 * h) - P(s - 2 * h))) / (12 * h);
  }
}

function guarded(field: string, f: unknown, least: number): OfSpeed {
  if (typeof f !== "function") throw new InputError(field, f, "it must be a function of speed");
  return (speed) => {
    const value: unknown = f(speed);
    if (typeof value === "number" && value >= least) return value;
    const allowed = least === 0 ? "a number, 0 or more," : "a number";
    const advice = `it must be ${allowed} at every speed from minSpeed to maxSpeed`;
    throw new InputError(`${field}(${speed})`, value, advice);
  };
}
