type Properties = Record<string, unknown>;

/** A Plotly figure, with a description for readers who cannot see it. */
export interface Figure {
  data: Properties[];
  layout: Properties;
  description: string;
}

export interface Axis {
  title: string;
  log?: boolean;
  range?: [number, number];
}

/** Okabe and Ito's palette, which readers with colour blindness can tell apart. */
const PALETTE = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442"];
/** Legible on both light and dark pages. */
export const GREY = "#8a8f98";

export function colourOf(index: number): string {
  return PALETTE[index % PALETTE.length];
}

export function inkOn(index: number): string {
  return index % PALETTE.length === 0 ? "#ffffff" : "#000000";
}

/** A, B, C and so on, then numbers. */
export function jobName(job: number): string {
  return job < 26 ? String.fromCharCode(65 + job) : String(job + 1);
}

/** The paper counts machines from 1, and arrays from 0. */
export function machineName(machine: number): string {
  return `M${machine + 1}`;
}

export function short(value: number, digits = 5): string {
  const isWhole = Math.abs(value) < 1e15 && Math.abs(value) >= 10 ** digits;
  const rounded = isWhole ? Math.round(value) : Number(value.toPrecision(digits));
  return rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
}

/** For HTML, and for Plotly labels, which read HTML too. */
export function escapeHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

export function axisOf({ title, log, range }: Axis): Properties {
  return {
    title: { text: escapeHtml(title), standoff: 8 },
    automargin: true,
    zeroline: false,
    exponentformat: "power",
    ...(log && { type: "log" }),
    ...(range && { range: log ? range.map(Math.log10) : range }),
  };
}

export function layoutOf(height: number, properties: Properties): Properties {
  return {
    height,
    margin: { l: 50, r: 16, t: 16, b: 44 },
    font: { family: "Inter, Helvetica, Arial, sans-serif", size: 13 },
    legend: { orientation: "h", x: 0, y: 1.02, yanchor: "bottom" },
    showlegend: false,
    // Dragging on a chart should scroll the page, above all on a phone.
    dragmode: false,
    ...properties,
  };
}

/** One figure above another. Each must have a single pair of axes. */
export function stack(top: Figure, bottom: Figure): Figure {
  const [upper, lower] = [top, bottom].map(({ layout }) => layout.height as number);
  const height = upper + lower;
  const split = lower / height;
  const { xaxis, yaxis } = bottom.layout as Record<string, Properties>;
  return {
    data: [...top.data, ...bottom.data.map((trace) => ({ ...trace, xaxis: "x2", yaxis: "y2" }))],
    layout: {
      ...bottom.layout,
      ...top.layout,
      height,
      yaxis: { ...(top.layout.yaxis as Properties), domain: [split, 1] },
      xaxis2: { ...xaxis, anchor: "y2" },
      yaxis2: { ...yaxis, anchor: "x2", domain: [0, split - 0.08] },
    },
    description: `${top.description} Below it: ${bottom.description}`,
  };
}
