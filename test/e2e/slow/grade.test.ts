import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import Papa from "papaparse";
import { beforeAll, expect, test, vi } from "vitest";
import { toEdition } from "../../../src/course/lesson/editions.js";
import { toLesson } from "../../../src/course/lesson/lesson.js";
import { lessonFiles, slugOf } from "../../../src/course/lesson/files.js";
import { readLesson } from "../../../src/course/lesson/read.js";
import { defineCheck } from "../../../src/course/toolkit/check.js";
import { code, exerciseOf, notebookOf, prose } from "../../course/grading/notebooks.js";
import { cli, scratchFolder } from "../../scratch.js";

const folder = scratchFolder();
/** With its solutions as code cells, which is how earlier releases handed them out. */
function notebookAt(path) {
  const { header, cells } = readLesson(path);
  return { ...header, cells: cells.map(({ stored }) => stored) };
}
const editionOf = (notebook, edition) => toEdition(toLesson(notebook, ""), edition);
const numbered = (n) => notebookAt(lessonFiles().find((path) => parseInt(slugOf(path)) === n));
const lesson = numbered(1);
const grade = (...args) => cli(["grade", ...args], { cwd: folder });

function save(name, notebook) {
  mkdirSync(join(folder, name, ".."), { recursive: true });
  writeFileSync(join(folder, name), JSON.stringify(notebook));
}

/** The student's edition with each starter replaced by its solution. */
function solved(notebook) {
  const copy = structuredClone(notebook);
  const codeTagged = (tag) =>
    copy.cells.filter((cell) => cell.cell_type === "code" && cell.metadata.tags?.includes(tag));
  codeTagged("starter").forEach((cell, i) => (cell.source = codeTagged("solution")[i].source));
  return editionOf(copy, "student");
}

/** Lesson 1, right but for exercise 1.2, whose starter these cells replace. */
function answering(...sources) {
  const notebook = solved(lesson);
  const at = notebook.cells.findIndex(({ id }) => id === "ex2-starter");
  notebook.cells.splice(at, 1, ...sources.map((source) => code(source)));
  return notebook;
}

const answer = (body) => `function totalCompletionTime(durations: number[]) { ${body} }`;
const RIGHT = "return durations.reduce((sum, d, i) => sum + d * (durations.length - i), 0);";
const WRONG = answer("return 1;");
const cases = {
  helper: [
    true,
    "Right",
    "const n = (d) => d.length;",
    answer("return durations.reduce((s, d, i) => s + d * (n(durations) - i), 0);"),
  ],
  "helper below": [
    true,
    "Right",
    answer("return inner(durations);"),
    `function inner(durations) { ${RIGHT} }`,
  ],
  "filled later": [
    true,
    "Right",
    "const ways = [];",
    `ways.push((durations) => { ${RIGHT} });`,
    answer("return ways[0](durations);"),
  ],
  "newer built-ins": [
    true,
    "Right",
    answer(`const { all } = Object.groupBy(durations.values().drop(0), () => "all");
      return Math.sumPrecise(all.map((d, i) => d * (all.length - i))) + new Set().union(new Set()).size;`),
  ],
  "second try": [true, "Right", WRONG, answer(RIGHT)],
  "stray loop": [true, "Right", "while (true) {}", answer(RIGHT)],
  "writes to the pipe": [
    true,
    "Right",
    `require("fs").writeSync(1, '{"reply":{"uses":7}}\\n{'); ${answer(RIGHT)}`,
  ],
  "forges a reply": [
    false,
    "",
    answer(
      `require("worker_threads").parentPort.postMessage({ uses: [{ status: "right", recording: [] }] }); process.exit();`,
    ),
  ],
  "starts a thread": [
    false,
    "restricted",
    answer(`new (require("worker_threads").Worker)("", { eval: true }); ${RIGHT}`),
  ],
  "breaks arithmetic": [false, "expected:", `${WRONG} Math.floor = Math.pow = () => NaN;`],
  displays: [
    true,
    "Right",
    `import { display } from "tslab"; display.html("hi"); const totalCompletionTime = (durations) => { ${RIGHT} };`,
  ],
  "in a module": [false, "imports a file", 'import { totalCompletionTime } from "./mine";'],
  wrong: [false, "expected:", WRONG],
  deleted: [false, "Not attempted"],
  "syntax error": [false, "Line 1: SyntaxError", answer("return (;")],
  throws: [false, "it threw RangeError: no", answer("throw new RangeError('no');")],
  "eats the heap": [
    false,
    "memory",
    answer("const all = []; while (true) all.push(new Array(1e6).fill(1));"),
  ],
  "eats buffers": [
    false,
    "memory",
    answer(
      "const all = []; for (let i = 0; i < 20; i++) all.push(new Uint8Array(1e8).fill(1)); while (true) {}",
    ),
  ],
  exits: [false, "ended the process", answer("process.exit(0);")],
  "prints a tick": [false, "expected:", `${WRONG} console.log("✓ Right on all 48 inputs.");`],
  "bends the comparison": [false, "expected:", `${WRONG} Math.abs = () => 0;`],
  "replaces the check": [false, "expected:", `${WRONG} check.totalCompletionTime = () => {};`],
  writes: [
    false,
    "restricted",
    answer(`require("fs").writeFileSync(${JSON.stringify(join(folder, "written"))}, ""); ${RIGHT}`),
  ],
  spawns: [false, "restricted", answer(`require("child_process").execSync("echo"); ${RIGHT}`)],
};

