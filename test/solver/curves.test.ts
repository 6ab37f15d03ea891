import fc from "fast-check";
import { expect, test } from "vitest";
import {
  bestSpeed,
  cheapestSlots,
  edgeWeights,
  efficientPoints,
  powerAt,
  slotRate,
} from "../../src/solver/index.js";
import { beta, bounded, expectClose, jobs, squareAndCube, table } from "./problems.js";

const k = fc.integer({ min: 1, max: 50 });

test("the numerical search finds the closed form, bounds included", () => {
  const convex = bounded.filter(({ alpha }) => alpha >= 1);
  fc.assert(
    fc.property(convex, k, beta, (law, k, beta) => {
      const { alpha, staticPower, minSpeed, maxSpeed } = law;
      const curve = { power: (s) => s ** alpha + staticPower, minSpeed, maxSpeed };
      expectClose(slotRate(curve, k, beta), slotRate(law, k, beta), 1e-12);
      expectClose(bestSpeed(curve, k, beta), bestSpeed(law, k, beta), 1e-7);
    }),
  );
});

test("the hull gives the best of all a table's points", () => {
  fc.assert(
    fc.property(table, k, beta, (machine, k, beta) => {
      const rates = machine.points.map(({ speed, power }) => (k + beta * power) / speed);
      expectClose(slotRate(machine, k, beta), Math.min(...rates), 1e-12);
    }),
  );
});

test.each([
  ["a kink", { power: (s) => Math.max(s, 10 * s - 27) }, 1, 4 / 3],
  ["a wrong derivative", { power: (s) => s * s, derivative: (s) => 7 * s }, 1, 2],
  ["overflow at speed 1", { power: (s) => Math.expm1(5000 * s) }, 1, 5000 * Math.E],
  ["a barrier", { power: (s) => (s < 1 ? s / (1 - s) : Infinity) }, 1, 4],
  ["a straight line with a top speed", { power: (s) => s, maxSpeed: 4 }, 1, 1.25],
  ["one allowed speed", { power: (s) => s * s, minSpeed: 2, maxSpeed: 2 }, 1, 2.5],
  // The series of β·e^s at s ≈ √(2/β).
  ["cancellation in P", { power: (s) => Math.exp(s) - 1 }, 1e12, 1e12 + Math.sqrt(2e12)],
])("a curve with %s", (_, machine, beta, rate) => {
  expectClose(slotRate(machine, 1, beta), rate);
});

test("a curve is never called outside its bounds", () => {
  const power = (s) => (s < 2 || s > 3 ? NaN : s * s);
  const speeds = [1, 4.0001, 6.25, 8.9999, 100].map((k) =>
    bestSpeed({ power, minSpeed: 2, maxSpeed: 3 }, 1, 1 / k),
  );
  [2, Math.sqrt(4.0001), 2.5, Math.sqrt(8.9999), 3].forEach((s, i) => expectClose(speeds[i], s));
});

test("efficientPoints drops slow, wasteful and non-convex points", () => {
  const points = [
    [4, 16],
    [1, 3],
    [2, 2],
    [3, 11],
    [4, 20],
  ].map(([speed, power]) => ({ speed, power }));
  expect(efficientPoints(points).map(({ speed }) => speed)).toEqual([2, 4]);
  expect(powerAt({ points }, 4)).toBe(16);
});

test("the edge weights are work times rate, and the cheapest slots are the least rates", () => {
  const problem = { jobs, machines: squareAndCube, beta: 1 };
  const { slots, weights } = edgeWeights(problem);
  const rates = slots.map(({ machine, position }) => slotRate(squareAndCube[machine], position, 1));
  weights.forEach((row, j) => row.forEach((weight, v) => expectClose(weight, jobs[j] * rates[v])));
  expect(cheapestSlots(problem).map(({ rate }) => rate)).toEqual(
    rates.sort((a, b) => a - b).slice(0, 5),
  );
});
