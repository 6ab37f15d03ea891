// From the results of one part of an exercise to its mark, and the words that go with it.

import { withDependencies } from "../cells/dependencies.js";
import type { CodeCell } from "./code-cells.js";
import type { Judgement } from "./judge.js";
import { isRight, type TestResult } from "./answer-tester.js";
import { MEMORY_MB, type Stop } from "./sandbox/protocol.js";
import type { AnswerWarning } from "./warnings.js";

export interface PartMark {
  /** Null if it is left to the teacher. */
  passed: boolean | null;
  /** For the teacher. It may quote the right answer, and anything that the student's code said. */
  message: string;
  /** For the student. It quotes neither, since that code can read the solutions and other files. */
  feedback: string;
  warnings: AnswerWarning[];
}

export const FOR_THE_TEACHER: PartMark = {
  passed: null,
  message: "Left to the teacher.",
  feedback: "Your teacher marks this one.",
  warnings: [],
};
export const NOT_ATTEMPTED: PartMark = failed("Not attempted.");

const LONGEST_MESSAGE = 2000;

export function toPartMark(
  results: TestResult[],
  code: CodeCell[],
  timeoutSeconds: number,
): PartMark {
  const right = results.find(isRight)?.judgement;
  if (right) return { passed: true, message: right.message, feedback: "Right.", warnings: [] };
  const broken = results.find(({ judgement }) => judgement?.status === "broken")?.judgement;
  if (broken) {
    const warnings: AnswerWarning[] = [{ kind: "broken", message: "The check itself failed." }];
    const message = `Left to the teacher: ${broken.message}`.slice(0, LONGEST_MESSAGE);
    return { ...FOR_THE_TEACHER, message, warnings };
  }

  // The latest try that went through the lesson's own check says the most.
  const marks = results
    .toSorted((a, b) => Number(!a.shownStatus) - Number(!b.shownStatus))
    .map((result) => explain(result, code, timeoutSeconds));
  const mark = marks.findLast((it) => it !== NOT_ATTEMPTED) ?? NOT_ATTEMPTED;
  const warnings = [...mark.warnings];
  if (results.some(({ shownStatus }) => shownStatus === "right"))
    warnings.push({
      kind: "unconfirmed",
      message: "It earns ✓ in the notebook, but not on new inputs.",
    });
  return { ...mark, message: mark.message.slice(0, LONGEST_MESSAGE), warnings };
}

function explain(result: TestResult, code: CodeCell[], timeoutSeconds: number): PartMark {
  const { version, judgement, stop, error, shownStatus } = result;
  if (!version) return NOT_ATTEMPTED;
  if (stop) {
    const reason = `It ${describeStop(stop, timeoutSeconds)}.`;
    return { ...failed(reason), warnings: [{ kind: "stopped", message: reason }] };
  }
  const failure = explainFailedCell(result, withDependencies(code, [version]), timeoutSeconds);
  if (judgement?.status === "wrong") {
    return {
      passed: false,
      message: [judgement.message, failure?.message ?? []].flat().join("\n"),
      feedback: [feedbackOn(judgement), failure?.feedback ?? []].flat().join("\n"),
      warnings: failure?.warnings ?? [],
    };
  }
  if (shownStatus === "wrong")
    return failed(`The check in cell ${version.number} does not accept it.`);
  return failure ?? (error ? failed(error, "The check finds no answer to try.") : NOT_ATTEMPTED);
}

function explainFailedCell(
  { failures }: TestResult,
  needed: CodeCell[],
  timeoutSeconds: number,
): PartMark | undefined {
  const [cell, reply] = [...failures].find(([it]) => needed.includes(it)) ?? [];
  if (!cell || !reply) return undefined;
  if (!reply.stop) {
    const feedback = `Cell ${cell.number} fails with an error. Run it to see why.`;
    return failed(`Cell ${cell.number} failed. ${reply.error}`, feedback);
  }
  const reason = `Cell ${cell.number} ${describeStop(reply.stop, timeoutSeconds)}.`;
  return { ...failed(reason), warnings: [{ kind: "stopped", message: reason }] };
}

function describeStop(stop: Stop, timeoutSeconds: number): string {
  if (stop === "time") return `was still running after ${timeoutSeconds} s`;
  return stop === "memory" ? `used more than ${MEMORY_MB} MB of memory` : "ended the process";
}

/** Says where the answer went wrong, but not what is right: for some exercises that is the solution. */
function feedbackOn({ wrongCall, entries = [] }: Judgement): string {
  if (wrongCall) return `It does not give the right answer to ${wrongCall}.`;
  const lines = entries
    .filter(({ status }) => status !== "right")
    .map(({ label, status }) => `${status === "wrong" ? "Not right" : "Not filled in"}: ${label}`);
  return lines.join("\n") || "Not right.";
}

function failed(message: string, feedback = message): PartMark {
  return { passed: false, message, feedback, warnings: [] };
}

/** An exercise is passed when all its parts are. */
export function combineParts(parts: PartMark[]): PartMark {
  if (parts.length <= 1) return parts[0] ?? FOR_THE_TEACHER;
  const lettered = (key: "message" | "feedback"): string =>
    parts.map((part, i) => `(${String.fromCharCode(97 + i)}) ${part[key]}`).join("\n");
  const worst = parts.find(({ passed }) => passed === false) ?? parts.find(({ passed }) => !passed);
  return {
    passed: worst ? worst.passed : true,
    message: lettered("message"),
    feedback: lettered("feedback"),
    warnings: parts.flatMap(({ warnings }) => warnings),
  };
}
