import type { Figure } from "../../../../src/figures/index.js";
import { PLOTLY, textOf, type Bundle } from "../../../../src/notebook/ipynb.js";

/** One output of a cell, ready for the page. */
export type Shown =
  | { kind: "text" | "error"; text: string }
  | { kind: "note"; text: string; culpritId?: string }
  | { kind: "html"; html: string }
  | { kind: "formula"; latex: string; html?: string }
  | { kind: "figure"; figure: Figure; picture?: string };

export function shownOf(bundle: Bundle): Shown {
  const text = textOf(bundle["text/plain"]);
  if (PLOTLY in bundle)
    return { kind: "figure", figure: { ...(bundle[PLOTLY] as Figure), description: text } };
  if ("text/latex" in bundle)
    return { kind: "formula", latex: textOf(bundle["text/latex"]).replace(/^\$\$|\$\$$/g, "") };
  if ("text/html" in bundle) return { kind: "html", html: textOf(bundle["text/html"]) };
  return { kind: "text", text: `${text}\n` };
}
