import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vitepress";
import { lessonFiles, lessonFolder } from "../../src/cli/notebooks.js";
import { editionOf } from "../../src/notebook/editions.js";
import { serialise, type Notebook } from "../../src/notebook/ipynb.js";
import { lessonPage, withIds } from "./lesson-page.js";

const pages = fileURLToPath(new URL("../lessons", import.meta.url));
const assets = fileURLToPath(new URL("../public/lessons", import.meta.url));

/** Writes each notebook's page, pictures and downloads, and returns the sidebar's entries. */
export function generateLessons(): { text: string; link: string }[] {
  const files = new Map<string, string | Buffer>();
  const entries = lessonFiles().map((path) => {
    const slug = basename(path, ".ipynb");
    const notebook = JSON.parse(readFileSync(path, "utf8")) as Notebook;
    Object.assign(notebook, { cells: withIds(notebook.cells), nbformat_minor: 5 });
    const { title, markdown, lesson, pictures } = lessonPage(slug, notebook);
    for (const [name, png] of pictures) files.set(join(assets, name), png);
    files.set(join(assets, `${slug}.ipynb`), serialise(editionOf(notebook, "student")));
    files.set(join(assets, `${slug}-solutions.ipynb`), serialise(editionOf(notebook, "solutions")));
    files.set(join(pages, `${slug}.json`), JSON.stringify(lesson));
    files.set(join(pages, `${slug}.md`), markdown);
    return { text: title, link: `/lessons/${slug}` };
  });

  // Untouched files keep their dates, so the dev server reloads only the lesson that changed.
  for (const [path, content] of files) {
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path) || !readFileSync(path).equals(Buffer.from(content)))
      writeFileSync(path, content);
  }
  for (const folder of [pages, assets]) {
    for (const name of readdirSync(folder))
      if (!files.has(join(folder, name))) rmSync(join(folder, name));
  }
  return entries;
}

export function watchLessons(): Plugin {
  return {
    name: "watch-lessons",
    configureServer({ watcher, config }) {
      watcher.add(lessonFolder).on("all", (_, path) => {
        if (dirname(path) !== lessonFolder || !path.endsWith(".ipynb")) return;
        try {
          generateLessons();
        } catch (error) {
          // A half-written file is common here, and the next save mends it.
          config.logger.error(`${basename(path)}: ${String(error)}`);
        }
      });
    },
  };
}
