import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pixel6 } from "../../../src/course/toolkit/data/processors.js";
import { solve } from "../../../src/solver/index.js";
import { solveWithinBudget } from "../../../src/trade-off/index.js";
import { expectProven, randomWork, within } from "./budget-checks.js";
import { efficientTotals, leastTime } from "./every-schedule.js";
import {
  beta,
  bounded,
  expectClose,
  expectRefusal,
  instances,
  jobs,
  purePower,
  squareAndCube,
  sweep,
  table,
  tableOf,
} from "../../solver/problems.js";
import references from "./reference-budgets.json";

describe("the bound", () => {
  test("one job on s² and s³ has a gap: T = 1, bound 999/1024", () => {
    const { schedule, lowerBound } = within({ jobs: [1], machines: squareAndCube }, 1);
    expectClose(schedule.totalCompletionTime, 1);
    expectClose(lowerBound, 999 / 1024);
  });

  test.each([1e-9, 0.3, 19, 1e9])(
    "with one alpha it follows the scaling law at budget %s",
    (budget) => {
      const instance = { jobs, machines: [{ alpha: 3 }, { alpha: 3, coefficient: 2 }] };
      const known = solve({ ...instance, beta: 1 });
      const { schedule, lowerBound } = within(instance, budget);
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
        const { schedule } = within(instance, energy);
        expectClose(schedule.totalCompletionTime, totalCompletionTime, 1e-8);
      }),
      { numRuns: 1000 },
    );
  });

  test("on any machines it keeps to the budget, with the best bound that any beta gives", () => {
    const check = (instance, beta, extra) => {
      const budget = solve({ ...instance, beta }).energy * extra;
      const { lowerBound } = within(instance, budget);
      for (const price of sweep(1e-3, 1e3, 30)) {
        const bound = solve({ ...instance, beta: price }).objective - price * budget;
        expect(lowerBound * (1 + 1e-9)).toBeGreaterThanOrEqual(bound);
      }
    };
    fc.assert(fc.property(instances(), beta, fc.constantFrom(1.01, 1.3, 5), check));
  });
});

