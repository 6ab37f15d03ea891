import { escapeHtml } from "markdown-it/lib/common/utils.mjs";
import { stripVTControlCharacters } from "node:util";
import { textOf, type Bundle, type Output } from "../../../src/course/lesson/ipynb.js";
import { appended, overwritten, toPageOutput, type PageOutput } from "../model/page-output.js";
import { PICTURES } from "./assets.js";
import { renderHtml, renderMarkdown, type Context } from "./prose/prose.js";

type Sizes = Record<string, { width?: number; height?: number } | undefined>;

/** A code cell's stored outputs, each in the form that Jupyter would choose. */
export function renderOutputs(outputs: Output[], context: Context): PageOutput[] {
  return outputs.map((output) => renderOutput(output, context)).reduce(appended, []);
}

/** An output as HTML that needs no script, for a preview or the book. A figure is its picture. */
export function toStaticHtml(output: PageOutput, base: string): string {
  if ("html" in output) return output.html;
  if (output.kind === "formula") return `<pre>${escapeHtml(output.latex)}</pre>`;
  if (output.kind !== "figure")
    return `<pre>${escapeHtml(overwritten(stripVTControlCharacters(output.text)))}</pre>`;
  const description = escapeHtml(output.figure.description);
  return output.picture
    ? `<img class="plot" src="${base}lessons/${output.picture}" alt="${description}">`
    : `<p>${description} (To draw this figure, run <code>npm run notebooks</code>.)</p>`;
}

function renderOutput(output: Output, context: Context): PageOutput {
  if (output.output_type === "stream")
    return { kind: output.name === "stderr" ? "error" : "text", text: textOf(output.text) };
  if (output.output_type === "error") {
    const { ename, evalue, traceback = [] } = output;
    const trace = traceback.join("\n");
    const hasMessage = trace.includes(evalue.split("\n")[0]) && trace !== "";
    return { kind: "error", text: hasMessage ? trace : `${ename}: ${evalue}\n${trace}`.trim() };
  }
  return renderBundle(output.data, output.metadata as Sizes, context);
}

function renderBundle(bundle: Bundle, sizes: Sizes = {}, context: Context): PageOutput {
  const { assets, typeset } = context;
  const pictureType = Object.keys(PICTURES).find((type) => type in bundle);
  const shown = toPageOutput(bundle);
  if (shown.kind === "figure") {
    const picture = pictureType && assets.addPicture(bundle, pictureType);
    // Only Plotly needs the data, so it stays out of the page's script.
    const dataFile = assets.addByContent(JSON.stringify(shown.figure.data), ".json");
    return { ...shown, figure: { ...shown.figure, data: [] }, picture, dataFile };
  }
  if (shown.kind === "caption") return { ...shown, html: renderHtml(shown.html, context) };
  if (shown.kind === "html" && !(pictureType && shown.html.includes("<script")))
    return { kind: "html", html: renderHtml(shown.html, context) };
  if ("text/markdown" in bundle)
    return { kind: "html", html: renderMarkdown(textOf(bundle["text/markdown"]), context) };
  if (shown.kind === "formula") {
    const source = textOf(bundle["text/latex"]);
    const html = /\$|\\\[|\\\(/.test(shown.latex)
      ? renderHtml(escapeHtml(source), context)
      : typeset({ source, latex: shown.latex, isDisplay: true });
    return { kind: "html", html };
  }
  if (pictureType) {
    const src = assets.addressOf(assets.addPicture(bundle, pictureType));
    const alt = escapeHtml(textOf(bundle["text/plain"]) || "A picture that the code drew");
    const width = Number(sizes[pictureType]?.width);
    const size = width ? ` width="${width}"` : "";
    return { kind: "html", html: `<img class="drawn" src="${src}" alt="${alt}"${size}>` };
  }
  if ("application/json" in bundle)
    return { kind: "text", text: `${JSON.stringify(bundle["application/json"], null, 2)}\n` };
  const types = Object.keys(bundle);
  if (types.length > 0 && !types.includes("text/plain"))
    throw new Error(`the page cannot show an output of type ${types.join(" or ")}.`);
  return shown;
}
