import { DEFAULT_TIMEOUT_SECONDS, runFile } from "../kernel/run.js";
import { positive } from "../input.js";
import { numberOf, parseOptions } from "./options.js";
import { expandWildcards } from "./wildcards.js";

export const help = `Usage: speed-scaling run FILE… [--timeout SECONDS] [--timings]

Runs each notebook on a fresh tslab kernel and stores its outputs. Needs no Python or Jupyter.
If a cell fails, that notebook is left as it was and the run stops, unless the cell is tagged
"raises-exception". A cell tagged "skip-execution" is not run.

  --timeout SECONDS  the most that one cell may take (default ${DEFAULT_TIMEOUT_SECONDS})
  --timings          also store new outputs for cells tagged "timing"`;

export async function main(args: string[]): Promise<void> {
  const [{ timeout, timings }, patterns] = parseOptions(args, {
    timeout: "string",
    timings: "boolean",
  });
  if (patterns.length === 0) throw new Error("give at least one notebook to run.");
  const timeoutSeconds =
    timeout === undefined ? undefined : positive("--timeout", numberOf("--timeout", timeout));
  for (const path of expandWildcards(patterns)) {
    const changed = await runFile(path, { timeoutSeconds, timings }).catch(
      (error: NodeJS.ErrnoException) => {
        throw Object.assign(error, { path });
      },
    );
    console.log(`${path}: ${changed ? "updated" : "unchanged"}`);
  }
}