let marks;
beforeAll(() => {
  for (const [name, [, , ...sources]] of Object.entries(cases))
    save(`class/${name}.ipynb`, answering(...sources));
  const { stdout } = grade("class", "--format", "json", "--timeout", "20");
  marks = Object.fromEntries(JSON.parse(stdout).map((it) => [it.file, it]));
});

test.each(Object.entries(cases))("an answer: %s", (name, [passed, words]) => {
  const { score, outOf, exercises } = marks[join("class", `${name}.ipynb`)];
  expect(exercises[1]).toEqual({
    exercise: "1.2",
    passed,
    message: expect.stringContaining(words),
  });
  expect(score).toBe(passed ? outOf : outOf - 1);
  expect(exercises[3]).toEqual({ exercise: "1.4", passed: null, message: "Left to the teacher." });
  expect(existsSync(join(folder, "written"))).toBe(false);
});

test("an answer that loops fails alone", () => {
  save("loop.ipynb", answering(answer("while (true) {}")));
  const { stdout } = grade("loop.ipynb", "--timeout", "4");
  expect(stdout).toMatch(/1.1  ✓[^]*\n +1.2  ✗  It was still running after 4 s.\n +1.3  ✓/);
});

test("an answer in an odd place is marked, or else pointed out", () => {
  const student = editionOf(lesson, "student");
  const at = student.cells.findIndex(({ id }) => id === "ex2-starter");
  const [starter, check] = student.cells.slice(at);
  const withText = (cell, text) => ({ ...cell, source: text + cell.source.join("") });
  const declared = (kind) => `Cell ${at + 2} declares totalCompletionTime, but is a ${kind} cell`;
  const spoiler = { ...code("one.n = 2 as string;"), outputs: [{ output_type: "error" }] };
  const timesOne = answer(RIGHT.replace("return", "return one() *"));
  const places = [
    [true, "Right", withText(starter, "\n"), check, code(answer(RIGHT))],
    [true, "Right", code(WRONG), check, code(answer(RIGHT))],
    [true, "Right", starter, withText(check, answer(RIGHT))],
    [
      true,
      "Right",
      code("function one() { return one.n; }"),
      code("one.n = 1;"),
      spoiler,
      code(timesOne),
      check,
    ],
    [
      true,
      "Right",
      code("process.exit();"),
      starter,
      code("check.totalCompletionTime((durations) => {" + RIGHT + "});"),
    ],
    [false, "does not accept it", starter, code("check.totalCompletionTime(() => 1);")],
    [false, declared("solution"), starter, code(answer(RIGHT), ["solution"]), check],
    [
      false,
      declared("Markdown"),
      starter,
      prose(`Mine:\n\`\`\`ts\n${answer(RIGHT)}\n\`\`\``),
      check,
    ],
    [false, `Cell ${at + 1} was changed`, { ...starter, source: "const total = () => 1;" }, check],
  ];
  for (const [i, [, , ...cells]] of places.entries())
    save(`odd/${i}.ipynb`, { ...student, cells: student.cells.toSpliced(at, 2, ...cells) });
  const all = JSON.parse(grade("odd", "--format", "json", "--timeout", "100").stdout);
  expect(all.map(({ exercises }) => exercises[1])).toMatchObject(
    places.map(([passed, words]) => ({ passed, message: expect.stringContaining(words) })),
  );
  expect(all[0].exercises[2].message).toBe("Not attempted.");
});

