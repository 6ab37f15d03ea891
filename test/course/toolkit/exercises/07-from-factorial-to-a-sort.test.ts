import { lesson7 } from "../../../../src/course/toolkit/exercises/07-from-factorial-to-a-sort.js";
import { testMistakes } from "../verdicts.js";

const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));

testMistakes(lesson7, {
  estimates: {
    "seconds for 15 jobs by search": "0.2 * 15! / 9!",
    "seconds for 100,000 jobs by matching": "0.1 * 400^2",
  },
  countDifferentPlans: (n, m) => Math.ceil(factorial(m + n - 1) / factorial(m - 1) / factorial(m)),
  countPlans: (n, m) => m ** n,
  growthExponent: (sizes, times) =>
    Math.log(times.at(-1) / times[0]) / Math.log(sizes.at(-1) / sizes[0]),
});
