import type { Group } from "../../solver/curves/machine.js";
import { TableCurve } from "../../solver/curves/table.js";
import { totalsOf } from "../../solver/pairing.js";
import type { Slots } from "../../solver/slots.js";
import { kindsOf } from "./choices.js";
import { Crossing, energyLimit } from "./crossing.js";
import { Endings } from "./endings.js";
import { PartialSchedule } from "./partial-schedule.js";
import { PROOF_TOLERANCE } from "../rounding.js";
import { LimitReached, type SearchLimit } from "./search-limit.js";
import { blendIfSamePlaces, type BudgetProblem } from "./tuning.js";

/** Listing endings pays only in a long search, and only if they hold half of the jobs or so. */
const NODES_BEFORE_ENDINGS = 1000;
const MAX_JOBS_FOR_ENDINGS = 8;

export interface SearchResult {
  /** The quickest slots found within the budget, if any beat the time given. */
  best?: Slots;
  /** False if the search stopped at its limit. */
  isFinished: boolean;
}

/**
 * Places the jobs one by one, largest first, in every way that could beat `timeToBeat`. Each
 * partial schedule has a lower bound, found by a search over beta just as the whole problem's is,
 * and is dropped once that bound reaches the best time known.
 */
export function branchAndBound(
  { work, groups, budget }: BudgetProblem,
  firstBeta: number,
  timeToBeat: number,
  limit: SearchLimit,
): SearchResult {
  const n = work.length;
  const kinds = kindsOf(groups, n);
  const root = new PartialSchedule(work, kinds, limit);
  const mayListEndings = n <= MAX_JOBS_FOR_ENDINGS && kinds.every(({ points }) => points);
  let endings: Endings | undefined;
  let best: Slots | undefined;
  let target = timeToBeat / (1 + PROOF_TOLERANCE);
  let nodes = 0;

  function consider(slots: Slots): void {
    const { totalCompletionTime, energy } = totalsOf(work, slots);
    if (energy > energyLimit(budget) || totalCompletionTime >= target) return;
    best = slots;
    target = totalCompletionTime / (1 + PROOF_TOLERANCE);
  }

  function explore(partial: PartialSchedule, from: number): void {
    nodes++;
    const slotsAt = (beta: number): Slots => partial.complete(beta);
    const { over, within, beta, bound } = new Crossing(
      work,
      budget,
      slotsAt,
      from,
      target,
    ).raiseBound();
    if (!within || bound >= target) return;
    consider(blendIfSamePlaces({ work, groups: kinds, budget }, within, over));
    const hasWorkLeft = work[partial.fixed.length] > 0;
    if (bound >= target || !hasWorkLeft) return;

    if (mayListEndings && !endings && nodes > NODES_BEFORE_ENDINGS) {
      const gap = target + firstBeta * budget - root.leastCost(firstBeta);
      endings = new Endings(work, kinds, firstBeta, gap, limit);
    }
    if (endings && n - partial.fixed.length <= endings.length) {
      consider(endings.finish(partial, energyLimit(budget)).complete(beta));
      return;
    }
    const branches = partial.branches(beta, target + beta * budget);
    for (const branch of branches) {
      if (branch.cost >= target + beta * budget) break;
      if (partial.admits(branch)) explore(partial.with(branch), beta);
    }
    limit.release(branches.length);
  }

  let isFinished = true;
  try {
    countTables(groups, limit);
    explore(root, firstBeta);
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    isFinished = false;
  }
  const originalNumber = (i: number): number => kinds[Math.floor(i / n)].machines[i % n];
  return { best: best && { ...best, machine: best.machine.map(originalNumber) }, isFinished };
}

/** Large tables have used time and memory before the search starts, which leaves less for it. */
function countTables(groups: Group[], limit: SearchLimit): void {
  const tablePoints = groups.reduce(
    (total, { curve }) => total + (curve instanceof TableCurve ? curve.points.length : 0),
    0,
  );
  limit.spend("tablePoint", tablePoints);
  // Each point is held as given, as checked, and in its kind's key.
  limit.store(3 * tablePoints);
}
