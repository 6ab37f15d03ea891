import MarkdownIt from "markdown-it";
import { load } from "cheerio";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { toEdition } from "../../../src/course/lesson/editions.js";
import { handout } from "../../../src/course/lesson/handout.js";
import { textOf } from "../../../src/course/lesson/ipynb.js";
import { toLesson } from "../../../src/course/lesson/lesson.js";
import { code, folderOf, lessonOf, markdown } from "../../notebooks.js";
import { ourNotebooks } from "../../our-lessons.js";

const printed = [{ output_type: "stream", name: "stdout", text: ["✓\n"] }];
const handedOut = (...cells) => toEdition(lessonOf(cells), "solutions");

test.each([
  "const a = 1;",
  "",
  "\n  a;\n\n",
  "const a = `${b} and $& and $1`;",
  "/*\n```\n\n</details>\n````ts\n*/",
])("the solution %j is handed out folded, and read back whole", (source) => {
  const edition = handedOut(code(source, printed, "solution", "raises-exception"));
  const [cell] = edition.cells;
  expect(Object.keys(cell).sort()).toEqual(["cell_type", "id", "metadata", "source"]);
  expect(cell.cell_type).toBe("markdown");
  const $ = load(new MarkdownIt({ html: true }).render(textOf(cell.source)));
  expect($("details:not([open]) code").text()).toBe(`${source}\n`);
  expect($("body").children()).toHaveLength(1);

  const lesson = toLesson(edition, "09-mine.ipynb");
  expect(lesson.cells).toMatchObject([
    { id: "cell-1", type: "code", role: "solution", source, stored: { outputs: printed } },
  ]);
  expect(toEdition(lesson, "solutions")).toEqual(edition);
  expect(toEdition(lesson, "student").cells).toEqual([]);
});

test.each([
  ["above the code", (text) => text.replace("```ts", "My words.\n\n```ts")],
  ["below the code", (text) => text.replace("</details>", "My words.\n\n</details>")],
  ["after the fold", (text) => `${text}\n\nMy words.`],
  ["in a second block", (text) => text.replace("</details>", "```\nMy words.\n```\n\n</details>")],
])("an author's words %s are kept, as prose", (_, edit) => {
  const [{ source }] = handedOut(code("const a = 1;", [], "solution")).cells;
  const edited = markdown(edit(textOf(source)), "solution");
  expect(lessonOf([edited]).cells[0].type).toBe("markdown");
  expect(textOf(handedOut(edited).cells[0].source)).toMatch(/^(?=[^]*My words)(?=[^]*const a)/);
});

test("a file that only a solution's code names is handed out with the solutions", () => {
  const folder = folderOf({ "09-a.ipynb": [code('read("b.csv")', [], "solution")], "b.csv": "1" });
  expect([...handout(folder, "solutions").keys()]).toContain("b.csv");
  expect([...handout(folder, "student").keys()]).not.toContain("b.csv");
});

test.each(ourNotebooks)("every solution in the file of $slug is folded Markdown", ({ path }) => {
  const { cells } = JSON.parse(readFileSync(path, "utf8"));
  const solutions = cells.filter(({ metadata }) => metadata.tags?.includes("solution"));
  const open = solutions.filter(
    (cell) => cell.cell_type !== "markdown" || cell.source[0] !== "<details>\n",
  );
  expect(solutions.length).toBeGreaterThan(0);
  expect(open.map(({ id }) => id)).toEqual([]);
});
