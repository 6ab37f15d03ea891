// Where they can, the expected values come from the solver or a search, not from the solution's formula.

import {
  bestSpeed,
  evaluate,
  slotRate,
  solve,
  solveWithinBudget,
  type FrontierPoint,
  type OperatingPoint,
} from "../solver/index.js";
import { bracketRoot, minimise } from "../solver/search.js";
import { defineCheck, isClose } from "./check.js";
import { permutations } from "./permutations.js";

type Pick = (from: number, to: number) => number;

const list = <Item>(length: number, item: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, i) => item(i));
const someWork = (pick: Pick, n: number): number[] => list(n, () => pick(1, 9));
const someAlpha = (pick: Pick, size: number): number => (size < 3 ? pick(2, 3) : pick(3, 8) / 2);
const someBeta = (pick: Pick, size: number): number => (size === 1 ? 1 : 2 ** pick(-2, 2));
const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const cheapest = <Item>(items: Item[], cost: (item: Item) => number): Item =>
  items.reduce((best, item) => (cost(item) < cost(best) ? item : best));
const areDistinctIndices = (values: number[], length: number, below: number): boolean =>
  values.length === length &&
  new Set(values).size === length &&
  values.every((v) => Number.isInteger(v) && v >= 0 && v < below);

function inListedOrder(
  jobs: number[],
  speed: number,
  alpha: number,
  beta: number,
): ReturnType<typeof evaluate> {
  return evaluate({ jobs, machines: [{ alpha }], beta }, [jobs.map((_, job) => ({ job, speed }))]);
}

function completions(order: number[], durations: number[], releases: number[] = []): number[] {
  let clock = 0;
  return Array.from(order, (job) => (clock = Math.max(clock, releases[job] ?? 0) + durations[job]));
}

const pairingCost = (slots: number[], work: number[], rates: number[]): number =>
  sum(work.map((w, j) => w * rates[slots[j]]));
const weightedCost = (order: number[], durations: number[], weights: number[]): number =>
  sum(completions(order, durations).map((time, i) => time * weights[order[i]]));
const rateOf = ({ speed, power }: OperatingPoint, k: number, beta: number): number =>
  (k + beta * power) / speed;

