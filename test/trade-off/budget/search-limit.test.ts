// Each kind of work must count towards the limit, or some input could escape it.

import { expect, test } from "vitest";
import { groupMachines } from "../../../src/solver/curves/machine.js";
import { totalsOf } from "../../../src/solver/pairing.js";
import { checkInstance } from "../../../src/solver/problem.js";
import { branchAndBound } from "../../../src/trade-off/budget/branch-and-bound.js";
import { kindsOf } from "../../../src/trade-off/budget/choices.js";
import { Endings } from "../../../src/trade-off/budget/endings.js";
import { PartialSchedule } from "../../../src/trade-off/budget/partial-schedule.js";
import {
  LimitReached,
  SearchLimit,
  withCountedCalls,
} from "../../../src/trade-off/budget/search-limit.js";
import { squareAndCube, tableOf } from "../../solver/problems.js";

function search(jobs, machines, budget, limit) {
  const instance = checkInstance({ jobs, machines: withCountedCalls(machines, limit) });
  const { best, isFinished } = branchAndBound({ ...instance, budget }, 1, 1e6, limit);
  return { isFinished, totals: best && totalsOf(instance.work, best) };
}

const onLine = (size) =>
  tableOf(
    Array.from({ length: size }, (_, i) => [1 + i, 1 + 7 * i]),
    8,
  );
const eightJobs = [97.1, 83.7, 71.3, 59.9, 41.3, 29.3, 17.9, 5.3].map(Math.sqrt);

test.each([
  ["jobs", [1, ...Array(999).fill(0)], squareAndCube],
  [
    "kinds of machine",
    [1],
    [
      ...squareAndCube,
      ...Array.from({ length: 500 }, (_, i) => ({ alpha: 2, coefficient: 9 + i })),
    ],
  ],
  [
    "points of a table",
    [1],
    [...squareAndCube, tableOf(Array.from({ length: 500 }, (_, i) => [1 + i, 9 * (1 + i) ** 2]))],
  ],
  ["calls of a function", [1], [{ power: (s) => s ** 2 }, { power: (s) => s ** 3 }]],
])("the same search takes more steps with more %s", (_, jobs, machines) => {
  expect(search([1], squareAndCube, 1, new SearchLimit(100_000)).isFinished).toBe(true);
  expect(search(jobs, machines, 1, new SearchLimit(100_000)).isFinished).toBe(false);
  expect(search(jobs, machines, 1, new SearchLimit()).isFinished).toBe(true);
});

test("a search that stops keeps the best schedule so far, and repeats exactly", () => {
  const run = (steps) => search(eightJobs, [onLine(12)], 250, new SearchLimit(steps));
  const [short, long] = [run(1e5), run(2e6)];
  expect([short.isFinished, long.isFinished]).toEqual([false, false]);
  expect(long.totals.energy).toBeLessThanOrEqual(250);
  expect(long.totals.totalCompletionTime).toBeLessThan(short.totals.totalCompletionTime);
  expect(run(2e6)).toEqual(long);
});

test("branches count as stored only while the search is among them", () => {
  const run = (stored) =>
    search(eightJobs.slice(0, 4), [onLine(5)], 150, new SearchLimit(Infinity, stored));
  // The table counts for 15, and each of four jobs has at most 5 branches.
  expect(run(35).isFinished).toBe(true);
  expect(run(20).isFinished).toBe(false);
});

test("endings count as stored", () => {
  const { work, groups } = checkInstance({ jobs: eightJobs.slice(0, 4), machines: [onLine(5)] });
  const kinds = kindsOf(groups, 4);
  const finish = (limit) =>
    new Endings(work, kinds, 1, Infinity, limit).finish(
      new PartialSchedule(work, kinds, limit),
      150,
    );
  // On a line no ending beats another, so the lists hold 5 + 25 + 125 + 625.
  expect(finish(new SearchLimit(Infinity, 800)).fixed).toHaveLength(4);
  expect(() => finish(new SearchLimit(Infinity, 700))).toThrow(LimitReached);
});

test("counting calls keeps identical machines identical, and their bounds", () => {
  const machine = { power: (s) => s * s, derivative: (s) => 2 * s, minSpeed: 1, maxSpeed: 2 };
  const machines = withCountedCalls([machine, { ...machine, count: 2 }], new SearchLimit());
  expect(groupMachines(machines)).toMatchObject([
    { count: 3, curve: { minSpeed: 1, maxSpeed: 2 } },
  ]);
});
