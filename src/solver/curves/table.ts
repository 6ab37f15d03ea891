import type { Curve, OperatingPoint } from "./curve.js";
import { finiteResult, InputError, nonNegative, positive, record } from "../../input.js";
import { lastWhere } from "../numeric/search.js";

/** A finite list of operating points. Only those on a convex hull are ever chosen. */
export class TableCurve implements Curve {
  /** Every point, by ascending speed and then power. */
  readonly points: OperatingPoint[];
  /** The lower-left hull of (1/s, P/s), from the least energy per unit of work to the fastest. */
  readonly hull: OperatingPoint[] = [];
  readonly minSpeed: number;
  readonly maxSpeed: number;
  readonly parameters: readonly unknown[];
  /** hull[i] is the best point for a time weight above timeWeights[i], up to the next. */
  private readonly timeWeights: number[] = [];

  constructor(field: string, points: unknown) {
    if (!Array.isArray(points) || points.length === 0) {
      throw new InputError(field, points, "it must list at least one { speed, power }");
    }
    this.points = Array.from(points, (point, i) => checkPoint(`${field}[${i}]`, point));
    this.points.sort((a, b) => a.speed - b.speed || a.power - b.power);
    this.minSpeed = this.points[0].speed;
    this.maxSpeed = this.points[this.points.length - 1].speed;
    this.parameters = ["table", ...this.points.flatMap(({ speed, power }) => [speed, power])];
    for (const point of this.points) this.extendHull(point);
  }

  power(speed: number): number | undefined {
    return this.points.find((point) => point.speed === speed)?.power;
  }

  best(timeWeight: number): OperatingPoint {
    return this.hull[lastWhere(this.hull.length, (i) => timeWeight > this.timeWeights[i])];
  }

  leastEnergyPerWork(): number {
    return this.hull[0].power / this.hull[0].speed;
  }

  private extendHull(faster: OperatingPoint): void {
    const { hull, timeWeights } = this;
    while (hull.length > 0) {
      const slower = hull[hull.length - 1];
      if (slower.speed === faster.speed) return;
      const timeWeight = breakEvenWeight(slower, faster);
      if (timeWeight > timeWeights[timeWeights.length - 1]) {
        hull.push(faster);
        timeWeights.push(timeWeight);
        return;
      }
      // The faster point overtakes the slower one before the slower one ever leads.
      hull.pop();
      timeWeights.pop();
    }
    hull.push(faster);
    timeWeights.push(0);
  }
}

/** The points of a table that are best for some k and beta, from the slowest to the fastest. */
export function efficientPoints(points: readonly OperatingPoint[]): OperatingPoint[] {
  return new TableCurve("points", points).hull;
}

function breakEvenWeight(slower: OperatingPoint, faster: OperatingPoint): number {
  const [less, more] = [slower.power / slower.speed, faster.power / faster.speed];
  // A saving that is only rounding is no reason to go slower.
  if (more <= less * (1 + 4 * Number.EPSILON)) return 0;
  return (more - less) / (1 / slower.speed - 1 / faster.speed);
}

function checkPoint(field: string, point: unknown): OperatingPoint {
  const fields = record(field, point, ["speed", "power"]);
  const speed = positive(`${field}.speed`, fields.speed);
  const power = nonNegative(`${field}.power`, fields.power);
  finiteResult(`${field}.power / speed`, (1 + power) / speed);
  return { speed, power };
}
