// One job of work 1 and two machines. Their curves of time against energy cross at E = T = 1,
// which makes a dent in the frontier: a part that is not convex.

import { spread, type Point } from "#src/figures/plot.js";
import { bestSpeed, powerAt, type Machine } from "#src/solver/index.js";
import { parametric } from "#src/trade-off/index.js";

/** A place where the price line can be held. */
export interface Stop {
  beta: number;
  held: Point;
  /** The optimal schedules: one, or one at each end of the dent. */
  touches: { machine: number; point: Point }[];
}

export interface Dent {
  frontier: Point[];
  /** The part of each machine's curve where the other machine is better. */
  dominated: Point[][];
  /** The part of the frontier that no price reaches. */
  unreachable: Point[];
  /** From expensive energy to cheap, which is from left to right. */
  stops: Stop[];
}

const STOPS_ON_A_SIDE = 20;
const STOPS_ACROSS = 30;

/** `alphas` ascend. The stops cover β from the breakpoint ÷ `reach` to the breakpoint × `reach`. */
export function dentOf(alphas: number[], reach: number): Dent {
  const machines: Machine[] = alphas.map((alpha) => ({ alpha }));
  const [breakpoint] = parametric({ jobs: [1], machines }).breakpoints;
  const pointOf = (machine: number, speed: number): Point => [
    powerAt(machines[machine], speed) / speed,
    1 / speed,
  ];
  const speedOf = (machine: number, beta: number): number => bestSpeed(machines[machine], 1, beta);
  const touchOf = (machine: number, beta: number): Stop["touches"][0] => ({
    machine,
    point: pointOf(machine, speedOf(machine, beta)),
  });
  const arc = (machine: number, from: number, to: number): Point[] =>
    spread(from, to, 80, true).map((speed) => pointOf(machine, speed));
  const side = (machine: number, farthest: number): Stop[] =>
    spread(breakpoint, farthest, STOPS_ON_A_SIDE + 1, true)
      .slice(1)
      .map((beta) => {
        const touch = touchOf(machine, beta);
        return { beta, held: touch.point, touches: [touch] };
      });

  const ends = [touchOf(1, breakpoint), touchOf(0, breakpoint)];
  const [left, right] = ends.map(({ point }) => point);
  const across = spread(left[0], right[0], STOPS_ACROSS).map((energy): Stop => ({
    beta: breakpoint,
    held: [energy, left[1] - breakpoint * (energy - left[0])],
    touches: ends,
  }));
  return {
    dominated: [arc(0, 0.4, 1), arc(1, 1, 1.6)],
    frontier: [...arc(1, 0.4, 1), ...arc(0, 1, 20)],
    unreachable: [...arc(1, speedOf(1, breakpoint), 1), ...arc(0, 1, speedOf(0, breakpoint))],
    stops: [...side(1, breakpoint * reach).reverse(), ...across, ...side(0, breakpoint / reach)],
  };
}
