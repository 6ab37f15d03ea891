import { expect } from "vitest";
import { seededRandom } from "../../../src/course/toolkit/random.js";
import { evaluate, planOf } from "../../../src/solver/index.js";
import { solveWithinBudget } from "../../../src/trade-off/index.js";
import { expectClose } from "../../solver/problems.js";

/** Solves, and replays the plan, since the energy that is reported never exceeds the budget. */
export function within(instance, budget) {
  const result = solveWithinBudget(instance, budget);
  const { schedule } = result;
  const replayed = evaluate({ ...instance, beta: 1 }, planOf(schedule));
  expect(replayed.energy).toBeLessThanOrEqual(budget * (1 + 1e-13));
  expectClose(schedule.energy, replayed.energy);
  expectClose(schedule.totalCompletionTime, replayed.totalCompletionTime);
  expect(schedule.objective).toBe(schedule.totalCompletionTime);
  for (const column of ["position", "start", "completion"]) {
    expect(schedule[column]).toEqual(replayed[column]);
  }
  expect(result.lowerBound).toBeLessThanOrEqual(schedule.totalCompletionTime);
  return { ...result, time: schedule.totalCompletionTime };
}

export function expectProven(instance, budget, time) {
  const result = within(instance, budget);
  expectClose(result.time, time, 2e-9);
  expect(result.isOptimal).toBe(true);
}

export function randomWork(n, least, most, seed = 1) {
  const random = seededRandom(seed);
  return Array.from({ length: n }, () => least + (most - least) * random());
}
