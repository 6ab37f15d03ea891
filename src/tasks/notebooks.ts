// npm run notebooks [-- [--timings] FILE…]: reruns lessons, and draws the figures that changed.

import { basename } from "node:path";
import { parseArgs } from "node:util";
import type { Browser } from "playwright-core";
import { lessonFiles } from "../cli/notebooks.js";
import { runTask } from "../cli/task.js";
import { plotlyPath } from "../kernel/display.js";
import { runFile } from "../kernel/run.js";
import { figuresOf, PLOTLY, type Notebook } from "../notebook/ipynb.js";
import { launchBrowser } from "./browser.js";

declare const Plotly: { toImage(figure: unknown, options: object): Promise<string> };

const WIDTH = 680;
let browser: Browser | undefined;

async function drawMissingPictures({ cells }: Notebook): Promise<void> {
  for (const output of cells.flatMap((cell) => cell.outputs ?? [])) {
    const [bundle] = figuresOf([output]);
    if (!bundle || "image/png" in bundle) continue;
    browser ??= await launchBrowser();
    const page = await browser.newPage();
    await page.addScriptTag({ path: plotlyPath() });
    const figure = bundle[PLOTLY] as { layout: { height?: number } };
    const size = { width: WIDTH, height: figure.layout.height ?? 360 };
    const options = { format: "png", scale: 2, ...size };
    const address = await page.evaluate(
      ([figure, options]) => Plotly.toImage(figure, options),
      [figure, options],
    );
    await page.close();
    bundle["image/png"] = address.slice(address.indexOf(",") + 1);
    // The picture has twice the pixels, for sharp screens and print; this gives its size on a page.
    Object.assign(output, { metadata: { "image/png": { width: WIDTH } } });
  }
}

await runTask(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { timings: { type: "boolean" } },
  });
  try {
    for (const path of positionals.length > 0 ? positionals : lessonFiles()) {
      const changed = await runFile(path, { timings: values.timings, finish: drawMissingPictures });
      console.log(`${basename(path)}: ${changed ? "updated" : "unchanged"}`);
    }
  } finally {
    await browser?.close();
  }
});
