import * as solver from "../../../../src/index.js";
import * as notebook from "../../../../src/notebook/lesson.js";
import { compileCell } from "./compile.js";

const MODULES = new Map<string, object>([
  ["speed-scaling", solver],
  ["speed-scaling/notebook", notebook],
]);

/** Runs cells of TypeScript, each seeing the variables of those before it. */
export class Interpreter {
  private readonly scope: object = Object.create(null);

  /** The value of the cell's final expression, if it has one. */
  async run(id: string, source: string): Promise<[unknown]> {
    // All on the cell's first line, so that the lines in a stack trace are the cell's own.
    const opening =
      '(function (__scope, __import, __publish) { with (__scope) return (async () => { "use strict"; ';
    const program = `${opening}${compileCell(source)} })(); })\n//# sourceURL=cell/${id}`;
    // oxlint-disable-next-line no-eval -- Running the reader's code is this file's whole job.
    const cell = (0, eval)(program) as (...args: unknown[]) => Promise<[unknown]>;
    return cell(this.scope, importModule, (accessors: object) => {
      Object.defineProperties(this.scope, Object.getOwnPropertyDescriptors(accessors));
    });
  }
}

function importModule(name: string): object {
  const module = MODULES.get(name);
  if (module) return module;
  throw new Error(
    `"${name}" cannot be imported in the page, only ${[...MODULES.keys()].join(" and ")}.`,
  );
}

/** An error with its line in the cell that was run, and in another cell if it arose there. */
export function describeError(error: unknown, id: string): string {
  if (!(error instanceof Error)) return `Uncaught ${String(error)}`;
  const { loc } = error as { loc?: { line: number } };
  if (loc) return `Line ${loc.line}: SyntaxError: ${error.message.replace(/ \(\d+:\d+\)$/, "")}`;
  const frames = [...(error.stack ?? "").matchAll(/cell\/([\w-]+):(\d+)/g)];
  const own = frames.find(([, cell]) => cell === id);
  const origin =
    frames[0] && frames[0] !== own ? `\n(raised on line ${frames[0][2]} of an earlier cell)` : "";
  return `${own ? `Line ${own[2]}: ` : ""}${error.name}: ${error.message}${origin}`;
}
