// A check runs twice with one seed: beside the student's code, to record what that code answers,
// and in the grader, to judge the recording. So no code of a student's has a say in a verdict.

import { existsSync, readFileSync } from "node:fs";
import { transform } from "sucrase";
import * as solver from "../../node.js";
import { asWritten } from "../cells/failure.js";
import { Interpreter } from "../cells/interpreter.js";
import { LocalModules } from "../cells/local-modules.js";
import { setCheckHost, type CheckHost } from "../toolkit/check.js";
import * as notebook from "../toolkit/index.js";
import { seededRandom } from "../toolkit/random.js";
import "./built-ins.js";
import type { RunAnswer } from "./recording.js";

export interface CheckSetup {
  /** The lesson's folder, in which its cells run. */
  folder: string;
  /** The names that the student must give a value. */
  names: string[];
  /** The lesson's own cells that the check needs. */
  preparation: string[];
  checkSource: string;
}

/** The real one takes a second to load, and throws if there is no kernel to display anything. */
const display = new Proxy({}, { get: () => () => {} });
const silentTslab = { display, newDisplay: () => display, versions: {} };

/** The same in every process for one exercise's check, and as a rule different for another's. */
export function checkIdOf(expected: object): string {
  return asWritten(String(expected));
}

/** Runs the lesson's own check cell, with `work` giving the values of the names asked for. */
export async function runLessonCheck(
  { folder, names, preparation, checkSource }: CheckSetup,
  work: object,
  host: CheckHost,
): Promise<void> {
  const interpreter = interpreterIn(folder, { submission: work });
  const importWork = `import { ${names} } from "submission";`;
  const { random } = Math;
  try {
    Math.random = seededRandom(host.seed ?? 1);
    // A lesson may show a check at work, or a cell that fails.
    setCheckHost(undefined);
    for (const source of [importWork, ...preparation, importWork])
      await interpreter.run("check", source).catch(() => {});
    setCheckHost(host);
    await interpreter.run("check", checkSource);
  } finally {
    Math.random = random;
    setCheckHost(undefined);
  }
}

/** A check that draws with Math.random draws alike under each such host, whatever the student draws. */
export function hostWithNewInputs(seed: number, runAnswer: RunAnswer): CheckHost {
  const { random: forStudent } = Math;
  return {
    seed,
    onVerdict() {},
    runCheck: (check) => withRandom(seededRandom(seed + 1), check),
    runAnswer: (work) => withRandom(forStudent, () => runAnswer(work)),
  };
}

function withRandom<Value>(random: () => number, work: () => Value): Value {
  const former = Math.random;
  Math.random = random;
  try {
    return work();
  } finally {
    Math.random = former;
  }
}

/** Its cells can import this package, the TypeScript files in `folder`, and the `given` modules. */
export function interpreterIn(folder: string, given: Record<string, object> = {}): Interpreter {
  const modules = new LocalModules(compileModule, {
    "speed-scaling": solver,
    "speed-scaling/notebook": notebook,
    tslab: silentTslab,
    ...given,
  });
  return new Interpreter(modules.requireFrom(folder), modules.importFrom(folder));
}

function compileModule(path: string): string | undefined {
  const file = path.replace(/\.js$/, ".ts");
  if (!file.endsWith(".ts") || !existsSync(file)) return undefined;
  return transform(readFileSync(file, "utf8"), { transforms: ["typescript", "imports"] }).code;
}
