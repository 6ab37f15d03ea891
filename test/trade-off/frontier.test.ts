import fc from "fast-check";
import { expect, test } from "vitest";
import { pixel6 } from "../../src/course/toolkit/data/processors.js";
import { solve } from "../../src/solver/index.js";
import { frontier } from "../../src/trade-off/index.js";
import { seemsToExceed } from "../../src/trade-off/refinement.js";
import { efficientTotals } from "./budget/every-schedule.js";
import {
  expectClose,
  expectRefusal,
  instances,
  jobs,
  squareAndCube,
  sweep,
  table,
  tableOf,
} from "../solver/problems.js";

const cheapest = (points, beta) =>
  Math.min(...points.map((p) => p.totalCompletionTime + beta * p.energy));
const onPhone = (n) => ({ jobs: Array.from({ length: n }, (_, j) => 1 + j), machines: pixel6 });

test("for tables it lists the corners of the hull of all schedules, and only those", () => {
  const check = (instance) => {
    const corners = frontier(instance);
    const all = efficientTotals(instance);
    const edges = corners
      .slice(1)
      .map(
        (c, i) =>
          (c.totalCompletionTime - corners[i].totalCompletionTime) / (corners[i].energy - c.energy),
      );
    // A missed corner would lie below an edge, or beyond an end.
    for (const beta of edges) {
      expectClose(cheapest(corners, beta), Math.min(...all.map((p) => p.time + beta * p.energy)));
    }
    expectClose(corners[0].totalCompletionTime, all.at(-1).time);
    expectClose(corners.at(-1).energy, all[0].energy);
    [0, ...edges].forEach((edge, i) =>
      expect(edges[i] ?? Infinity).toBeGreaterThan(edge * (1 + 1e-9)),
    );
    for (const { beta, energy } of corners)
      expectClose(solve({ ...instance, beta }).energy, energy);
  };
  fc.assert(fc.property(instances(table, 3), check), { numRuns: 100 });
});

test("for tables it matches a dense sweep on larger problems", () => {
  const check = (instance) => {
    const corners = frontier(instance);
    for (const beta of sweep(1e-6, 1e6, 200)) {
      expectClose(cheapest(corners, beta), solve({ ...instance, beta }).objective, 1e-12);
    }
  };
  fc.assert(fc.property(instances(table, 40), check), { numRuns: 40 });
});

test("for any machines it is within the tolerance at every beta", () => {
  const check = (instance, tolerance) => {
    const points = frontier(instance, { minBeta: 0.01, maxBeta: 100, tolerance });
    expect(points.map((p) => p.beta)).toEqual(points.map((p) => p.beta).sort((a, b) => a - b));
    for (const beta of sweep(0.01, 100, 150)) {
      expectClose(cheapest(points, beta), solve({ ...instance, beta }).objective, tolerance);
    }
  };
  fc.assert(fc.property(instances(), fc.constantFrom(1e-2, 1e-5), check), { numRuns: 40 });
});

test("default bounds follow the scale of the power, and give way to a given bound", () => {
  const machines = [{ alpha: 3, coefficient: 1e6, minSpeed: 1, maxSpeed: 2 }];
  const points = frontier({ jobs: [1], machines });
  expect([points[0], points.at(-1)].map((p) => p.totalCompletionTime)).toEqual([0.5, 1]);
  expect(frontier({ jobs, machines: squareAndCube }, { minBeta: 1e9 })[0].beta).toBe(1e9);
  expect(frontier({ jobs, machines: squareAndCube }, { maxPoints: 5 })).toHaveLength(5);
});

test("the default tolerance is 0.001", () => {
  const instance = { jobs, machines: squareAndCube };
  expect(frontier(instance)).toEqual(frontier(instance, { tolerance: 0.001 }));
  expect(frontier(instance).length).toBeGreaterThan(frontier(instance, { tolerance: 0.01 }).length);
});

test.each([{ tolerance: 0.001 }, { maxPoints: 70 }])(
  "%o samples the corners of tables",
  (options) => {
    const instance = onPhone(5000);
    const points = frontier(instance, options);
    expect(points.length).toBeLessThan(100);
    for (const { beta, energy } of points) expect(solve({ ...instance, beta }).energy).toBe(energy);
    if (!options.tolerance) return;
    for (const beta of sweep(1e-3, 1e9, 60)) {
      expectClose(cheapest(points, beta), solve({ ...instance, beta }).objective, 0.001);
    }
  },
);

