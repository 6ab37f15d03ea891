import type { Curve, OperatingPoint } from "../../solver/curves/curve.js";

/**
 * A curve that remembers its best speeds. On a function each takes a numerical search, and branch
 * and bound asks for the same ones many times. The limit on steps also limits the cache's size.
 */
export class CachedCurve implements Curve {
  readonly parameters: readonly unknown[];
  readonly minSpeed: number;
  readonly maxSpeed: number;
  private readonly byPrice = new Map<number, OperatingPoint>();
  /** The highest price known to give `minSpeed`, and the lowest known to give `maxSpeed`. */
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

  best(price: number): OperatingPoint {
    // The best speed never falls as the price rises, so all prices past a bound share one answer.
    const key = Math.min(Math.max(price, this.slowestUpTo), this.fastestFrom);
    const known = this.byPrice.get(key);
    if (known) return known;

    const point = this.curve.best(price);
    this.byPrice.set(price, point);
    if (point.speed === this.minSpeed) this.slowestUpTo = price;
    if (point.speed === this.maxSpeed) this.fastestFrom = price;
    return point;
  }

  leastEnergyPerWork(): number {
    return this.curve.leastEnergyPerWork();
  }
}
