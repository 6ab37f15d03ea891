import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { escapeHtml } from "../figures/figure.js";
import { PLOTLY, type Bundle } from "../notebook/ipynb.js";
import { bundleSender } from "./tslab.js";

export function displayInKernel(bundle: Bundle): void {
  const send = bundleSender();
  if (!send) console.log(bundle["text/plain"]);
  else send(PLOTLY in bundle ? { ...bundle, "text/html": selfDrawingHtml(bundle) } : bundle);
}

export function plotlyPath(): string {
  return createRequire(import.meta.url).resolve("plotly.js-cartesian-dist-min");
}

let packedPlotly: string | undefined;

/**
 * For a Jupyter with no Plotly extension, no network and perhaps no RequireJS. Every figure carries
 * the library, compressed, so that it still draws after other cells are cleared or run again.
 */
function selfDrawingHtml(bundle: Bundle): string {
  packedPlotly ??= gzipSync(readFileSync(plotlyPath())).toString("base64");
  const id = `figure-${randomUUID()}`;
  const figure = JSON.stringify(bundle[PLOTLY]).replaceAll("<", "\\u003c");
  return `<div id="${id}" style="max-width: 760px">${escapeHtml(String(bundle["text/plain"]))}</div>
<script>
(async () => {
  const plotly = await (window.speedScalingPlotly ??= (async () => {
    const bytes = Uint8Array.from(atob("${packedPlotly}"), (c) => c.charCodeAt(0));
    const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    const module = { exports: {} };
    new Function("module", "exports", "define", await new Response(unpacked).text())(module, module.exports);
    return module.exports;
  })());
  for (let tries = 0; !document.getElementById("${id}") && tries < 100; tries++) {
    await new Promise((resume) => setTimeout(resume, 100));
  }
  const element = document.getElementById("${id}");
  if (!element) return;
  element.textContent = "";
  plotly.newPlot(element, { ...${figure}, config: { responsive: true, displayModeBar: false } });
})();
</script>`;
}
