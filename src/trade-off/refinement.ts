import { objectiveOf, type Totals } from "../solver/schedule.js";
import { breakEvenBeta } from "./budget/crossing.js";
import { ROUNDING } from "./rounding.js";

/** The totals of a schedule that is optimal at this beta. */
export interface FrontierPoint extends Totals {
  beta: number;
}

/** Two neighbours among the points found so far. */
export type Interval = [left: FrontierPoint, right: FrontierPoint];

/** Gives an interval's two halves, or none if it needs no point inside. */
export type Split = (interval: Interval) => Interval[];

/**
 * The optimum F(beta) is concave, and each solved point gives a tangent to it. Between two points F
 * lies below both tangents and above the chord, and those bounds are furthest apart where the tangents
 * meet. So we solve there, unless the gap is within the tolerance.
 */
export function splitter(pointAt: (beta: number) => FrontierPoint, tolerance: number): Split {
  return ([left, right]) => {
    const beta = breakEvenBeta(left, right);
    if (!(beta > left.beta && beta < right.beta)) return [];
    const above = objectiveOf(left, beta);
    if (tolerance > 0 && above <= chord(left, right, beta) * (1 + tolerance)) return [];
    const middle = pointAt(beta);
    if (objectiveOf(middle, beta) >= above * (1 - ROUNDING)) return [];
    return [
      [left, middle],
      [middle, right],
    ];
  };
}

/** Splits breadth first, so that stopping at `maxPoints` leaves the points evenly spread. */
export function refine(whole: Interval, split: Split, maxPoints: number): FrontierPoint[] {
  const points = [...whole];
  const intervals = [whole];
  for (const interval of intervals) {
    if (points.length >= maxPoints) break;
    const halves = split(interval);
    if (halves.length > 0) points.push(halves[0][1]);
    intervals.push(...halves);
  }
  return points.sort((a, b) => a.beta - b.beta);
}

/**
 * Estimates whether `refine` would find more than `limit` points. At each depth of splitting
 * it splits an evenly spread sample, and lets each one in the sample stand for those left out.
 */
export function seemsToExceed(
  whole: Interval,
  split: Split,
  limit: number,
  sampleSize: number,
): boolean {
  let sample = [whole];
  let weight = 1;
  let points = 2;
  for (let depth = 0; sample.length > 0 && points <= limit; depth++) {
    const halves = sample.flatMap(split);
    points += (weight * halves.length) / 2;
    const size = Math.min(halves.length, sampleSize);
    const stride = halves.length / size;
    // Steps of the golden ratio keep the sample from favouring left or right halves.
    const pick = (i: number): number => Math.floor(stride * (i + (((depth + i) * 0.618) % 1)));
    sample = Array.from({ length: size }, (_, i) => halves[pick(i)]);
    weight *= stride;
  }
  return points > limit;
}

function chord(left: FrontierPoint, right: FrontierPoint, beta: number): number {
  const share = (beta - left.beta) / (right.beta - left.beta);
  return (1 - share) * objectiveOf(left, left.beta) + share * objectiveOf(right, right.beta);
}
