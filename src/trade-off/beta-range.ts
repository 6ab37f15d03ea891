import type { Curve } from "../solver/curves/curve.js";
import type { Group } from "../solver/curves/machine.js";
import { PowerLaw } from "../solver/curves/power-law.js";
import type { TableCurve } from "../solver/curves/table.js";

/** A range of beta outside which the optimum on these tables no longer changes. */
export function rangeForTables(tables: TableCurve[], n: number): [number, number] {
  const points = tables.flatMap(({ hull }) => hull);
  const energies = points.map(({ speed, power }) => power / speed).sort((a, b) => a - b);
  const gaps = energies.slice(1).map((energy, i) => energy - energies[i]);
  const leastGap = least(gaps.filter((gap, i) => gap > 1e-13 * energies[i]));
  if (leastGap === Infinity) return [1, 1];
  // Below the range, energy is lost in the rounding of any rate. Above it, the least saving of
  // energy on a unit of work outweighs the longest delay that the unit can cause.
  const mostPower = -least(points.map(({ power }) => -power));
  const longestDelay = Math.max(n, 1) / least(points.map(({ speed }) => speed));
  return [1e-13 / mostPower, (2 * longestDelay) / leastGap];
}

/**
 * The default range of beta. In position k, a unit of processing time costs k + beta × power. At the
 * low end, beta × power is at most a thousandth of k; at the high end, at least a thousand times k.
 * Where a speed has no bound, a power of 1 is assumed.
 */
export function rangeForCurves(groups: Group[], n: number): [number, number] {
  const powers = groups.flatMap(({ curve }) => typicalPowers(curve));
  const usable = powers.filter((power) => power > 0 && power < Infinity);
  if (usable.length === 0) usable.push(1);
  const m = groups.reduce((total, { count }) => total + count, 0);
  return [
    1e-3 / -least(usable.map((power) => -power)),
    (1e3 * Math.ceil(n / m || 1)) / least(usable),
  ];
}

function typicalPowers(curve: Curve): number[] {
  const { minSpeed, maxSpeed } = curve;
  const floor = minSpeed > 0 ? (curve.power(minSpeed) ?? 0) : powerAtRest(curve);
  const ceiling = maxSpeed < Infinity ? (curve.power(maxSpeed) ?? 0) : Math.max(1, floor);
  return [floor || Math.min(1, ceiling), ceiling];
}

/** The static power. A function need not be defined at speed 0, so it is asked at a very low one. */
function powerAtRest(curve: Curve): number {
  if (curve instanceof PowerLaw) return curve.staticPower;
  const [low, lower] = [1e-30, 1e-60].map((speed) => curve.power(speed) ?? 0);
  return lower > low / 2 ? lower : 0;
}

function least(values: number[]): number {
  return values.reduce((a, b) => Math.min(a, b), Infinity);
}
