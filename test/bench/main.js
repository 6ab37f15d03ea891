import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { InputError, solve, solveByMatching, solveExhaustively } from "speed-scaling";
import { awkwardJobs, machineSets, randomJobs } from "./workloads.js";

/** Median milliseconds of each task. They take turns, so that a slow spell hits all alike. */
function medians(tasks, rounds = 9, calls = 1, warmUps = 2) {
  const samples = tasks.map(() => []);
  for (let round = -warmUps; round < rounds; round++) {
    tasks.forEach((task, i) => {
      const start = performance.now();
      for (let call = 0; call < calls; call++) task();
      if (round >= 0) samples[i].push((performance.now() - start) / calls);
    });
  }
  return samples.map((times) => times.sort((a, b) => a - b)[rounds >> 1]);
}

function print(title, header, rows) {
  const digits = (cell) => (typeof cell === "number" ? Number(cell.toPrecision(3)) : cell);
  const lines = [header, header.map(() => "---"), ...rows];
  console.log(
    `\n${title}\n\n${lines.map((row) => `| ${row.map(digits).join(" | ")} |`).join("\n")}`,
  );
}

const solving = (jobs, machines) => () => solve({ jobs, machines, beta: 1 });
const sorting = (jobs) => () => new Float64Array(jobs).sort();
const million = randomJobs(1e6);
const identical = machineSets["1,000 identical"];

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);

// First, while this process is small: on Linux a child's peak counts its parent's size at the start.
const freshProcess = fileURLToPath(new URL("fresh-process.js", import.meta.url));
print(
  "On fresh memory: one call in a new process",
  ["machines", "a million (ms)", "× the baseline", "ten million (× a million)", "bytes a job"],
  Object.keys(machineSets).map((name) => {
    const [small, large] = ["1e6", "1e7"].map((n) => {
      const run = () => JSON.parse(execFileSync(process.execPath, [freshProcess, name, n]));
      const runs = Array.from({ length: 5 }, run);
      return (key) => runs.map((result) => result[key]).sort((a, b) => a - b)[2];
    });
    const time = small("time");
    return [name, time, time / small("baseline"), large("time") / time, large("bytesPerJob")];
  }),
);

print(
  "A million jobs",
  ["machines", "solve (ms)", "baseline (ms)", "ratio"],
  Object.entries(machineSets).map(([name, machines]) => {
    // A long warm-up, since the memory allocator settles later than the compiler does.
    const [ours, baseline] = medians([solving(million, machines), sorting(million)], 15, 1, 10);
    return [name, ours, baseline, ours / baseline];
  }),
);

const tenMillion = randomJobs(1e7);
print(
  "Ten million jobs",
  ["machines", "solve (ms)", "× the time of a million"],
  Object.entries(machineSets).map(([name, machines]) => {
    const [large, small] = medians([solving(tenMillion, machines), solving(million, machines)], 5);
    return [name, large, large / small];
  }),
);

print(
  "Kinds of input: a million jobs, 1,000 identical machines",
  ["work", "solve (ms)", "× the time on random work"],
  Object.entries(awkwardJobs).map(([name, make]) => {
    const [awkward, usual] = medians(
      [solving(make(1e6), identical), solving(million, identical)],
      5,
      3,
    );
    return [name, awkward, awkward / usual];
  }),
);

const [five] = medians([solving([8, 5, 3, 2, 1], [{ alpha: 2, count: 2 }])], 9, 20_000);
// Six calls to a sample, since the garbage collector makes every second or third call slow.
const [billion, justEnough] = medians(
  [1e9, 1e6].map((count) => solving(million, [{ alpha: 3, count }])),
  9,
  6,
);
print(
  "Extremes",
  ["case", "result"],
  [
    ["five jobs on two machines (µs)", five * 1000],
    ["count: 1e9 against count: n, a million jobs (ratio)", billion / justEnough],
  ],
);

print(
  "Three solvers, on s² and s³ (ms)",
  ["jobs", "solveExhaustively", "solveByMatching", "solve"],
  [4, 6, 8, 9, 30, 100, 500, 10_000].map((n) => {
    const problem = { jobs: randomJobs(n), machines: [{ alpha: 2 }, { alpha: 3 }], beta: 1 };
    const time = (solver) => {
      try {
        const [once] = medians([() => solver(problem)], 1);
        return medians([() => solver(problem)], 5, Math.ceil(20 / once))[0];
      } catch (error) {
        if (error instanceof InputError) return "refused";
        throw error;
      }
    };
    return [String(n), ...[solveExhaustively, solveByMatching, solve].map(time)];
  }),
);
