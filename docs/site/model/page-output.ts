import type { Figure } from "#src/figures/index.js";
import { PLOTLY, textOf, type Bundle } from "#src/course/lesson/ipynb.js";
import { anchorOf, parseLabel } from "../../../src/course/lesson/numbering.js";

/** One output of a cell, ready for the page. */
export type PageOutput =
  /** "check" is the message of a check's verdict. */
  | { kind: "text" | "error" | "note" | "check"; text: string }
  | { kind: "html"; html: string }
  | { kind: "caption"; html: string; source: string }
  | { kind: "formula"; latex: string }
  /** With `dataFile`, the figure's `data` is empty here, and is fetched when it is drawn. */
  | { kind: "figure"; figure: Figure; picture?: string; dataFile?: string };

/** How `show` writes the caption of the output above it. Stored notebooks hold this too. */
const CAPTION = /^<p class="caption">(?:<em>)?([^]*?)(?:<\/em>)?<\/p>$/;

export function toPageOutput(bundle: Bundle): PageOutput {
  const text = textOf(bundle["text/plain"]);
  if (PLOTLY in bundle) {
    const { data = [], layout = {} } = bundle[PLOTLY] as Partial<Figure>;
    return { kind: "figure", figure: { data, layout, description: text || "A figure." } };
  }
  if ("text/html" in bundle) {
    const html = textOf(bundle["text/html"]);
    const caption = CAPTION.exec(html);
    return caption ? toCaption(caption[1]) : { kind: "html", html };
  }
  if ("text/latex" in bundle) {
    const latex = textOf(bundle["text/latex"]).trim();
    return { kind: "formula", latex: latex.replace(/^(\$\$?)([^$]*)\1$/, "$2") };
  }
  return { kind: "text", text: `${text}\n` };
}

/** A numbered caption has its figure's anchor, so links still lead there after the cell is run. */
function toCaption(source: string): PageOutput {
  const label = parseLabel(source);
  if (label?.kind !== "Figure" && label?.kind !== "Table")
    return { kind: "caption", source, html: `<p class="caption">${source}</p>` };
  const { name, text } = label;
  const words = source.replace(text, `<span class="label" data-name="${name}">${text}</span>`);
  return {
    kind: "caption",
    source,
    html: `<p class="caption" id="${anchorOf(name)}">${words}</p>`,
  };
}

/** Text joins the text before it, since a colour or a progress line can run on from there. */
export function appended(outputs: PageOutput[], output: PageOutput): PageOutput[] {
  const last = outputs.at(-1);
  if (last?.kind !== "text" || output.kind !== "text") return [...outputs, output];
  return [...outputs.slice(0, -1), { kind: "text", text: last.text + output.text }];
}

/** Only the build can link what a caption mentions, so an unchanged caption keeps its stored form. */
export function keepingLinks(fresh: PageOutput, stored: PageOutput[]): PageOutput {
  if (fresh.kind !== "caption") return fresh;
  return stored.find((old) => old.kind === "caption" && old.source === fresh.source) ?? fresh;
}

/** Printed text as a terminal leaves it, where "\r" starts to write over its line. */
export function overwritten(text: string): string {
  return text.replace(/[^\n]+/g, (line) =>
    line.split("\r").reduce((under, over) => over + under.slice(over.length)),
  );
}
