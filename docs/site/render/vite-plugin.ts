// Serves the rendered lessons to VitePress from memory, so that a build writes only its output.

import { join } from "node:path";
import type { Plugin } from "vitepress";
import { isInside } from "../../../src/course/lesson/companions.js";
import { lessonFolder, packageFolder } from "../../../src/course/lesson/files.js";
import { pathOf } from "../../../src/course/lesson/links.js";
import { writeWholeFile } from "../../../src/system/write-file.js";
import { explorablesOf } from "./explorables.js";
import { toPageExercise } from "./page-lesson.js";
import type { Course } from "./course.js";
import { pageOf } from "./page.js";
import { plainText } from "./prose/prose.js";
import { deckOf, lectureOf } from "./slides/deck.js";

// A page's HTML already holds its prose. VitePress leaves a string with these marks out of the
// script that a visit begins with, and keeps it in the one that a link within the site loads.
const PROSE = /("kind":"prose",[^{}]*?"html":")((?:[^"\\]|\\.)*)/g;
const STATIC = "$1__VP_STATIC_START__$2__VP_STATIC_END__";

export function lessonPlugin({ lessons, files }: Course, base: string): Plugin {
  const modules = new Map(
    lessons.map((rendered, i) => [
      `virtual:page/${i}`,
      moduleOf("page", pageOf(rendered), rendered.lesson.cells.flatMap(explorablesOf)),
    ]),
  );
  const decks = lessons.map((lesson, i) => [`virtual:slides/${i}`, deckOf(lesson)] as const);
  for (const [id, slides] of [...decks, ["virtual:slides", lectureOf(lessons)] as const]) {
    const pieces = slides.flatMap(({ steps }) => steps.flat());
    const explorables = pieces.flatMap((piece) => (piece.kind === "explorable" ? piece.name : []));
    modules.set(id, moduleOf("slides", slides, explorables));
  }
  const outline = lessons.map(({ slug, title, lesson }) => ({
    slug,
    title: plainText(title),
    exercises: lesson.exercises.map(toPageExercise),
  }));
  modules.set("virtual:course", `export const course = ${JSON.stringify(outline)};`);
  return {
    name: "lessons",
    resolveId: (id) => (modules.has(id) ? `\0${id}` : undefined),
    load(id, options) {
      const code = id.startsWith("\0") ? modules.get(id.slice(1)) : undefined;
      const isClientBuild = !options?.ssr && !this.meta.watchMode;
      return isClientBuild && id.includes("virtual:page/") ? code?.replace(PROSE, STATIC) : code;
    },
    configureServer({ middlewares, watcher }) {
      middlewares.use(({ url = "" }, response, next) => {
        const name =
          url.startsWith(`${base}lessons/`) && pathOf(url.slice(`${base}lessons/`.length));
        if (!name || !files.has(name)) return next();
        // Browsers recognise the other types by their content.
        if (name.endsWith(".svg")) response.setHeader("Content-Type", "image/svg+xml");
        response.end(files.get(name));
      });
      // Other pages link to a lesson's theorems and figures, so any change reloads the whole site.
      // If that fails, VitePress says why and goes on serving what it has.
      const config = join(packageFolder, "docs/.vitepress/config.ts");
      let timer: NodeJS.Timeout | undefined;
      watcher.add(lessonFolder).on("all", (event, path) => {
        if (event.endsWith("Dir") || !isInside(lessonFolder, path)) return;
        if (/[\\/]\./.test(path.slice(lessonFolder.length))) return;
        clearTimeout(timer);
        timer = setTimeout(() => watcher.emit("change", config), 300);
      });
    },
  };
}

/** A page's module imports its own explorables only, which keeps each page's script small. */
function moduleOf(name: string, content: unknown, explorables: string[]): string {
  const names = [...new Set(explorables)];
  const pathTo = (component: string): string =>
    JSON.stringify(join(packageFolder, `docs/site/ui/explorables/${component}.vue`));
  return [
    ...names.map((component) => `import ${component} from ${pathTo(component)};`),
    `export const explorables = { ${names.join(", ")} };`,
    `export const ${name} = ${JSON.stringify(content)};`,
  ].join("\n");
}

export function writeLessonFiles({ files }: Course, outDir: string): void {
  for (const [name, content] of files) writeWholeFile(join(outDir, "lessons", name), content);
}
