import { constants } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Lets `work` finish and tidy up before Ctrl+C ends the process. It must be brief, or stop when its
 * argument is aborted. Elsewhere we handle no signal, since a handler cannot run during a loop.
 */
export async function deferSignals(work: (stop: AbortSignal) => unknown): Promise<void> {
  const stop = new AbortController();
  const onSignal = (name: NodeJS.Signals): void => stop.abort(constants.signals[name]);
  for (const name of SIGNALS) process.on(name, onSignal);
  try {
    await work(stop.signal);
  } finally {
    // A signal that came during the work is delivered within two turns of the event loop.
    await nextTurn();
    await nextTurn();
    for (const name of SIGNALS) process.off(name, onSignal);
    if (stop.signal.aborted) process.exit(128 + stop.signal.reason);
  }
}
