import { speedBounds, type Curve, type OperatingPoint } from "./curve.js";
import { InputError, nonNegative, positive } from "../../input.js";

/** P(s) = coefficient · s^alpha + staticPower, for which equation (2) has a closed form. */
export class PowerLaw implements Curve {
  readonly alpha: number;
  readonly coefficient: number;
  readonly staticPower: number;
  readonly minSpeed: number;
  readonly maxSpeed: number;
  readonly parameters: readonly number[];
  private readonly slowest: OperatingPoint;
  private readonly fastest: OperatingPoint;

  constructor(field: string, machine: Record<string, unknown>) {
    const { alpha, coefficient = 1, staticPower = 0 } = machine;
    const [min, max] = speedBounds(field, machine);
    this.alpha = positive(`${field}.alpha`, alpha);
    this.coefficient = positive(`${field}.coefficient`, coefficient);
    this.staticPower = nonNegative(`${field}.staticPower`, staticPower);
    if (this.alpha <= 1 && max === Infinity) {
      const advice = "faster is then always better, so give an alpha above 1 or a maxSpeed";
      throw new InputError(`${field}.alpha`, alpha, advice, { kind: "needs-top-speed" });
    }
    this.minSpeed = min;
    this.maxSpeed = max;
    this.parameters = [this.alpha, this.coefficient, this.staticPower, min, max];
    this.slowest = { speed: min, power: this.formula(min) };
    this.fastest = { speed: max, power: this.formula(max) };
  }

  /** True for c · s^alpha alone, with no static power and no bounds. */
  get isPure(): boolean {
    return this.staticPower === 0 && this.minSpeed === 0 && this.maxSpeed === Infinity;
  }

  power(speed: number): number | undefined {
    return speed >= this.minSpeed && speed <= this.maxSpeed ? this.formula(speed) : undefined;
  }

  // #region best
  /** Equation (2), with timeWeight = k / beta. */
  best(timeWeight: number): OperatingPoint {
    if (this.alpha <= 1) return this.fastest;
    // Here s·P′ − P = (alpha − 1) · c·s^alpha − staticPower, so (2) gives c·s^alpha directly.
    const dynamicPower = (timeWeight + this.staticPower) / (this.alpha - 1);
    const speed = root(dynamicPower / this.coefficient, this.alpha);
    if (speed <= this.minSpeed) return this.slowest;
    if (speed >= this.maxSpeed) return this.fastest;
    return { speed, power: dynamicPower + this.staticPower };
  }
  // #endregion best

  leastEnergyPerWork(): number {
    const { speed, power } = this.best(0);
    return speed === 0 ? 0 : power / speed;
  }

  private formula(speed: number): number {
    return this.coefficient * speed ** this.alpha + this.staticPower;
  }
}

// Exact on perfect squares and cubes, and faster than x ** (1 / degree) on the rest.
function root(x: number, degree: number): number {
  if (degree === 2) return Math.sqrt(x);
  return degree === 3 ? Math.cbrt(x) : Math.exp(Math.log(x) / degree);
}
