import { expect, test } from "vitest";
import { partsOf, toMarkScheme } from "../../../src/course/grading/mark-scheme.js";
import { RunPlanner } from "../../../src/course/grading/run-planner.js";
import { parseSubmission } from "../../../src/course/grading/submission.js";
import { toLesson } from "../../../src/course/lesson/lesson.js";
import { code, notebookOf, prose } from "./notebooks.js";

const given = code("const factor = 2;", [], "given");
const timing = code("const seconds = measure();", ["timing"], "timing");
const question = prose("### Exercise 9.1", ["exercise"]);
const starter = code("const double = (n) => 0;", ["starter"], "starter");
const check = code("checkDouble(double);", ["check"], "check");
const solution = code("const double = (n) => n + n;", ["solution"], "solution");
const answer = { ...starter, source: "const double = (n) => factor * n;" };

const lesson = notebookOf([given, timing, question, starter, check, solution]);
const scheme = toMarkScheme(toLesson(lesson, "09-double.ipynb"));
const [part] = partsOf(scheme);

/** Each run as the ids of its cells, with "(ID)" where the answer in that cell is tested. */
function runsOf(...cells) {
  const submission = parseSubmission(JSON.stringify(notebookOf(cells)), "a.ipynb");
  const planner = new RunPlanner(submission, scheme);
  const written = (run) =>
    run.map(({ cell, version }) => cell?.id ?? `(${version?.id ?? ""})`).join(" ");
  return {
    shortcut: written(planner.shortcut(part)),
    asInJupyter: written(planner.asInJupyter([part])),
    withoutFailedCells: written(planner.withoutFailedCells([part])),
    asInPage: written(planner.asInPage(part)),
    eachVersion: written(planner.eachVersion([part])),
  };
}

test("each run has its own choice of cells", () => {
  const failed = { ...code("oops();", [], "failed"), outputs: [{ output_type: "error" }] };
  expect(runsOf(given, failed, timing, question, answer, check, code("1;", [], "end"))).toEqual({
    shortcut: "given starter (starter)",
    asInJupyter: "given failed starter check (starter) end",
    withoutFailedCells: "given starter check (starter) end",
    asInPage: "given failed starter check (starter)",
    eachVersion: "given failed starter (starter) (starter) end (starter)",
  });
});

test.each([
  ["as published", solution],
  ["edited", { ...solution, source: "const double = (n) => 2 * n;" }],
])("a solution cell never runs, %s", (_, cell) => {
  expect(runsOf(given, answer, check, cell)).toEqual(runsOf(given, answer, check));
  expect(runsOf(given, cell, starter, check)).toEqual(runsOf(given, starter, check));
});

test("an untouched starter is no answer", () => {
  expect(runsOf(given, starter, check)).toMatchObject({
    shortcut: "",
    asInJupyter: "given starter check ()",
    asInPage: "",
    eachVersion: "given starter",
  });
});

test("a timing cell runs if the answer uses its names", () => {
  const timed = { ...starter, source: "const double = (n) => 2 * n + 0 * seconds;" };
  expect(runsOf(timing, timed, check).asInJupyter).toBe("timing starter check (starter)");
});

test("an answer above its helper runs again after it", () => {
  expect(runsOf(answer, check, given).shortcut).toBe("starter given starter given (starter)");
});

test("a second version below the check is tested too", () => {
  const second = code("const double = (n) => n * 2;", [], "second");
  expect(runsOf(answer, check, second).eachVersion).toBe(
    "starter (starter) (starter) second (second)",
  );
});
