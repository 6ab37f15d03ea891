// The slides that an author writes in a cell's metadata, as docs/writing.md describes them.

import { load } from "cheerio";
import type { Piece, Slide } from "../../model/slide.js";
import type { RenderedCell } from "../cells.js";
import { findDefinitions } from "../references/definitions.js";
import { nameOf, prose, wholeOf } from "./parts.js";

/** `cells` are those of the whole lesson. */
export function writtenSlides(cell: RenderedCell, cells: RenderedCell[]): Slide[] {
  const $ = load(cell.ownSlides?.html ?? "", null, false);
  const ownScreens = wholeOf(cell).screens;
  const slides: Slide[] = [];
  for (const block of $.root().children()) {
    const [text, slide] = [$(block).text().trim(), slides.at(-1)];
    const notes = cell.cell.type === "code" ? "" : cell.html;
    if (block.name === "h2") slides.push({ heading: $(block).html() ?? "", steps: [[]], notes });
    else if (!slide) throw new Error('its slides must begin with a line such as "## A headline".');
    else if (text === "...") slide.steps.push([]);
    else if (!text.startsWith("@")) slide.steps.at(-1)?.push(prose($.html(block)));
    else {
      const pieces = text === "@cell" ? ownScreens.shift() : findByName(text.slice(1), cells);
      if (!pieces) throw new Error(`its slides ask for ${text}, but the lesson has none to show.`);
      // The headline makes the caption's point, so the caption is only spoken.
      for (const piece of pieces)
        if ("output" in piece && piece.output.kind === "caption") slide.notes += piece.output.html;
        else slide.steps.at(-1)?.push(piece);
    }
  }
  return slides;
}

function findByName(name: string, cells: RenderedCell[]): Piece[] | undefined {
  const screens = cells.flatMap((it) =>
    it.cell.type === "code" || it.cell.box === "statement" ? wholeOf(it).screens : [],
  );
  const inProse = cells.flatMap(({ html }) => findDefinitions(html)).find((it) => it.name === name);
  return screens.find((pieces) => nameOf(pieces) === name) ?? (inProse && [prose(inProse.html)]);
}
