import { munkres } from "munkres";
import { queuesFromEnd, runQueues } from "./evaluate.js";
import { finiteResult, InputError } from "../input.js";
import { countUsable, usableMachines, type Group } from "./curves/machine.js";
import { checkProblem, type Problem } from "./problem.js";
import type { Schedule } from "./schedule.js";

const MAX_MATCHED_JOBS = 500;
const MAX_EDGES = 2_000_000;

/** The complete bipartite graph of §3. */
export interface Graph {
  /** Machine by machine, positions 1 to n. Of identical neighbours, at most n machines appear. */
  slots: { machine: number; position: number }[];
  /** `weights[j][v]` is κ of equation (1): the cost of job j in `slots[v]` at the best speed. */
  weights: number[][];
}

/** The graph of §3, for at most 500 jobs and 2,000,000 edges. */
export function edgeWeights(problem: Problem): Graph {
  const { work, groups, beta } = checkProblem(problem);
  return buildGraph(work, machinesWithinLimit(groups, work.length), beta);
}

/**
 * The optimum by §3: a minimum-weight maximum matching, from a general assignment algorithm that
 * does not use equation (3). O(n³m); refuses more than 500 jobs or 2,000,000 edges (n²m).
 */
export function solveByMatching(problem: Problem): Schedule {
  const { work, groups, beta } = checkProblem(problem);
  const n = work.length;
  const machines = machinesWithinLimit(groups, n);
  const matching = munkres(buildGraph(work, machines, beta).weights);

  // Listing each machine's jobs by slot also closes any gap, which jobs of zero work can leave.
  const jobsFromEnd = machines.map((): number[] => []);
  matching.sort((a, b) => a[1] - b[1]);
  for (const [job, slot] of matching) jobsFromEnd[Math.floor(slot / n)].push(job);
  return runQueues(work, queuesFromEnd(machines, jobsFromEnd, beta), beta);
}

function buildGraph(work: Float64Array, machines: Group[], beta: number): Graph {
  const slots = machines.flatMap(({ curve, first }) =>
    Array.from(work, (_, i) => ({ machine: first, k: i + 1, ...curve.best((i + 1) / beta) })),
  );
  const weights = Array.from(work, (w) =>
    slots.map(({ k, speed, power }) =>
      finiteResult("an edge weight", (w / speed) * (k + beta * power)),
    ),
  );
  return { slots: slots.map(({ machine, k }) => ({ machine, position: k })), weights };
}

function machinesWithinLimit(groups: Group[], n: number): Group[] {
  const edges = n * n * countUsable(groups, n);
  if (n > MAX_MATCHED_JOBS || edges > MAX_EDGES) {
    const limit = `the graph is limited to ${MAX_MATCHED_JOBS} jobs and ${MAX_EDGES} edges`;
    throw new InputError("jobs.length", n, `${limit} (here ${edges}), so use solve`);
  }
  return usableMachines(groups, n);
}
