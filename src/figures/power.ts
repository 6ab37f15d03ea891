import {
  bestSpeed,
  efficientPoints,
  powerAt,
  type Machine,
  type OperatingPoint,
  type TableMachine,
  type Totals,
} from "../solver/index.js";
import type { Figure } from "./figure.js";
import { plot, type Point, type Series } from "./plot.js";

/** Equation (2): for each k, the line from (0, −k/β) that touches the power curve. */
export function tangents(machine: Machine, positions: number[], beta: number): Figure {
  const speeds = positions.map((k) => bestSpeed(machine, k, beta));
  const end = 1.25 * Math.max(...speeds);
  const lines = positions.flatMap((k, i): Series[] => {
    const touch: Point = [speeds[i], powerAt(machine, speeds[i])];
    const line = (s: number): Point => [s, ((touch[1] + k / beta) * s) / touch[0] - k / beta];
    return [
      { name: `k = ${k}`, points: [line(0), line(end)], style: "dashed", colour: i },
      { points: [line(0), touch], style: "dots", colour: i },
    ];
  });
  return plot({
    x: { title: "speed s", range: [-end / 50, end] },
    y: { title: "power" },
    series: [
      { name: "P(s)", points: (s) => (s > 0 ? powerAt(machine, s) : NaN), colour: "grey" },
      ...lines,
    ],
  });
}

/** Each table's points as time and energy for a unit of work, with the efficient ones joined. */
export function hullFigure(
  machines: TableMachine[],
  timeTitle: string,
  energyTitle: string,
): Figure {
  const perWork = ({ speed, power }: OperatingPoint): Point => [1 / speed, power / speed];
  return plot({
    x: { title: timeTitle },
    y: { title: energyTitle },
    series: machines.flatMap(({ name, points }, colour): Series[] => {
      const hull = efficientPoints(points);
      const unused = points.filter((point) => !hull.some(({ speed }) => speed === point.speed));
      return [
        { name, points: hull.map(perWork), style: "line+dots", colour },
        { points: unused.map(perWork), style: "rings", colour },
      ];
    }),
  });
}

/** A schedule's totals as a point of the plane in which frontiers are drawn. */
export function tradeOff({ energy, totalCompletionTime }: Totals): Point {
  return [energy, totalCompletionTime];
}
