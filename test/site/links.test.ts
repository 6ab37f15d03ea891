// Every relative link must work twice: among the repository's files, and on the site.

import { load } from "cheerio";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { createMarkdownRenderer } from "vitepress";
import { expect, test } from "vitest";
import { renderCourse } from "../../docs/site/render/course.js";
import { extendMarkdown } from "../../docs/site/render/written-pages.js";
import { lessonFolder } from "../../src/course/lesson/files.js";
import { isRelative, pathOf } from "../../src/course/lesson/links.js";
import { findAddresses, findHeadings } from "../../src/course/lesson/markdown.js";
import { read } from "../notebooks.js";
import { ourNotebooks } from "../our-lessons.js";

const course = renderCourse(lessonFolder, { base: "/", hasSolutions: true });
const renderer = await createMarkdownRenderer(resolve("docs"), {
  config: (md) => extendMarkdown(md, course.references, "site"),
});
const pages = readdirSync("docs")
  .filter((name) => name.endsWith(".md"))
  .map((name) => resolve("docs", name));

const textOf = (path) => readFileSync(path, "utf8");
const onSite = (text) =>
  load(renderer.render(text, { relativePath: "page.md", path: resolve("docs/page.md") }));
const idsIn = ($) => [...$("[id]")].map(({ attribs }) => attribs.id);

/** GitHub and VS Code drop a heading's punctuation, where the site puts a hyphen. */
function anchorsInRepository(text) {
  const headings = findHeadings(text).map((heading) =>
    heading.text
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return [...headings, ...Array.from(text.matchAll(/<a id="(.*?)">/g), ([, id]) => id)];
}

const anchors = new Map([
  ...course.lessons.map((rendered) => [
    rendered.lesson.path,
    [...rendered.cells.map(({ anchor }) => anchor), ...idsIn(read(rendered))],
  ]),
  ...pages.map((path) => {
    const ids = idsIn(onSite(textOf(path)));
    return [path, anchorsInRepository(textOf(path)).filter((id) => ids.includes(id))];
  }),
]);

function brokenLinks(path, text) {
  const addresses = findAddresses(text).filter((it) => isRelative(it) || it.startsWith("#"));
  return addresses.filter((address) => {
    const target = pathOf(address) ? join(dirname(path), pathOf(address)) : path;
    const anchor = decodeURIComponent(address.split("#")[1] ?? "");
    return !existsSync(target) || (anchor && anchors.get(target)?.includes(anchor) === false);
  });
}

test.each([...pages, resolve("README.md")])("the links of %s lead somewhere", (path) => {
  expect(brokenLinks(path, textOf(path))).toEqual([]);
  expect(textOf(path).match(/ \{#[\w-]+\}$/gm)).toBeNull();
});

test.each(ourNotebooks)("the links of $slug lead somewhere", ({ path, cells }) => {
  const prose = cells.filter(({ type }) => type === "markdown");
  expect(prose.flatMap(({ source }) => brokenLinks(path, source))).toEqual([]);
});

test.each([
  "./lessons/01-the-problem.md",
  "../notebooks/01-the-problem.ipynb#nowhere",
  "./references.md#nobody-1900",
])("%s counts as broken", (address) => {
  expect(brokenLinks(pages[0], `[a](${address})`)).toEqual([address]);
});

test("on the site, a link to a notebook leads to its page, and a heading takes its anchor", () => {
  const link = "[a](../notebooks/01-the-problem.ipynb#ex1)";
  const $ = onSite(`## <a id="mine"></a>Title\n\n${link} \`${link}\``);
  expect($("h2").attr("id")).toBe("mine");
  expect($("p a").attr("href")).toBe("./lessons/01-the-problem.html#ex1");
  expect($("code").text()).toBe(link);
});
