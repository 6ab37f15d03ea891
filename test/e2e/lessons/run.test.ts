import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { toEdition } from "../../../src/course/lesson/editions.js";
import { toLesson } from "../../../src/course/lesson/lesson.js";
import { parseNotebook } from "../../../src/course/lesson/read.js";
import { runNotebook } from "../../../src/kernel/run.js";
import { allLessons, ourNotebooks } from "../../our-lessons.js";

const stored = (path) => parseNotebook(readFileSync(path, "utf8"), path);

test.each(ourNotebooks)(
  "$slug has fresh outputs (if not, run: npm run notebooks)",
  async ({ path }) => {
    const run = await runNotebook(stored(path), path, { solutions: true });
    expect(toEdition(toLesson(run, path), "solutions")).toEqual(stored(path));
  },
);

const added = allLessons.filter((it) => it.language === "ts" && !ourNotebooks.includes(it));

test.each(added)("$slug runs to its end", async ({ path }) => {
  const { cells } = await runNotebook(stored(path), path, { solutions: true });
  const code = cells.filter(({ cell_type }) => cell_type === "code");
  expect(code.map((cell) => cell.execution_count)).toEqual(code.map((_, i) => i + 1));
});
