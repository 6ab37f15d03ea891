import { expect, test } from "vitest";
import { toCodeCells } from "../../../src/course/grading/code-cells.js";
import { AnswerTester } from "../../../src/course/grading/answer-tester.js";

/** Runs two cells three times, on a sandbox that gives `reply` to the first. Lists what was sent. */
async function sentAfter(reply) {
  const sent = [];
  const sandbox = {
    reset() {},
    send({ source }, seconds) {
      sent.push(`${source} ${seconds}`);
      return source === "bad" ? reply : {};
    },
  };
  const results = new Map([[{ names: ["answer"], check: { source: "check(answer)" } }, []]]);
  const context = { sandbox, results, judge: {}, planner: { written: [] }, checkIds: new Map() };
  const cells = toCodeCells(
    ["bad", "good"].map((source, number) => ({ type: "code", source, number })),
  );
  const tester = new AnswerTester({ ...context, timeoutSeconds: 10 });
  for (let run = 0; run < 3; run++) await tester.run(cells.map((cell) => ({ cell })));
  return sent.join(", ");
}

test("a cell that loops gets the full time once, and then only a moment", async () => {
  expect(await sentAfter({ stop: "time" })).toBe(
    "bad 10, good 10, bad 0.5, good 10, bad 0.5, good 10",
  );
});

test("a cell that ends the process is left out from then on", async () => {
  expect(await sentAfter({ stop: "memory", isLost: true })).toBe(
    "bad 10, good 10, good 10, good 10",
  );
});
