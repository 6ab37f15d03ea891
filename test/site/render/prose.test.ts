// Words for one reader, Japanese emphasis, punctuation, outlines, and what the book adds.

import { load } from "cheerio";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { printedLesson } from "../../../docs/site/render/book/chapter.js";
import { renderCourse } from "../../../docs/site/render/course.js";
import { plainText } from "../../../docs/site/render/prose/prose.js";
import { lectureOf } from "../../../docs/site/render/slides/deck.js";
import { extendMarkdown } from "../../../docs/site/render/written-pages.js";
import { PLOTLY } from "../../../src/course/lesson/ipynb.js";
import { code, courseOf, display, folderOf, markdown, pageOfCells, read } from "../../notebooks.js";

const drawn = code("", [
  display({ [PLOTLY]: { data: [], layout: {} }, "image/png": "AAAA" }),
  display({ "text/html": '<p class="caption"><em>Figure 9.1. Its point.</em></p>' }),
]);

function writtenPage(source, reader = "book") {
  const md = new MarkdownIt({ html: true });
  extendMarkdown(md, courseOf({ "09-mine.ipynb": [drawn] }).references, reader);
  return load(md.render(source, { relativePath: "page.md" }), null, false);
}

test("each reader gets its own words from one cell", () => {
  const source = `Try. <span data-only="notebook book">Change <span>$x$</span>.</span>
<!-- only site: Drag **it**. --> <!-- only slides book: Vote. --> <!-- site: a note -->`;
  const cell = { ...markdown(source), metadata: { slideshow: { slide_type: "slide" } } };
  const folder = folderOf({ "9.ipynb": [cell] });
  const courseFor = (reader) => renderCourse(folder, { base: "/", hasSolutions: true }, reader);
  const { lessons, files } = courseFor("site");
  expect(read(lessons[0]).words).toBe("Try. Drag it.");
  expect(read(courseFor("book").lessons[0]).words).toBe("Try. Change ⟨x⟩. Vote.");
  expect(plainText(lectureOf(lessons)[0].steps[0][0].html)).toMatch(/^Try\.\s+Vote\.$/);
  expect(JSON.parse(files.get("9.ipynb")).cells[0].source).toBe(source);
});

test("a mark for readers is left alone in code, and a mistyped reader is named", () => {
  const example = '<span data-only="book">a</span>';
  expect(pageOfCells(`\`${example}\``).words).toBe(example);
  expect(() => pageOfCells('<span data-only="paper">a</span>')).toThrow(/cell 1.*"paper" is none/);
});

test.each([
  ["a lesson", pageOfCells],
  ["a written page", writtenPage],
])("in %s, Japanese is bold, and punctuation stays with its formula", (_, render) => {
  expect(render("これは**「最適」**です。**重要。**次へ")("strong").text()).toBe("「最適」重要。");
  const $ = render("So ($a + b$), and $c$ and $d$。次");
  $(".katex").text("F");
  expect([...$("[style*=nowrap]")].map((span) => $(span).text())).toEqual(["(F),", "F。"]);
});

test("sections headed with # come below the title, with their subsections", () => {
  const $ = pageOfCells("# A\n\n## B", "# C\n\n## D", markdown("### Exercise 9.1", "exercise"));
  expect([...$(":header")].map(({ name }) => name)).toEqual(["h1", "h2", "h2", "h3", "h3"]);
});

test("a written page embeds a lesson's stored figure, and links to it", () => {
  const source = '<figure data-embed="Figure 9.1"></figure>';
  const $ = writtenPage(source);
  expect($("img").attr("src")).toMatch(/^\/c\/lessons\/\w+\.png$/);
  expect($(".caption").text()).toBe("Figure 9.1. Its point.");
  expect($(".caption a").attr("href")).toBe("/c/lessons/09-mine.html#figure-9-1");
  const onSite = writtenPage(source, "site");
  const chart = JSON.parse(onSite("figure celloutput").attr(":output"));
  expect(`/c/lessons/${chart.picture}`).toBe($("img").attr("src"));
  const caption = JSON.parse(onSite("figure div").attr("v-html"));
  expect(load(caption, null, false).html()).toBe($.html($(".caption")));
});

test("the book prints a hand calculation's labels, and its solution once", () => {
  const cells = [
    markdown("### Exercise 9.1", "exercise"),
    code('const hand = { "a < b": "", least: "" };', [], "starter", "numbers"),
    code("check(hand);", [], "check"),
    code('const hand = { "a < b": "1", least: "2" };', [], "solution"),
    code('const other = {\n  "kept": 1 };', [], "solution"),
  ];
  const print = (...more) => printedLesson(courseOf({ "9.ipynb": [...cells, ...more] }).lessons[0]);
  const { body, solution } = print(markdown("**Solution.** They are 1 and 2.", "solution"));
  expect(body).toContain("<li>a &lt; b</li><li>least</li>");
  expect(plainText(solution)).toContain("kept");
  expect(plainText(solution)).not.toContain("least");
  expect(plainText(print().solution)).toContain("least");
});

test("the book prints only the last state of a line that is rewritten", () => {
  const printed = { output_type: "stream", name: "stdout", text: "10%\r50%\r100%\ndone\r\n" };
  const { body } = printedLesson(courseOf({ "9.ipynb": [code("work()", [printed])] }).lessons[0]);
  expect(load(body)(".output").text()).toBe("100%\ndone\n");
});
