import type { OperatingPoint } from "../../solver/curves/curve.js";
import { ConvexCurve } from "../../solver/curves/convex-curve.js";
import type { Group } from "../../solver/curves/machine.js";
import { TableCurve } from "../../solver/curves/table.js";
import { CachedCurve } from "./cached-curve.js";

/** All the machines that share a power function, neighbours or not, numbered afresh as one group. */
export interface MachineKind extends Group {
  /** Their numbers in the list that the caller gave. */
  machines: number[];
  /** On a table, the points worth trying. On any other machine, the speed follows from beta. */
  points?: OperatingPoint[];
}

/** Where one job runs and, on a table, how fast. */
export interface Choice {
  kind: MachineKind;
  machine: number;
  position: number;
  point?: OperatingPoint;
}

/** Lists at most n machines of each kind, since n jobs can use no more. */
export function kindsOf(groups: Group[], n: number): MachineKind[] {
  const kinds = new Map<unknown, MachineKind>();
  for (const { curve, first, count } of groups) {
    // Functions with the same text can still differ.
    const key = curve instanceof ConvexCurve ? curve : curve.parameters.join();
    const kind = kinds.get(key) ?? {
      curve: curve instanceof ConvexCurve ? new CachedCurve(curve) : curve,
      first: kinds.size * n,
      count: 0,
      machines: [],
      points: curve instanceof TableCurve ? unbeatenPoints(curve) : undefined,
    };
    for (let i = 0; i < count && kind.count < n; i++) kind.machines[kind.count++] = first + i;
    kinds.set(key, kind);
  }
  return [...kinds.values()];
}

/** Drops each point for which a faster one needs no more energy. Points off the hull can be needed. */
function unbeatenPoints({ points }: TableCurve): OperatingPoint[] {
  const unbeaten: OperatingPoint[] = [];
  for (const point of points) {
    if (point.speed === unbeaten.at(-1)?.speed) continue;
    while (unbeaten.length > 0 && energyOf(unbeaten[unbeaten.length - 1]) >= energyOf(point)) {
      unbeaten.pop();
    }
    unbeaten.push(point);
  }
  return unbeaten;
}

/** Equal jobs could swap choices at no cost, so only one order is tried: by kind, position and speed. */
export function isInOrder(earlier: Choice, later: Choice): boolean {
  const difference =
    later.kind.first - earlier.kind.first ||
    later.position - earlier.position ||
    (later.point?.speed ?? 0) - (earlier.point?.speed ?? 0);
  return difference >= 0;
}

/** Whether a larger and a smaller job, by swapping choices, would save time or energy, and cost neither. */
export function shouldSwap(larger: Choice, smaller: Choice): boolean {
  if (!larger.point || !smaller.point) return false;
  const delay = larger.position / larger.point.speed - smaller.position / smaller.point.speed;
  const energy = energyOf(larger.point) - energyOf(smaller.point);
  return delay >= 0 && energy >= 0 && delay + energy > 0;
}

function energyOf({ speed, power }: OperatingPoint): number {
  return power / speed;
}
