import { expect, test, vi } from "vitest";
import { setCheckHost } from "../../../src/course/toolkit/check.js";
import { check, defineCheck, defineNumberCheck } from "../../../src/course/toolkit/index.js";
import { verdictOf } from "./verdicts.js";

/** From text, so that the test runner's compiler leaves the code as a reader typed it. */
const answer = (body) => new Function("xs", body);

test.each([
  ["sumOfCubes", "let s = 0; for (const x of xs) s += x ^ 3; return s;", "write x ** y"],
  ["sumOfCubes", "let s = 0; for (const x in xs) s += x ** 3; return s;", "for (const x of …)"],
  ["largestFirst", "return [...xs].sort().reverse();", "sort((a, b) => a - b)"],
  [
    "sumOfCubes",
    "let s = 0; for (let i = 0; i <= xs.length; i++) s += xs[i]; return s;",
    "Write < xs.length",
  ],
  ["sumOfCubes", "let s = 0; for (const x of xs) { s += x ** 3; return s; }", "Move it below"],
  ["sumOfCubes", "return xs.length();", "no brackets"],
  ["largestFirst", "return [xs[-1]];", "list.length - 1"],
  ["sumOfCubes", "return len(xs);", "list.length"],
])("%s with %j is wrong, and told why", (name, body, advice) => {
  const { status, message } = verdictOf(check[name], answer(body));
  expect([status, message.split("\n").at(-1)]).toEqual(["wrong", expect.stringContaining(advice)]);
});

test("advice never changes a verdict, and a comment gets none", () => {
  const right = "let s = 0; for (const i in xs) s += xs[i] ** (3 ^ 0); return s;";
  expect(verdictOf(check.sumOfCubes, answer(right)).message).toBe("✓ Right on all 48 inputs.");
  expect(verdictOf(check.sumOfCubes, answer("return 1; // x^3")).message).not.toContain("power");
});

test.each([
  ["b - a", "right"],
  ["a - b", "wrong"],
])("an answer that sorts its input by %s is %s, and told that it changes it", (order, status) => {
  const checkDescending = defineCheck({
    input: () => [[2, 1, 3]],
    expected: () => [3, 2, 1],
  });
  expect(verdictOf(checkDescending, answer(`return xs.sort((a, b) => ${order});`))).toMatchObject({
    status,
    message: expect.stringContaining("changes its input"),
  });
});

test("while an answer runs, the host knows its input, and afterwards none", () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  let [notice, seen] = [];
  setCheckHost({ onCall: (text) => (notice = text) });
  check.sumOfCubes(function mine(xs) {
    seen = [
      notice,
      `After a few seconds, mine([${xs}]) had not ended. Does every loop end for this input?`,
    ];
  });
  setCheckHost(undefined);
  log.mockRestore();
  expect([seen[0], notice]).toEqual([seen[1], undefined]);
});

test.each([
  ["1.4", Math.SQRT2, true],
  ["0.7", Math.SQRT1_2, true],
  ["1", Math.SQRT2, false],
  ["1.5", Math.SQRT2, false],
  ["120", 121, false],
])("%s for %d is wrong, with a word about digits: %s", (x, value, isTold) => {
  const { status, message } = verdictOf(
    defineNumberCheck(() => ({ x: value })),
    { x },
  );
  expect([status, message.includes("digits")]).toEqual(["wrong", isTold]);
});
