import { rateAt } from "./curve.js";
import { finiteResult } from "./input.js";
import type { Group } from "./machine.js";

const SPEED = 0;
const POWER = 1;
const RATE = 2;
const WIDTH = 3;

/**
 * Each group's first free position, with its best speed, power and rate. Positions are solved a few
 * at a time, which lets the processor overlap the slow roots.
 */
export class Offers {
  readonly position: Int32Array;
  private readonly cursor: Int32Array;
  private readonly solved: Float64Array;
  private readonly batch: number;
  private readonly spare = { speed: NaN, power: NaN };

  constructor(
    private readonly groups: Group[],
    private readonly beta: number,
    private readonly n: number,
  ) {
    this.batch = n >= 64 * groups.length ? 8 : 1;
    this.position = new Int32Array(groups.length);
    this.cursor = new Int32Array(groups.length);
    this.solved = new Float64Array(groups.length * this.batch * WIDTH);
  }

  speed(g: number): number {
    return this.solved[this.cursor[g] + SPEED];
  }

  power(g: number): number {
    return this.solved[this.cursor[g] + POWER];
  }

  /** Moves group g on to its next position, and returns that position's rate. */
  advance(g: number): number {
    if ((this.position[g]++ & (this.batch - 1)) === 0) this.solveBatch(g);
    else this.cursor[g] += WIDTH;
    return this.solved[this.cursor[g] + RATE];
  }

  private solveBatch(g: number): void {
    const { solved, beta, spare } = this;
    const { curve } = this.groups[g];
    const first = this.position[g];
    const last = Math.max(first, Math.min(first + this.batch - 1, this.n));
    this.cursor[g] = g * this.batch * WIDTH;
    for (let k = first, at = this.cursor[g]; k <= last; k++, at += WIDTH) {
      const point = curve.best(k / beta, spare);
      solved[at + SPEED] = point.speed;
      solved[at + POWER] = point.power;
      solved[at + RATE] = finiteResult("the rate of a slot", rateAt(point, k, beta));
    }
  }
}
