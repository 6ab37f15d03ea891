import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  evaluate,
  frontier,
  parametric,
  planOf,
  solve,
  solveWithinBudget,
} from "../../src/solver/index.js";
import {
  anyMachine,
  beta,
  bounded,
  expectClose,
  instances,
  jobs,
  purePower,
  squareAndCube,
  table,
} from "./problems.js";

const sweep = (low, high, steps) =>
  Array.from({ length: steps + 1 }, (_, i) => low * (high / low) ** (i / steps));
const cheapest = (points, beta) =>
  Math.min(...points.map((p) => p.totalCompletionTime + beta * p.energy));

/** The totals of every schedule on tables: each order, machine and operating point. */
function everySchedule({ jobs, machines }) {
  const tables = machines.flatMap(({ points, count }) => Array(count).fill(points));
  const extend = (left, clocks, totalCompletionTime, energy) =>
    left.length === 0
      ? [{ totalCompletionTime, energy }]
      : left.flatMap((w, j) =>
          tables.flatMap((points, i) =>
            points.flatMap(({ speed, power }) => {
              const end = clocks[i] + w / speed;
              return extend(
                left.toSpliced(j, 1),
                clocks.with(i, end),
                totalCompletionTime + end,
                energy + (power * w) / speed,
              );
            }),
          ),
        );
  return extend(
    jobs,
    tables.map(() => 0),
    0,
    0,
  );
}
const least = (values) => values.reduce((a, b) => Math.min(a, b), Infinity);

describe("parametric", () => {
  test("s² and s³ break at (729/1024)·b⁴/a³ for a + b ≤ 6", () => {
    const positions = [1, 2, 3, 4, 5];
    const expected = positions
      .flatMap((a) =>
        positions.filter((b) => a + b <= 6).map((b) => ((729 / 1024) * b ** 4) / a ** 3),
      )
      .sort((x, y) => x - y);
    const { breakpoints } = parametric({ jobs, machines: squareAndCube });
    expect(breakpoints).toHaveLength(15);
    expected.forEach((value, i) => expectClose(breakpoints[i], value, 1e-12));
  });

  test("crossings that coincide count once", () => {
    const n = 300;
    const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
    const fractions = new Set();
    for (let a = 1; a <= n; a++) {
      for (let b = 1; a + b <= n + 1; b++) {
        const common = gcd(b ** 4, a ** 3);
        fractions.add(`${b ** 4 / common}/${a ** 3 / common}`);
      }
    }
    const distinct = Array.from({ length: n }, (_, j) => j + 1);
    expect(parametric({ jobs: distinct, machines: squareAndCube }).breakpoints).toHaveLength(
      fractions.size,
    );
  });

  test("the assignment changes at every breakpoint and nowhere else", () => {
    const law = fc.record({
      alpha: fc.constantFrom(1.5, 2, 3, 4),
      coefficient: fc.constantFrom(1, 1.3, 2.9),
      count: fc.constantFrom(1, 2, 5),
    });
    fc.assert(
      fc.property(instances(law, 8), (instance) => {
        const alphas = instance.machines.flatMap(({ alpha, count }) => Array(count).fill(alpha));
        // Equal jobs and equal slots are interchangeable, so compare what each amount of work gets.
        const assignmentAt = (beta) => {
          const { machine, position, speed } = solve({ ...instance, beta });
          const rateShape = (j) =>
            (position[j] / speed[j] / beta ** (1 / alphas[machine[j]])).toPrecision(7);
          return instance.jobs
            .flatMap((w, j) => (w > 0 ? `${w} ${alphas[machine[j]]} ${rateShape(j)}` : []))
            .sort()
            .join();
        };
        const edges = [1e-30, ...parametric(instance).breakpoints, 1e30];
        let before;
        for (let i = 1; i < edges.length; i++) {
          const inside = new Set(
            sweep(edges[i - 1] * (1 + 1e-9), edges[i] * (1 - 1e-9), 6).map(assignmentAt),
          );
          expect(inside.size).toBe(1);
          expect(inside.has(before)).toBe(false);
          [before] = inside;
        }
      }),
    );
  });

  test("identical machines of any kind keep one assignment, and at() is solve()", () => {
    fc.assert(
      fc.property(anyMachine, beta, (machine, beta) => {
        const instance = { jobs, machines: [machine, machine] };
        const { breakpoints, at } = parametric(instance);
        expect(breakpoints).toEqual([]);
        expect(at(beta).machine).toEqual(at(1).machine);
        expect(at(beta).position).toEqual(at(1).position);
        expect(at(beta)).toEqual(solve({ ...instance, beta }));
      }),
    );
  });

  test("a shared alpha has no breakpoints, and no limit on jobs", () => {
    const machines = [{ alpha: 3 }, { alpha: 3, coefficient: 2 }];
    expect(parametric({ jobs: Array(5000).fill(1), machines }).breakpoints).toEqual([]);
  });
});

