import { rateAt, type Curve } from "./curves/curve.js";
import type { Group } from "./curves/machine.js";
import { finiteResult } from "../input.js";
import { PriorityQueue } from "./numeric/queue.js";

/** Slot t is `position[t]`-th from the end on `machine[t]`, at `speed[t]`, drawing `power[t]`. */
export interface Slots {
  machine: Uint32Array;
  position: Uint32Array;
  speed: Float64Array;
  power: Float64Array;
}

/**
 * Step 1: the n slots of least rate, cheapest first, in O(m + n log m).
 *
 * Rates increase with k, so the cheapest free slot is some machine's first free position. Each
 * machine offers that one. We accept the best offer, and that machine makes its next. Identical
 * machines would all make the same offer, so they make it together, as a group.
 */
export function takeCheapestSlots(groups: Group[], beta: number, n: number): Slots {
  const slots = emptySlots(n);
  const offers = groups.map(({ curve }) => new Offer(curve, beta));
  const queue = new PriorityQueue(offers.map(({ rate }) => rate));

  let t = 0;
  while (t < n) {
    const g = queue.winner;
    const { first, count } = groups[g];
    const { k, speed, power } = offers[g];
    for (let i = first; i < first + count && t < n; i++) {
      slots.machine[t] = i;
      slots.position[t] = k;
      slots.speed[t] = speed;
      slots.power[t] = power;
      t++;
    }
    if (t === n) break;
    offers[g].advance();
    queue.set(g, offers[g].rate);
  }
  return slots;
}

/** Makes n empty slots in a single buffer, so that the allocator can reuse it on the next call. */
export function emptySlots(n: number): Slots {
  const memory = new ArrayBuffer(24 * n);
  return {
    machine: new Uint32Array(memory, 0, n),
    position: new Uint32Array(memory, 4 * n, n),
    speed: new Float64Array(memory, 8 * n, n),
    power: new Float64Array(memory, 16 * n, n),
  };
}

/** A machine's first free position k, with its best speed and its rate. */
class Offer {
  k = 0;
  speed = NaN;
  power = NaN;
  rate = NaN;

  constructor(
    private readonly curve: Curve,
    private readonly beta: number,
  ) {
    this.advance();
  }

  advance(): void {
    this.k++;
    const point = this.curve.best(this.k / this.beta); // Equation (2)
    this.speed = point.speed;
    this.power = point.power;
    this.rate = finiteResult("the rate of a slot", rateAt(point, this.k, this.beta)); // Equation (3)
  }
}
