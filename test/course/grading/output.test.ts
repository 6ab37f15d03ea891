import { copyFileSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { nameFeedbackFiles } from "../../../src/course/grading/output/feedback.js";
import { findCommonExercises } from "../../../src/course/grading/output/formats.js";
import { toGradebook, toStudentMarks } from "../../../src/course/grading/output/gradebook.js";
import { writeMarksFolder } from "../../../src/course/grading/output/marks-folder.js";
import { combineParts } from "../../../src/course/grading/part-mark.js";
import { scratchFolder } from "../../scratch.js";

const scratch = scratchFolder();

test("feedback files have plain names, and no two the same", () => {
  const names = ["../../x", "C:\\x", "nul", "", "学生 甲", "A", "a", "長".repeat(300)];
  expect(nameFeedbackFiles(names.map((name) => ({ name, id: "" })))).toEqual(
    ["x", "C_x", "nul_", "student", "学生_甲", "A", "a_2", "長".repeat(50)].map(
      (it) => `${it}.txt`,
    ),
  );
});

test.each([
  ["=A1", `"'=A1"`],
  ["007", "'007"],
  ["24E101", "'24E101"],
  ["1-2", "'1-2"],
  ["2024001", "2024001"],
  ["A, B", '"A, B"'],
])("the name %s stays text", (name, written) => {
  const csv = toGradebook([{ name, id: "", exercises: [], warnings: [] }], []);
  expect(csv.split("\n")[1]).toBe(`${written},,,,`);
});

test("the best result counts, part by part", () => {
  const fileWith = (...passes) => {
    const parts = passes.map((passed) => ({
      status: passed ? "right" : "wrong",
      message: "",
      feedback: "",
      warnings: [],
    }));
    const mark = { exercise: "4.2", lesson: "04", parts, ...combineParts(parts) };
    return { file: "a.ipynb", lessons: ["04"], exercises: [mark] };
  };
  const passes = (...files) =>
    toStudentMarks({ name: "a", id: "", owners: [] }, files, [{ exercise: "4.2", isChecked: true }])
      .exercises[0].status === "right";
  expect(passes(fileWith(true, true), fileWith(false, false))).toBe(true);
  expect(passes(fileWith(true, false), fileWith(false, true))).toBe(true);
  expect(passes(fileWith(true, false), fileWith(true, false))).toBe(false);
});

test.each([
  [[["1.1"], ["1.1"], ["3.1"]], ["1.1"]],
  [
    [["1.1", "3.1"], ["1.1"], []],
    ["1.1", "3.1"],
  ],
  [
    [["1.1"], ["2.1"], ["3.1"]],
    ["1.1", "2.1", "3.1"],
  ],
])("if students hand in %j, %j count", (students, counted) => {
  const filesOf = (numbers) => numbers.map((exercise) => ({ exercises: [{ exercise }] }));
  expect(findCommonExercises(students.map(filesOf))).toEqual(counted);
});

function markedFolder() {
  const folder = mkdtempSync(join(scratch, "marks"));
  const write = (text, ...students) => {
    const names = ["marks.csv", ...students.map((name) => `feedback/${name}.txt`)];
    writeMarksFolder(folder, new Map(names.map((name) => [name, text])));
  };
  write("first", "a", "b");
  return { at: (name) => join(folder, name), write };
}

test("a second run replaces and removes only our own files", () => {
  const { at, write } = markedFolder();
  copyFileSync(at("feedback/b.txt"), at("feedback/kept.txt"));
  write("second", "a");
  expect(readdirSync(at("feedback"))).toEqual(["a.txt", "kept.txt"]);
  expect(readFileSync(at("marks.csv"), "utf8")).toBe("second");
});

test("if the teacher has added to one file, none is written", () => {
  const { at, write } = markedFolder();
  writeFileSync(at("feedback/b.txt"), "first, and well done");
  expect(() => write("second", "a", "b")).toThrow("b.txt is your own file, or you have changed it");
  expect(readFileSync(at("marks.csv"), "utf8")).toBe("first");
});

test("a student is late if any one of their files is", () => {
  const warningsFor = (...lateness) => {
    const owners = lateness.map((isLate) => ({ isLate, entry: {} }));
    return toStudentMarks({ name: "a", id: "", owners }, [], []).warnings;
  };
  expect(warningsFor(false, true)).toContain("Late.");
  expect(warningsFor(false, false)).not.toContain("Late.");
});
