import { expect, test } from "vitest";
import { failureOf } from "../../../src/course/cells/failure.js";
import { Interpreter } from "../../../src/course/cells/interpreter.js";
import { adviceOnError, withAdvice } from "../../../src/course/cells/mistakes.js";
import { mistakeTable } from "./mistake-table.js";

async function adviceOn(source) {
  const error = await new Interpreter(() => ({})).run("a", source).catch((error) => error);
  expect(error).toBeInstanceOf(Error);
  return withAdvice(failureOf(error, "a"), "a", source).advice;
}

test("advice is worded as a guess, and a name of the reader's is not taken for Python's", async () => {
  expect(await adviceOn("len([1])")).toMatch(/^This may help: /);
  expect(await adviceOn("sum += 1")).toContain("If a cell above declares sum");
  expect(await adviceOn("const n = 1; if (n) n = 2;")).toContain("let, not const");
});

test.each(mistakeTable)("%j gets advice", async (source, advice) => {
  expect(await adviceOn(source)).toContain(advice);
});

test.each([
  'throw new Error("# def f and “g”"); // for x in y:（',
  "const len = (list) => list.length; len(null);",
  "const constant = null; constant.value;",
  "class A { #x = 1; f() { return this.#x.y.z; } } new A().f();",
  "const lambda = null, not = 1; for (const x of [lambda]) not + x.y;",
  "/{/.exec('').groups",
  "const 仕事 = null; 仕事.量;",
])("%j is no usual mistake", async (source) => expect(await adviceOn(source)).toBeUndefined());

test.each([
  ["Can't find variable: len", "list.length"],
  ["xs.append is not a function. (In 'xs.append(1)', 'xs.append' is undefined)", ".push"],
  ["invalid assignment to const 'n'", "let, not const"],
])("other browsers' %j is understood", (message, advice) => {
  expect(adviceOnError({ name: "Error", message }, "")).toContain(advice);
});
