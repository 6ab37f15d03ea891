import type { Failure } from "#src/course/cells/failure.js";
import { watchCalls } from "#src/course/cells/slow-call.js";
import type { Verdict } from "#src/course/toolkit/check.js";
import type { PageOutput } from "../../model/page-output.js";
import { startWorker } from "./worker-script.js";

export interface RunRequest {
  id: string;
  source: string;
  /** The cells whose names it sees, in order. */
  after: string[];
}

export type RunEvent = { output: PageOutput } | { verdict: Verdict } | { failure: Failure };

/** An event, a call by a check, or the end of a run. Events can follow the end, from a timer for example. */
export type WorkerMessage = RunEvent | { call: { notice?: string } } | { succeeded: boolean };

/** "unavailable" means that the worker could not be fetched, so the cell did not run. */
export type Ending = "succeeded" | "failed" | "stopped" | "unavailable";

/** Runs cells one at a time in a worker, which starts on first use and keeps their variables. */
export class CellWorker {
  private worker?: Worker;
  private onEvent?: (event: RunEvent) => void;
  private finish?: (ending: Ending) => void;
  private readonly onCall = watchCalls((text) =>
    this.onEvent?.({ output: { kind: "note", text: `${text} Stop ends a check.` } }),
  );

  run(request: RunRequest, onEvent: (event: RunEvent) => void): Promise<Ending> {
    this.worker ??= this.start();
    if (!this.worker) return Promise.resolve("unavailable");
    this.onEvent = onEvent;
    this.worker.postMessage(request);
    return new Promise((resolve) => (this.finish = resolve));
  }

  /** Ends whatever is running, and with it every variable. */
  stop(ending: Ending = "stopped"): void {
    this.worker?.terminate();
    this.onCall();
    this.worker = undefined;
    this.onEvent = undefined;
    this.finish?.(ending);
  }

  private start(): Worker | undefined {
    const worker = startWorker();
    if (!worker) return undefined;
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
      if ("succeeded" in data) this.finish?.(data.succeeded ? "succeeded" : "failed");
      else if ("call" in data) this.onCall(data.call.notice);
      else this.onEvent?.(data);
    };
    // Once it has loaded, the worker reports a cell's errors itself.
    worker.onerror = () => this.stop("unavailable");
    return worker;
  }
}