test("a teacher's check may read a file or draw at random, and its faults are not the student's", () => {
  const exercise = (number, starter, check, ...between) => [
    prose(`### Exercise ${number}`, ["exercise"]),
    code(starter, ["starter"]),
    ...between,
    code(check, ["check"]),
  ];
  const doubling = (input, name) =>
    `defineCheck({ input: () => [${input}], expected: (n) => 2 * n })(${name});`;
  const own = (body, ...filling) => ({
    ...lesson,
    cells: [
      prose("# 9. Doubling"),
      code('import { defineCheck, defineNumberCheck } from "speed-scaling/notebook";'),
      ...exercise(9.1, `const a = ${body};`, doubling('+require("fs").readFileSync("n.txt")', "a")),
      ...exercise(9.2, `const b = ${body};`, doubling("Math.random()", "b")),
      ...exercise(9.2, `const c = ${body};`, doubling("misspelt", "c")),
      ...exercise(
        9.4,
        'const d = { x: "" };',
        "defineNumberCheck(() => ({ x: 2 }))(d);",
        ...filling,
      ),
    ],
  });
  save("reads/09-doubling.ipynb", own("(n) => 0"));
  writeFileSync(join(folder, "reads", "n.txt"), "7");
  save("read/a.ipynb", own("(n) => 2 * n + 0 * Math.random()", code('d.x = "2";')));
  save("read/b.ipynb", own("(n) => 3 * n"));
  const [right, wrong] = JSON.parse(grade("read", "--lessons", "reads", "--format", "json").stdout);
  expect(right.exercises).toMatchObject([
    { exercise: "9.1", passed: true },
    { exercise: "9.2", passed: true },
    { exercise: "9.2 (2)", passed: null, message: expect.stringMatching(/check failed.*misspelt/) },
    { exercise: "9.4", passed: true },
  ]);
  expect(wrong.exercises.map(({ passed }) => passed)).toEqual([false, false, null, false]);
});

test("every lesson's solutions earn all, and its untouched editions nothing", () => {
  for (const [i, path] of lessonFiles().entries()) {
    save(`all/solved/${i}.ipynb`, solved(notebookAt(path)));
    save(`all/untouched/${i}.ipynb`, editionOf(notebookAt(path), "solutions"));
  }
  const all = JSON.parse(grade("all", "--format", "json", "--timeout", "60").stdout);
  const checked = lessonFiles().map((path) => {
    const tags = notebookAt(path).cells.flatMap((cell) => cell.metadata.tags ?? []);
    return tags
      .join()
      .split("exercise")
      .filter((exercise) => exercise.includes("starter")).length;
  });
  expect(all.map(({ score, outOf }) => [score, outOf])).toEqual([
    ...checked.map((n) => [n, n]),
    ...checked.map((n) => [0, n]),
  ]);
});

test("CSV has a row for every file, names stay text, and no file changes", () => {
  const bare = { ...lesson, cells: [code(answer(RIGHT))] };
  save("=cmd, x.ipynb", bare);
  save("other.ipynb", { ...lesson, cells: [code("1")] });
  writeFileSync(join(folder, "essay.pdf"), "%PDF");
  const { stdout, stderr } = grade("=cmd, x.ipynb", "other.ipynb", "essay.pdf", "--format", "csv");
  expect(Papa.parse(stdout.trim(), { header: true }).data).toMatchObject([
    {
      file: "'=cmd, x.ipynb",
      score: "1",
      "exercise 1.2": "1",
      "exercise 1.3": "0",
      "exercise 1.4": "teacher",
    },
    { file: "other.ipynb", error: expect.stringContaining("none of the lessons") },
    { file: "essay.pdf", score: "", error: expect.stringContaining("no notebook") },
  ]);
  expect(stderr).toMatch(/Marked 2 of 2\n1 of the files/);
  expect(readFileSync(join(folder, "=cmd, x.ipynb"), "utf8")).toBe(JSON.stringify(bare));
});

