// Searches that run to the full limit, which takes about two seconds each.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { pixel6 } from "../../../src/course/toolkit/data/processors.js";
import { readMachines, solve } from "../../../src/index.js";
import { hardBudgets } from "../../bench/hard-budgets.js";
import { expectClose } from "../../solver/problems.js";
import { randomWork, within } from "../../trade-off/budget/budget-checks.js";

test("a search that stops says so, and repeats exactly", () => {
  const instance = { jobs: randomWork(200, 100, 101), machines: pixel6 };
  const budget = solve({ ...instance, beta: 100 }).energy * 1.01;
  const result = within(instance, budget);
  expect(result.isOptimal).toBe(false);
  expectClose(result.time, result.lowerBound, 1e-3);
  expect(within(instance, budget)).toEqual(result);
});

test("eight jobs on 32 similar servers get an answer, within 0.4% of the bound", () => {
  const text = readFileSync(new URL("32-similar-servers.csv", import.meta.url), "utf8");
  const machines = readMachines(text);
  expect(machines).toHaveLength(32);
  const { time, lowerBound } = within(
    { jobs: [31, 170, 95, 62, 140, 118, 77, 111], machines },
    1070,
  );
  // What tuning the speeds reaches with no search.
  expect(time).toBeLessThanOrEqual(726.57343);
  expectClose(lowerBound, 723.998088, 1e-8);
});

test("an unproven result can get worse with more budget, as the API page says", () => {
  const jobs = [
    999, 994, 1005, 1005, 999, 1003, 1000, 1001, 1008, 1005, 991, 1004, 1008, 1008, 997, 999,
  ];
  const [less, more] = [271.14, 271.68].map((budget) => within({ jobs, machines: pixel6 }, budget));
  expect([less.isOptimal, more.isOptimal]).toEqual([false, false]);
  expect(less.time).toBeLessThanOrEqual(2765.7);
  expect(more.time).toBeLessThanOrEqual(2787.03);
  expect(more.time).toBeGreaterThan(less.time);
  expect(more.lowerBound).toBeLessThan(less.lowerBound);
});

test.each(Object.keys(hardBudgets))("the benchmark's case stops at the limit: %s", (name) => {
  const { instance, budget } = hardBudgets[name]();
  expect(within(instance, budget).isOptimal).toBe(false);
});
