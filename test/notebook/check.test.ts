import { expect, test, vi } from "vitest";
import { check } from "../../src/notebook/lesson.js";
import { slotRate } from "../../src/solver/index.js";

const sum = (values) => values.reduce((a, b) => a + b, 0);
const indicesBy = (values, sign = 1) =>
  [...values.keys()].sort((a, b) => sign * (values[a] - values[b]));

function verdict(name, attempt) {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  check[name](attempt);
  const [[text]] = log.mock.calls;
  log.mockRestore();
  return text;
}

const plausibleMistakes = {
  totalCompletionTime: sum,
  bestCommonSpeed: (_, alpha, beta) => (1 / (beta * (alpha - 1))) ** (1 / alpha),
  edgeWeight: (w, k, alpha, beta) => (2 * k * w) / (k / beta) ** (1 / alpha),
  closeGaps: (slots) => slots.map(({ k }) => slots.filter((other) => other.k <= k).length),
  pairUp: (work, rates) => indicesBy(rates).slice(0, work.length),
  optimumOnSquares: (jobs, m, beta) =>
    sum(
      jobs
        .sort()
        .reverse()
        .map((w, t) => 2 * w * Math.sqrt(beta * Math.ceil((t + 1) / m))),
    ),
  totalsAt: (time, alpha, beta) => ({
    time: time * beta ** (1 / alpha),
    energy: time / (alpha - 1) / beta,
  }),
  leastTimeWithin: (jobs, _m, _alpha, budget) => sum(jobs) ** 2 / budget,
  crossingBeta: (_alpha1, a, _alpha2, b) => ((729 / 1024) * b ** 4) / a ** 3,
  timeBound: (points, budget) =>
    Math.min(...points.map((p) => p.totalCompletionTime + p.beta * (p.energy - budget))),
  criticalSpeed: (alpha, c, g) => (g / c) ** (1 / alpha),
  bestPoint: (points) => points[indicesBy(points.map((p) => p.power / p.speed))[0]],
  countPlans: (n, m) => m ** n,
  growthExponent: (sizes, times) =>
    Math.log(times.at(-1) / times[0]) / Math.log(sizes.at(-1) / sizes[0]),
  weightedOrder: (_, weights) => indicesBy(weights, -1),
  bestWithReleases(durations, releases) {
    let clock = 0;
    return sum(
      indicesBy(releases).map((j) => (clock = Math.max(clock, releases[j]) + durations[j])),
    );
  },
};

test.each(Object.keys(check))("%s fails a plausible mistake, and never throws", (name) => {
  expect(verdict(name, plausibleMistakes[name])).toMatch(
    /^✗.*expected: .*actual: +(?!it threw)\S/s,
  );
  for (const attempt of [undefined, () => null, () => NaN, async () => 1, () => [].x.y]) {
    expect(verdict(name, attempt)).toMatch(/^✗/);
  }
});

const boundOf = (p, budget) => p.totalCompletionTime + p.beta * (p.energy - budget);

test.each([
  [
    "closeGaps",
    "sorts numbers as text",
    (slots) =>
      slots.map(
        ({ machine, k }) =>
          1 +
          slots
            .filter((slot) => slot.machine === machine)
            .map((slot) => slot.k)
            .sort()
            .indexOf(k),
      ),
  ],
  [
    "crossingBeta",
    "assumes that the second exponent is the larger",
    (alpha1, a, alpha2, b) =>
      (slotRate({ alpha: alpha2 }, b, 1) / slotRate({ alpha: alpha1 }, a, 1)) **
      (1 / Math.abs(1 / alpha1 - 1 / alpha2)),
  ],
  [
    "timeBound",
    "assumes that βE = T",
    (points, budget) => Math.max(...points.map((p) => 2 * p.totalCompletionTime - p.beta * budget)),
  ],
  [
    "timeBound",
    "takes the point nearest the budget",
    (points, budget) =>
      boundOf(points[indicesBy(points.map((p) => Math.abs(p.energy - budget)))[0]], budget),
  ],
])("%s fails a near miss that %s", (name, _, attempt) => {
  expect(verdict(name, attempt)).toMatch(/^✗.*actual: +(?!it threw)\S/s);
});

test("ties broken the other way, and rounding, are accepted", () => {
  const backwards = (durations, weights) =>
    indicesBy(
      durations.map((p, j) => p / weights[j]),
      -1,
    ).reverse();
  expect(verdict("weightedOrder", backwards)).toMatch(/^✓/);
  expect(
    verdict("criticalSpeed", (alpha, c, g) => Math.fround((g / c / (alpha - 1)) ** (1 / alpha))),
  ).toMatch(/^✓/);
});

test("the input shown is a smallest one that fails", () => {
  expect(verdict("totalCompletionTime", sum)).toMatch(/sum\(\[\d, \d\]\)/);
});
