import { linesOf, PLOTLY, textOf, type Bundle, type Output } from "../notebook/ipynb.js";
import type { Message } from "./client.js";

/** A cell's messages as a file stores them: streams merged, and figures without their script. */
export function outputsOf(messages: Message[]): Output[] {
  const outputs: Output[] = [];
  const byDisplayId = new Map<string, { data: Bundle }>();
  for (const { type, content } of messages) {
    const last = outputs.at(-1);
    const displayId = (content.transient as { display_id?: string } | undefined)?.display_id ?? "";
    if (type === "stream" && last?.output_type === "stream" && last.name === content.name) {
      last.text += String(content.text);
    } else if (type === "stream") {
      outputs.push({
        output_type: "stream",
        name: String(content.name),
        text: String(content.text),
      });
    } else if (type === "display_data") {
      const output = {
        output_type: "display_data" as const,
        data: stored(content.data as Bundle),
        metadata: {},
      };
      outputs.push(output);
      byDisplayId.set(displayId, output);
    } else if (type === "update_display_data") {
      Object.assign(byDisplayId.get(displayId) ?? {}, { data: stored(content.data as Bundle) });
    }
  }
  return outputs.map((output) =>
    "text" in output ? { ...output, text: linesOf(textOf(output.text)) } : output,
  );
}

function stored(data: Bundle): Bundle {
  const kept = Object.entries(data).filter(([type]) => !(PLOTLY in data && type === "text/html"));
  return Object.fromEntries(
    kept.map(([type, value]) => [type, type.startsWith("text/") ? linesOf(textOf(value)) : value]),
  );
}

/** The fresh outputs, except that a stored one stays, with its picture, if it says the same. */
export function keepUnchanged(before: Output[], fresh: Output[]): Output[] {
  return fresh.map((output) => before.find((old) => isSameOutput(old, output)) ?? output);
}

/** Ignores a figure's picture, and differences in last digits, which vary between Node versions. */
export function isSameOutput(a: Output, b: Output): boolean {
  return isSame(essence(a), essence(b));
}

function essence(output: Output): unknown {
  if ("text" in output) return [output.name, textOf(output.text)];
  if (!("data" in output)) return output;
  const entries = Object.entries(output.data).filter(
    ([type]) => !(PLOTLY in output.data && type === "image/png"),
  );
  return Object.fromEntries(
    entries.map(([type, value]) => [type, type.endsWith("json") ? value : textOf(value)]),
  );
}

const NUMBER = /(-?\d+(?:\.\d+)?(?:e[+-]?\d+)?)/;

function isSame(a: unknown, b: unknown): boolean {
  // Numbers in figures are rounded to seven digits, and those in text may have all seventeen.
  if (typeof a === "number" && typeof b === "number") return isNear(a, b, 2e-6);
  if (typeof a === "string" && typeof b === "string") {
    const [left, right] = [a.split(NUMBER), b.split(NUMBER)];
    const matches = (part: string, i: number): boolean =>
      part === right[i] || (i % 2 === 1 && isNear(Number(part), Number(right[i]), 1e-12));
    return left.length === right.length && left.every(matches);
  }
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a === b;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => isSame(value, (b as Bundle)[key]))
  );
}

function isNear(a: number, b: number, tolerance: number): boolean {
  return Math.abs(a - b) <= tolerance * Math.abs(a);
}
