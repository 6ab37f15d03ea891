// Solves what the form describes, and words any fault in the form's own terms.

import type { Report } from "../../../../src/files/write.js";
import {
  InputError,
  readJobs,
  readMachines,
  solve,
  solveWithinBudget,
  type Instance,
  type Machine,
} from "../../../../src/index.js";
import { pixel6, rk3399 } from "../../../../src/notebook/data/processors.js";
import { groupMachines } from "../../../../src/solver/machine.js";
import { LAW_FIELDS, type Form, type PowerLawRow } from "./form.js";

export function reportOf(form: Form): Report & { instance: Instance } {
  if (!form.jobs.trim()) throw new Error("Enter at least one job.");
  const jobs = labelled("Jobs", () =>
    readJobs(form.jobs, { column: form.column.trim() || undefined }),
  );
  const instance = { jobs: jobs.work, machines: machinesOf(form) };
  const amount = form[form.goal];
  if (amount === "")
    throw new InputError(form.goal === "beta" ? "β" : "The budget", undefined, "enter a number");
  if (form.goal === "budget") return { jobs, instance, ...solveWithinBudget(instance, amount) };
  return { jobs, instance, schedule: solve({ ...instance, beta: amount }) };
}

function labelled<Result>(part: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new Error(`${part}: ${(error as Error).message.replace("--column", "the Column box")}`);
  }
}

function machinesOf({ machineKind, laws, machineFile }: Form): Machine[] {
  if (machineKind === "laws") return laws.map(machineOfRow);
  if (machineKind !== "file") return { pixel6, rk3399 }[machineKind];
  if (!machineFile.trim()) throw new Error("Choose a file of machines, or paste its text.");
  return labelled("Machines", () => readMachines(machineFile));
}

function machineOfRow(law: PowerLawRow, index: number): Machine {
  const fault = (key: keyof PowerLawRow, value: unknown, advice: string): InputError =>
    new InputError(`${LAW_FIELDS[key]} in row ${index + 1}`, value, advice);
  if (law.alpha === "") throw fault("alpha", undefined, "enter a number");
  const filled = Object.entries(law).filter(([, value]) => value !== "");
  const machine = { alpha: law.alpha, ...Object.fromEntries(filled) };
  try {
    groupMachines([machine]);
    return machine;
  } catch (error) {
    const { field, value, advice } = error as InputError;
    const key = field.replace("machines[0].", "") as keyof PowerLawRow;
    throw fault(key, value, advice.replace("maxSpeed", "top speed"));
  }
}
