import { expect, test } from "vitest";
import { downloaded, eventually, hydrated, lessons, press, visit } from "./visit.js";

const tap = (page, name) => page.getByRole("button", { name }).tap();
const orderIn = (page) => page.locator(".bars").getAttribute("aria-label");
const textIn = (page, selector = ".explorable") =>
  eventually(() => page.locator(selector).textContent());

test("lesson 1: arranging the jobs changes the distance from the optimum", async () => {
  const page = await visit(lessons[0], { hasTouch: true });
  await textIn(page).toContain("35.3%");
  await tap(page, "Move D earlier");
  await textIn(page).toContain("T34");
  await tap(page, "Show the optimum");
  await textIn(page).toContain("0.0%");
});

test("lesson 2: an edge that leaves a gap weighs more than its schedule", async () => {
  const page = await visit(lessons[1], { hasTouch: true });
  await tap(page, "Job E");
  await tap(page, "Position 5 on M2");
  await textIn(page).toMatch(/44.61.*43.61.*skips a slot/s);
  expect(await orderIn(page)).toBe("M1 runs C, A. M2 runs E, D, B.");
});

test("lesson 3: the steps end at the optimum", async () => {
  const page = await visit(lessons[2]);
  for (let step = 0; step < 12; step++)
    await page.getByRole("button", { name: "Next step" }).press("Enter");
  await textIn(page).toContain("add up to 43.068");
});

test.each(["", lessons[3]])("'%s': the order holds as β slides", async (path) => {
  const page = await visit(path);
  const order = await orderIn(page);
  await page.getByRole("slider").press("End");
  await textIn(page).toContain("β = 6.31");
  expect(await orderIn(page)).toBe(order);
});

test("lesson 5: each of the 15 breakpoints moves a job", async () => {
  const page = await visit(lessons[4]);
  await page.getByRole("slider").press("Home");
  const orders = new Set([await orderIn(page)]);
  for (let jump = 0; jump < 15; jump++) {
    await press(page, "Next jump");
    orders.add(await orderIn(page));
  }
  expect(orders.size).toBe(16);
});

test("playground: names stay text, and a link brings everything back", async () => {
  const page = await visit("playground");
  await textIn(page, ".result").toContain("43.61");
  const jobs = page.getByRole("textbox", { name: "Jobs" });
  await jobs.fill("<b>x</b>,8\n=1+1,oops");
  await textIn(page, ".result").toContain('line 2 is "oops"');
  await jobs.fill("<b>x</b>,8\n=1+1,5");
  await page.getByLabel("has a budget").check();
  await textIn(page, ".result").toContain("no schedule beats");
  await page.locator(".figure").first().scrollIntoViewIfNeeded();
  await eventually(() => page.locator(".bartext").allTextContents()).toContain("<b>x</b>");
  expect(await downloaded(page, "Download CSV")).toContain(`"'=1+1"`);
  await press(page, "Share a link");
  await page.getByLabel("Link to copy").waitFor();
  await page.reload();
  await hydrated(page);
  await textIn(page, ".result").toContain("no schedule beats");
  expect(await jobs.inputValue()).toBe("<b>x</b>,8\n=1+1,5");
});

test("playground: entries outlive another page, a reload and an older link", async () => {
  const page = await visit("playground");
  const jobs = page.getByRole("textbox", { name: "Jobs" });
  await press(page, "Share a link");
  await page.getByLabel("Link to copy").waitFor();
  await jobs.fill("9 9 9");
  // A page with no outline: VitePress's throws if its page is left within 100 ms of a scroll.
  await page.getByRole("link", { name: "Source", exact: true }).click();
  await page.getByRole("heading", { name: "solve.ts" }).waitFor();
  await page.goBack();
  await eventually(() => jobs.inputValue()).toBe("9 9 9");
  await page.reload();
  await textIn(page, ".result").toContain("jobs3");
  await page.getByLabel("Count").fill("0");
  await textIn(page, ".result").toContain("Count in row 1 is 0");
});

test("playground: 100,000 jobs on a real processor are summarised", async () => {
  const page = await visit("playground");
  await page.getByLabel("Kind of machines").selectOption("pixel6");
  const buffer = Buffer.from(
    Array.from({ length: 100_000 }, (_, j) => `t${j},${1 + (j % 977)}`).join("\n"),
  );
  await page
    .getByLabel("Jobs from a file")
    .setInputFiles({ name: "jobs.csv", mimeType: "text/csv", buffer });
  await textIn(page, ".result").toContain("100,000");
  await page.locator(".figure").first().scrollIntoViewIfNeeded();
  await eventually(() => page.locator(".barlayer .point").count()).toBeGreaterThan(50);
  expect(await page.locator(".barlayer .point").count()).toBeLessThan(700);
  expect(JSON.parse(await downloaded(page, "Download JSON")).jobs).toHaveLength(100_000);
});
