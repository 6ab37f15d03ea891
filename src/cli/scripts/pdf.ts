import { join } from "node:path";
import type { Page } from "playwright-core";
import { runnerImport } from "vite";
import { scriptOptions } from "../options.js";
import { runTask } from "../task.js";
import { packageFolder } from "../../course/lesson/files.js";
import { writeWholeFile } from "../../system/write-file.js";
import { launchBrowser } from "./browser.js";

const HELP = `Usage: npm run pdf -- [--solutions] [--out FILE]

Prints the course as a book, by default to course.pdf.`;

await runTask(async () => {
  const { solutions = false, out } = scriptOptions({ solutions: "boolean", out: "string" });
  // The book shares the site's rendering, which is TypeScript that only Vite compiles.
  const { module } = await runnerImport<{
    printBook(tab: Page, root: string, hasSolutions: boolean): Promise<Buffer>;
  }>(join(packageFolder, "docs/site/render/book/print.ts"), {
    resolve: { alias: { "#src": join(packageFolder, "src") } },
  });
  const file = out ?? (solutions ? "course-solutions.pdf" : "course.pdf");
  const browser = await launchBrowser();
  try {
    writeWholeFile(file, await module.printBook(await browser.newPage(), packageFolder, solutions));
  } finally {
    await browser.close();
  }
  console.log(`Wrote ${file}.`);
}, HELP);
