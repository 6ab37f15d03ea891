// Which cells become slides, and where the rest of their prose goes.

import { load } from "cheerio";
import type { LessonCell } from "../../../../src/course/lesson/cell.js";
import type { Slide } from "../../model/slide.js";
import { at, type RenderedLesson } from "../cells.js";
import { withHeadline } from "./headline.js";
import { exhibitsOf, nameOf, prose, wholeOf, type Part } from "./parts.js";
import { writtenSlides } from "./written.js";

const TYPES = ["slide", "subslide", "fragment", "-", "notes", "skip"];

/** The one lecture: the cells of all lessons that have one of Jupyter's slide types. */
export function lectureOf(lessons: RenderedLesson[]): Slide[] {
  return forBrowser(lessons.flatMap((lesson) => slidesOf(lesson, () => "skip")));
}

/** A lesson's own deck, which also draws on the cells that have no slide type. */
export function deckOf(lesson: RenderedLesson): Slide[] {
  const exercises = lesson.lesson.exercises.flatMap(({ cells }) => cells);
  const slides = slidesOf(lesson, (cell) => (exercises.includes(cell) ? "skip" : "exhibits"));
  const title = { steps: [[prose(`<h1>${lesson.title}</h1>`)]], notes: "" };
  return forBrowser(slides[0] && !slides[0].heading ? slides : [title, ...slides]);
}

function slidesOf(lesson: RenderedLesson, defaultType: (cell: LessonCell) => string): Slide[] {
  const cells = lesson.cells
    .filter(({ cell }) => cell.role !== "solution")
    .map((rendered) => ({ ...rendered, ...rendered.onSlides }));
  const writtenLines = cells.flatMap(({ cell }) => cell.stored.metadata.slides ?? []);
  const slides: Slide[] = [];
  let heading = lesson.title;
  // Prose waits here until the next slide shows whether it belongs to that one or to the last.
  const waiting: string[] = [];
  const giveToLast = (count = waiting.length): void => {
    if (slides.length > 0) slides.at(-1)!.notes += waiting.splice(0, count).join("");
  };
  const add = (slide: Slide): void => {
    const mention = `>${nameOf(slide.steps[0])}<`;
    const start = waiting.findIndex((html) => /^<h[23]/.test(html) || html.includes(mention));
    giveToLast(start < 0 ? undefined : start);
    slides.push({ ...slide, notes: waiting.splice(0).join("") + slide.notes });
  };
  const addPart = ({ screens, notes, ...part }: Part, type: string): void => {
    heading = part.heading ?? heading;
    screens.forEach((pieces, i) => {
      const last = i === 0 ? slides.at(-1) : undefined;
      if (last && type === "fragment") last.steps.push(pieces);
      else if (last && type === "-") last.steps.at(-1)?.push(...pieces);
      else if (type !== "exhibits" || !writtenLines.includes(`@${nameOf(pieces)}`))
        add(withHeadline({ heading, steps: [pieces], notes }));
    });
    if (screens.length === 0) waiting.push(notes);
  };

  for (const rendered of cells) {
    const { cell, place, html } = rendered;
    const type = at(place, () => typeOf(cell)) ?? defaultType(cell);
    if (type === "notes") giveToLast(waiting.push(cell.isInputHidden ? "" : html));
    else if (type !== "skip" && rendered.ownSlides)
      at(place, () => writtenSlides(rendered, cells)).forEach(add);
    else if (type === "exhibits")
      for (const part of exhibitsOf(rendered, heading)) addPart(part, type);
    else if (type !== "skip") addPart(wholeOf(rendered), type);
    if (cell.headings.length > 0) heading = load(html)("h2, h3").last().html() ?? heading;
  }
  giveToLast();
  return slides;
}

function typeOf({ stored }: LessonCell): string | undefined {
  const type = stored.metadata.slideshow?.slide_type || undefined;
  if (!type || TYPES.includes(type)) return type;
  throw new Error(`its slide type, "${type}", is none of ${TYPES.join(", ")}.`);
}

/** Removes ids, since all lessons share one page here, and opens links in another tab. */
function forBrowser(slides: Slide[]): Slide[] {
  return JSON.parse(JSON.stringify(slides), (key, value) => {
    if (!["heading", "html", "notes"].includes(key)) return value;
    const $ = load(value, null, false);
    $(".header-anchor").remove();
    // The speaker's window lacks KaTeX's styles, so it gets each formula's MathML alone.
    if (key === "notes") $(".katex-html").remove();
    $("[id]").not("svg *").removeAttr("id");
    $("a[href]").attr("target", "_blank");
    return $.html();
  });
}
