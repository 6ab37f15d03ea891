import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isSameOutput } from "../../src/kernel/outputs.js";
import { runFile } from "../../src/kernel/run.js";
import { scratchFolder } from "../scratch.js";

const folder = scratchFolder();

function notebookOf(name, sources, tags = []) {
  const cells = sources.map((source, i) => ({
    cell_type: "code",
    id: `c${i}`,
    metadata: { tags },
    source,
    outputs: [],
  }));
  const path = join(folder, `${name}.ipynb`);
  writeFileSync(path, JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 5 }));
  return path;
}

test("5,000 lines all arrive, shorthands work, and a second run changes no byte", async () => {
  const path = notebookOf("good", [
    "const n = 5000",
    "for (let i = 0; i < n; i++) console.log(i)",
    "console.log({ n })",
  ]);
  expect(await runFile(path)).toBe(true);
  const { cells } = JSON.parse(readFileSync(path, "utf8"));
  expect(cells[1].outputs[0].text).toEqual(Array.from({ length: 5000 }, (_, i) => `${i}\n`));
  expect(cells[2].outputs[0].text).toEqual(["{ n: 5000 }\n"]);
  expect(await runFile(path)).toBe(false);
});

test("timing cells are rewritten only on request", async () => {
  const path = notebookOf("timed", ["console.log(Math.random())"], ["timing"]);
  expect([
    await runFile(path),
    await runFile(path),
    await runFile(path, { timings: true }),
  ]).toEqual([true, false, true]);
});

test.each([
  ["throws", "throw new Error('boom')", "boom"],
  ["mistyped", "const x: number = 'a'", "not assignable"],
  ["hangs", "while (true) {}", "still running"],
  ["exits", "require('process').exit(3)", "kernel died"],
])(
  "a cell that %s fails the run, and leaves the file and no kernel",
  async (name, source, cause) => {
    const recordPid = `require("fs").writeFileSync("${name}.pid", String(require("process").pid))`;
    const path = notebookOf(name, [recordPid, source]);
    const before = readFileSync(path, "utf8");
    const run = runFile(path, { timeoutSeconds: name === "hangs" ? 15 : 100 });
    await expect(run).rejects.toThrow(new RegExp(`${name}.ipynb, cell 2 \\(c1\\).*${cause}`));
    expect(readFileSync(path, "utf8")).toBe(before);
    expect(() =>
      process.kill(Number(readFileSync(join(folder, `${name}.pid`), "utf8")), 0),
    ).toThrow("ESRCH");
  },
);

test("only last digits may differ between outputs", () => {
  const stream = (text) => ({ output_type: "stream", name: "stdout", text });
  expect(isSameOutput(stream("T 0.30000000000000004"), stream(["T 0.3"]))).toBe(true);
  expect(isSameOutput(stream("T 43.606"), stream("T 43.607"))).toBe(false);
});