/** The checks of the course's code exercises, by the name of the function that each asks for. */
export const check = {
  // Lesson 1
  totalCompletionTime: defineCheck({
    input: (pick, size): [durations: number[]] => [someWork(pick, size)],
    expected: (durations) => inListedOrder(durations, 1, 2, 1).totalCompletionTime,
  }),
  bestCommonSpeed: defineCheck({
    input: (pick, size): [jobs: number[], alpha: number, beta: number] => [
      someWork(pick, size),
      someAlpha(pick, size),
      someBeta(pick, size),
    ],
    expected: (jobs, alpha, beta) =>
      minimise((s) => inListedOrder(jobs, s, alpha, beta).objective, 0.01, 100),
  }),

  // Lesson 2
  edgeWeight: defineCheck({
    input: (pick, size): [w: number, k: number, alpha: number, beta: number] => [
      pick(1, 9),
      pick(1, size),
      someAlpha(pick, size),
      someBeta(pick, size),
    ],
    expected: (w, k, alpha, beta) => w * slotRate({ alpha }, k, beta),
  }),
  closeGaps: defineCheck({
    input(pick, size): [slots: { machine: number; k: number }[]] {
      const free = list(4 * size, (v) => ({ machine: v % 2, k: 1 + (v >> 1) }));
      return [list(size, () => free.splice(pick(0, free.length - 1), 1)[0])];
    },
    expected: (slots) =>
      slots.map(
        ({ machine, k }) =>
          slots.filter((other) => other.machine === machine && other.k <= k).length,
      ),
  }),

  // Lesson 3
  pairUp: defineCheck({
    input: (pick, size): [work: number[], rates: number[]] => [
      someWork(pick, Math.min(size, 4)),
      list(size + (size < 6 ? 1 : 0), () => pick(1, 12)),
    ],
    expected: (work, rates) =>
      cheapest(permutations([...rates.keys()]), (slots) => pairingCost(slots, work, rates)).slice(
        0,
        work.length,
      ),
    accepts: (actual: number[], expected: number[], work, rates) =>
      areDistinctIndices(actual, work.length, rates.length) &&
      isClose(pairingCost(actual, work, rates), pairingCost(expected, work, rates)),
  }),
  optimumOnSquares: defineCheck({
    input: (pick, size): [jobs: number[], m: number, beta: number] => [
      list(size, () => pick(1, 12)),
      pick(1, 3),
      someBeta(pick, size),
    ],
    expected: (jobs, count, beta) =>
      solve({ jobs, machines: [{ alpha: 2, count }], beta }).objective,
  }),

  // Lesson 4
  totalsAt: defineCheck({
    input: (pick, size): [timeAtOne: number, alpha: number, beta: number] => [
      pick(1, 9),
      someAlpha(pick, size),
      someBeta(pick, size),
    ],
    expected(timeAtOne, alpha, beta) {
      const jobs = [timeAtOne * bestSpeed({ alpha }, 1, 1)];
      const { totalCompletionTime, energy } = solve({ jobs, machines: [{ alpha }], beta });
      return { time: totalCompletionTime, energy };
    },
  }),
  leastTimeWithin: defineCheck({
    input: (pick, size): [jobs: number[], m: number, alpha: number, budget: number] => [
      someWork(pick, size),
      pick(1, 3),
      someAlpha(pick, size),
      pick(1, 9 * size),
    ],
    expected: (jobs, count, alpha, budget) =>
      solveWithinBudget({ jobs, machines: [{ alpha, count }] }, budget).lowerBound,
  }),

  // Lesson 5
  crossingBeta: defineCheck({
    input(pick, size): [alpha1: number, a: number, alpha2: number, b: number] {
      const alphas = size < 3 ? [2, 3] : [pick(3, 5) / 2, pick(3, 4)];
      if (size > 1 && pick(0, 1)) alphas.reverse();
      return [alphas[0], pick(1, size), alphas[1], pick(1, size)];
    },
    expected: (alpha1, a, alpha2, b) =>
      bracketRoot(
        (beta) =>
          (alpha2 - alpha1) *
          (slotRate({ alpha: alpha1 }, a, beta) - slotRate({ alpha: alpha2 }, b, beta)),
        1e-30,
        1e30,
        1e-12,
      )[0],
  }),
  timeBound: defineCheck({
    input(pick, size): [points: FrontierPoint[], budget: number] {
      // The optima of one job on P = s³, at prices that make the speeds whole numbers.
      const work = pick(1, 4);
      const speeds = list(size, (i) => 3 * (size - i) - pick(0, 2));
      const points = speeds.map((speed) => ({
        beta: 1 / (2 * speed ** 3),
        totalCompletionTime: work / speed,
        energy: work * speed ** 2,
      }));
      return [points, pick(1, points[0].energy)];
    },
    expected: (points, budget) =>
      Math.max(...points.map((p) => p.totalCompletionTime + p.beta * (p.energy - budget))),
  }),

  // Lesson 6
  criticalSpeed: defineCheck({
    input: (pick, size): [alpha: number, c: number, g: number] => [
      someAlpha(pick, size),
      pick(1, size),
      pick(1, 9),
    ],
    expected: (alpha, coefficient, staticPower) =>
      bestSpeed({ alpha, coefficient, staticPower }, 1, 1e15),
  }),
  bestPoint: defineCheck({
    input: (pick, size): [points: OperatingPoint[], k: number, beta: number] => [
      list(size, (i) => ({ speed: 1 + ((i * 5) % 7), power: pick(1, 20) })),
      pick(1, 9),
      someBeta(pick, size),
    ],
    expected: (points, k, beta) => cheapest(points, (point) => rateOf(point, k, beta)),
    accepts: (actual: OperatingPoint, expected: OperatingPoint, points, k, beta) =>
      points.some((point) => isClose(actual, point)) &&
      isClose(rateOf(actual, k, beta), rateOf(expected, k, beta)),
  }),

  // Lesson 7
  countPlans: defineCheck({
    input: (pick, size): [n: number, m: number] => [size, pick(1, 4)],
    expected: (n, m) => list(n, (j) => m + j).reduce((a, b) => a * b),
  }),
  growthExponent: defineCheck({
    input: (pick, size): [sizes: number[], times: number[]] => [
      list(size + 1, (i) => 10 ** (i + 1)),
      list(size + 1, (i) => pick(1, 9) * 30 ** i),
    ],
    expected(sizes, times) {
      // The least-squares slope is also the mean of the slopes of all pairs, weighted by Δx².
      const pairs = sizes.flatMap((_, i) =>
        sizes.map((__, j) => [Math.log(sizes[i] / sizes[j]), Math.log(times[i] / times[j])]),
      );
      return sum(pairs.map(([dx, dy]) => dx * dy)) / sum(pairs.map(([dx]) => dx * dx));
    },
  }),

  // Lesson 8
  weightedOrder: defineCheck({
    input: (pick, size): [durations: number[], weights: number[]] => [
      someWork(pick, size),
      someWork(pick, size),
    ],
    expected: (durations, weights) =>
      cheapest(permutations([...durations.keys()]), (order) =>
        weightedCost(order, durations, weights),
      ),
    accepts: (actual: number[], expected: number[], durations, weights) =>
      areDistinctIndices(actual, durations.length, durations.length) &&
      isClose(weightedCost(actual, durations, weights), weightedCost(expected, durations, weights)),
  }),
  bestWithReleases: defineCheck({
    input: (pick, size): [durations: number[], releases: number[]] => [
      someWork(pick, size),
      list(size, () => pick(0, 2 * size)),
    ],
    expected: (durations, releases) =>
      Math.min(
        ...permutations([...durations.keys()]).map((order) =>
          sum(completions(order, durations, releases)),
        ),
      ),
  }),
};
