import { createReadStream } from "node:fs";
import { refuseIfTooLarge } from "../files/decode.js";
import { readJobs, readMachines } from "../files/index.js";
import { printable, toCsv, toJson, toTable, type Report } from "../files/write.js";
import { InputError, solve, solveWithinBudget, type Machine } from "../solver/index.js";
import { nonNegative, positive, wholeNumber } from "../solver/input.js";
import { isNumber, numberOf, parseOptions } from "./options.js";

export const help = `Usage: speed-scaling solve JOBS --machines N|FILE [--alpha A] --beta B|--budget E
                           [--format table|json|csv] [--column C] [--encoding NAME]

Schedules jobs on machines of adjustable speed.

  JOBS             a list of numbers, CSV, TSV or JSON, up to 32 MB; - for standard input
  --machines N     N identical machines that draw power speed^A
  --machines FILE  machines as JSON, or CSV with name,count,speed,power or name,count,alpha
  --alpha A        the exponent for --machines N, above 1 (default 3)
  --beta B         minimise total completion time + B × energy
  --budget E       minimise total completion time, using at most E energy; the result is
                   proven best only if it meets the lower bound that is printed with it
  --format F       table (default), json or csv
  --column C       the heading, or number from 1, of the column that holds the work
  --encoding NAME  the encoding of JOBS, such as shift_jis (default: detected)

In the output, machines count from 0, and position 1 is a machine's last job.

Example:
  echo 8 5 3 2 1 | speed-scaling solve - --machines 2 --alpha 2 --beta 1`;

const FORMATS = new Map([
  ["table", toTable],
  ["json", toJson],
  ["csv", toCsv],
]);

export async function main(args: string[]): Promise<void> {
  const [options, paths] = parseOptions(args, {
    machines: "string",
    alpha: "string",
    beta: "string",
    budget: "string",
    format: "string",
    column: "string",
    encoding: "string",
  });
  const { beta, budget, format = "table", column, encoding } = options;
  const write = FORMATS.get(format.toLowerCase());
  if (!write) throw new InputError("--format", format, "it must be table, json or csv");
  if (paths.length !== 1)
    throw new Error("give one file of jobs, or - for standard input; see --help.");
  if ((beta === undefined) === (budget === undefined))
    throw new Error("give either --beta or --budget.");
  const amount =
    beta === undefined
      ? nonNegative("--budget", numberOf("--budget", budget ?? ""))
      : positive("--beta", numberOf("--beta", beta));

  const machines = await machinesOf(options.machines, options.alpha);
  const jobs = await readFrom(paths[0], (bytes) => readJobs(bytes, { column, encoding }));
  const instance = { jobs: jobs.work, machines };
  const report: Report =
    beta === undefined
      ? { jobs, ...solveWithinBudget(instance, amount) }
      : { jobs, schedule: solve({ ...instance, beta: amount }) };
  process.stdout.write(write(report));
}

async function machinesOf(given?: string, alphaText?: string): Promise<Machine[]> {
  if (given === undefined)
    throw new InputError("--machines", given, "give a number of machines, or a file");
  if (!isNumber(given)) {
    if (alphaText === undefined) return readFrom(given, readMachines);
    throw new InputError(
      "--alpha",
      alphaText,
      "it goes with a number of machines, not with a file",
    );
  }
  const alpha = numberOf("--alpha", alphaText ?? "3");
  if (alpha <= 1) throw new InputError("--alpha", alpha, "it must be greater than 1");
  return [{ alpha, count: wholeNumber("--machines", Number(given), 1) }];
}

async function readFrom<Result>(path: string, read: (bytes: Buffer) => Result): Promise<Result> {
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      refuseIfTooLarge((size += chunk.length));
      chunks.push(chunk);
    }
    return read(Buffer.concat(chunks));
  } catch (error) {
    if (!(error instanceof InputError)) throw Object.assign(error as Error, { path });
    throw new Error(printable(`${path === "-" ? "standard input" : path}: ${error.message}`));
  }
}
