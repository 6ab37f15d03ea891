import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { lessonFiles } from "../../src/cli/notebooks.js";
import { runNotebook } from "../../src/kernel/run.js";
import { editionOf } from "../../src/notebook/editions.js";
import { figuresOf, hasTag, PLOTLY, textOf } from "../../src/notebook/ipynb.js";

describe.each(lessonFiles().map((path) => [basename(path), path]))("%s", (_, path) => {
  const lesson = JSON.parse(readFileSync(path, "utf8"));
  const tagged = (tag, type = "markdown") =>
    lesson.cells.filter((cell) => hasTag(cell, tag) && cell.cell_type === type);
  const verdicts = (tag) => tagged(tag, "code").map((cell) => textOf(cell.outputs[0].text)[0]);

  test("its stored outputs are fresh (if not, run: npm run notebooks)", async () => {
    expect(await runNotebook(lesson, path)).toEqual(lesson);
  });

  test("every exercise has a hint and a solution; starters fail and solutions pass", () => {
    const [exercises, starters] = [tagged("exercise").length, tagged("starter", "code").length];
    expect(exercises).toBeGreaterThanOrEqual(4);
    expect(starters).toBeGreaterThanOrEqual(2);
    expect([tagged("hint").length, tagged("solution").length]).toEqual([exercises, exercises]);
    expect(verdicts("check")).toEqual(Array(starters).fill("✗"));
    expect(verdicts("solution")).toEqual(Array(starters).fill("✓"));
  });

  test("its figures are stored as Plotly JSON, a picture and text", () => {
    const figures = lesson.cells.flatMap((cell) => figuresOf(cell.outputs));
    expect(figures.length).toBeGreaterThanOrEqual(3);
    for (const figure of figures)
      expect(Object.keys(figure)).toEqual([PLOTLY, "image/png", "text/plain"]);
  });

  test("the student edition holds no solution", () => {
    const text = JSON.stringify(editionOf(lesson, "student"));
    expect(text).toContain("**Hint.**");
    expect(text).not.toMatch(/\*\*Solution|✓/);
    for (const { source } of tagged("solution", "code"))
      expect(text).not.toContain(JSON.stringify(source));
  });
});
