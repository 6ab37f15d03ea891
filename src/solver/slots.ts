import { rateAt } from "./curve.js";
import { finiteResult } from "./input.js";
import type { Group } from "./machine.js";
import { Tournament } from "./tournament.js";

/**
 * Slots by increasing rate. The slots of one group at one position are alike, so they are stored
 * once, as a tier. Every tier has a slot on each machine of its group, except perhaps the last.
 */
export interface Slots {
  groups: Group[];
  tiers: number;
  /** By tier: an index into `groups`. */
  group: Uint32Array;
  /** By tier: k, counted from the end. */
  position: Uint32Array;
  speed: Float64Array;
  power: Float64Array;
}

export function emptySlots(groups: Group[], tiers: number): Slots {
  return {
    groups,
    tiers,
    group: new Uint32Array(tiers),
    position: new Uint32Array(tiers),
    speed: new Float64Array(tiers),
    power: new Float64Array(tiers),
  };
}

/**
 * Step 1: the n slots of least rate, in O(m + n log m). Rates increase with k, so only each
 * group's first free position can be the next cheapest.
 */
export function takeCheapestSlots(groups: Group[], beta: number, n: number): Slots {
  const smallestGroup = groups.reduce((least, { count }) => Math.min(least, count), Infinity);
  const slots = emptySlots(groups, Math.ceil(n / smallestGroup));
  const offers = groups.map(() => ({ k: 0, speed: NaN, power: NaN }));
  const offerNextPosition = (g: number): number => {
    const offer = offers[g];
    const { speed, power } = groups[g].curve.best(++offer.k / beta);
    offer.speed = speed;
    offer.power = power;
    return finiteResult("the rate of a slot", rateAt(offer, offer.k, beta));
  };
  const queue = new Tournament(groups.map((_, g) => offerNextPosition(g)));

  let tier = 0;
  for (let taken = 0; taken < n; tier++) {
    const g = queue.winner;
    slots.group[tier] = g;
    slots.position[tier] = offers[g].k;
    slots.speed[tier] = offers[g].speed;
    slots.power[tier] = offers[g].power;
    taken += groups[g].count;
    if (taken < n) queue.set(g, offerNextPosition(g));
  }
  slots.tiers = tier;
  return slots;
}

/** The same slots, at the speeds that are best for another beta. */
export function retune(slots: Slots, beta: number): Slots {
  const speed = new Float64Array(slots.tiers);
  const power = new Float64Array(slots.tiers);
  for (let tier = 0; tier < slots.tiers; tier++) {
    const point = slots.groups[slots.group[tier]].curve.best(slots.position[tier] / beta);
    speed[tier] = point.speed;
    power[tier] = point.power;
  }
  return { ...slots, speed, power };
}
