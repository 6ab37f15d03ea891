import type { Shown } from "../cells/shown.js";

export interface Request {
  id: string;
  source: string;
}

/** An output, or the end of a run. Outputs can follow the end, from a timer for example. */
export type Response = { output: Shown } | { succeeded: boolean };

/** Runs cells one at a time in a worker, which starts on first use and keeps their variables. */
export class Runner {
  private worker?: Worker;
  private onOutput?: (output: Shown) => void;
  private finish?: (succeeded: boolean) => void;

  run(request: Request, onOutput: (output: Shown) => void): Promise<boolean> {
    this.worker ??= this.start();
    this.onOutput = onOutput;
    this.worker.postMessage(request);
    return new Promise((resolve) => (this.finish = resolve));
  }

  /** Ends whatever is running, and with it every variable. */
  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.onOutput = undefined;
    this.finish?.(false);
  }

  private start(): Worker {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Response>) => {
      if ("output" in data) this.onOutput?.(data.output);
      else this.finish?.(data.succeeded);
    };
    worker.onerror = () => {
      this.onOutput?.({
        kind: "error",
        text: "The code runner could not load. Run again, or reload the page.",
      });
      this.stop();
    };
    return worker;
  }
}