describe("on tables", () => {
  // From SciPy's integer programming.
  test.each(references)("reference budget %#", ({ jobs, machines, budget, time }) => {
    expectProven({ jobs, machines }, budget, time);
  });

  test("the small job may be the one to run slowly", () => {
    expectProven(
      {
        jobs: [5, 1],
        machines: [
          tableOf([
            [1, 1],
            [4, 64],
          ]),
        ],
      },
      81,
      3.25,
    );
  });

  test("the larger job may be the one to run first", () => {
    expectProven(
      {
        jobs: [5, 2],
        machines: [
          tableOf([
            [1, 1],
            [4, 64],
          ]),
        ],
      },
      82,
      4.5,
    );
  });

  test("a point off the hull can be the best", () => {
    expectProven(
      {
        jobs: [6],
        machines: [
          tableOf([
            [1, 1],
            [2, 7],
            [3, 12],
          ]),
        ],
      },
      21,
      3,
    );
  });

  test("it finds each efficient schedule, with just its energy or a little short of the next", () => {
    const check = (instance, pick) => {
      const all = efficientTotals(instance);
      const { energy, time } = all[pick % all.length];
      const next = all[(pick % all.length) + 1]?.energy ?? 2 * energy;
      if (next < energy * (1 + 1e-9)) return;
      expectProven(instance, energy, time);
      expectProven(instance, energy + 0.99 * (next - energy), time);
    };
    // Power that rises steeply keeps every point in play. The machines of a kind stand apart.
    const point = fc
      .tuple(fc.integer({ min: 1, max: 9 }), fc.nat(9))
      .map(([s, extra]) => [s, s * s + extra]);
    const steep = fc.array(point, { minLength: 2, maxLength: 4 }).map((pairs) => tableOf(pairs));
    const apart = instances(steep, 6).map(({ jobs, machines }) => ({
      jobs,
      machines: [...machines, machines[0]],
    }));
    fc.assert(fc.property(fc.oneof(instances(table, 5), apart), fc.nat(), check), { numRuns: 150 });
  });

  test("eight jobs are proven on a table whose points lie on a line, where bounds are no help", () => {
    const work = randomWork(8, 1, 100);
    const pairs = [1, 2, 3, 4, 5].map((s) => [s, 7 * s - 6]);
    // With a machine for each job, E = 7·(total work) − 6·T.
    const times = work.reduce(
      (sums, w) => sums.flatMap((sum) => pairs.map(([s]) => sum + w / s)),
      [0],
    );
    const total = work.reduce((a, b) => a + b);
    for (const floor of [0.3, 0.45, 0.6].map((share) => share * total)) {
      const best = times.reduce(
        (least, time) => (time >= floor && time < least ? time : least),
        Infinity,
      );
      expectProven({ jobs: work, machines: [tableOf(pairs, 8)] }, 7 * total - 6 * floor, best);
    }
    const long = Array.from({ length: 12 }, (_, i) => [1 + i, 1 + 7 * i]);
    expect(within({ jobs: work, machines: [tableOf(long, 8)] }, 5 * total).isOptimal).toBe(true);
  });

  test.each([
    ["different", randomWork(24, 1, 100)],
    ["equal", Array(24).fill(7)],
  ])("24 %s jobs on a phone are proven, and more energy is never worse", (_, jobs) => {
    const instance = { jobs, machines: pixel6 };
    const [least, most] = [1e9, 1e-9].map((beta) => solve({ ...instance, beta }).energy);
    const results = sweep(least * 1.01, most, 8).map((budget) => within(instance, budget));
    expect(results.filter(({ isOptimal }) => !isOptimal)).toEqual([]);
    const times = results.map(({ time }) => time);
    expect(times).toEqual(times.toSorted((a, b) => b - a));
  });
});

describe("on curves", () => {
  test.each([
    [jobs, 15],
    [jobs, 22],
    [[9, 7, 4, 4, 2, 1], 29],
    [[1, 1, 1, 1, 1, 1], 8],
  ])("s² and s³ match every plan tuned, for %j within %d", (jobs, budget) => {
    const time = leastTime({ jobs, machines: squareAndCube }, budget);
    expectProven({ jobs, machines: squareAndCube }, budget, time);
    expectProven(
      { jobs, machines: [{ power: (s) => s ** 2 }, { power: (s) => s ** 3 }] },
      budget,
      time,
    );
  });

  test("any mix of curves and tables matches every plan tuned", () => {
    const one = fc.oneof(
      purePower,
      bounded.filter(({ alpha }) => alpha > 1),
      table,
    );
    const check = (instance, beta, extra) => {
      const budget = solve({ ...instance, beta }).energy * extra;
      expectProven(instance, budget, leastTime(instance, budget));
    };
    fc.assert(fc.property(instances(one, 3), beta, fc.constantFrom(1.01, 1.3, 3), check), {
      numRuns: 80,
    });
  });

  test("the best assignment may be on neither side of the jump", () => {
    const instance = {
      jobs: [1],
      machines: [
        tableOf([
          [1, 1],
          [4, 16],
        ]),
        { alpha: 2, coefficient: 1.2 },
      ],
    };
    expectProven(instance, 2.4, 0.5);
  });

  test.each([1, 2, 50_000])("a straight piece is used, by %d jobs", (n) => {
    const machines = [{ power: (s) => 7 * s - 6, minSpeed: 1, maxSpeed: 2, count: n }];
    const { schedule, isOptimal } = solveWithinBudget(
      { jobs: Array(n).fill(1), machines },
      3.4 * n,
    );
    expectClose(schedule.totalCompletionTime, 0.6 * n);
    expectClose(schedule.speed[n - 1], 1 / 0.6);
    expect(isOptimal).toBe(true);
  });

  test("noise in a function does not lose the budget's last part", () => {
    const machines = [tableOf([[2.7, 2.7]]), { power: (s) => Math.fround(s ** 3 + 0.6), count: 2 }];
    const exact = [machines[0], { alpha: 3, staticPower: 0.6, count: 2 }];
    for (const budget of [40, 50, 60, 70]) {
      const [time, best] = [machines, exact].map(
        (machines) => within({ jobs: [9, 6, 9, 10, 3], machines }, budget).time,
      );
      expectClose(time, best, 1e-6);
    }
  });

  test("a budget of 0 buys the fastest speed that is free", () => {
    expectProven({ jobs: [6], machines: [{ power: (s) => Math.max(0, s - 3) ** 2 }] }, 0, 2);
    expectProven(
      {
        jobs: [6],
        machines: [
          { alpha: 2 },
          tableOf([
            [2, 0],
            [3, 1],
          ]),
        ],
      },
      0,
      3,
    );
    expectProven({ jobs: [0], machines: [{ alpha: 2 }] }, 0, 0);
  });
});

