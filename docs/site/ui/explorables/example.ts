import { colourOf, inkOn, jobName, machineName, short } from "#src/figures/figure.js";
import type { Instance, Schedule } from "#src/solver/index.js";

export const jobs = [8, 5, 3, 2, 1];
/** The jobs before they are sorted. */
export const ARRIVAL_ORDER = [2, 0, 4, 1, 3];
export const twoSquares: Instance = { jobs, machines: [{ alpha: 2, count: 2 }] };
export const squareAndCube: Instance = { jobs, machines: [{ alpha: 2 }, { alpha: 3 }] };

export function jobStyle(job: number): Record<string, string> {
  return { background: colourOf(job), color: inkOn(job) };
}

/** "M1 runs D at speed 1.41, then A at speed 1. M2 runs nothing.", of the first `shown` jobs. */
export function queuesInWords({ machine, start, speed }: Schedule, shown = Infinity): string {
  const inOrder = [...start.keys()].slice(0, shown).sort((a, b) => start[a] - start[b]);
  const sentences = [0, 1].map((i) => {
    const queue = inOrder.filter((job) => machine[job] === i);
    const steps = queue.map((job) => `${jobName(job)} at speed ${short(speed[job], 3)}`);
    return `${machineName(i)} runs ${steps.join(", then ") || "nothing"}.`;
  });
  return sentences.join(" ");
}