test("too many points are refused, with the remedy", () => {
  expectRefusal(
    () => frontier(onPhone(20_000)),
    "30000 points or more, so give a tolerance, such as 0.001",
  );
  const smooth = { ...onPhone(20_000), machines: squareAndCube };
  const options = { tolerance: 1e-10, minBeta: 1e-30, maxBeta: 1e30 };
  expectRefusal(() => frontier(smooth, options), "so give a larger tolerance");
});

test("the estimate of a frontier's size is within a fifth, from a small part of the work", () => {
  // Uneven splits of the whole numbers up to 100,000, each of which becomes a point.
  let splits = 0;
  const split = ([low, high]) => {
    splits++;
    const middle = Math.ceil(0.7 * low + 0.3 * high);
    return high - low < 2
      ? []
      : [
          [low, middle],
          [middle, high],
        ];
  };
  expect(seemsToExceed([1, 100_000], split, 120_000, 256)).toBe(false);
  expect(splits).toBeLessThan(10_000);
  expect(seemsToExceed([1, 100_000], split, 83_000, 256)).toBe(true);
});

// On c·s³ the best power is k/(2·beta), whatever c is.
test.each([
  [{ alpha: 3, coefficient: 1e-27 }, 1e-3, 2e3],
  [{ power: (s) => 1e-27 * s ** 3 }, 1e-3, 2e3],
  [{ alpha: 3, coefficient: 1e-27, count: 2 }, 1e-3, 1e3],
  [{ alpha: 3, coefficient: 1e-27, maxSpeed: 2e9 }, 1e-3 / 8, 2e3],
  [{ alpha: 3, coefficient: 1e-27, maxSpeed: 1e8 }, 1, 2e6],
  [{ alpha: 3, coefficient: 1e-27, minSpeed: 1e8 }, 1e-3, 2e6],
  [{ alpha: 3, coefficient: 1e-27, minSpeed: 2e9 }, 1e-3 / 8, 2e3 / 8],
  [{ alpha: 3, coefficient: 1e-27, staticPower: 1e-3 }, 1e-3, 2e6],
  [{ power: (s) => 1e-27 * s ** 3 + 1e-3 }, 1e-3, 2e6],
])("in SI units the default range follows the powers (%#)", (machine, minBeta, maxBeta) => {
  const points = frontier({ jobs: [8e9, 5e9], machines: [machine] });
  expectClose(points[0].beta, minBeta);
  expectClose(points.at(-1).beta, maxBeta);
});

test("a solve that lands inside an edge gives no corner", () => {
  // Times and energies. The first solve is at beta = 1, where the first three machines tie.
  const machines = [
    [3, 3],
    [2, 4],
    [4, 2],
    [1, 7],
    [7, 1],
  ].map(([time, energy]) => tableOf([[1 / time, energy / time]]));
  const corners = frontier({ jobs: [1], machines });
  expect(corners.map((corner) => corner.totalCompletionTime)).toEqual([1, 2, 4, 7]);
});

test.each([1e-20, 1, 1e20])("every corner is found with speeds and powers of about %d", (unit) => {
  const machines = [
    tableOf([
      [unit, unit],
      [2 * unit, 4 * unit],
    ]),
  ];
  expect(frontier({ jobs: [2, 1], machines }).map((corner) => corner.energy)).toEqual([6, 4, 3]);
});

test.each([
  [tableOf([[2, 4]])],
  [{ alpha: 2, minSpeed: 2, maxSpeed: 2 }],
  [{ power: () => 0, maxSpeed: 2 }],
])("a machine with no choice gives one point (%#)", (machine) => {
  expect(frontier({ jobs: [6], machines: [machine] })).toMatchObject([{ totalCompletionTime: 3 }]);
});

test.each([
  [{ minBeta: 1 }, 1, 1e3],
  [{ minBeta: 1e6 }, 1e6, 1e9],
  [{ maxBeta: 10 }, 1e-3, 10],
  [{ maxBeta: 1e-6 }, 1e-9, 1e-6],
  [{ maxPoints: 2 }, 1e-3, 1e3],
])("with %o, the range is %d to %d", (options, minBeta, maxBeta) => {
  const points = frontier({ jobs: [1], machines: [{ alpha: 2 }] }, options);
  expectClose(points[0].beta, minBeta);
  expectClose(points.at(-1).beta, maxBeta);
});
