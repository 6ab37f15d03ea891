// The thread in which a student's code runs. What it prints goes nowhere.

import { parentPort } from "node:worker_threads";
import * as solver from "../../../node.js";
import { describeFailure, failureOf } from "../../cells/failure.js";
import { setCheckHost, type CheckHost, type Status } from "../../toolkit/check.js";
import * as notebook from "../../toolkit/index.js";
import { recordInto, type Recorded, type RunAnswer } from "../recording.js";
import {
  checkIdOf,
  hostWithNewInputs,
  interpreterIn,
  runLessonCheck,
  type CheckSetup,
} from "../lesson-check.js";
import { watchForChanges } from "./changes.js";
import { MEMORY_MB, type CheckUse, type Reply, type Request, type Settings } from "./protocol.js";
import { callWithin, finishWithin, limitTimers, OutOfTime } from "./time-limit.js";

if (process.permission?.has("fs.write") !== false)
  throw new Error("This version of Node cannot keep a submission from writing files.");

for (const name of Object.keys(console))
  if (typeof Reflect.get(console, name) === "function") Reflect.set(console, name, () => {});
// An error that a timer or a stray promise raises is no answer, right or wrong.
for (const event of ["uncaughtException", "unhandledRejection"]) process.on(event, () => {});
limitTimers();

// Node makes these on first use, which would pass for a change by a cell.
void [structuredClone, performance, TextEncoder, TextDecoder];
const hasChanged = watchForChanges([globalThis, solver, notebook], [process]);
const { random } = Math;
const { rss: memoryUsed } = process.memoryUsage;
let student = interpreterIn(process.cwd());
/** Code that was stopped may have left the library halfway through something. */
let wasStopped = false;

/** Carries out one request to run a cell or a check. */
class RequestHandler {
  private readonly reply: Reply & { uses: CheckUse[] } = { uses: [] };
  private runningCheck?: string;

  constructor(private readonly settings: Settings) {}

  runCell(source: string, wantedChecks: string[]): Promise<Reply> {
    let status: Status | undefined;
    const host: CheckHost = {
      onVerdict: (verdict) => (status = verdict.status),
      runAnswer: (work) => this.callAnswer(work),
      runCheck: (check, expected) => {
        const checkId = checkIdOf(expected);
        this.runCheck(checkId, check);
        if (!wantedChecks.includes(checkId)) return;
        if (status !== "right") return void this.reply.uses.push({ checkId, status });

        const recording: Recorded[] = [];
        const recorder = this.recorderFor(recording);
        setCheckHost({ ...recorder, runCheck: undefined });
        try {
          recorder.runCheck?.(check, expected);
        } finally {
          setCheckHost(host);
          this.reply.uses.push({ checkId, status: "right", recording });
        }
      },
    };
    setCheckHost(host);
    return this.finish(() => student.run("answer", source));
  }

  runLessonCheck(setup: CheckSetup): Promise<Reply> {
    return this.finish(async () => {
      const work: Record<string, unknown> = {};
      for (const name of setup.names) {
        work[name] = Reflect.get(name in student.scope ? student.scope : globalThis, name);
        if (work[name] === undefined) return void (this.reply.error = `${name} has no value.`);
      }
      const use: CheckUse & { recording: Recorded[] } = { recording: [] };
      this.reply.uses.push(use);
      await runLessonCheck(setup, work, {
        ...this.recorderFor(use.recording),
        onVerdict: ({ status }) => (use.status ??= status),
      });
    });
  }

  private recorderFor(recording: Recorded[]): CheckHost {
    const record = recordInto(recording);
    const runAnswer: RunAnswer = (work) => record(() => this.callAnswer(work));
    const host = hostWithNewInputs(this.settings.seed, runAnswer);
    return {
      ...host,
      runCheck: (check, expected) =>
        this.runCheck(checkIdOf(expected), () => host.runCheck?.(check, expected)),
    };
  }

  private runCheck(checkId: string, check: () => void): void {
    this.runningCheck = checkId;
    try {
      check();
    } finally {
      // Not reached if the time runs out, which is how we know what was running.
      this.runningCheck = undefined;
    }
  }

  private callAnswer(work: () => unknown): unknown {
    const { briefChecks, briefSeconds } = this.settings;
    if (!briefChecks.includes(this.runningCheck ?? "")) return work();
    if (this.reply.stoppedCheck === this.runningCheck) throw new OutOfTime();
    try {
      return callWithin(briefSeconds, work);
    } catch (error) {
      if (error instanceof OutOfTime) this.noteStop();
      throw error;
    }
  }

  private async finish(work: () => Promise<unknown>): Promise<Reply> {
    try {
      await finishWithin(this.settings.seconds, work);
    } catch (error) {
      if (error instanceof OutOfTime) {
        this.noteStop();
        student.interrupt();
        Math.random = random;
      } else {
        this.reply.error = describeFailure(failureOf(error, "answer"), "answer");
      }
    }
    return this.reply;
  }

  private noteStop(): void {
    wasStopped = true;
    Object.assign(this.reply, { stop: "time", stoppedCheck: this.runningCheck });
  }
}

async function answer(request: Request): Promise<Reply> {
  if (request.kind === "cell")
    return new RequestHandler(request).runCell(request.source, request.wantedChecks);
  if (request.kind === "check") return new RequestHandler(request).runLessonCheck(request.setup);
  // What one run leaves in memory must not count against the next.
  const isLarge = memoryUsed() > (MEMORY_MB / 2) * 2 ** 20;
  if (wasStopped || isLarge || hasChanged()) return { isClean: false };
  student.interrupt(); // Its timers must not run on.
  student = interpreterIn(process.cwd());
  return { isClean: true };
}

parentPort?.on("message", async (request: Request) =>
  parentPort?.postMessage(await answer(request)),
);
