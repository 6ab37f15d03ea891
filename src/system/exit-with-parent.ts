import { Worker } from "node:worker_threads";

/**
 * Ends this process soon after `parent` ends, even if that was killed and this is in a loop.
 * Pass `parent` down if you can, since a parent that has died already is no longer `process.ppid`.
 *
 * This starts a thread, which Node's permission model forbids. There, put the limited code in a
 * thread and watch from the main one, as the grader's sandbox does.
 */
export function exitWithParent(parent = process.ppid, signal: NodeJS.Signals = "SIGKILL"): void {
  const program = `(${watch})(${parent}, "${signal}")`;
  new Worker(program, { eval: true, execArgv: [] }).unref();
}

/** Goes to the thread as text, so it can use nothing else from this file. */
function watch(parent: number, signal: NodeJS.Signals): void {
  const isDirectParent = process.ppid === parent;
  function isParentAlive(): boolean {
    // A dead process keeps its id until it is waited for, but its children get a new parent at once.
    if (isDirectParent && process.ppid !== parent) return false;
    try {
      return process.kill(parent, 0);
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === "EPERM"; // It exists, but is another user's.
    }
  }
  const timer = setInterval(() => {
    if (isParentAlive()) return;
    clearInterval(timer);
    process.kill(process.pid, signal);
  }, 200);
}
