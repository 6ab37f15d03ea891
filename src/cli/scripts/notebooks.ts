import { basename } from "node:path";
import type { Page } from "playwright-core";
import { lessonFiles } from "../../course/lesson/files.js";
import { toLesson } from "../../course/lesson/lesson.js";
import { readLesson } from "../../course/lesson/read.js";
import { findWarnings, reportWarnings } from "../../course/lesson/warnings.js";
import { parseOptions } from "../options.js";
import { runTask } from "../task.js";
import { plotlyPath } from "../../kernel/kernelspec.js";
import { PICTURE_WIDTH } from "../../course/lesson/pictures.js";
import { runFile } from "../../kernel/run.js";
import { figuresOf, PLOTLY, type Notebook } from "../../course/lesson/ipynb.js";
import { toEdition } from "../../course/lesson/editions.js";
import { expandWildcards } from "../wildcards.js";
import { launchBrowser } from "./browser.js";

declare const Plotly: { toImage(figure: unknown, options: object): Promise<string> };

let page: Page | undefined;

async function openPlotly(): Promise<Page> {
  const opened = await (await launchBrowser()).newPage();
  await opened.addScriptTag({ path: plotlyPath() });
  return opened;
}

async function drawMissingPictures({ cells }: Notebook): Promise<void> {
  for (const output of cells.flatMap((cell) => cell.outputs ?? [])) {
    const [bundle] = figuresOf([output]);
    if (!bundle || "image/png" in bundle) continue;
    page ??= await openPlotly();
    const figure = bundle[PLOTLY] as { layout: { height?: number } };
    const size = { width: PICTURE_WIDTH, height: figure.layout.height ?? 360 };
    const options = { format: "png", scale: 2, ...size };
    const address = await page.evaluate(
      ([figure, options]) => Plotly.toImage(figure, options),
      [figure, options],
    );
    bundle["image/png"] = address.slice(address.indexOf(",") + 1);
    delete bundle["text/html"];
    Object.assign(output, { metadata: { "image/png": { width: PICTURE_WIDTH } } });
  }
}

async function finish(notebook: Notebook): Promise<void> {
  // This stores an id for every cell too. Readers' saved work needs ids that do not move.
  Object.assign(notebook, toEdition(toLesson(notebook, ""), "solutions"));
  await drawMissingPictures(notebook);
}

const HELP = `Usage: npm run notebooks -- [--timings] [FILE…]

Reruns the lessons, or only those given, and draws the figures that changed.`;

await runTask(async () => {
  const [{ timings }, files] = parseOptions(process.argv.slice(2), { timings: "boolean" });
  try {
    for (const path of files.length > 0 ? expandWildcards(files) : lessonFiles()) {
      const changed = await runFile(path, { timings, solutions: true, finish });
      console.log(`${basename(path)}: ${changed ? "updated" : "unchanged"}`);
      reportWarnings(findWarnings(readLesson(path), basename(path)), true);
    }
  } finally {
    await page?.context().browser()?.close();
  }
}, HELP);
