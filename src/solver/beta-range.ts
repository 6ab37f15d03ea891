import type { Curve } from "./curve.js";
import type { Group } from "./machine.js";
import type { Table } from "./table.js";

/** A range of beta outside which the optimum on these tables no longer changes. */
export function rangeForTables(tables: Table[], n: number): [number, number] {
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
 * From where energy weighs a thousandth of time for a last job at top speed, to where it weighs a
 * thousand times as much for a first job at bottom speed. Speed 1 stands in for a missing bound.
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
  const slow = minSpeed > 0 ? minSpeed : Math.min(1, maxSpeed);
  const fast = maxSpeed < Infinity ? maxSpeed : Math.max(1, minSpeed);
  return [curve.power(slow) ?? 0, curve.power(fast) ?? 0];
}

function least(values: number[]): number {
  return values.reduce((a, b) => Math.min(a, b), Infinity);
}