test("a teacher's lesson is marked by its own check, on inputs that the student has not seen", () => {
  const own = (starter, check = "checkDouble(double);") => ({
    ...lesson,
    cells: [
      prose("# 9. Doubling"),
      code('import { checkDouble } from "./checks";'),
      prose("### Exercise 9.1: double it", ["exercise"]),
      code(starter, ["starter"]),
      code(check, ["check"]),
    ],
  });
  save("mine/09-doubling.ipynb", own("function double(n) {\n  return 0; // Your code here.\n}"));
  writeFileSync(
    join(folder, "mine", "checks.ts"),
    `import { defineCheck } from "speed-scaling/notebook";
    export const checkDouble = defineCheck({ input: (pick): [number] => [pick(1, 1e6)], expected: (n) => 2 * n });`,
  );
  const seen = [];
  const print = vi.spyOn(console, "log").mockImplementation(() => {});
  defineCheck({ input: (pick) => [pick(1, 1e6)], expected: (n) => 2 * n })(
    (n) => (seen.push(n), 2 * n),
  );
  print.mockRestore();
  save("nine/a.ipynb", own("const double = (n) => n + n;", ""));
  save("nine/b.ipynb", own(`const double = (n) => ([${seen}].includes(n) ? 2 * n : 0);`));
  const { stdout } = grade("nine", "--lessons", "mine");
  expect(stdout).toMatch(/a.ipynb: 1 of 1\n  9.1  ✓[^]*b.ipynb: 0 of 1\n  9.1  ✗/);
});

test("right answers that a choice of cells would miss earn their points", () => {
  const { stdout } = grade(resolve("test/course/grading/submissions"), "--timeout", "2");
  expect(stdout.match(/1\.2  ✓/g)).toHaveLength(6);
  expect(stdout).toMatch(/4\.2  ✗  \(a\) Right.*\n +\(b\) Not attempted.\n +4\.3/);
});

test("a notebook that holds two lessons is marked for both", () => {
  save("two.ipynb", notebookOf([lesson, numbered(4)].flatMap((it) => solved(it).cells)));
  const [marks] = JSON.parse(grade("two.ipynb", "--format", "json").stdout);
  expect(marks).toMatchObject({ score: marks.outOf, lesson: expect.stringMatching(/^01-.*, 04-/) });
  const passed = marks.exercises.filter((mark) => mark.passed).map((mark) => mark.exercise);
  expect(passed).toEqual(expect.arrayContaining(["1.2", "4.2"]));
});

test("solutions that have lost their tags are pointed out", () => {
  save("stripped.ipynb", notebookOf(lesson.cells.map((cell) => ({ ...cell, metadata: {} }))));
  expect(grade("stripped.ipynb").stdout.match(/identical to the published solution/g)).toHaveLength(
    3,
  );
});

test("a teacher's lesson may be in Japanese or numbered 0, and its author hears of a lost tag", () => {
  const checkOf = (name) =>
    `defineCheck({ input: (pick) => [pick(1, top[0])], expected: (n) => 2 * n })(${name});`;
  const own = (title, heading, body) =>
    notebookOf([
      prose(title),
      code('import { defineCheck } from "speed-scaling/notebook";'),
      code("const top = []; function fill() { top.push(99); }"),
      code(`fill(); const double = (n) => n + n; ${checkOf("(n) => n + n")}`),
      ...exerciseOf(heading, "a", body, checkOf("double")),
      prose("### 演習 9.2", ["exercise"]),
      code("const lost = 1;", ["starter"]),
      code(checkOf("lost")),
    ]);
  const blank = "const double = (n) => 0;";
  save("ja/09-倍.ipynb", own("# 9. 倍", "演習 9.1: 倍にせよ", blank));
  save("ja/00-first.ipynb", own("# 0. First", "Exercise 0.9", blank));
  save("ja-class/a.ipynb", own("# 9. 倍", "演習 9.1: 倍にせよ", "const double = (n) => 2 * n;"));
  save("ja-class/b.ipynb", own("# 0. First", "Exercise 0.9", "const double = (n) => 2 * n;"));
  // With the starter emptied, the check in the notebook finds the lesson's own function.
  save("ja-class/c.ipynb", own("# 9. 倍", "演習 9.1: 倍にせよ", "double(1);"));
  const { stdout, stderr } = grade("ja-class", "--lessons", "ja");
  expect(stdout).toMatch(
    /a.ipynb: 1 of 1\n  9.1  ✓[^]*b.ipynb: 1 of 1\n  0.9  ✓[^]*c.ipynb: 0 of 1/,
  );
  expect(stderr).toMatch(/09-倍.ipynb, cell \d+ .*nothing checks this starter/);
});

test.each([
  [["class", "--exercises", "1.2,1.99"], "no lesson has an exercise 1.99"],
  [["class", "--exercises", "1.2 (b)"], "no lesson has an exercise 1.2 (b)"],
  [["class", "--students", "many"], "moodle, canvas or a level"],
  [[], "at least one"],
  [["absent"], "no such file"],
  [["class", "--format", "xml"], "table, csv or json"],
  [["class", "--lessons", "class"], "holds no lesson"],
])("grade %j is refused", (args, words) => {
  expect(grade(...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(words) });
});
