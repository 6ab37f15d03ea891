import { colourOf, inkOn } from "../../../../src/figures/figure.js";
import type { Instance } from "../../../../src/solver/index.js";

export const jobs = [8, 5, 3, 2, 1];
export const twoSquares: Instance = { jobs, machines: [{ alpha: 2, count: 2 }] };
export const squareAndCube: Instance = { jobs, machines: [{ alpha: 2 }, { alpha: 3 }] };

export function jobStyle(job: number): Record<string, string> {
  return { background: colourOf(job), color: inkOn(job) };
}
