import type { Machine } from "../../solver/curves/machine.js";

/** The steps that each operation counts for. They are in proportion to measured times. */
const STEPS = {
  /** Setting up one pass over the jobs, whatever their number. */
  pass: 550,
  /** Placing one job in such a pass. */
  job: 20,
  /** Finding the best speed of one kind of machine. */
  kind: 70,
  /** Looking at one earlier choice, or at one point of a table. */
  comparison: 1,
  /** Making one branch, and sorting it among the others. */
  branch: 80,
  /** Merging one ending into a list. */
  ending: 30,
  /** Calling a machine's `power` or `derivative`. */
  call: 60,
  /** Checking one point of a table, and preparing it for the search. */
  tablePoint: 800,
};

/** About two seconds of processor time. `npm run bench` measures the slowest known cases. */
const MAX_STEPS = 550_000_000;
/** The most branches, endings and table points in memory at once. Each takes about 100 bytes. */
const MAX_STORED = 1_500_000;

type Operation = keyof typeof STEPS;

/** Thrown to leave the search from any depth. */
export class LimitReached extends Error {}

/** Limits a search's time and memory. It counts and never reads a clock, so that results repeat. */
export class SearchLimit {
  private steps = 0;
  private stored = 0;

  constructor(
    private readonly maxSteps = MAX_STEPS,
    private readonly maxStored = MAX_STORED,
  ) {}

  /** Counts work that must go on even past the limit. */
  count(operation: Operation, times: number): void {
    this.steps += STEPS[operation] * times;
  }

  /** Counts work, and stops the search if that passes the limit. */
  spend(operation: Operation, times: number): void {
    this.count(operation, times);
    if (this.steps > this.maxSteps) throw new LimitReached();
  }

  /** Counts items that stay in memory until `release`, and stops the search if they are too many. */
  store(items: number): void {
    this.stored += items;
    if (this.stored > this.maxStored) throw new LimitReached();
  }

  release(items: number): void {
    this.stored -= items;
  }
}

type OfSpeed = (speed: number) => number;

/**
 * The same machines, with every call of their functions counted. One best speed can take fifty calls
 * or a thousand, depending on the power function.
 */
export function withCountedCalls(machines: readonly Machine[], limit: SearchLimit): Machine[] {
  // Machines that share a function must still share one, or they would not count as identical.
  const wrappers = new Map<OfSpeed, OfSpeed>();
  const counted = (f: OfSpeed): OfSpeed => {
    const wrapper =
      wrappers.get(f) ??
      ((speed: number): number => {
        limit.count("call", 1);
        return f(speed);
      });
    wrappers.set(f, wrapper);
    return wrapper;
  };
  return machines.map((machine) => {
    if (!("power" in machine) || machine.power === undefined) return machine;
    const { power, derivative, minSpeed, maxSpeed, count } = machine;
    return {
      power: counted(power),
      derivative: derivative && counted(derivative),
      minSpeed,
      maxSpeed,
      count,
    };
  });
}
