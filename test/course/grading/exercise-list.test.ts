import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseExerciseList } from "../../../src/course/grading/exercise-list.js";
import { Grader } from "../../../src/course/grading/grader.js";
import { partsOf, toMarkScheme } from "../../../src/course/grading/mark-scheme.js";
import { lessonFiles } from "../../../src/course/lesson/files.js";
import { readLesson } from "../../../src/course/lesson/read.js";

const lessons = lessonFiles().map(readLesson);
const numbers = lessons.flatMap(({ exercises }) => exercises.map(({ number }) => number));
const parse = (text) => parseExerciseList(text, numbers);

test.each([
  ["1.2,3.2 4.3、1.2", "1.2; 3.2; 4.3"],
  ["Exercises 1.1–1.4, 2.1 and 2.2", "1.1; 1.2; 1.3; 1.4; 2.1; 2.2"],
  ["1.5 - 2.1, Exercise 3.1 to Exercise 3.3.", "1.5; 2.1; 3.1; 3.2; 3.3"],
  ["演習１．１〜１．３", "1.1; 1.2; 1.3"],
  ["8.2, 8.3 (a), 8.4", "8.2; 8.3 (a); 8.4"],
  ["2.2b, 4.2(a) and (b)", "2.2 (b); 4.2 (a); 4.2 (b)"],
  ["5.4, and a batch of their own", "5.4"],
  ["Read Theorem 4.1, and do Exercise 4.3", "4.3"],
])("--exercises %s", (text, chosen) => expect(parse(text).join("; ")).toBe(chosen));

test.each([
  ["1.4-1.1", "a range"],
  ["1.1-4", "a range"],
  ["1.1-1.99", "a range"],
  ["all", "must be like"],
])("--exercises %s is refused", (text, words) => expect(() => parse(text)).toThrow(words));

test("every homework of the teaching plan can be pasted", () => {
  const table = /^\|.*\| Homework +\|\n.*\n((?:\|.*\n)+)/m.exec(
    readFileSync("docs/teaching.md", "utf8"),
  )[1];
  const homeworks = table.match(/[^|]+(?=\|$)/gm);
  expect(homeworks.length).toBeGreaterThan(5);
  for (const homework of homeworks) {
    const chosen = parse(homework);
    expect(chosen).toEqual(expect.arrayContaining(homework.match(/\d\.\d+(?: \(\w\))?/g)));
    expect(() => new Grader(lessons, { seed: 1, timeoutSeconds: 1, chosen })).not.toThrow();
  }
});

test("a proof is noticed in the part that asks for it", () => {
  const parts = lessons.flatMap((lesson) => partsOf(toMarkScheme(lesson)));
  const names = parts.filter((part) => part.asksForProof).flatMap((part) => part.names);
  expect(names).toEqual(expect.arrayContaining(["weightedOrder", "bestWithPauses"]));
  expect(names).not.toContain("bestWithReleases");
});
