import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { shownOf } from "../../docs/.vitepress/theme/cells/shown.js";
import { hasTag, textOf } from "../../src/notebook/ipynb.js";
import { downloaded, eventually, hydrated, lessons, press, visit } from "./visit.js";

const cellOf = (page, id) => page.locator(`[data-cell="${id}"]`);
const KEY = "speed-scaling:edits:01-the-problem";

async function outputOf(cell) {
  await cell.and(cell.page().locator('[aria-busy="false"]')).waitFor({ timeout: 120_000 });
  return cell.locator(".outputs").textContent();
}

async function type(cell, source) {
  await press(cell, "Edit");
  await cell.locator(".cm-content").fill(source);
}

async function runEdited(cell, source) {
  await type(cell, source);
  await cell.page().keyboard.press("Shift+Enter");
  return outputOf(cell);
}

/** Records what the worker sends, so that a stored output cannot pass for a fresh one. */
const recordOutputs = (page) =>
  page.addInitScript(() => {
    window.sent = {};
    window.Worker = class extends Worker {
      postMessage(request) {
        window.sent[(this.cell = request.id)] = [];
        this.record ??= ({ data }) => data.output && window.sent[this.cell].push(data.output);
        this.addEventListener("message", this.record);
        super.postMessage(request);
      }
    };
  });

const rounded = (value) =>
  JSON.parse(JSON.stringify(value), (_, v) =>
    typeof v === "number" ? Number(v.toPrecision(6)) : v,
  );

test.each(lessons)("every cell of %s gives what tslab stored", async (path) => {
  const page = await visit(path, { before: recordOutputs });
  const { cells } = JSON.parse(
    readFileSync(`${path.replace("lessons", "notebooks")}.ipynb`, "utf8"),
  );
  for (const cell of cells.filter(({ cell_type }) => cell_type === "code")) {
    await cellOf(page, cell.id).locator(".toolbar button").first().dispatchEvent("click");
    await page
      .locator(`[data-cell="${cell.id}"][aria-busy="false"]`)
      .waitFor({ state: "attached", timeout: 120_000 });
    const fresh = await page.evaluate((id) => window.sent[id], cell.id);
    const stored = cell.outputs.map((o) =>
      o.data ? shownOf(o.data) : { kind: "text", text: textOf(o.text) },
    );
    const essence = hasTag(cell, "timing") ? (outputs) => outputs.map(({ kind }) => kind) : rounded;
    expect(essence(fresh), cell.id).toEqual(essence(stored));
  }
});

test("an exercise is solved in the page, survives a reload, and downloads", async () => {
  const page = await visit(lessons[0]);
  const answer =
    "function totalCompletionTime(d: number[]) { return d.reduce((t, p, i) => t + p * (d.length - i), 0); }";
  const checker = cellOf(page, "ex2-check");
  await type(cellOf(page, "ex2-starter"), answer);
  expect(await checker.locator(".outdated").count()).toBe(1);
  await page.reload();
  await hydrated(page);
  await press(checker, "Run");
  expect(await outputOf(checker)).toContain("✓");

  const text = await downloaded(page, "Download the notebook");
  expect(JSON.parse(text).cells.find(({ id }) => id === "ex2-starter").source).toEqual([answer]);
  expect(text).toMatch(/\(http:\S+\/course\/lessons\/02-the-reduction.html\)/);
  expect(text).not.toContain("**Solution.**");

  await press(cellOf(page, "ex2-starter"), "Reset");
  await press(checker, "Run");
  expect(await outputOf(checker)).toContain("✗");
});

test("errors give their line, floods are cut, and Stop keeps the edit", async () => {
  const page = await visit(lessons[0]);
  const cell = cellOf(page, "first-try");
  expect(await runEdited(cell, "let a = 1;\nlet b = ;")).toMatch(/^Line 2: SyntaxError/);
  expect(await runEdited(cell, "type A = 1;\n\njobs.x.y;")).toMatch(/^Line 3: TypeError/);
  await press(cellOf(page, "optimum"), "Run");
  expect(await outputOf(cellOf(page, "optimum"))).toContain("a cell above failed");
  await press(cellOf(page, "optimum"), "Go to that cell");
  expect(await cell.locator(":focus").count()).toBe(1);

  await type(cell, "while (true) console.log(jobs);");
  await press(cell, "Run");
  await cell.getByText("the rest is cut").waitFor();
  await press(cell, "Stop");
  expect(await outputOf(cell)).toContain("Stopped");
  expect(await cell.locator(".cm-content").textContent()).toContain("while (true)");
  expect(await runEdited(cell, "jobs.length")).toBe("5\n");
});

test("version 1 edits open after the lesson has changed", async () => {
  const cells = {
    opening: { source: "1 + 1", original: "older" },
    gone: { source: "my lost work", original: "" },
  };
  const before = (page) =>
    page.addInitScript(
      ([key, value]) => localStorage.setItem(key, value),
      [KEY, JSON.stringify({ version: 1, cells })],
    );
  const page = await visit(lessons[0], { before });
  await eventually(() => cellOf(page, "opening").textContent()).toMatch(
    /1 \+ 1.*lesson has changed/s,
  );
  expect(await downloaded(page, "Download the notebook")).toContain("my lost work");
});

test("cells still run when storage is refused", async () => {
  const before = (page) =>
    page.addInitScript(() => {
      const { setItem } = Storage.prototype;
      Storage.prototype.setItem = function (key, value) {
        if (key.startsWith("speed-scaling")) throw new Error("full");
        setItem.call(this, key, value);
      };
    });
  const page = await visit(lessons[0], { before });
  expect(await runEdited(cellOf(page, "one-job"), "6 * 7")).toBe("42\n");
  expect(await page.getByRole("alert").textContent()).toContain("cannot be saved");
});
