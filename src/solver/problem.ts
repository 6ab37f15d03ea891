import { InputError, isList, nonNegative, positive, record } from "../input.js";
import { groupMachines, type Group, type Machine } from "./curves/machine.js";

/** Jobs and machines, without beta, the price of energy. */
export interface Instance {
  /** Each job's work, as an array or a typed array. */
  jobs: ArrayLike<number>;
  machines: readonly Machine[];
}

/** §2: minimise total completion time + beta × energy. */
export interface Problem extends Instance {
  beta: number;
}

type CheckedInstance = { work: Float64Array; groups: Group[] };

/** The most jobs that any function accepts. */
export const MAX_JOBS = 20_000_000;

export function checkProblem(problem: Problem): CheckedInstance & { beta: number } {
  return { ...checkInstance(problem), beta: positive("beta", problem.beta) };
}

export function checkInstance(instance: Instance): CheckedInstance {
  const { jobs, machines } = record("problem", instance, ["jobs", "machines", "beta"]);
  return { work: checkJobs(jobs), groups: groupMachines(machines) };
}

function checkJobs(jobs: unknown): Float64Array {
  if (!isList(jobs)) throw new InputError("jobs", jobs, "it must be an array of numbers");
  if (jobs.length > MAX_JOBS) {
    throw new InputError("jobs.length", jobs.length, `the limit is ${MAX_JOBS} jobs`);
  }
  const work = jobs instanceof Float64Array ? jobs : copyNumbers(jobs);
  for (let j = 0; j < work.length; j++) {
    // The field's name is built only on failure: this loop runs millions of times.
    if (!(work[j] >= 0 && work[j] < Infinity)) nonNegative(`jobs[${j}]`, jobs[j]);
  }
  return work;
}

/** Anything but a number becomes NaN, where the Float64Array constructor would take "3" for 3. */
function copyNumbers(values: ArrayLike<unknown>): Float64Array {
  const numbers = new Float64Array(values.length);
  for (let j = 0; j < numbers.length; j++) {
    const value = values[j];
    numbers[j] = typeof value === "number" ? value : NaN;
  }
  return numbers;
}
