import { PriorityQueue } from "../../solver/numeric/queue.js";
import { lastWhere } from "../../solver/numeric/search.js";
import { totalsOf } from "../../solver/pairing.js";
import type { Choice, MachineKind } from "./choices.js";
import type { PartialSchedule } from "./partial-schedule.js";
import type { SearchLimit } from "./search-limit.js";

/**
 * The ways to place the last few jobs that no other way beats in both energy and time, by rising
 * energy. They are kept in columns, which take a third of the memory of objects.
 */
interface EndingList {
  energy: number[];
  time: number[];
  /** The choice for the first of those jobs. */
  choice: Choice[];
  /** Where the ending goes on, in the list that follows that choice. */
  next: number[];
}

const NO_JOBS_LEFT: EndingList = { energy: [0], time: [0], choice: [], next: [] };

/** The longest list of endings to aim for. */
const MAX_ENDINGS = 100_000;

/**
 * A meet-in-the-middle search, for tables. When many choices cost the same at the best beta, as on a
 * table whose points lie on a line, bounds prune nothing. So the ways to place the last few jobs are
 * listed once for each set of free slots, and each partial schedule looks up its best ending.
 */
export class Endings {
  /** How many jobs an ending may hold. */
  readonly length: number;
  private readonly lists = new Map<string, EndingList>();

  /** A choice that costs `gap` more than the best one at `beta` cannot improve on the best schedule. */
  constructor(
    private readonly work: Float64Array,
    kinds: MachineKind[],
    private readonly beta: number,
    private readonly gap: number,
    private readonly limit: SearchLimit,
  ) {
    const mostPoints = kinds.reduce((most, { points = [] }) => Math.max(most, points.length), 2);
    this.length = Math.min(work.length / 2, Math.log(MAX_ENDINGS) / Math.log(mostPoints));
  }

  /** Adds the quickest ending that keeps within `maxEnergy`, if any does. */
  finish(partial: PartialSchedule, maxEnergy: number): PartialSchedule {
    const fixedWork = this.work.subarray(0, partial.fixed.length);
    const left = maxEnergy - totalsOf(fixedWork, partial.complete(this.beta)).energy;
    let list = this.listFor(partial);
    let index = lastWhere(list.energy.length, (i) => list.energy[i] <= left);
    let finished = partial;
    while (index < list.choice.length) {
      finished = finished.with(list.choice[index]);
      index = list.next[index];
      list = this.listFor(finished);
    }
    return finished;
  }

  private listFor(partial: PartialSchedule): EndingList {
    const t = partial.fixed.length;
    if (t === this.work.length) return NO_JOBS_LEFT;
    this.limit.spend("pass", 1);
    const slots = partial.fixed.map(({ machine, position }) => `${machine}:${position}`);
    const key = slots.sort().join();
    const known = this.lists.get(key);
    if (known) return known;

    const choices = partial.branches(this.beta, partial.leastCost(this.beta) + this.gap);
    const rests = choices.map((choice) => this.listFor(partial.with(choice)));
    const list = this.merge(this.work[t], choices, rests);
    this.limit.release(choices.length);
    this.lists.set(key, list);
    return list;
  }

  /** Puts each choice for a job before each ending in the list that follows it, and keeps the best. */
  private merge(work: number, choices: Choice[], rests: EndingList[]): EndingList {
    const list: EndingList = { energy: [], time: [], choice: [], next: [] };
    const durations = choices.map(({ point }) => work / point!.speed);
    const next = choices.map(() => 0);
    const nextEnergy = (c: number): number =>
      next[c] < rests[c].energy.length
        ? rests[c].energy[next[c]] + choices[c].point!.power * durations[c]
        : Infinity;
    const queue = new PriorityQueue(choices.map((_, c) => nextEnergy(c)));

    let timeToBeat = Infinity;
    while (queue.leastKey < Infinity) {
      this.limit.spend("ending", 1);
      const c = queue.winner;
      const time = rests[c].time[next[c]] + choices[c].position * durations[c];
      if (time < timeToBeat) {
        timeToBeat = time;
        this.limit.store(1);
        list.energy.push(queue.leastKey);
        list.time.push(time);
        list.choice.push(choices[c]);
        list.next.push(next[c]);
      }
      next[c]++;
      queue.set(c, nextEnergy(c));
    }
    return list;
  }
}
