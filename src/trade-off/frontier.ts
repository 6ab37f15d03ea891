import { TableCurve } from "../solver/curves/table.js";
import { InputError, positive, record, wholeNumber } from "../input.js";
import { sortByDecreasingWork } from "../solver/numeric/sort.js";
import { totalsOf } from "../solver/pairing.js";
import { checkInstance, type Instance } from "../solver/problem.js";
import { objectiveOf, type Totals } from "../solver/schedule.js";
import { takeCheapestSlots } from "../solver/slots.js";
import { rangeForCurves, rangeForTables } from "./beta-range.js";
import { breakEvenBeta } from "./budget/crossing.js";
import {
  refine,
  seemsToExceed,
  splitter,
  type FrontierPoint,
  type Interval,
} from "./refinement.js";
import { ROUNDING } from "./rounding.js";

export interface FrontierOptions {
  /** The range of beta. By default it covers every corner for tables, and else follows the powers. */
  minBeta?: number;
  maxBeta?: number;
  /**
   * At every beta in the range, some returned point costs at most 1 + tolerance times the optimum.
   * Default 0.001, except that when all machines are tables the default is to find every corner.
   */
  tolerance?: number;
  /** Stop at this many points, for a quick sketch. That gives up the guarantees above. */
  maxPoints?: number;
}

const DEFAULT_TOLERANCE = 1e-3;

/**
 * The trade-off between total completion time and energy, by ascending beta, for any machines.
 * A frontier with too many points to find is refused at once: give it a larger `tolerance`.
 *
 * @example
 * const points = [{ speed: 1, power: 1 }, { speed: 2, power: 4 }];
 * frontier({ jobs: [2, 1], machines: [{ points }] }).map((p) => p.energy); // [6, 4, 3]
 */
export function frontier(instance: Instance, options: FrontierOptions = {}): FrontierPoint[] {
  const { work, groups } = checkInstance(instance);
  const n = work.length;
  const tables = groups.map(({ curve }) => curve).filter((curve) => curve instanceof TableCurve);
  const allTables = tables.length === groups.length;
  const range = allTables ? rangeForTables(tables, n) : rangeForCurves(groups, n);
  const { minBeta, maxBeta, tolerance, maxPoints } = checkOptions(options, range);
  const wantsEveryCorner = allTables && options.tolerance === undefined;
  const sortedWork = sortByDecreasingWork(work).work;

  // The estimate of the size and the real search share their solves.
  const solved = new Map<number, FrontierPoint>();
  const pointAt = (beta: number): FrontierPoint => {
    const point = solved.get(beta) ?? {
      beta,
      ...totalsOf(sortedWork, takeCheapestSlots(groups, beta, n)),
    };
    solved.set(beta, point);
    return point;
  };
  const whole: Interval = [pointAt(minBeta), pointAt(maxBeta)];
  const split = splitter(pointAt, wantsEveryCorner ? 0 : tolerance);

  // Finding every corner takes two solves each: one more shows that no corner lies beside it.
  const maxSolves = Math.min(1e6, 1e9 / (n + groups.length));
  const limit = Math.ceil(maxSolves * (wantsEveryCorner ? 0.6 : 1.2));
  // A small sample settles the clear cases, which matters when each solve is slow.
  const isTooLarge = (): boolean =>
    seemsToExceed(whole, split, 16 * limit, 4) || seemsToExceed(whole, split, limit, 256);
  if (maxPoints === Infinity && isTooLarge()) throw tooLarge(n, limit, wantsEveryCorner);

  const points = refine(whole, split, maxPoints);
  if (!allTables) return points.length === 2 && isSame(...whole) ? [whole[0]] : points;
  const corners = cornersOf(points);
  const isComplete = wantsEveryCorner && points.length < maxPoints;
  return isComplete ? centred(corners, minBeta, maxBeta) : corners;
}

function tooLarge(n: number, limit: number, wantsEveryCorner: boolean): InputError {
  const remedy = wantsEveryCorner
    ? `a tolerance, such as ${DEFAULT_TOLERANCE}`
    : "a larger tolerance";
  const size = `this frontier would have some ${Number(limit.toPrecision(2))} points or more`;
  const advice = `${size}, so give ${remedy}, or narrow minBeta and maxBeta, or set maxPoints`;
  return new InputError("jobs.length", n, advice);
}

function isSame(a: Totals, b: Totals): boolean {
  return a.energy === b.energy && a.totalCompletionTime === b.totalCompletionTime;
}

/** Where schedules tie, a solve can land inside an edge, or on a point that another beats. Drops those. */
function cornersOf(points: FrontierPoint[]): FrontierPoint[] {
  const corners: FrontierPoint[] = [];
  for (const point of points) {
    if (corners.length > 0 && point.energy >= corners[corners.length - 1].energy * (1 - ROUNDING))
      continue;
    while (corners.length > 0) {
      const last = corners[corners.length - 1];
      const beta = corners.length > 1 ? breakEvenBeta(corners[corners.length - 2], point) : 0;
      if (objectiveOf(last, beta) < objectiveOf(point, beta) * (1 - ROUNDING)) break;
      corners.pop();
    }
    corners.push(point);
  }
  return corners;
}

/** Gives each corner a beta well inside its own range, so that `solve` there returns that corner. */
function centred(corners: FrontierPoint[], minBeta: number, maxBeta: number): FrontierPoint[] {
  const edges = corners.slice(1).map((corner, i) => breakEvenBeta(corners[i], corner));
  const ends = [(edges[0] ?? 1) / 4, ...edges, (edges.at(-1) ?? 1) * 4];
  return corners.map((corner, i) => {
    const middle = Math.sqrt(ends[i]) * Math.sqrt(ends[i + 1]);
    return { ...corner, beta: Math.min(Math.max(middle, minBeta), maxBeta) };
  });
}

function checkOptions(options: unknown, [low, high]: [number, number]): Required<FrontierOptions> {
  const given = record("options", options, ["minBeta", "maxBeta", "tolerance", "maxPoints"]);
  const optional = (key: string): number | undefined =>
    given[key] === undefined ? undefined : positive(key, given[key]);
  const [min, max, tolerance = DEFAULT_TOLERANCE] = ["minBeta", "maxBeta", "tolerance"].map(
    optional,
  );
  // A default bound gives way to a given one on its wrong side.
  const minBeta = min ?? (max !== undefined && max <= low ? max / 1e3 : low);
  const maxBeta = max ?? (min !== undefined && min >= high ? min * 1e3 : high);
  if (minBeta > maxBeta) throw new InputError("minBeta", min, `it must not exceed maxBeta, ${max}`);
  if (tolerance < 1e-10) throw new InputError("tolerance", tolerance, "it must be 1e-10 or more");
  const maxPoints =
    given.maxPoints === undefined ? Infinity : wholeNumber("maxPoints", given.maxPoints, 2);
  return { minBeta, maxBeta, tolerance, maxPoints };
}
