import type { OperatingPoint } from "./curve.js";
import { totalsOf } from "./pairing.js";
import { curveOfSlot, type Slots } from "./slots.js";
import { Table } from "./table.js";

/**
 * Speeds on a table move in steps, so tuning by beta can leave energy unspent. This spends it
 * greedily, largest job first: on the steps to `faster`, which are the best value, then on any.
 */
export function spendLeftover(
  sortedWork: Float64Array,
  slots: Slots,
  faster: Slots | undefined,
  budget: number,
): Slots {
  const speed = slots.speed.slice();
  const power = slots.power.slice();
  let leftover = budget - totalsOf(sortedWork, slots).energy;
  const speedUp = (t: number, point: OperatingPoint): void => {
    const extra = sortedWork[t] * (point.power / point.speed - power[t] / speed[t]);
    if (point.speed <= speed[t] || extra > leftover) return;
    leftover -= extra;
    speed[t] = point.speed;
    power[t] = point.power;
  };

  faster?.speed.forEach((fasterSpeed, t) =>
    speedUp(t, { speed: fasterSpeed, power: faster.power[t] }),
  );
  for (let t = 0; t < speed.length; t++) {
    const curve = curveOfSlot(slots, t);
    if (curve instanceof Table) for (const point of curve.points) speedUp(t, point);
  }
  return { ...slots, speed, power };
}
