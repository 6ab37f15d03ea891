import { rangeForCurves, rangeForTables } from "./beta-range.js";
import { InputError, positive, record, wholeNumber } from "./input.js";
import { totalsOf } from "./pairing.js";
import { checkInstance, type Instance } from "./problem.js";
import { objectiveOf, type Totals } from "./schedule.js";
import { takeCheapestSlots } from "./slots.js";
import { sortByDecreasingWork } from "./sort.js";
import { Table } from "./table.js";

/** The totals of a schedule that is optimal at this beta. */
export interface FrontierPoint extends Totals {
  beta: number;
}

export interface FrontierOptions {
  minBeta?: number;
  maxBeta?: number;
  /**
   * At every beta in the range, some returned point costs at most 1 + tolerance times the optimum.
   * Default 0.001. When all machines are tables, every corner is found whatever this is.
   */
  tolerance?: number;
  /** Stop at this many points, for a quick sketch. That gives up the guarantees above. */
  maxPoints?: number;
}

/** Totals closer than this, relatively, differ by rounding alone. */
const ROUNDING = 1e-14;

/**
 * The trade-off between total completion time and energy, by ascending beta, for any machines.
 *
 * The optimum F(beta) is concave, and each solved point gives a tangent to it. Between two points
 * F lies below both tangents and above the chord, and the most doubt is where the tangents meet.
 * So it solves there next, until the doubt is within the tolerance or, for tables, gone.
 */
export function frontier(instance: Instance, options: FrontierOptions = {}): FrontierPoint[] {
  const { work, groups } = checkInstance(instance);
  const n = work.length;
  const tables = groups.map(({ curve }) => curve).filter((curve) => curve instanceof Table);
  const allTables = tables.length === groups.length;
  const defaults = allTables ? rangeForTables(tables, n) : rangeForCurves(groups, n);
  const { minBeta, maxBeta, tolerance, maxPoints } = checkOptions(options, defaults);
  const sortedWork = sortByDecreasingWork(work).work;

  const maxSolves = Math.ceil(Math.min(1e6, 1e9 / (n + groups.length)));
  let solves = 0;
  const pointAt = (beta: number): FrontierPoint => {
    if (++solves > maxSolves && maxPoints === Infinity) {
      const advice = "narrow minBeta and maxBeta, or set maxPoints";
      throw new InputError(
        "jobs.length",
        n,
        `this frontier needs over ${maxSolves} solves, so ${advice}`,
      );
    }
    return { beta, ...totalsOf(sortedWork, takeCheapestSlots(groups, beta, n)) };
  };

  const points = [pointAt(minBeta), pointAt(maxBeta)];
  const stretches = [[points[0], points[1]]];
  for (const [left, right] of stretches) {
    if (points.length >= maxPoints) break;
    const beta = meeting(left, right);
    if (!(beta > left.beta && beta < right.beta)) continue;
    const above = objectiveOf(left, beta);
    if (!allTables && above <= chord(left, right, beta) * (1 + tolerance)) continue;
    const middle = pointAt(beta);
    if (objectiveOf(middle, beta) >= above * (1 - ROUNDING)) continue;
    points.push(middle);
    stretches.push([left, middle], [middle, right]);
  }
  points.sort((a, b) => a.beta - b.beta);
  if (!allTables) return isSame(points[0], points[1]) && points.length === 2 ? [points[0]] : points;
  const corners = cornersOf(points);
  return points.length >= maxPoints ? corners : centred(corners, minBeta, maxBeta);
}

/** The beta at which two points cost the same. */
function meeting(left: Totals, right: Totals): number {
  return (right.totalCompletionTime - left.totalCompletionTime) / (left.energy - right.energy);
}

function chord(left: FrontierPoint, right: FrontierPoint, beta: number): number {
  const share = (beta - left.beta) / (right.beta - left.beta);
  return (1 - share) * objectiveOf(left, left.beta) + share * objectiveOf(right, right.beta);
}

function isSame(a: Totals, b: Totals): boolean {
  return a.energy === b.energy && a.totalCompletionTime === b.totalCompletionTime;
}

/** Where schedules tie, a solve can land inside an edge, or beside a better end. Drops those. */
function cornersOf(points: FrontierPoint[]): FrontierPoint[] {
  const corners: FrontierPoint[] = [];
  for (const point of points) {
    if (corners.length > 0 && point.energy >= corners[corners.length - 1].energy * (1 - ROUNDING))
      continue;
    while (corners.length > 0) {
      const last = corners[corners.length - 1];
      const beta = corners.length > 1 ? meeting(corners[corners.length - 2], point) : 0;
      if (objectiveOf(last, beta) < objectiveOf(point, beta) * (1 - ROUNDING)) break;
      corners.pop();
    }
    corners.push(point);
  }
  return corners;
}

/** Gives each corner a beta well inside its own range, so that `solve` there returns that corner. */
function centred(corners: FrontierPoint[], minBeta: number, maxBeta: number): FrontierPoint[] {
  const edges = corners.slice(1).map((corner, i) => meeting(corners[i], corner));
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
  const [min, max, tolerance = 1e-3] = ["minBeta", "maxBeta", "tolerance"].map(optional);
  // A default bound gives way to a given one on its wrong side.
  const minBeta = min ?? (max !== undefined && max <= low ? max / 1e3 : low);
  const maxBeta = max ?? (min !== undefined && min >= high ? min * 1e3 : high);
  if (minBeta > maxBeta) throw new InputError("minBeta", min, `it must not exceed maxBeta, ${max}`);
  if (tolerance < 1e-10) throw new InputError("tolerance", tolerance, "it must be 1e-10 or more");
  const maxPoints =
    given.maxPoints === undefined ? Infinity : wholeNumber("maxPoints", given.maxPoints, 2);
  return { minBeta, maxBeta, tolerance, maxPoints };
}