describe("with too many jobs for a search", () => {
  // Jobs of no work change no total, but so many rule out a search.
  const padded = (jobs) => [...jobs, ...Array(1000).fill(0)];

  // One job takes 1/B on s², and 1/√B on s³.
  test.each([
    [0.9, 1 / Math.sqrt(0.9)],
    [1.1, 1 / 1.1],
  ])("it tunes both sides of the jump at budget %d, and claims no proof", (budget, time) => {
    const result = within({ jobs: padded([1]), machines: squareAndCube }, budget);
    expectClose(result.time, time);
    expect(result.isOptimal).toBe(false);
  });

  test("energy left by a table's steps goes to the jobs that it can speed up", () => {
    const twoSpeeds = [
      tableOf(
        [
          [1, 1],
          [2, 4],
        ],
        4,
      ),
    ];
    expect(within({ jobs: padded([1, 1, 1, 1]), machines: twoSpeeds }, 6).time).toBe(3);
    const offTheHull = [
      tableOf([
        [1, 1],
        [2, 7],
        [3, 12],
      ]),
    ];
    expect(within({ jobs: padded([6]), machines: offTheHull }, 21).time).toBe(3);
  });

  test("a search proves what the bound cannot, and the bound alone proves any size", () => {
    expect(within({ jobs: [1, ...Array(79).fill(0)], machines: squareAndCube }, 1).isOptimal).toBe(
      true,
    );
    expect(within({ jobs: padded([1]), machines: [{ alpha: 2 }] }, 1).isOptimal).toBe(true);
  });
});

test.each([
  [{ alpha: 2, minSpeed: 2 }, 30, "least possible energy is 38"],
  [{ alpha: 2, staticPower: 4 }, 75, "least possible energy is 76"],
  [{ points: [{ speed: 2, power: 1 }] }, 9, "least possible energy is 9.5"],
  [{ power: (s) => s * s + 4 }, 75, /least possible energy is (76|75\.99999999)/],
  [{ power: (s) => Math.exp(s) - 1 }, 18, /least possible energy is (19|18\.99999)/],
  [{ alpha: 2 }, 0, "approach 0 but never reach it"],
  [{ power: (s) => s * s }, 0, "approach 0 but never reach it"],
  [{ alpha: 2 }, 1e-200, "too small, as keeping it needs speeds too low to compute"],
  [{ alpha: 2 }, 1e200, "energy is 1e+200; spending it needs speeds too high to compute"],
  [{ alpha: 3 }, 1e300, "speeds too high to compute"],
  [{ power: (s) => s * s }, 1e200, "speeds too high to compute"],
  [{ power: (s) => (s < 100 ? s * s : NaN) }, 1e6, /power\(256\) is NaN/],
])("a budget that cannot be met is refused with the reason (%#)", (machine, budget, message) => {
  expectRefusal(() => solveWithinBudget({ jobs, machines: [machine] }, budget), message);
});
