import { expect, test } from "vitest";
import { primer } from "../../../../src/course/toolkit/exercises/00-typescript-primer.js";
import { sum, testMistakes, verdictOf } from "../verdicts.js";

testMistakes(primer, {
  sumOfCubes: (numbers) => sum(numbers.map((x) => x ^ 3)),
  largestFirst: (numbers) => [...numbers].sort().reverse(),
  workAndCount(jobs, limit) {
    const small = jobs.filter((work) => work < limit);
    return { work: sum(small), count: small.length };
  },
});

const descending = (a, b) => b - a;

test.each([
  ["sorts the original", (xs) => xs.sort(descending)],
  ["copies only after sorting", (xs) => [...xs.sort(descending)]],
  ["empties the original", (xs) => xs.splice(0).sort(descending)],
])("largestFirst refuses an answer that %s, and says why", (_, attempt) => {
  expect(verdictOf(primer.largestFirst, attempt)).toMatchObject({
    status: "wrong",
    message: expect.stringContaining("must stay unchanged"),
  });
});

test.each([
  ["sorts a copy", (xs) => [...xs].sort(descending)],
  ["uses toSorted", (xs) => xs.toSorted(descending)],
])("largestFirst accepts an answer that %s", (_, attempt) => {
  expect(verdictOf(primer.largestFirst, attempt).message).toBe("✓ Right on all 48 inputs.");
});
