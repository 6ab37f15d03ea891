import { seededRandom } from "./random.js";

/** How to test the reader's function for one exercise. */
export interface Exercise<Args extends unknown[], Answer> {
  /** Arguments of about this size, from 1 up. `pick(a, b)` is a seeded whole number from a to b. */
  input(pick: (from: number, to: number) => number, size: number): Args;
  /** One right answer. */
  expected(...args: Args): Answer;
  /** For exercises with several right answers. By default, an answer must be close to `expected`. */
  accepts?(actual: Answer, expected: Answer, ...args: Args): boolean;
}

/** Prints whether a function solves the exercise. It never throws. */
export type Check<Args extends unknown[]> = (attempt: (...args: Args) => unknown) => void;

const LARGEST_SIZE = 6;
const TRIES_PER_SIZE = 8;

export function defineCheck<Args extends unknown[], Answer>(
  exercise: Exercise<Args, Answer>,
): Check<Args> {
  return (attempt) => {
    const random = seededRandom(1);
    const pick = (from: number, to: number): number =>
      from + Math.floor(random() * (to - from + 1));
    for (let size = 1; size <= LARGEST_SIZE; size++) {
      const inputs = Array.from({ length: TRIES_PER_SIZE }, () => exercise.input(pick, size));
      for (const args of inputs.sort((a, b) => print(a).length - print(b).length)) {
        const fault = findFault(exercise, attempt, args);
        if (fault === undefined) continue;
        const call = `${attempt?.name || "f"}(${args.map(print).join(", ")})`;
        return console.log(`✗ Not yet. The smallest input that failed:\n  ${call}\n${fault}`);
      }
    }
    console.log(`✓ Right on all ${LARGEST_SIZE * TRIES_PER_SIZE} inputs.`);
  };
}

function findFault<Args extends unknown[], Answer>(
  exercise: Exercise<Args, Answer>,
  attempt: (...args: Args) => unknown,
  args: Args,
): string | undefined {
  const expected = exercise.expected(...args);
  const heading = `  expected: ${print(expected)}${exercise.accepts ? " (or any answer as good)" : ""}`;
  let actual: unknown;
  try {
    // A copy, since an attempt may well sort its argument in place.
    actual = attempt(...structuredClone(args));
  } catch (error) {
    return `${heading}\n  actual:   it threw ${error instanceof Error ? error : print(error)}`;
  }
  if (actual instanceof Promise) actual.catch(() => {});
  try {
    const isRight =
      exercise.accepts?.(actual as Answer, expected, ...args) ?? isClose(actual, expected);
    if (isRight) return undefined;
  } catch {
    // An answer of the wrong shape is simply wrong.
  }
  return `${heading}\n  actual:   ${print(actual)}`;
}

/** Equal up to rounding, number by number. A typed array may stand for an array. */
export function isClose(actual: unknown, expected: unknown): boolean {
  if (typeof expected === "number") {
    return (
      typeof actual === "number" && Math.abs(actual - expected) <= 1e-6 * Math.abs(expected) + 1e-12
    );
  }
  if (typeof expected !== "object" || expected === null) return actual === expected;
  if (typeof actual !== "object" || actual === null) return false;
  const fields = actual as Record<string, unknown>;
  if (Array.isArray(expected) && fields.length !== expected.length) return false;
  return Object.entries(expected).every(([key, value]) => isClose(fields[key], value));
}

function print(value: unknown): string {
  const nested = (item: unknown, depth: number): string => {
    if (typeof item === "number") return String(Number(item.toPrecision(7)));
    if (typeof item === "string") return JSON.stringify(item);
    if (typeof item !== "object" || item === null) return String(item);
    if (item instanceof Promise) return "a promise";
    if (depth === 3) return "…";
    const entries = Object.entries(item).slice(0, 20);
    if ("length" in item)
      return `[${entries.map(([, inner]) => nested(inner, depth + 1)).join(", ")}]`;
    return `{ ${entries.map(([key, inner]) => `${key}: ${nested(inner, depth + 1)}`).join(", ")} }`;
  };
  return nested(value, 0);
}
