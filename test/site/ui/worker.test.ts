import { afterAll, expect, test } from "vitest";
import { describeFailure } from "../../../src/course/cells/failure.js";
import { cellTable, kernelOnly, matcherOf } from "../../course/cells/cell-table.js";
import { startWorker } from "./page-worker.js";

const worker = startWorker();
afterAll(() => worker.terminate());

/** What the last of some cells shows. They see no names but each other's. */
async function shownBy(cells) {
  const ids = cells.map((_, i) => `c${i}`);
  let events;
  for (const [i, source] of cells.entries()) {
    events = [];
    worker.postMessage({ id: ids[i], source, after: ids.slice(0, i) });
    await new Promise((done) => {
      worker.onmessage = ({ data }) => ("succeeded" in data ? done() : events.push(data));
    });
  }
  const textOf = ({ output, failure }) =>
    failure ? describeFailure(failure, ids.at(-1)) : (output?.text ?? output?.html);
  return events.map(textOf).join("").trimEnd();
}

test.each(cellTable)("%s", async (_, cells, shown) => {
  expect(await shownBy(cells)).toMatch(matcherOf(shown));
});

test.each(kernelOnly)("the page says that it cannot run %s", async (code, _, message) => {
  expect(await shownBy([code])).toContain(message);
});
