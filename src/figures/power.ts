import {
  bestSpeed,
  efficientPoints,
  powerAt,
  type Machine,
  type OperatingPoint,
  type TableMachine,
  type Totals,
} from "../solver/index.js";
import { short, type Figure } from "./figure.js";
import { plot, type Point, type Series } from "./plot.js";

const SYMBOLS = ["circle", "square", "diamond", "triangle-up"] as const;

/** Equation (2): for each k, the line from (0, −k/β) that touches the graph of the power function. */
export function tangents(machine: Machine, positions: number[], beta: number): Figure {
  const touches = positions.map((k): Point => {
    const speed = bestSpeed(machine, k, beta);
    return [speed, powerAt(machine, speed)];
  });
  const end = 1.2 * Math.max(...touches.map(([speed]) => speed));
  const lines = positions.flatMap((k, i): Series[] => {
    const [speed, power] = touches[i];
    const line = (s: number): Point => [s, ((power + k / beta) * s) / speed - k / beta];
    return [
      { points: [line(0), line(1.2 * speed)], style: "dashed" },
      { points: [line(0)], labels: [`k = ${k}`], style: "dots" },
    ];
  });
  const power = (s: number): number => (s > 0 ? powerAt(machine, s) : NaN);
  return plot({
    x: { title: "speed s", range: [-end / 4, end] },
    y: { title: "power", range: [(-1.25 * Math.max(...positions)) / beta, power(end)] },
    series: [{ name: "P(s)", points: power, colour: "energy" }, ...lines],
    callouts: touches.map((at) => ({ at, text: `s = ${short(at[0], 3)}` })),
    height: 420,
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
    series: machines.flatMap(({ name, points }, i): Series[] => {
      const hull = efficientPoints(points);
      const unused = points.filter((point) => !hull.some(({ speed }) => speed === point.speed));
      const symbol = SYMBOLS[i % SYMBOLS.length];
      return [
        { name, points: hull.map(perWork), style: "line+dots", symbol },
        {
          name: "never best",
          points: unused.map(perWork),
          style: "rings",
          symbol,
          colour: "accent",
        },
      ];
    }),
  });
}

/** A schedule's totals as a point of the plane in which frontiers are drawn. */
export function tradeOff({ energy, totalCompletionTime }: Totals): Point {
  return [energy, totalCompletionTime];
}
