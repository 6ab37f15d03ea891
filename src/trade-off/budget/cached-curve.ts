import type { Curve, OperatingPoint } from "../../solver/curves/curve.js";

/**
 * Remembers best speeds, since each may take a numerical search, and branch and bound asks for the
 * same ones many times. The limit on steps also limits the cache's size.
 */
export class CachedCurve implements Curve {
  readonly parameters: readonly unknown[];
  readonly minSpeed: number;
  readonly maxSpeed: number;
  private readonly byTimeWeight = new Map<number, OperatingPoint>();
  /** The highest time weight known to give `minSpeed`, and the lowest known to give `maxSpeed`. */
  private slowestUpTo = -Infinity;
  private fastestFrom = Infinity;

  constructor(private readonly curve: Curve) {
    this.parameters = curve.parameters;
    this.minSpeed = curve.minSpeed;
    this.maxSpeed = curve.maxSpeed;
  }

  power(speed: number): number | undefined {
    return this.curve.power(speed);
  }

  best(timeWeight: number): OperatingPoint {
    // The best speed never falls as the time weight rises, so weights past a bound share an answer.
    const key = Math.min(Math.max(timeWeight, this.slowestUpTo), this.fastestFrom);
    const known = this.byTimeWeight.get(key);
    if (known) return known;

    const point = this.curve.best(timeWeight);
    this.byTimeWeight.set(timeWeight, point);
    if (point.speed === this.minSpeed) this.slowestUpTo = timeWeight;
    if (point.speed === this.maxSpeed) this.fastestFrom = timeWeight;
    return point;
  }

  leastEnergyPerWork(): number {
    return this.curve.leastEnergyPerWork();
  }
}
