import { mkdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { textOf } from "../../src/course/lesson/ipynb.js";
import { withKernel } from "../../src/kernel/client.js";
import { outputsOf } from "../../src/kernel/outputs.js";
import { writeWholeFile } from "../../src/system/write-file.js";
import { isRunning, scratchFolder } from "../scratch.js";
import { cellTable, kernelOnly, matcherOf } from "../course/cells/cell-table.js";
import { mistakeTable } from "../course/cells/mistake-table.js";

const folder = scratchFolder();
let kernel, release, ended;

const FILES = {
  "mine.ts": "export const twice = (n: number): number => 2 * n;",
  "wrong.ts": "\nexport const n: number = 'a';",
  "outer.ts": "import { twice } from './mine.ts'; export const four = twice(2);",
  "esm/attributes.js": "export { default } from '../data.json' with { type: 'json' };",
  "esm/mistyped.js": "let n = 1; n = 'nine'; export { n };",
  "waits.mjs": "export const late = await Promise.resolve(1);",
  "esm/package.json": '{ "type": "module" }',
  "esm/waits.js": "export const late = await Promise.resolve(2);",
  "esm/meta.js": "export const file = import.meta.url.slice(-7);",
  "esm/loose.mjs": "let loose = 1; loose = 'three'; export { loose };",
  "data.json": '{ "n": 4 }',
  "node_modules/only-import/package.json": '{ "exports": { "import": "./a.mjs" } }',
  "node_modules/only-import/a.mjs": "export default 5; export const six = 6;",
  "node_modules/common/index.js": "module.exports = Object.fromEntries([['seven', 7]]);",
};

beforeAll(async () => {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(resolve("."), join(folder, "node_modules", "speed-scaling"), "junction");
  for (const [name, text] of Object.entries(FILES)) writeWholeFile(join(folder, name), text);
  kernel = await new Promise((started) => {
    ended = withKernel(folder, (own) => new Promise((done) => ((release = done), started(own))));
  });
});
afterAll(() => (release(), ended));

const request = (type, content = {}) => kernel.request(`${type}_request`, content, 100);
const execute = (code, options) => request("execute", { code, ...options });
const typesOf = ({ published }) => published.map(({ type }) => type);

async function shownBy(code) {
  const texts = outputsOf((await execute(code)).published).map((output) => {
    if (!output.traceback)
      return textOf(output.text ?? output.data["text/html"] ?? output.data["text/plain"]);
    const [, line] = /line (\d+)/.exec(output.traceback[1]) ?? [];
    return `${line ? `Line ${line}: ` : ""}${output.traceback[0]}`;
  });
  return texts.join("").trimEnd();
}

test.each(cellTable)("the table of cells: %s", async (_, cells, shown) => {
  for (const code of cells.slice(0, -1)) await execute(code);
  expect(await shownBy(cells.at(-1))).toMatch(matcherOf(shown));
});

test.each(kernelOnly)("only here: %s", async (code, shown) => {
  expect(await shownBy(code)).toBe(shown);
});

test.each(mistakeTable)("%j gets one error, and advice", async (code, advice) => {
  const { traceback } = (await execute(code)).content;
  expect(traceback).toEqual([
    expect.stringMatching(/^\w+Error: [^\n]+$/),
    expect.stringContaining("line"),
    expect.stringContaining(advice),
  ]);
});

test("a check whose answer loops names the input, and asks about the loop", async () => {
  const code = `import { check } from "speed-scaling/notebook";
    check.totalCompletionTime(function mine() { for (;;); });`;
  const onMessage = ({ type }) => type === "stream" && request("interrupt");
  const { published } = await kernel.request("execute_request", { code }, 100, onMessage);
  expect(published.find(({ type }) => type === "stream").content.text).toMatch(
    /mine\(\[\d+\]\) had not ended. Does every loop end/,
  );
});

const urlOf = (name) => pathToFileURL(join(folder, name));

test.each([
  ["import { twice } from './mine.ts'; twice(3)", "6"],
  ["twice('3')", expect.stringContaining("not assignable to parameter of type 'number'")],
  ["import { four } from './outer.ts'; four", "4"],
  ["import json from './esm/attributes.js'; json.n", "4"],
  ["import { n } from './esm/mistyped.js'; n", "nine"],
  ["import { late } from './waits.mjs'; late", "1"],
  ["import { late } from './esm/waits.js'; late", "2"],
  ["import { file } from './esm/meta.js'; file", "meta.js"],
  ["import { loose } from './esm/loose.mjs'; loose", "three"],
  ["import data from './data.json'; data.n", "4"],
  ["import data from './data.json' with { type: 'json' }; data.n", "4"],
  ["(await import('./data.json', { with: { type: 'json' } })).default.n", "4"],
  ["import five, { six } from 'only-import'; five + six", "11"],
  ["six", "6"],
  ["(await import('only-import')).six", "6"],
  ["import { seven } from 'common'; seven", "7"],
  ["(await import('common')).default.seven", "7"],
  [`import { late } from '${urlOf("waits.mjs")}'; late`, "1"],
  ["import eight from 'data:text/javascript,export default 8'; eight", "8"],
  ["import { a } from 'absent'; a", "Error: Cannot find module 'absent'"],
])("imports: %s", async (code, shown) => expect(await shownBy(code)).toEqual(shown));

test.each([
  ["for (const byte of Buffer.from('速🚀')) process.stdout.write(Buffer.of(byte));", "速🚀"],
  ["console.log('🚀'[0], '🚀', '\\\\ud83d')", "\uFFFD 🚀 \\ud83d"],
  ["void require('child_process').execSync('echo out', { stdio: 'inherit' })", "out"],
  ["void require('child_process').execSync('echo err 1>&2', { stdio: 'inherit' })", "err"],
  ["require('fs').existsSync(__dirname + '/mine.ts')", "true"],
])("%s shows %s", async (code, shown) => expect(await shownBy(code)).toBe(shown));

describe("errors", () => {
  test("a traceback has the reader's cells and lines, and nothing else", async () => {
    const first = await execute(
      "import { solve } from 'speed-scaling';\nconst bad = () => solve(null);",
    );
    const n = first.content.execution_count;
    const { content, published } = await execute("\n\nbad();");
    expect(content.traceback.slice(1)).toEqual([
      `  at In [${n}], line 2: const bad = () => solve(null);`,
      `  at In [${n + 1}], line 3: bad();`,
    ]);
    expect(content).toMatchObject({ status: "error", ...published.at(-1).content });
  });

  test.each([
    ["1;\nconst s: number = '8';", /^Line 2: TypeError: Type 'string' is not assignable/],
    ["function open() {\n  return 1;", /^Line 2: SyntaxError: /],
    ["import { n } from './wrong'; n", /^TypeError: wrong.ts, line 2: Type/],
    ["const r = (): number => r();\nr()", /^Line 1: RangeError: Maximum call stack/],
    [
      "import { u } from 'only-import';\nconst t: number = '8';",
      /^Line 2: TypeError: Type 'string'/,
    ],
    [
      "require('readline').createInterface(process.stdin)",
      /^Line 1: .*cannot read from the keyboard/,
    ],
    ["__filename", /^Line 1: ReferenceError: A cell has no __filename/],
    ["require('absent')", /^Line 1: Error: Cannot find module 'absent'$/],
    [
      "setTimeout(() => [][0].x);\nawait new Promise((done) => setTimeout(done, 50))",
      /^Line 1: TypeError/,
    ],
  ])("%j", async (code, shown) => expect(await shownBy(code)).toMatch(shown));

  test("an error aborts the cells that wait, unless told not to, and no later one", async () => {
    const statuses = async (options) => {
      const failing = execute(
        "await new Promise((done) => setTimeout(done, 500)); throw 1",
        options,
      );
      await sleep(10);
      const replies = await Promise.all([failing, execute("2")]);
      return [...replies, await execute("3")].map(({ content }) => content.status);
    };
    expect(await statuses({})).toEqual(["error", "aborted", "ok"]);
    expect(await statuses({ stop_on_error: false })).toEqual(["error", "ok", "ok"]);
  });
});

describe("messages", () => {
  test("a silent cell runs, but shows nothing and is not counted", async () => {
    const before = await execute("1");
    const silent = await execute("const hush = 5; console.log(1); 2", {
      silent: true,
      user_expressions: { h: "hush" },
    });
    const after = await execute("hush");
    const { execution_count } = before.content;
    expect([typesOf(silent), typesOf(after)]).toEqual([[], ["execute_input", "execute_result"]]);
    expect(silent.content).toMatchObject({
      execution_count,
      user_expressions: { h: { data: { "text/plain": "5" } } },
    });
    expect(after.published[1].content.execution_count).toBe(execution_count + 1);
  });

  test.each([
    ["comm_info", "ok"],
    ["history", "ok"],
    ["interrupt", "ok"],
    ["unheard_of", "error"],
  ])("a %s request gets its own reply", async (type, status) => {
    expect(await request(type)).toMatchObject({ type: `${type}_reply`, content: { status } });
  });

  test.each([
    ["const x = 1", "complete"],
    ["const x = ", "incomplete"],
    ["const x = // to come", "incomplete"],
    ["const t = `a", "incomplete"],
    ["if (1) {\n  f(", "incomplete"],
    ["const = = 7)", "invalid"],
    ["'open", "invalid"],
    ["f(\n\n", "invalid"],
  ])("%j is %s", async (code, status) => {
    expect((await request("is_complete", { code })).content.status).toBe(status);
  });

  test("offsets count code points", async () => {
    const { content } = await request("complete", { code: "'😀😀'; Math.sq", cursor_pos: 13 });
    expect(content).toMatchObject({ cursor_start: 11, cursor_end: 13 });
    expect(content.matches[0]).toBe("sqrt");
  });

  test.each([
    "Math.hypot(|)",
    "Math.hypot(1, |",
    "Math.abs(Math.hypot(Math.min(1), 2|))",
    "Math.hypot|",
  ])("Shift+Tab at %s", async (text) => {
    const { content } = await request("inspect", {
      code: text.replace("|", ""),
      cursor_pos: text.indexOf("|"),
    });
    expect(content.data["text/plain"]).toContain("Math.hypot(...values");
  });

  test("5,000 lines on alternating streams arrive, in few messages", async () => {
    const { published } = await execute(
      "for (let i = 0; i < 2500; i++) { console.log(i); console.error(i); }",
    );
    expect(
      published
        .map(({ content }) => content.text ?? "")
        .join("")
        .match(/\n/g),
    ).toHaveLength(5000);
    expect(published.length).toBeLessThan(2500);
  });

  test("tslab.display, local files and @module cells work", async () => {
    const { published } = await execute(`import * as tslab from "tslab";
      const box = tslab.newDisplay(); box.text("one"); box.html("<b>two</b>");`);
    expect(outputsOf(published)).toEqual([
      { output_type: "display_data", data: { "text/html": ["<b>two</b>"] }, metadata: {} },
    ]);
    for (const factor of [3, 4]) {
      await execute(
        `/** @module more */\nimport { twice } from "./mine"; export const k = twice(${factor});`,
      );
      expect(await shownBy("import { k } from './more'; k")).toBe(String(2 * factor));
    }
  });
});

describe("an interrupt", () => {
  /** Waits for the cell's first output, which therefore has to come before its loop ends. */
  async function interrupted(code) {
    let asked;
    const onOutput = ({ type }) => type === "stream" && (asked ??= request("interrupt"));
    return (await kernel.request("execute_request", { code }, 100, onOutput)).content;
  }

  test.each([
    "while (true) turns++;",
    "await new Promise((done) => setTimeout(done, 1)); while (true) turns++;",
    "await require('fs').promises.stat('.'); while (true) turns++;",
    "while (true) { turns++; await 0; }",
    "while (true) try { turns++; await require('timers/promises').setTimeout(1); } catch {}",
    "for await (const _ of require('timers/promises').setInterval(1)) turns++;",
    "setInterval(() => turns++, 1); await new Promise(() => {});",
    "while (true) console.log(turns++);",
    "require('child_process').spawnSync(process.execPath, ['-e', 'for (;;);']); for (;;);",
  ])("stops %s", async (loop) => {
    const { ename } = await interrupted(`let turns = 1; console.log("go"); ${loop}`);
    expect(ename).toBe("Interrupted");
    const turns = await shownBy("turns");
    expect(turns).toMatch(/^\d+$/);
    expect(await shownBy("await new Promise((done) => setTimeout(done, 50)); turns")).toBe(turns);
  });

  test("drops the displays that a loop has queued", async () => {
    let [seen, seenAtInterrupt] = [0, 0];
    const onOutput = () =>
      ++seen === 200 && request("interrupt").then(() => (seenAtInterrupt = seen));
    const code = "import { show } from 'speed-scaling/notebook'; for (let i = 0; ; ) show(i++);";
    const { content } = await kernel.request("execute_request", { code }, 100, onOutput);
    expect(content.ename).toBe("Interrupted");
    // They leave at up to 500 a second.
    expect(seen - seenAtInterrupt).toBeLessThan(700);
  });

  test("of a check's silent second call leaves the console working", async () => {
    await interrupted(`import { check } from "speed-scaling/notebook"; let calls = 0;
      check.totalCompletionTime(() => { if (calls++) for (process.stdout.write("go"); ; ); });`);
    expect(await shownBy("console.log('heard')")).toBe("heard");
  });

  test("ends what cannot be stopped, and says that the variables are lost", async () => {
    const block = "require('crypto').pbkdf2Sync('', '', 2e9, 64, 'sha512')";
    const { evalue } = await interrupted(`const gone = 1; console.log("go"); ${block}`);
    expect(evalue).toContain("All variables are lost");
    expect(await shownBy("gone")).toContain("Cannot find name 'gone'");
    expect(await shownBy("import { twice } from './mine'; twice(2)")).toBe("4");
  });
});

test("shutdown ends both processes and a cell's program, with a timer alive", async () => {
  const pids = await shownBy(`setInterval(() => {}, 1000);
    const idle = ["-e", "setInterval(() => {}, 1000)"];
    [process.pid, require("child_process").spawn(process.execPath, idle).pid].join()`);
  const running = () => pids.split(",").filter(isRunning);
  expect(running()).toHaveLength(2);
  await request("shutdown", { restart: true }).catch(() => {}); // The exit may overtake its reply here.
  expect(await kernel.exited).toEqual([0, null]);
  await expect.poll(running, { timeout: 20_000 }).toEqual([]);
});
