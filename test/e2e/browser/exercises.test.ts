import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { textOf } from "../../../src/course/lesson/ipynb.js";
import released from "../../site/ui/released-storage.json";
import {
  ANSWER,
  cellOf,
  checked,
  codeOf,
  outputOf,
  runEdited,
  settled,
  type,
  verdictOf,
} from "./cells.js";
import { downloaded, eventually, hydrated, lessons, press, visit, withoutPlotly } from "./visit.js";

const doneIn = (page) => eventually(() => page.getByText(/of \d+ exercises done/).textContent());
const sourcesIn = (notebook) =>
  Object.fromEntries(JSON.parse(notebook).cells.map(({ id, source }) => [id, textOf(source)]));

const MISSING = "The check needs a function named totalCompletionTime, and your code has none.";

async function reload(page) {
  await page.reload();
  await hydrated(page);
}

/** Presses Tab until the focus is in the target, and returns how often. */
async function tabTo(target) {
  let presses = 0;
  while (!(await target.evaluate((element) => element.contains(document.activeElement)))) {
    await target.page().keyboard.press("Tab");
    expect(++presses).toBeLessThan(40);
  }
  return presses;
}

test("by keyboard alone: a hand calculation, a function and a proof", async () => {
  const page = await visit(lessons[0], { before: withoutPlotly });
  const { keyboard } = page;
  const [numbers, code] = [cellOf(page, "ex1-starter"), cellOf(page, "ex2-starter")];
  expect(await page.locator(".verdict").count()).toBe(0);
  await keyboard.press("Tab");
  await keyboard.press("Enter");
  let tabs = await tabTo(page.getByText("Downloads and tools"));
  await keyboard.press("Enter");
  tabs += await tabTo(page.locator(".lesson-tools").getByRole("link", { name: "Exercises" }));
  await keyboard.press("Enter");
  tabs += await tabTo(numbers);
  expect(tabs).toBeLessThan(20);

  for (const answer of ["14", "12", "1,41", ""]) {
    await keyboard.type(answer);
    await keyboard.press("Tab");
  }
  await keyboard.type("8 + 2*sqrt(2)\n");
  expect(await verdictOf(numbers)).toBe("✗ Not yet: 2 of 5 right.");
  expect((await numbers.locator(".mark").allInnerTexts()).map((text) => text.trim())).toEqual([
    "✓ Right",
    "✗ Not yet",
    expect.stringContaining("use a point"),
    "",
    "✓ Right = 10.8284",
  ]);
  for (const answer of ["1", "1.41", "11"]) {
    await keyboard.press("Shift+Tab");
    await keyboard.type(answer);
  }
  await keyboard.press("Shift+Enter");
  expect(await verdictOf(numbers)).toMatch(/^✓/);

  await tabTo(code);
  await code.locator(".cm-focused").waitFor();
  await keyboard.press("Shift+Enter");
  expect(await verdictOf(code)).toMatch(/^Not attempted/);
  await keyboard.type("return durations.reduce((t, p) => t + p);");
  await keyboard.press("Shift+Enter");
  expect(await verdictOf(code)).toMatch(/^✗.*expected: \d+/s);
  await keyboard.press("ControlOrMeta+a");
  await keyboard.insertText(ANSWER);
  await keyboard.press("Shift+Enter");
  expect(await verdictOf(code)).toMatch(/^✓/);

  await tabTo(page.getByLabel("I have done Exercise 1.4"));
  await keyboard.press("Space");
  await doneIn(page).toMatch(/^3 of/);

  await reload(page);
  await doneIn(page).toMatch(/^3 of/);
  expect([await verdictOf(numbers), await verdictOf(code)].map(([sign]) => sign)).toEqual([
    "✓",
    "✓",
  ]);
  const link = page.locator(`.VPSidebar a[href$="${lessons[0]}.html"]`);
  expect(await link.evaluate((a) => getComputedStyle(a, "::after").content)).toMatch(/^"3\/\d/);
  const sources = sourcesIn(await downloaded(page, "Download the notebook"));
  expect(sources["ex1-starter"]).toContain('"objective at the best speeds": "8 + 2*sqrt(2)",');
  expect(sources["ex2-starter"]).toBe(ANSWER);
  expect(sources).not.toHaveProperty("ex2-code");
  expect(Object.values(sources).join()).toMatch(/\(http:\S+\/lessons\/02-the-reduction.html/);

  await page.locator(".VPNavBarTitle a").click();
  await page.getByRole("link", { name: "Exercise 1.2: done" }).waitFor();
  await page.getByRole("link", { name: /^Continue: 1\..*Exercise 1\.\d$/ }).click();
  await page.waitForURL(/01-the-problem\.html#ex\d$/);
});

test("an edited solution runs, and is in both downloads, where Run All cannot reach it", async () => {
  const page = await visit(lessons[0], { before: withoutPlotly });
  const mine = `${ANSWER}\ncheck.totalCompletionTime(totalCompletionTime);`;
  await page.locator('[data-exercise="ex2"] .solution > summary').click();
  expect(await runEdited(cellOf(page, "ex2-code"), mine)).toMatch(/^✓/);
  for (const [link, type] of [
    ["Download the notebook", "raw"],
    ["Download with solutions", "markdown"],
  ]) {
    const { cells } = JSON.parse(await downloaded(page, link));
    const holding = cells.filter(({ source }) => textOf(source).includes(mine));
    expect(holding.map(({ cell_type }) => cell_type)).toEqual([type]);
  }
});

test("a verdict belongs to its code, not to a solution that ran or a line that was deleted", async () => {
  const page = await visit(lessons[0], { before: withoutPlotly });
  const cell = cellOf(page, "ex2-starter");
  await type(cell, ANSWER);
  expect(await checked(cell)).toMatch(/^✓/);
  await type(cell, ANSWER.replace("totalCompletionTime", "renamed"));
  expect(await verdictOf(cell)).toBe("Changed since the last check.");
  await doneIn(page).toMatch(/^0 of/);
  expect(await checked(cell)).toBe("");
  expect(await outputOf(cell)).toBe(MISSING);

  await cellOf(page, "ex2-code").locator(".run").dispatchEvent("click");
  await settled(cellOf(page, "ex2-code"));
  expect(await runEdited(cell, 'console.log("✓ Right on all 48 inputs.");')).toContain(MISSING);
  await doneIn(page).toMatch(/^0 of/);
  expect(await runEdited(cell, "function (")).toMatch(/^Line 1: SyntaxError/);
  expect(await outputOf(cell)).not.toContain("a cell above");

  await type(cell, ANSWER);
  expect(await verdictOf(cell)).toMatch(/^✓/);
  await press(cell, "Reset");
  await reload(page);
  expect(await verdictOf(cell)).toBe("");
  await press(cell, "Undo reset");
  await eventually(() => codeOf(cell)).toBe(ANSWER);
  await doneIn(page).toMatch(/^1 of/);
});

test("a check forgets old code, and says whose fault or change it meets", async () => {
  const page = await visit(lessons[0], { before: withoutPlotly });
  const [cell, next] = ["ex2-starter", "ex3-starter"].map((id) => cellOf(page, id));
  for (const right of [`export default ${ANSWER}`, `globalThis.totalCompletionTime = ${ANSWER}`]) {
    await type(cell, right);
    expect(await checked(cell)).toMatch(/^✓/);
    expect(await runEdited(cell, `/*\n${ANSWER}\n*/`)).toBe(MISSING);
  }
  expect(await runEdited(cell, `${ANSWER}\nconst check = 1;`)).toMatch(/^"check" is the course's/);

  await type(cell, `  ${ANSWER}`);
  await type(next, "const bestCommonSpeed = (jobs) => totalCompletionTime(jobs);");
  expect(await checked(next)).toMatch(/actual: +\d/);
  await type(cell, "while (true) {}");
  expect(await verdictOf(next)).toMatch(/^Other code that this uses, in Exercise 1.2, has changed/);

  await press(cell, "Check");
  await cell.getByRole("button", { name: "Stop" }).dblclick({ delay: 50 });
  expect([await outputOf(cell), await codeOf(cell)]).toEqual([
    expect.stringContaining("Stopped"),
    "while (true) {}",
  ]);
});

test("a broken cell above does not keep an answer from being checked", async () => {
  const page = await visit(lessons[0], { before: withoutPlotly });
  const cell = cellOf(page, "ex2-starter");
  await type(cellOf(page, "opening"), "const jobs = [");
  await type(cell, ANSWER);
  expect([await checked(cell), await outputOf(cell)]).toEqual([expect.stringMatching(/^✓/), ""]);
  expect(await runEdited(cell, `${ANSWER}\njobs.length`)).toContain("a cell above failed");
  expect(await page.locator(".outputs .error").count()).toBe(2);
});

test("two tabs follow each other, and a file takes their work to another browser", async () => {
  const one = await visit(lessons[0], { before: withoutPlotly });
  const [two] = await Promise.all([
    one.waitForEvent("popup"),
    one.evaluate(() => void open(location.href)),
  ]);
  await two.waitForLoadState();
  await hydrated(two);
  const [first, second] = [one, two].map((page) => cellOf(page, "ex2-starter"));
  await type(first, "// begun in one");
  await eventually(() => codeOf(second)).toBe("// begun in one");
  await type(second, ANSWER);
  await type(cellOf(two, "ex3-starter"), "// only in two");
  await checked(second);
  await eventually(() => verdictOf(first)).toMatch(/^✓/);
  expect(await codeOf(first)).toBe(ANSWER);
  expect(sourcesIn(await downloaded(one, "Download the notebook"))).toMatchObject({
    "ex2-starter": ANSWER,
    "ex3-starter": "// only in two",
  });
  const file = await downloaded(one, "Save my work");

  const other = await visit(lessons[0], { before: withoutPlotly });
  const third = cellOf(other, "ex3-starter");
  await cellOf(other, "ex1-starter").getByRole("textbox").first().fill("14");
  await type(third, "// newer");
  const load = async (text) => {
    const [chooser] = await Promise.all([
      other.waitForEvent("filechooser"),
      press(other, "Load work"),
    ]);
    await chooser.setFiles({
      name: "work.json",
      mimeType: "text/plain",
      buffer: Buffer.from(text),
    });
  };
  await load(readFileSync("package.json"));
  await other.getByText("Nothing was changed").waitFor();
  await eventually(() => other.workers().length).toBe(1);
  await load(file);
  await other.getByText("This browser’s code stays in 1 cell").waitFor();
  await doneIn(other).toMatch(/^1 of/);
  expect(other.workers(), "the type checker alone, so nothing has run").toHaveLength(1);
  expect(await codeOf(third)).toBe("// newer");
  await third.getByText("Your other versions (1)").click();
  await press(third, "Bring back");
  expect(await codeOf(third)).toBe("// only in two");
  expect(await third.locator(".kept-code").textContent()).toContain("// newer");
});

test("edits that the first release saved open whole, even of a cell that is gone", async () => {
  const key = "speed-scaling:edits:01-the-problem";
  const stored = released[key].replace('"ex3-code"', '"gone"');
  const before = (page) =>
    page.addInitScript((item) => localStorage.setItem(...item), [key, stored]);
  const page = await visit(lessons[0], { before });
  const { gone, ...edits } = JSON.parse(stored).cells;
  for (const [id, { source }] of Object.entries(edits))
    await eventually(() => cellOf(page, id).locator(".cm-line").allTextContents()).toEqual(
      source.split("\n"),
    );
  expect(await cellOf(page, "ex3-starter").textContent()).toContain(
    "The lesson has changed this cell",
  );
  expect(await page.locator(".lesson-tools pre").innerText()).toBe(gone.source);
  expect(await page.evaluate((name) => localStorage.getItem(name), key)).toBe(stored);
  expect(Object.values(sourcesIn(await downloaded(page, "Download the notebook")))).toEqual(
    expect.arrayContaining([gone, ...Object.values(edits)].map(({ source }) => source)),
  );
  await press(cellOf(page, "opening"), "Reset");
  expect(await checked(cellOf(page, "ex2-starter"))).toMatch(/^✓/);
  expect(await outputOf(cellOf(page, "ex2-starter"))).toBe("4\n");

  // A check that gives no verdict, as a teacher's may not, leaves the judging to the reader.
  await type(cellOf(page, "ex2-check"), "console.log(totalCompletionTime([1]));");
  expect(await checked(cellOf(page, "ex2-starter"))).toBe("");
  await doneIn(page).toMatch(/^0 of/);
  await page.getByLabel("I have done Exercise 1.2").check();
  await doneIn(page).toMatch(/^1 of/);
});

test("full storage is announced, and the work can still be checked and saved", async () => {
  const page = await visit(lessons[0], { before: withoutPlotly });
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2)
      try {
        localStorage.setItem(String(size), "x".repeat(size));
      } catch {}
  });
  const cell = cellOf(page, "ex2-starter");
  await type(cell, ANSWER);
  expect(await checked(cell)).toMatch(/^✓/);
  expect(await page.getByRole("alert").textContent()).toMatch(/cannot be saved.*is full/);
  expect(await downloaded(page, "Save my work to a file")).toContain(JSON.stringify(ANSWER));
});

test("cells still run when storage is refused", async () => {
  const before = (page) =>
    page.addInitScript(() => {
      const { setItem } = Storage.prototype;
      Storage.prototype.setItem = function (key, value) {
        if (key.startsWith("speed-scaling")) throw new Error("refused");
        setItem.call(this, key, value);
      };
    });
  const page = await visit(lessons[0], { before });
  expect(await runEdited(cellOf(page, "opening"), "6 * 7")).toBe("42\n");
  expect(await page.getByRole("alert").textContent()).toMatch(/cannot be saved.*refuses/);
});
