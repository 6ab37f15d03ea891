import { expect, test } from "vitest";
import { cellOf, checked, codeOf, outputOf, type, verdictOf } from "./cells.js";
import { eventually, press, primer, visit } from "./visit.js";

const answer = (body) => `function sumOfCubes(numbers: number[]) {\n  ${body}\n}`;
const RIGHT = answer("return numbers.toSorted().reduce((sum, x) => sum + x ** 3, 0);");

/** The list of completions ignores keys for a moment after it opens. */
async function completionsOpen(cell) {
  await cell.getByRole("listbox").waitFor();
  await cell.page().waitForTimeout(200);
}

test("code that is typed key by key stays as typed, and only Tab takes a completion", async () => {
  const page = await visit(`${primer}.html`);
  const cell = cellOf(page, "ex1-starter");
  await type(cell, "");
  await page.keyboard.type("function sumOfCubes(numbers: number[]) {\nlet sum = 0\n");
  await page.keyboard.type("for (const n of numb");
  await completionsOpen(cell);
  await page.keyboard.press("Tab");
  await page.keyboard.type(") {\nsum += n * n * n");
  await completionsOpen(cell);
  await page.keyboard.type("\n}\nreturn sum\n}");
  expect(await codeOf(cell)).toBe(
    answer("let sum = 0\n  for (const n of numbers) {\n    sum += n * n * n\n  }\n  return sum"),
  );
  expect(await checked(cell)).toMatch(/^✓/);
});

test("Check on a mended answer replaces the check that loops", async () => {
  const cell = cellOf(await visit(`${primer}.html`), "ex1-starter");
  await type(cell, answer("while (true) {} return absent;"));
  await press(cell, "Check");
  await cell.getByText("Does every loop end").waitFor();
  await cell.getByText("1 error").or(cell.locator(".type-errors")).first().waitFor();
  await type(cell, RIGHT);
  expect([await checked(cell), await outputOf(cell)]).toEqual([expect.stringMatching(/^✓/), ""]);
  // The count of type errors stays until the checker has accepted toSorted.
  await eventually(() => cell.getByRole("status").textContent()).toBe("");
});

test("a check leads to a cell above that loops", async () => {
  const page = await visit(`${primer}.html`);
  const [above, cell] = [cellOf(page, "powers-code"), cellOf(page, "ex1-starter")];
  await type(above, "while (true) {}");
  await type(cell, RIGHT);
  await press(cell, "Check");
  await cell.getByText("Still waiting for a cell above").waitFor();
  await press(cell, "Go to that cell");
  expect(await above.locator(":focus").count()).toBe(1);
  await type(above, "");
  expect(await checked(cell)).toMatch(/^✓/);
});

test("Shift+Enter at the foot of the window brings the verdict into view", async () => {
  const page = await visit(`${primer}.html`);
  const cell = cellOf(page, "ex1-starter");
  await type(cell, answer("return 1;"));
  await cell.locator(".cm-content").evaluate((it) => it.scrollIntoView({ block: "end" }));
  await page.keyboard.press("Shift+Enter");
  expect(await verdictOf(cell)).toMatch(/^✗/);
  const overhang = (it) => it.getBoundingClientRect().bottom - innerHeight;
  await eventually(() => cell.locator(".verdict").evaluate(overhang)).toBeLessThan(1);
});

test("each editor has a name of its own", async () => {
  const page = await visit(`${primer}.html`);
  for (const id of ["ex1-starter", "ex2-starter"]) await type(cellOf(page, id), "");
  const names = await page
    .locator(".built, .cm-content")
    .evaluateAll((all) => all.map((it) => it.ariaLabel));
  expect(names.length).toBeGreaterThan(5);
  expect([...new Set(names)]).toEqual(names);
});
