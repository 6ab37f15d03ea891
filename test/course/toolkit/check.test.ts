import { describe, expect, test } from "vitest";
import { valueOfExpression } from "../../../src/course/toolkit/expression.js";
import { check, defineCheck, defineNumberCheck } from "../../../src/course/toolkit/index.js";
import { sum, verdictOf } from "./verdicts.js";

describe("a code check", () => {
  const total = defineCheck({
    input: (pick, size) => [Array.from({ length: size }, () => pick(1, 9))],
    expected: sum,
  });
  // Made from text, since the test runner's compiler would drop the comment.
  const withBody = (body) => new Function("points", body);

  test("shows a smallest input that fails", () => {
    expect(verdictOf(check.totalCompletionTime, sum).message).toMatch(/sum\(\[\d, \d\]\)/);
  });

  test.each([
    [1 + 5e-7, "right"],
    [1 - 5e-7, "right"],
    [1 + 2e-6, "wrong"],
    [1 - 2e-6, "wrong"],
  ])("calls %d times the answer %s", (factor, status) => {
    expect(verdictOf(total, (values) => factor * sum(values)).status).toBe(status);
  });

  test("takes no finite number for an infinite one", () => {
    const endless = defineCheck({ input: () => [], expected: () => Infinity });
    expect(verdictOf(endless, () => 1e300).status).toBe("wrong");
    expect(verdictOf(endless, () => Infinity).status).toBe("right");
  });

  test("judges and shows the input as it was before the attempt changed it", () => {
    const member = defineCheck({
      input: () => [[3, 4]],
      expected: ([first]) => first,
      accepts: (actual, _, values) => values.includes(actual),
    });
    expect(verdictOf(member, (values) => values.pop()).status).toBe("right");
    const { status, message } = verdictOf(member, (values) => (values[0] = 7));
    expect([status, message]).toEqual(["wrong", expect.stringContaining("([3, 4])")]);
  });

  test.each([
    [4n, "4n (a bigint, where a number is expected)"],
    ["4", '"4" (a string, where a number is expected)'],
    [undefined, "undefined (no value was returned)"],
    [[4n], "[4n]"],
    [new Set([4]), "Set [4]"],
    [Array(2), "[undefined, undefined]"],
    [Array(21).fill(4), `[${"4, ".repeat(20)}…]`],
  ])("shows how %o differs from 4", (answer, shown) => {
    const four = defineCheck({ input: () => [], expected: () => 4 });
    expect(verdictOf(four, () => answer).message.split("actual:   ")[1]).toBe(shown);
  });

  test.each([
    ["return 0; // Your code here.", "unattempted"],
    ["return []; // Your code here.", "unattempted"],
    ["return { time: 0, energy: 0 }; // Your code here.", "unattempted"],
    ["return 0;", "wrong"],
    ["return 10; // Your code here.", "wrong"],
    ["return points[0]; // Your code here.", "wrong"],
    ["points.sort();\nreturn 0; // Your code here.", "wrong"],
    ["if (points) {\nreturn 0; // Your code here.\n}", "wrong"],
    ["return points.reduce((a, b) => a + b); // Your code here.", "right"],
  ])("calls the body %j %s", (body, status) => {
    const verdict = verdictOf(total, withBody(body));
    expect(verdict.status).toBe(status);
    expect(/[✓✗]/.test(verdict.message)).toBe(status !== "unattempted");
  });

  test("knows a starter by its own placeholder", () => {
    const starter = withBody("return points[0]; // Your code here.");
    expect(verdictOf(check.bestPoint, starter).status).toBe("unattempted");
  });

  test("with another seed, fails answers learnt by heart", () => {
    const learnt = new Map();
    verdictOf(total, (values) => learnt.set(String(values), sum(values)).get(String(values)));
    const recite = (values) => learnt.get(String(values));
    expect(verdictOf(total, recite).status).toBe("right");
    expect(verdictOf(total, recite, 2).status).toBe("wrong");
    expect(verdictOf(total, sum, 2).status).toBe("right");
  });
});

describe("a number check", () => {
  const pair = defineNumberCheck(() => ({ cost: 8 + 14 * Math.sqrt(3), speed: Math.SQRT2 }));

  test("gives no verdict on blanks", () => {
    const { status, message } = verdictOf(pair, { cost: "", speed: " " });
    expect(status).toBe("unattempted");
    expect(message).not.toMatch(/[✓✗]/);
  });

  test.each([
    [{ cost: "8 + 14*sqrt(3)", speed: 1.414 }, "right", "✓ Right on all 2 numbers."],
    [{ cost: "32.25", speed: "2" }, "wrong", "✗ Not yet: 1 of 2 right.\n  ✓ cost\n  ✗ speed"],
    [
      { cost: "", speed: "√2" },
      "wrong",
      "✗ Not yet: 1 of 2 right.\n  · cost: not filled in\n  ✓ speed",
    ],
    [
      { cost: "32,25" },
      "wrong",
      "✗ Not yet: 0 of 2 right.\n  ✗ cost: use a point for decimals, and no commas\n  ✗ speed: no entry has this label",
    ],
  ])("says which of %o are right, and shows no value", (answers, status, message) => {
    expect(verdictOf(pair, answers)).toMatchObject({ status, message });
  });

  test.each([
    [Math.SQRT2, "1.41", "right"],
    [Math.SQRT2, "1.4155", "right"],
    [Math.SQRT2, "1.416", "wrong"],
    [Math.SQRT2, "1.42", "wrong"],
    [Math.SQRT2, "1.4", "wrong"],
    [1.1249999999, "1.13", "right"],
    [5040, "7!", "right"],
    [5040, "5041", "wrong"],
    [24 - 1e-8, "24", "right"],
    [24, "23.99", "right"],
    [0, "0", "right"],
    [0, "0.001", "wrong"],
    [-2e-6, "2e-6", "wrong"],
  ])("for %d calls %s %s", (value, x, status) => {
    const single = defineNumberCheck(() => ({ x: value }));
    expect(verdictOf(single, { x }).status).toBe(status);
  });
});

describe("an expression", () => {
  test.each([
    ["1 + 2*3 - 8/4/2", 6],
    ["-2^2", -4],
    ["2^3^2", 512],
    ["2**-1", 0.5],
    ["2√9 + 3(1 + 1)", 12],
    ["sqrt(4)^3", 8],
    ["Math.sqrt(16) × 3² − 1", 35],
    ["１２．５", 12.5],
    ["1½ + 10⁻¹", 1.6],
    [".5e1", 5],
    ["5!/3!", 20],
    ["SQRT4 + 2LN(E) + Log2(8) + 1E1 + Exp0", 18],
    ["ln(e) + log2(8) + cbrt(27)", 7],
  ])("%s is %d", (text, value) => expect(valueOfExpression(text)).toBeCloseTo(value, 12));

  test.each([
    ["1 200", "put a sign before 200"],
    ["1.2.3", "put a sign before .3"],
    ["sqrt(2", "a bracket is not closed"],
    ["2)", '")" is out of place'],
    ["2 +", "it ends too soon"],
    ["1/0", "no finite value"],
    ["2.5!", "no finite value"],
    ["T=14", '"T" is not known'],
    ["M2", '"M2" is not known'],
    ["2 E_1", '"E_1" is not known'],
    ["3 beta", '"beta" is not known'],
    ["constructor(1)", '"constructor" is not known'],
    ["(".repeat(9999), "longer than 500"],
  ])("refusal %#", (text, fault) => expect(() => valueOfExpression(text)).toThrow(fault));
});
