import type { Curve } from "./curve.js";
import { countUsable, type Group } from "./machine.js";
import { Offers } from "./offers.js";
import { Tournament } from "./tournament.js";

/** n slots, by increasing rate. */
export interface Slots {
  /** An index into `busy`, which stays small however many machines there are. */
  machine: Uint32Array;
  position: Uint32Array;
  speed: Float64Array;
  power: Float64Array;
  /** The machines that have a slot: the number of each, and its index in `groups`. */
  busy: { number: Uint32Array; group: Uint32Array };
  groups: Group[];
}

/**
 * Step 1: the n slots of least rate, in O(m + n log m). Rates increase with k, so only each
 * group's first free position can be the next cheapest; all the group's machines share it.
 */
export function takeCheapestSlots(groups: Group[], beta: number, n: number): Slots {
  const slots = emptySlots(groups, n);
  const { machine, position, speed, power, busy } = slots;
  const offers = new Offers(groups, beta, n);
  const queue = new Tournament(groups.map((_, g) => offers.advance(g)));
  const firstBusy = new Int32Array(groups.length);
  const sizes = Int32Array.from(groups, ({ count }) => Math.min(count, n));

  for (let t = 0, busyCount = 0; t < n;) {
    const g = queue.winner;
    const k = offers.position[g];
    const size = Math.min(sizes[g], n - t);
    if (k === 1) {
      firstBusy[g] = busyCount;
      for (let i = 0; i < size; i++, busyCount++) {
        busy.number[busyCount] = groups[g].first + i;
        busy.group[busyCount] = g;
      }
    }
    const bestSpeed = offers.speed(g);
    const bestPower = offers.power(g);
    for (let i = firstBusy[g], end = t + size; t < end; i++, t++) {
      machine[t] = i;
      position[t] = k;
      speed[t] = bestSpeed;
      power[t] = bestPower;
    }
    if (t < n) queue.set(g, offers.advance(g));
  }
  return slots;
}

export function curveOfSlot({ groups, busy, machine }: Slots, t: number): Curve {
  return groups[busy.group[machine[t]]].curve;
}

/** The same slots, at the speeds that are best for another beta. */
export function retune(slots: Slots, beta: number): Slots {
  const speed = new Float64Array(slots.speed.length);
  const power = new Float64Array(slots.speed.length);
  slots.position.forEach((k, t) => {
    ({ speed: speed[t], power: power[t] } = curveOfSlot(slots, t).best(k / beta));
  });
  return { ...slots, speed, power };
}

function emptySlots(groups: Group[], n: number): Slots {
  const mostBusy = Math.min(n, countUsable(groups, n));
  return {
    machine: new Uint32Array(n),
    position: new Uint32Array(n),
    speed: new Float64Array(n),
    power: new Float64Array(n),
    busy: { number: new Uint32Array(mostBusy), group: new Uint32Array(mostBusy) },
    groups,
  };
}
