// Prints the peak memory that one solve adds, in bytes a job. It needs a process of its own.
import { solve } from "speed-scaling";
import { machineSets, randomJobs } from "./workloads.js";

const jobs = randomJobs(10_000_000);
const before = process.memoryUsage.rss();
solve({ jobs, machines: machineSets[process.argv[2]], beta: 1 });
console.log((process.resourceUsage().maxRSS * 1024 - before) / jobs.length);
