import { format } from "node-inspect-extracted";
import { setDisplay, show } from "../../../../src/notebook/show.js";
import { shownOf, type Shown } from "../cells/shown.js";
import { describeError, Interpreter } from "./interpreter.js";
import type { Request, Response } from "./runner.js";

/** What one run may show. */
const ALLOWANCE = { lines: 1000, characters: 100_000, displays: 50 };

const interpreter = new Interpreter();
const respond: (response: Response) => void = self.postMessage.bind(self);
let left = { ...ALLOWANCE };
let isCut = false;
let currentCell = "";

function emit(output: Shown): void {
  if (isCut) return;
  if ("text" in output) {
    const text = output.text.slice(0, left.characters).split(/(?<=\n)/, left.lines);
    left.lines -= text.length;
    left.characters -= text.join("").length;
    isCut = text.join("") !== output.text;
    respond({ output: { ...output, text: text.join("") } });
  } else {
    isCut = left.displays-- === 0;
    if (!isCut) respond({ output });
  }
  if (isCut)
    respond({ output: { kind: "note", text: "The output is too long, so the rest is cut." } });
}

// Node's own formatter, so that values print as they do in a notebook.
function print(...values: unknown[]): void {
  if (!isCut) emit({ kind: "text", text: `${format(...values)}\n` });
}

setDisplay((bundle) => emit(shownOf(bundle)));
Object.assign(console, {
  log: print,
  info: print,
  debug: print,
  warn: print,
  error: print,
  dir: print,
});
console.table = (rows: object) => show(rows);

function reportLate(event: ErrorEvent | PromiseRejectionEvent): void {
  event.preventDefault();
  emit({
    kind: "error",
    text: describeError("reason" in event ? event.reason : event.error, currentCell),
  });
}
self.addEventListener("error", reportLate);
self.addEventListener("unhandledrejection", reportLate);

self.addEventListener("message", async ({ data: { id, source } }: MessageEvent<Request>) => {
  [left, isCut, currentCell] = [{ ...ALLOWANCE }, false, id];
  try {
    const [value] = await interpreter.run(id, source);
    if (value !== undefined && value !== null) print(value);
    respond({ succeeded: true });
  } catch (error) {
    respond({ output: { kind: "error", text: describeError(error, id).slice(0, 2000) } });
    respond({ succeeded: false });
  }
});
