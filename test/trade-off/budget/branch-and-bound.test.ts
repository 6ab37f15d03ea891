// The search alone, with no good schedule to start from, so that it must find each answer itself.

import { expect, test } from "vitest";
import { seededRandom } from "../../../src/course/toolkit/random.js";
import { totalsOf } from "../../../src/solver/pairing.js";
import { checkInstance } from "../../../src/solver/problem.js";
import { branchAndBound } from "../../../src/trade-off/budget/branch-and-bound.js";
import { kindsOf } from "../../../src/trade-off/budget/choices.js";
import { Endings } from "../../../src/trade-off/budget/endings.js";
import { PartialSchedule } from "../../../src/trade-off/budget/partial-schedule.js";
import { SearchLimit } from "../../../src/trade-off/budget/search-limit.js";
import { efficientTotals, leastTime } from "./every-schedule.js";
import { expectClose, sweep, tableOf } from "../../solver/problems.js";

function expectFound(instance, budget, time) {
  const problem = { ...checkInstance(instance), budget };
  const { best, isFinished } = branchAndBound(problem, 1, 1e6, new SearchLimit());
  expect(isFinished).toBe(true);
  expectClose(totalsOf(problem.work, best).totalCompletionTime, time, 2e-9);
}

const slow = tableOf(
  [
    [1, 1],
    [2, 5],
    [4, 30],
  ],
  2,
);
const fast = tableOf([
  [3, 11],
  [5, 60],
]);

test.each([[[9, 7, 4, 2]], [[5, 5, 2, 2]], [[3, 3, 3, 3, 3]], [[7, 6, 6, 6, 1]]])(
  "the search finds every efficient schedule of %j on tables",
  (jobs) => {
    const instance = { jobs, machines: [slow, fast] };
    for (const { energy, time } of efficientTotals(instance)) expectFound(instance, energy, time);
  },
);

const frugal = { alpha: 2, maxSpeed: 1 };
const hungry = { alpha: 3, coefficient: 0.1, staticPower: 8 };
test.each([
  [
    [5, 3, 2],
    [frugal, hungry],
  ],
  [
    [2, 2, 2],
    [frugal, hungry],
  ],
  [
    [3, 3, 1],
    [
      hungry,
      tableOf([
        [1, 1],
        [6, 40],
      ]),
      frugal,
    ],
  ],
])("the search finds the best plan of %j across the jumps between curves", (jobs, machines) => {
  const total = jobs.reduce((a, b) => a + b);
  for (const budget of sweep(1.1 * total, 4 * total, 5)) {
    expectFound({ jobs, machines }, budget, leastTime({ jobs, machines }, budget));
  }
});

test("a branch's cost is the least cost of the schedules that take it", () => {
  const { work, groups } = checkInstance({ jobs: [9, 7, 7, 2], machines: [slow, fast, hungry] });
  let partial = new PartialSchedule(work, kindsOf(groups, 4), new SearchLimit());
  while (partial.fixed.length < 4) {
    const branches = partial.branches(0.3, Infinity);
    const costs = branches.map(({ cost }) => cost);
    expect(costs).toEqual(costs.toSorted((a, b) => a - b));
    for (const branch of branches) expectClose(branch.cost, partial.with(branch).leastCost(0.3));
    expect(partial.branches(0.3, costs[2])).toEqual(branches.filter(({ cost }) => cost < costs[2]));
    partial = partial.with(branches[2]);
  }
});

test("the endings of an empty schedule are all the efficient schedules", () => {
  const instance = { jobs: [9, 7, 4, 2], machines: [slow, fast] };
  const { work, groups } = checkInstance(instance);
  const kinds = kindsOf(groups, 4);
  const limit = new SearchLimit();
  const endings = new Endings(work, kinds, 1, Infinity, limit);
  expect(endings.length).toBe(2);
  for (const { energy, time } of efficientTotals(instance)) {
    const finished = endings.finish(new PartialSchedule(work, kinds, limit), energy * (1 + 1e-14));
    expectClose(totalsOf(work, finished.complete(1)).totalCompletionTime, time);
  }
});

test("kinds gather like machines, as many as there are jobs, and drop only beaten points", () => {
  const table = tableOf([
    [1, 2],
    [2, 4],
    [3, 11],
    [3, 12],
    [4, 15],
    [5, 20],
  ]);
  const { groups } = checkInstance({ jobs: [], machines: [table, frugal, { ...table, count: 9 }] });
  const kinds = kindsOf(groups, 3);
  expect(kinds.map(({ machines }) => machines)).toEqual([[0, 2, 3], [1]]);
  expect(kinds[0].points.map(({ speed }) => speed)).toEqual([2, 3, 4, 5]);
});

// About twice the steps that each takes.
test.each([
  [Array(12).fill(3), 100, 500_000],
  [[9, 9, 9, 9, 4, 4, 4, 4, 4], 160, 250_000],
  [
    Array.from({ length: 8 }, seededRandom(1))
      .map((x) => 10 + x)
      .sort((a, b) => b - a),
    250,
    8_500_000,
  ],
])("the search needs few steps (%#)", (jobs, budget, steps) => {
  const instance = { jobs, machines: [slow, fast] };
  const problem = { ...checkInstance(instance), budget };
  expect(branchAndBound(problem, 1, 1e6, new SearchLimit(steps)).isFinished).toBe(true);
  expect(branchAndBound(problem, 1, 1e6, new SearchLimit(steps / 4)).isFinished).toBe(false);
});
