import { BrokenRule, defineCheck, isClose } from "../check.js";

type Pick = (from: number, to: number) => number;

/** With one digit or two, so that sorting them as text goes wrong. */
function someNumbers(pick: Pick, size: number): [numbers: number[]] {
  return [Array.from({ length: size }, () => pick(1, 20))];
}

export const primer = {
  sumOfCubes: defineCheck({
    input: someNumbers,
    expected: (numbers) => numbers.reduce((sum, x) => sum + x * x * x, 0),
  }),
  largestFirst: defineCheck({
    input: someNumbers,
    expected: (numbers) => [...Float64Array.from(numbers).sort().reverse()],
    call(attempt, numbers) {
      const original = [...numbers];
      const sorted = attempt(numbers);
      if (isClose(numbers, original)) return sorted;
      throw new BrokenRule("In this exercise, the array that you are given must stay unchanged.");
    },
  }),
  workAndCount: defineCheck({
    input: (pick, size): [jobs: number[], limit: number] => [
      ...someNumbers(pick, size),
      pick(1, 20),
    ],
    expected(jobs, limit) {
      const small = jobs.filter((work) => work <= limit);
      return { work: small.reduce((sum, work) => sum + work, 0), count: small.length };
    },
  }),
};
