import { ConvexCurve } from "./convex-curve.js";
import type { Curve, OperatingPoint } from "./curve.js";
import { finiteResult, InputError, positive, record, wholeNumber } from "../../input.js";
import { lastWhere } from "../numeric/search.js";
import { PowerLaw } from "./power-law.js";
import { TableCurve } from "./table.js";

interface Labelled {
  name?: string;
  /** How many such machines there are. Default 1. */
  count?: number;
}

interface Bounded {
  minSpeed?: number;
  maxSpeed?: number;
}

/** P(s) = coefficient · s^alpha + staticPower. An alpha of 1 or less needs a maxSpeed. */
export interface PowerLawMachine extends Labelled, Bounded {
  alpha: number;
  /** Default 1. */
  coefficient?: number;
  /** Drawn while a job runs, never while idle. Default 0. */
  staticPower?: number;
}

/** A machine with a finite set of speeds, in any order, convex or not. */
export interface TableMachine extends Labelled {
  points: readonly OperatingPoint[];
}

/** Any convex power function, solved numerically. */
export interface CurveMachine extends Labelled, Bounded {
  power: (speed: number) => number;
  derivative?: (speed: number) => number;
}

export type Machine = PowerLawMachine | TableMachine | CurveMachine;

/** Identical machines, numbered from `first`. They share every speed and rate. */
export interface Group {
  curve: Curve;
  first: number;
  count: number;
}

/** Machine numbers are stored in 32 bits. */
const MAX_MACHINES = 2 ** 32 - 1;

const LABELS = ["name", "count"];
const BOUNDS = ["minSpeed", "maxSpeed"];
export const POWER_LAW_KEYS = ["alpha", "coefficient", "staticPower", ...BOUNDS, ...LABELS];
const TABLE_KEYS = ["points", ...LABELS];
const CURVE_KEYS = ["power", "derivative", ...BOUNDS, ...LABELS];
const ALL_KEYS = [...new Set([...POWER_LAW_KEYS, ...TABLE_KEYS, ...CURVE_KEYS])];

export function curveOf(field: string, machine: unknown): Curve {
  const { alpha, points, power } = record(field, machine, ALL_KEYS);
  if (alpha !== undefined) return new PowerLaw(field, record(field, machine, POWER_LAW_KEYS));
  if (points !== undefined) {
    return new TableCurve(`${field}.points`, record(field, machine, TABLE_KEYS).points);
  }
  if (power !== undefined) return new ConvexCurve(field, record(field, machine, CURVE_KEYS));
  throw new InputError(field, machine, "it needs one of alpha, points and power");
}

/** P(speed). Refuses a speed that the machine lacks. */
export function powerAt(machine: Machine, speed: number): number {
  const power = powerOrRefuse("speed", curveOf("machine", machine), positive("speed", speed));
  return finiteResult("the power", power);
}

export function powerOrRefuse(field: string, curve: Curve, speed: number): number {
  const power = curve.power(speed);
  if (power !== undefined) return power;
  const allowed =
    curve instanceof TableCurve
      ? `has only the speeds ${curve.points.map((point) => point.speed).join(", ")}`
      : `runs at speeds from ${curve.minSpeed} to ${curve.maxSpeed}`;
  throw new InputError(field, speed, `this machine ${allowed}`);
}

/** Checks the machines, and merges neighbours with the same power function into one group. */
export function groupMachines(machines: unknown): Group[] {
  if (!Array.isArray(machines) || machines.length === 0) {
    throw new InputError("machines", machines, "it must list at least one, such as { alpha: 3 }");
  }
  const groups: Group[] = [];
  let first = 0;
  for (let i = 0; i < machines.length; i++) {
    const field = `machines[${i}]`;
    const curve = curveOf(field, machines[i]);
    const { name = "", count = 1 } = machines[i] as Labelled;
    if (typeof name !== "string") throw new InputError(`${field}.name`, name, "it must be text");
    if (first + wholeNumber(`${field}.count`, count, 1) > MAX_MACHINES) {
      throw new InputError(`${field}.count`, count, `the limit is ${MAX_MACHINES} machines in all`);
    }
    const previous = groups.at(-1);
    if (previous && isSameCurve(previous.curve, curve)) previous.count += count;
    else groups.push({ curve, first, count });
    first += count;
  }
  return groups;
}

/** The power function of the machine with this number. */
export function curveAt(groups: Group[], machine: number): Curve {
  return groups[lastWhere(groups.length, (g) => groups[g].first <= machine)].curve;
}

/** The machines one by one, without those that n jobs could never reach. */
export function usableMachines(groups: Group[], n: number): Group[] {
  return groups.flatMap(({ curve, first, count }) =>
    Array.from({ length: Math.min(count, n) }, (_, i) => ({ curve, first: first + i, count: 1 })),
  );
}

export function countUsable(groups: Group[], n: number): number {
  return groups.reduce((total, { count }) => total + Math.min(count, n), 0);
}

function isSameCurve({ parameters: a }: Curve, { parameters: b }: Curve): boolean {
  return a.length === b.length && a.every((value, i) => value === b[i]);
}
