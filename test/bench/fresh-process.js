// One solve on memory that no earlier call has used: its time, and the peak memory that it adds.
import { solve } from "speed-scaling";
import { machineSets, randomJobs } from "./workloads.js";

const machines = machineSets[process.argv[2]];
const jobs = randomJobs(Number(process.argv[3]));
for (let i = 0; i < 5; i++) solve({ jobs: jobs.subarray(0, 70_000), machines, beta: 1 });

function time(task) {
  const start = performance.now();
  task();
  return performance.now() - start;
}

const before = process.memoryUsage.rss();
console.log(
  JSON.stringify({
    time: time(() => solve({ jobs, machines, beta: 1 })),
    bytesPerJob: (process.resourceUsage().maxRSS * 1024 - before) / jobs.length,
    baseline: time(() => jobs.slice(0, 1e6).sort()),
  }),
);
