import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { partsOf, toMarkScheme } from "#src/course/grading/mark-scheme.js";
import { findLessons, parseSubmission } from "#src/course/grading/submission.js";
import { ourNotebooks } from "../../our-lessons.js";

const schemes = ourNotebooks.map(toMarkScheme);
const lessonsIn = (text) =>
  findLessons(parseSubmission(text, "a.ipynb"), schemes, schemes).map(({ lesson }) => lesson.slug);

test.each(ourNotebooks)("$slug is taken for no other lesson, though all were set", (lesson) => {
  expect(lessonsIn(readFileSync(lesson.path, "utf8"))).toEqual([lesson.slug]);
});

test("an answer to another lesson's exercise, added to a notebook, is found", () => {
  const notebook = JSON.parse(readFileSync(ourNotebooks[1].path, "utf8"));
  const { source } = partsOf(schemes[3])[0].starter;
  notebook.cells.push({ cell_type: "code", source, metadata: {}, outputs: [] });
  expect(lessonsIn(JSON.stringify(notebook))).toEqual([1, 3].map((i) => ourNotebooks[i].slug));
});
