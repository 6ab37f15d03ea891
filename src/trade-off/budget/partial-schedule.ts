import { rateAt, type OperatingPoint } from "../../solver/curves/curve.js";
import { totalsOf } from "../../solver/pairing.js";
import { objectiveOf } from "../../solver/schedule.js";
import { emptySlots, takeCheapestSlots, type Slots } from "../../solver/slots.js";
import { isInOrder, shouldSwap, type Choice, type MachineKind } from "./choices.js";
import type { SearchLimit } from "./search-limit.js";

/** A choice for the next job, and the least T + beta × E of any schedule that makes it. */
export interface Branch extends Choice {
  cost: number;
}

/**
 * Choices fixed for the largest few jobs. At any beta the other jobs do best in the cheapest slots
 * still free, in order. Choices may leave gaps in a machine's positions: closing one only helps.
 */
export class PartialSchedule {
  constructor(
    private readonly work: Float64Array,
    private readonly kinds: MachineKind[],
    private readonly limit: SearchLimit,
    readonly fixed: Choice[] = [],
  ) {}

  with(choice: Choice): PartialSchedule {
    return new PartialSchedule(this.work, this.kinds, this.limit, [...this.fixed, choice]);
  }

  /**
   * The best way at this beta to place the remaining jobs. With `keepsOrder`, jobs equal to the last
   * fixed one take only slots after its own, in the order of `isInOrder`.
   */
  complete(beta: number, keepsOrder = true): Slots {
    const { work, kinds, fixed } = this;
    const n = work.length;
    this.limit.spend("pass", 1);
    this.limit.spend("job", n);
    const slots = emptySlots(n);
    const taken = new Set<number>();
    let t = 0;
    const append = (machine: number, position: number, speed: number, power: number): void => {
      const key = position * kinds.length * n + machine;
      if (taken.has(key)) return;
      taken.add(key);
      slots.machine[t] = machine;
      slots.position[t] = position;
      slots.speed[t] = speed;
      slots.power[t] = power;
      t++;
    };
    for (const { kind, machine, position, point } of fixed) {
      const { speed, power } = point ?? kind.curve.best(position / beta);
      append(machine, position, speed, power);
    }

    const last = fixed.at(-1);
    const hasEqualWork = (): boolean => work[t] === work[fixed.length - 1];
    if (last && keepsOrder && hasEqualWork()) {
      // Fewer than n slots of its kind come before the last choice, so 2n are enough.
      const later = this.cheapestSlots(kinds.slice(kinds.indexOf(last.kind)), beta, 2 * n);
      for (let u = 0; hasEqualWork(); u++) {
        if (later.machine[u] < last.kind.first + n && later.position[u] < last.position) continue;
        append(later.machine[u], later.position[u], later.speed[u], later.power[u]);
      }
    }
    if (t === n) return slots;
    const any = this.cheapestSlots(kinds, beta, n);
    for (let u = 0; t < n; u++) append(any.machine[u], any.position[u], any.speed[u], any.power[u]);
    return slots;
  }

  /** The least T + beta × E of any way to place the remaining jobs. */
  leastCost(beta: number): number {
    return objectiveOf(totalsOf(this.work, this.complete(beta, false)), beta);
  }

  /**
   * The next job's choices that cost less than `ceiling` at this beta, cheapest first. They count
   * as stored until the caller releases them.
   */
  branches(beta: number, ceiling: number): Branch[] {
    const { work, fixed, limit } = this;
    const w = work[fixed.length];
    const costOfOthers = this.costOfOthers(beta);
    const branches: Branch[] = [];
    for (const kind of this.kinds) {
      // Identical machines can share their jobs evenly, so no position beyond this is needed.
      for (let k = 1; k <= Math.ceil(work.length / kind.count); k++) {
        limit.spend("kind", 1);
        limit.spend("comparison", work.length);
        const used = fixed.filter((choice) => choice.kind === kind && choice.position === k).length;
        if (used === kind.count) continue;
        const best = kind.curve.best(k / beta);
        const others = costOfOthers(rateAt(best, k, beta));
        const costAt = (point: OperatingPoint): number => others + w * rateAt(point, k, beta);
        if (costAt(best) >= ceiling) break;
        limit.spend("comparison", kind.points?.length ?? 1);
        for (const point of kind.points ?? [undefined]) {
          const cost = costAt(point ?? best);
          if (cost >= ceiling) continue;
          limit.spend("branch", 1);
          limit.store(1);
          branches.push({ kind, machine: kind.first + used, position: k, point, cost });
        }
        // With a convex power function the larger job belongs nearer the end, even within a budget,
        // so only the first free position is worth trying.
        if (!kind.points) break;
      }
    }
    return branches.sort((a, b) => a.cost - b.cost);
  }

  /** Whether a choice for the next job is worth trying after those already made. */
  admits(next: Choice): boolean {
    const { work, fixed } = this;
    this.limit.spend("comparison", fixed.length);
    return fixed.every((earlier, t) =>
      work[t] === work[fixed.length] ? isInOrder(earlier, next) : !shouldSwap(earlier, next),
    );
  }

  private cheapestSlots(kinds: MachineKind[], beta: number, count: number): Slots {
    this.limit.spend("pass", 1);
    this.limit.spend("kind", kinds.length);
    this.limit.spend("job", count);
    return takeCheapestSlots(kinds, beta, count);
  }

  /** The least cost of all the other jobs, if the next job takes a slot with a given rate. */
  private costOfOthers(beta: number): (rate: number) => number {
    const { work } = this;
    const next = this.fixed.length;
    const { position, speed, power } = this.complete(beta, false);
    const rates = work.map((_, t) =>
      rateAt({ speed: speed[t], power: power[t] }, position[t], beta),
    );
    const total = work.reduce((sum, w, t) => (t === next ? sum : sum + w * rates[t]), 0);
    return (rate) => {
      let saving = 0;
      // The next job leaves its slot free, so each job up to that rate moves to the slot before.
      for (let t = next + 1; t < work.length && rates[t - 1] < rate; t++) {
        saving += work[t] * (Math.min(rates[t], rate) - rates[t - 1]);
      }
      return total - saving;
    };
  }
}
