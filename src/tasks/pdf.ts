// The last step of npm run pdf [-- --solutions]: prints the built lessons into one file.

import { writeFileSync } from "node:fs";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { PDFDocument, StandardFonts } from "pdf-lib";
import { lessonFiles } from "../cli/notebooks.js";
import { runTask } from "../cli/task.js";
import { launchBrowser } from "./browser.js";
import { serveSite } from "./site-server.js";

async function printPages(pages: string[], folds: string): Promise<PDFDocument> {
  const course = await PDFDocument.create();
  const browser = await launchBrowser();
  const site = await serveSite(0);
  try {
    const tab = await browser.newPage();
    for (const page of pages) {
      await tab.goto(site.address + page, { waitUntil: "networkidle" });
      await tab.evaluate(async (selector) => {
        for (const fold of document.querySelectorAll(selector)) fold.setAttribute("open", "");
        // Links to the temporary server would be dead in the file.
        for (const link of document.links)
          if (link.origin === location.origin) link.toggleAttribute("data-local");
        for (const link of document.querySelectorAll("[data-local]")) link.removeAttribute("href");
        await document.fonts.ready;
      }, folds);
      const part = await PDFDocument.load(await tab.pdf({ format: "A4", printBackground: true }));
      for (const sheet of await course.copyPages(part, part.getPageIndices()))
        course.addPage(sheet);
    }
  } finally {
    site.close();
    await browser.close();
  }
  return course;
}

await runTask(async () => {
  const { solutions } = parseArgs({ options: { solutions: { type: "boolean" } } }).values;
  const lessons = lessonFiles().map((path) => `lessons/${basename(path, ".ipynb")}.html`);
  const course = await printPages(
    [...lessons, "references.html"],
    solutions ? "details" : "details.hint",
  );
  const font = await course.embedFont(StandardFonts.Helvetica);
  course
    .getPages()
    .forEach((sheet, i) =>
      sheet.drawText(String(i + 1), { x: sheet.getWidth() / 2, y: 24, size: 9, font }),
    );
  course.setTitle("speed-scaling");
  const file = solutions ? "course-solutions.pdf" : "course.pdf";
  writeFileSync(file, await course.save());
  console.log(`Wrote ${file}, ${course.getPageCount()} pages.`);
});
