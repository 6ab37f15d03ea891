import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readLesson } from "../../src/course/lesson/read.js";
import { cliPath, node } from "../scratch.js";
import { code, folderOf } from "../notebooks.js";

test("running an older Jupyter's lesson stores the ids that its page already has", () => {
  const path = join(folderOf({ "09-old.ipynb": ["# 9. Old", code("1 + 1")] }), "09-old.ipynb");
  const ids = readLesson(path).cells.map(({ id }) => id);
  expect(node(["dist/cli/scripts/notebooks.js", path]).status).toBe(0);
  const stored = JSON.parse(readFileSync(path, "utf8"));
  expect([stored.nbformat_minor, ...stored.cells.map(({ id }) => id)]).toEqual([5, ...ids]);
});

test("an author's run tries and folds a solution, and a reader's run leaves it out", () => {
  const cells = [
    code('function answer() { return "mine"; }', [], "starter"),
    code('function answer() { return "solved"; }\nconsole.log(answer());', [], "solution"),
    code("console.log(answer());", [], "check"),
  ];
  const path = join(folderOf({ "09-a.ipynb": cells }), "09-a.ipynb");
  const printedAfter = (...command) => {
    expect(node([...command, path]).status).toBe(0);
    return readLesson(path).cells.flatMap(({ stored }) => stored.outputs.flatMap((it) => it.text));
  };
  expect(printedAfter("dist/cli/scripts/notebooks.js")[0]).toBe("solved\n");
  expect(printedAfter(cliPath, "run")).toEqual(["solved\n", "mine\n"]);
  writeFileSync(path, readFileSync(path, "utf8").replace('\\"solved', '\\"improved'));
  expect(printedAfter("dist/cli/scripts/notebooks.js")[0]).toBe("improved\n");
});