describe("frontier", () => {
  test("for tables it lists the corners of the hull of all schedules, and only those", () => {
    const check = (instance) => {
      const corners = frontier(instance);
      const all = everySchedule(instance);
      const edges = corners
        .slice(1)
        .map(
          (c, i) =>
            (c.totalCompletionTime - corners[i].totalCompletionTime) /
            (corners[i].energy - c.energy),
        );
      // A missed corner would lie below an edge, or beyond an end.
      for (const beta of edges) {
        expectClose(
          cheapest(corners, beta),
          least(all.map((p) => p.totalCompletionTime + beta * p.energy)),
        );
      }
      expectClose(corners[0].totalCompletionTime, least(all.map((p) => p.totalCompletionTime)));
      expectClose(corners.at(-1).energy, least(all.map((p) => p.energy)));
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
});

describe("solveWithinBudget", () => {
  test("one job on s² and s³ has a gap: T = 1, bound 999/1024", () => {
    const { schedule, lowerBound } = solveWithinBudget({ jobs: [1], machines: squareAndCube }, 1);
    expectClose(schedule.totalCompletionTime, 1);
    expectClose(lowerBound, 999 / 1024);
  });

  test.each([1e-9, 0.3, 19, 1e9])(
    "with one alpha it follows the scaling law at budget %s",
    (budget) => {
      const instance = { jobs, machines: [{ alpha: 3 }, { alpha: 3, coefficient: 2 }] };
      const known = solve({ ...instance, beta: 1 });
      const { schedule, lowerBound } = solveWithinBudget(instance, budget);
      expectClose(
        schedule.totalCompletionTime,
        known.totalCompletionTime * Math.sqrt(known.energy / budget),
      );
      expectClose(lowerBound, schedule.totalCompletionTime);
    },
  );

  test("given the energy of an optimum, it finds that optimum's time", () => {
    fc.assert(
      fc.property(instances(fc.oneof(purePower, bounded, table)), beta, (instance, beta) => {
        const { energy, totalCompletionTime } = solve({ ...instance, beta });
        const { schedule } = solveWithinBudget(instance, energy);
        expect(schedule.energy).toBeLessThanOrEqual(energy);
        expectClose(schedule.totalCompletionTime, totalCompletionTime, 1e-8);
      }),
      { numRuns: 1000 },
    );
  });

  test("on any machines it keeps to the budget, with the best bound that any beta gives", () => {
    const check = (instance, beta, extra) => {
      const budget = solve({ ...instance, beta }).energy * extra;
      const { schedule, lowerBound } = solveWithinBudget(instance, budget);
      const replayed = evaluate({ ...instance, beta }, planOf(schedule));
      expect(replayed.energy).toBeLessThanOrEqual(budget * (1 + 1e-13));
      expectClose(replayed.totalCompletionTime, schedule.totalCompletionTime);
      for (const price of sweep(1e-3, 1e3, 30)) {
        const bound = solve({ ...instance, beta: price }).objective - price * budget;
        expect(lowerBound * (1 + 1e-9)).toBeGreaterThanOrEqual(bound);
      }
    };
    fc.assert(fc.property(instances(), beta, fc.constantFrom(1.01, 1.3, 5), check));
  });

  test("on tables the true best lies between the bound and the schedule", () => {
    const check = (instance, share) => {
      const all = everySchedule(instance);
      const budget = least(all.map((p) => p.energy)) * share;
      const best = least(
        all.filter((p) => p.energy <= budget * (1 + 1e-14)).map((p) => p.totalCompletionTime),
      );
      const { schedule, lowerBound } = solveWithinBudget(instance, budget);
      expect(schedule.energy).toBeLessThanOrEqual(budget);
      expect(lowerBound).toBeLessThanOrEqual(best * (1 + 1e-9));
      expect(schedule.totalCompletionTime).toBeGreaterThanOrEqual(best * (1 - 1e-9));
    };
    fc.assert(fc.property(instances(table, 3), fc.constantFrom(1, 1.1, 2, 50), check), {
      numRuns: 100,
    });
  });

  test("energy left by a table's steps goes to the jobs that it can speed up", () => {
    const machines = [
      {
        points: [
          { speed: 1, power: 1 },
          { speed: 2, power: 4 },
        ],
        count: 4,
      },
    ];
    expect(
      solveWithinBudget({ jobs: [1, 1, 1, 1], machines }, 6).schedule.totalCompletionTime,
    ).toBe(3);
  });

  test.each([
    [{ alpha: 2, minSpeed: 2 }, 30, "least possible energy is 38"],
    [{ alpha: 2, staticPower: 4 }, 75, "least possible energy is 76"],
    [{ points: [{ speed: 2, power: 1 }] }, 9, "least possible energy is 9.5"],
    [{ power: (s) => s * s + 4 }, 75, /least possible energy is (76|75\.99999999)/],
    [{ power: (s) => Math.exp(s) - 1 }, 18, /least possible energy is (19|18\.99999)/],
    [{ alpha: 2 }, 0, "approach 0 but never reach it"],
    [{ power: (s) => s * s }, 0, "approach 0 but never reach it"],
  ])("too small a budget names the least energy (%#)", (machine, budget, message) => {
    expect(() => solveWithinBudget({ jobs, machines: [machine] }, budget)).toThrow(message);
  });
});
