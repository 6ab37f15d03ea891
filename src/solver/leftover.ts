import type { OperatingPoint } from "./curve.js";
import { usableMachines } from "./machine.js";
import { totalsOf } from "./pairing.js";
import { emptySlots, type Slots } from "./slots.js";
import { Table } from "./table.js";

/**
 * Speeds on a table move in steps, so tuning by beta can leave energy unspent. This spends it
 * greedily, largest job first: on the steps to `faster`, which are the best value, then on any.
 */
export function spendLeftover(
  sortedWork: Float64Array,
  slots: Slots,
  faster: Slots | undefined,
  limit: number,
): Slots {
  const n = sortedWork.length;
  const result = oneSlotPerTier(slots, n);
  let leftover = limit - totalsOf(sortedWork, result).energy;
  const speedUp = (t: number, { speed, power }: OperatingPoint): void => {
    const extra = sortedWork[t] * (power / speed - result.power[t] / result.speed[t]);
    if (speed <= result.speed[t] || extra > leftover) return;
    leftover -= extra;
    result.speed[t] = speed;
    result.power[t] = power;
  };

  if (faster) {
    const { speed, power } = oneSlotPerTier(faster, n);
    for (let t = 0; t < n; t++) speedUp(t, { speed: speed[t], power: power[t] });
  }
  for (let t = 0; t < n; t++) {
    const { curve } = result.groups[result.group[t]];
    if (curve instanceof Table) for (const point of curve.points) speedUp(t, point);
  }
  return result;
}

/** The same slots with every machine as a group of its own, so that each job has its own speed. */
function oneSlotPerTier(slots: Slots, n: number): Slots {
  const result = emptySlots([], n);
  const firstMachine = new Map<number, number>();
  for (let tier = 0, t = 0; tier < slots.tiers; tier++) {
    const g = slots.group[tier];
    const size = Math.min(slots.groups[g].count, n - t);
    if (slots.position[tier] === 1) {
      firstMachine.set(g, result.groups.length);
      for (const machine of usableMachines([slots.groups[g]], size)) result.groups.push(machine);
    }
    for (let i = 0; i < size; i++, t++) {
      result.group[t] = (firstMachine.get(g) ?? 0) + i;
      result.position[t] = slots.position[tier];
      result.speed[t] = slots.speed[tier];
      result.power[t] = slots.power[tier];
    }
  }
  return result;
}
