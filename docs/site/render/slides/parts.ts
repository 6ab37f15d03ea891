// What a cell puts on the screen, and what goes into the speaker's notes instead.

import { load } from "cheerio";
import type { Piece } from "../../model/slide.js";
import type { RenderedCell } from "../cells.js";
import { explorablesOf } from "../explorables.js";
import { findDefinitions } from "../references/definitions.js";

export interface Part {
  /** The heading that it opens with, as HTML. */
  heading?: string;
  screens: Piece[][];
  notes: string;
}

const SUMMARY = /^[\d.\s]*(?:summary|まとめ)/i;

export const prose = (html: string, box?: string): Piece => ({ kind: "prose", html, box });

/** Such as "Figure 3.2", if the screen shows a numbered figure, table or statement. */
export function nameOf(screen: Piece[]): string | undefined {
  return /data-name=\\"(?!Equation)(.*?)\\"/.exec(JSON.stringify(screen))?.[1];
}

export function wholeOf(rendered: RenderedCell): Part {
  const { cell, html } = rendered;
  const explorables = explorablesOf(cell).map((name): Piece[] => [{ kind: "explorable", name }]);
  if (cell.type === "code")
    return { screens: [...screensOfCode(rendered), ...explorables], notes: "" };

  const $ = load(html, null, false);
  const blocks = $.root().children();
  const heading = blocks.first().filter("h2, h3").html() ?? undefined;
  if (explorables.length > 0) return { heading, screens: explorables, notes: html };
  // A title keeps its opening paragraph. Another heading becomes the slide's own.
  const notes = blocks.first().is("h1") ? blocks.slice(2).remove() : [];
  if (heading && blocks.length > 1) blocks.first().remove();
  return { heading, screens: [[prose($.html(), cell.box)]], notes: $.html([...notes]) };
}

/** Only a cell's statements, figures, explorables and summary. `heading` is the one above it. */
export function exhibitsOf(rendered: RenderedCell, heading: string): Part[] {
  const { cell, html } = rendered;
  if (cell.box === "statement" || explorablesOf(cell).length > 0) return [wholeOf(rendered)];
  if (cell.type === "code")
    return [{ screens: screensOfCode(rendered).filter((it) => it.some(isPicture)), notes: "" }];
  return html.split(/(?=<h[23])/).map((section) => {
    const $ = load(section, null, false);
    heading = $("h2, h3").html() ?? heading;
    const lists = $.root().children("ul, ol, table");
    const summary = $.html(lists.length > 0 ? lists : $.root().children(":not(h2, h3)"));
    const numbered = findDefinitions(section).filter(({ name }) => !name.startsWith("Equation"));
    const pictures = [...$("img")].map((picture) => $.html(picture));
    const others = pictures.filter((it) => !numbered.some(({ html }) => html.includes(it)));
    const shown = SUMMARY.test(heading) ? [summary] : [...numbered.map((it) => it.html), ...others];
    return { heading, screens: shown.filter(Boolean).map((it) => [prose(it)]), notes: section };
  });
}

function isPicture(piece: Piece): boolean {
  if (piece.kind !== "output") return false;
  const { output } = piece;
  return output.kind === "html" ? output.html.includes("<img") : /figure|caption/.test(output.kind);
}

/** A figure, or any output with a caption, has a screen to itself. */
function screensOfCode({ cell, html, outputs }: RenderedCell): Piece[][] {
  const screens: Piece[][] = [cell.isInputHidden ? [] : [prose(html)]];
  for (const [i, output] of outputs.entries()) {
    const isBesideCaption = [outputs[i - 1], outputs[i + 1]].some((it) => it?.kind === "caption");
    if (output.kind === "figure" || isBesideCaption) screens.push([]);
    screens.at(-1)?.push({ kind: "output", output });
  }
  return screens.filter((pieces) => pieces.length > 0);
}
