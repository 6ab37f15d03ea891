import { expect, test } from "vitest";
import { lesson8 } from "../../../../src/course/toolkit/exercises/08-where-it-breaks.js";
import { slotRate } from "../../../../src/index.js";
import { expectWrong, indicesBy, sum, testMistakes, verdictOf } from "../verdicts.js";

/** Runs, in each unit of time, the ready job with the least key. */
const pausingBy = (key) => (durations, releases) => {
  const left = [...durations];
  let total = 0;
  for (let clock = 0; sum(left) > 0; clock++) {
    const job = indicesBy(key(durations, left)).find((j) => releases[j] <= clock && left[j] > 0);
    if (job !== undefined && --left[job] === 0) total += clock + 1;
  }
  return total;
};

/** Charges each job its true cost, but hands out the slots in the order of `key`. */
const drawsSortedBy = (key) => (work, d, c, alpha) => {
  const rates = c
    .flatMap((coefficient) => work.map((_, k) => slotRate({ alpha, coefficient }, k + 1, 1)))
    .sort((a, b) => a - b);
  const order = indicesBy(
    work.map((w, j) => key(w, d[j], alpha)),
    -1,
  );
  return sum(order.map((j, t) => work[j] * d[j] ** (1 / alpha) * rates[t]));
};

testMistakes(lesson8, {
  optimumWithDraws: drawsSortedBy((w) => w),
  fixedSpeeds: { "least T": "21", "least T on M2 alone": "30" },
  smithByHand: {
    "objective in Smith's order": "4 + 7*sqrt(3)",
    "objective in the other order": "32.25",
    "work of B at which they tie": "6",
  },
  bestWithPauses: pausingBy((durations) => durations),
  smallestReversal: () => [
    [3, 1, 1],
    [5, 2, 1],
  ],
  weightedOrder: (_, weights) => indicesBy(weights, -1),
  bestWithReleases(durations, releases) {
    let clock = 0;
    return sum(
      indicesBy(releases).map((j) => (clock = Math.max(clock, releases[j]) + durations[j])),
    );
  },
});

test("optimumWithDraws wants the root of the factor in the key, not the factor", () => {
  expectWrong(
    lesson8.optimumWithDraws,
    drawsSortedBy((w, d) => w * d),
  );
  const right = drawsSortedBy((w, d, alpha) => w * d ** (1 / alpha));
  expect(verdictOf(lesson8.optimumWithDraws, right, 2).status).toBe("right");
});

test("weightedOrder accepts ties broken the other way", () => {
  const backwards = (durations, weights) =>
    indicesBy(
      durations.map((p, j) => p / weights[j]),
      -1,
    ).reverse();
  expect(verdictOf(lesson8.weightedOrder, backwards).status).toBe("right");
});

test("weightedOrder refuses a job listed twice, even in place of its twin", () => {
  const firstOfTwins = (durations, weights) =>
    indicesBy(durations.map((p, j) => p / weights[j])).map((job) =>
      durations.findIndex((p, j) => p === durations[job] && weights[j] === weights[job]),
    );
  expectWrong(lesson8.weightedOrder, firstOfTwins);
});

test("bestWithPauses agrees with shortest remaining time first on other inputs too", () => {
  const attempt = pausingBy((_, left) => left);
  expect(verdictOf(lesson8.bestWithPauses, attempt, 2).status).toBe("right");
});

test.each([
  ["is not the smallest", [6, 2, 2], [5, 2, 1]],
  ["names A and B the other way round", [1, 3, 1], [2, 5, 1]],
  ["has the right sum and reverses nothing", [1, 1, 1], [5, 4, 1]],
])("smallestReversal refuses an answer that %s", (_, work, weights) => {
  const { message } = verdictOf(lesson8.smallestReversal, () => [work, weights]);
  expect(message).toContain("f(2)");
});
