import type { LiveCell } from "./live-cell.js";

/** A cell as it was when its run began, since the reader may keep typing. */
export interface Snapshot {
  cell: LiveCell;
  source: string;
  /** The same with all the code that its outputs depend on. */
  code: string;
  /** The cells whose values it may change. */
  changes: LiveCell[];
}

/**
 * The cells that have run in the worker, in order. A run skips those that it shares with the last
 * run, but only if it still gives what running the lesson from the top would give.
 */
export class RunHistory {
  private done: (Snapshot & { isReusable: boolean })[] = [];

  /** Returns how many of the first cells can be skipped. With none, the worker must start afresh. */
  rewindFor(run: Snapshot[]): number {
    const shared = run.findIndex(({ cell, source }, i) => {
      const earlier = this.done.at(i);
      const isSame = earlier?.isReusable && earlier.cell === cell && earlier.source === source;
      return !isSame || i === run.length - 1;
    });
    const changed = this.done.splice(shared).flatMap(({ changes }) => changes);
    if (this.done.some(({ cell }) => changed.includes(cell))) this.clear();
    return this.done.length;
  }

  add(snapshot: Snapshot, hasSucceeded: boolean): void {
    // Starters and solutions always run again, since a check may have changed their variables.
    const isAnswer = ["starter", "solution"].includes(snapshot.cell.original.role ?? "");
    this.done.push({ ...snapshot, isReusable: hasSucceeded && !isAnswer });
  }

  clear(): void {
    this.done = [];
  }
}
