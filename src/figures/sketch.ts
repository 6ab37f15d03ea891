import { GREY, short, type Figure } from "./figure.js";
import { roundStep, ticksOf } from "./ticks.js";

interface Trace {
  type: string;
  x: number[];
  y: number[];
  mode?: string;
  name?: string;
  xaxis?: string;
  line?: { color?: string; dash?: string; shape?: string };
  marker?: { color?: string };
}

interface AxisLayout {
  type?: string;
  range?: [number, number];
  title?: { text?: string };
}

interface Annotation {
  text: string;
  x: number;
  y: number;
  xanchor: string;
  yanchor: string;
  /** From the point to the text, in pixels. */
  ax?: number;
  ay?: number;
}

interface Scale {
  place(value: number): number;
  /** On a logarithmic axis, this takes the value's logarithm, as Plotly's annotations do. */
  placeOnAxis(value: number): number;
  ticks: number[];
}

const [WIDTH, LEFT, RIGHT, PLOT_HEIGHT, ROW] = [680, 76, 660, 280, 18];
const MAX_POINTS = 5000;

/**
 * Lines and points as a plain SVG, for a saved notebook whose reader has no Plotly. Undefined for
 * any other kind of figure.
 */
export function sketchOf({ data, layout }: Pick<Figure, "data" | "layout">): string | undefined {
  const traces = data as unknown as Trace[];
  if (!Array.isArray(traces) || !traces.every(isPlain)) return undefined;
  const named = layout.showlegend === false ? [] : traces.filter(({ name }) => name);
  const top = 12 + ROW * named.length;
  const bottom = top + PLOT_HEIGHT;
  const [xAxis = {}, yAxis = {}] = [layout.xaxis, layout.yaxis] as AxisLayout[];
  const valuesOn = (axis: "x" | "y"): number[] => traces.flatMap((trace) => trace[axis]);
  const x = scaleOf(xAxis, valuesOn("x"), LEFT, RIGHT);
  const y = scaleOf(yAxis, valuesOn("y"), bottom, top);
  if (!x || !y) return undefined;

  const marks = traces.map((trace) => {
    const { mode = "lines", line } = trace;
    const points = trace.x
      .map((value, i) => [x.place(value), y.place(trace.y[i])])
      .filter((point) => point.every(Number.isFinite));
    const steps = points.map(([a, b], i) =>
      i > 0 && line?.shape === "hv" ? `H${a}V${b}` : `${i ? "L" : "M"}${a} ${b}`,
    );
    const dots = points.map(([a, b]) => `M${a} ${b}h0`);
    const dash = line?.dash ? `stroke-dasharray="6 4"` : "";
    return [
      mode.includes("lines")
        ? path(steps.join(""), colourOf(trace), `stroke-width="2" ${dash}`)
        : "",
      mode.includes("markers")
        ? path(dots.join(""), colourOf(trace), `stroke-width="7" stroke-linecap="round"`)
        : "",
    ];
  });
  const notes = ((layout.annotations ?? []) as Annotation[]).map((note) => {
    const [a, b] = [x.placeOnAxis(note.x), y.placeOnAxis(note.y)];
    const anchor = { left: "start", right: "end" }[note.xanchor] ?? "middle";
    const drop = { top: 12, bottom: -2 }[note.yanchor] ?? 4;
    return text(a + (note.ax ?? 0), b + (note.ay ?? 0) + drop, note.text, anchor);
  });
  const parts = [
    `<rect width="100%" height="100%" fill="white"/>`,
    x.ticks.map(
      (at) => path(`M${x.place(at)} ${top}V${bottom}`) + text(x.place(at), bottom + 16, label(at)),
    ),
    y.ticks.map(
      (at) =>
        path(`M${LEFT} ${y.place(at)}H${RIGHT}`) +
        text(LEFT - 6, y.place(at) + 4, label(at), "end"),
    ),
    named.map(
      (trace, i) =>
        path(`M${LEFT} ${12 + ROW * i}h20`, colourOf(trace), `stroke-width="4"`) +
        text(LEFT + 26, 16 + ROW * i, trace.name, "start"),
    ),
    text((LEFT + RIGHT) / 2, bottom + 36, xAxis.title?.text),
    `<g transform="rotate(-90)">${text(-(top + bottom) / 2, 16, yAxis.title?.text)}</g>`,
    `<clipPath id="c"><path d="M${LEFT} ${top}H${RIGHT}V${bottom}H${LEFT}z"/></clipPath>`,
    `<g clip-path="url(#c)">${marks.flat().join("")}</g>`,
    notes,
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 46}" font-family="sans-serif" font-size="13">${parts.flat().join("")}</svg>`;
}

function isPlain({ type, x, y, xaxis }: Trace): boolean {
  const areNumbers = (values: unknown): boolean =>
    Array.isArray(values) &&
    values.length <= MAX_POINTS &&
    values.every((value) => value === null || typeof value === "number");
  return type === "scatter" && !xaxis && areNumbers(x) && areNumbers(y);
}

function scaleOf(
  { type, range }: AxisLayout,
  values: number[],
  from: number,
  to: number,
): Scale | undefined {
  const isLog = type === "log";
  const linear = (value: number): number => (isLog ? Math.log10(value ?? NaN) : (value ?? NaN));
  const sorted = Float64Array.from(values, linear).filter(Number.isFinite).sort();
  const margin = (sorted[sorted.length - 1] - sorted[0]) / 20 || 1;
  const [low, high] = range ?? [sorted[0] - margin, sorted[sorted.length - 1] + margin];
  if (!(low < high)) return undefined;
  const rough = (high - low) / 7;
  const step = isLog && high - low > 2 ? Math.ceil(rough) : roundStep(rough);
  const placeOnAxis = (value: number): number =>
    Math.round(10 * (from + ((to - from) * (value - low)) / (high - low))) / 10;
  return {
    place: (value) => placeOnAxis(linear(value)),
    placeOnAxis,
    ticks: ticksOf([low, high], step).map((tick) => (isLog ? 10 ** tick : tick)),
  };
}

function label(value: number): string {
  return Math.abs(value) >= 1e6 ? Number(value.toPrecision(4)).toExponential() : short(value, 4);
}

function colourOf({ line, marker }: Trace): string {
  const colour = line?.color ?? marker?.color;
  return typeof colour === "string" ? colour : GREY;
}

function path(steps: string, colour = "#e6e6ea", style = ""): string {
  return `<path d="${steps}" fill="none" stroke="${colour}" ${style}/>`;
}

/** Plotly's labels are HTML, but SVG text allows neither its tags nor a bare ampersand. */
function text(x: number, y: number, html = "", anchor = "middle"): string {
  const words = html
    .replace(/<[^>]*>/g, "")
    .replace(/&(?!amp;|lt;|gt;)/g, "&amp;")
    .replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y}" text-anchor="${anchor}">${words}</text>`;
}
