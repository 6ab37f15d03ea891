import { expect, test } from "vitest";
import { compileCell } from "../../../src/course/cells/compile.js";
import { asWritten } from "../../../src/course/cells/failure.js";
import { Interpreter } from "../../../src/course/cells/interpreter.js";

/** The value of the last of some cells. */
async function valueOf(...cells) {
  const interpreter = new Interpreter(() => ({ one: 1, default: 2 }));
  let value;
  for (const [i, source] of cells.entries()) [value] = await interpreter.run(`c${i}`, source);
  return value;
}

const ABOVE = "let jobs = [1], n = 0; function self() { return this; } class Job {}";

test.each([
  ["({ jobs })", { jobs: [1] }],
  ["({ jobs: n, [n]: jobs })", { jobs: 0, 0: [1] }],
  ["({ n, jobs = 7 } = { n: 5 }); [n, jobs]", [5, 7]],
  ["[n] = [3]; n++; n", 4],
  ["for (n of [8]); n", 8],
  ["((jobs) => ({ jobs }))(2)", { jobs: 2 }],
  ["const jobs = 9; jobs", 9],
  ["[self(), self?.(), self``, (self)()]", [undefined, undefined, undefined, undefined]],
  ["Object.keys(({ self }).self())", ["self"]],
  ["new Job() instanceof Job", true],
  ["n = 1\nself()\nif (!n) self()\nelse n++\nn", 2],
  ["await self()", undefined],
  ["import two, { one as uno } from 'any'; ({ uno, two })", { uno: 1, two: 2 }],
  ["export const kept: number = n; kept // the end", 0],
])("below another cell, %j gives %j", async (source, value) => {
  expect(await valueOf(ABOVE, source)).toEqual(value);
});

test("every line stays where it was", () => {
  const source =
    "import {\n  a,\n} from 'a';\ninterface I {\n  i: 1;\n}\nexport\nconst mark = a();";
  const lines = compileCell(source, () => true).body.split("\n");
  expect(lines.findIndex((line) => line.includes("const mark"))).toBe(7);
});

test("a function's text can be read as it was written", async () => {
  const text = "() => { self(0, self(n)); return jobs; }";
  expect(asWritten(String(await valueOf(ABOVE, text)))).toBe(text);
});
