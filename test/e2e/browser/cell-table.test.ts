import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { launchBrowser } from "../../../src/cli/scripts/browser.js";
import { describeFailure } from "../../../src/course/cells/failure.js";
import { cellTable, kernelOnly, matcherOf } from "../../course/cells/cell-table.js";

let browser, page, workerAddress;

// The built site's own worker, spoken to directly, since typing some sixty cells would be slow.
beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage();
  await page.goto(`${inject("site")}lessons/01-the-problem.html`, { waitUntil: "networkidle" });
  const started = page.waitForEvent("worker");
  await page.locator('[data-cell="totals-by-hand"]').getByRole("button", { name: "Run" }).click();
  workerAddress = (await started).url();
});
afterAll(() => browser.close());

/** What the last of some cells shows, in a worker of their own. */
async function shownBy(cells) {
  const events = await page.evaluate(
    async ([cells, address]) => {
      const worker = new Worker(address, { type: "module" });
      const ids = cells.map((_, i) => `c${i}`);
      let events;
      for (const [i, source] of cells.entries()) {
        events = [];
        worker.postMessage({ id: ids[i], source, after: ids.slice(0, i) });
        await new Promise((done) => {
          worker.onmessage = ({ data }) => ("succeeded" in data ? done() : events.push(data));
        });
      }
      worker.terminate();
      return events;
    },
    [cells, workerAddress],
  );
  const textOf = ({ output, failure }) =>
    failure ? describeFailure(failure, `c${cells.length - 1}`) : (output?.text ?? output?.html);
  return events.map(textOf).join("").trimEnd();
}

test.each(cellTable)("%s", async (_, cells, shown) => {
  expect(await shownBy(cells)).toMatch(matcherOf(shown));
});

test.each(kernelOnly)("the page says that it cannot run %s", async (code, _, message) => {
  expect(await shownBy([code])).toContain(message);
});
