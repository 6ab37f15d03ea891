import { createHash } from "node:crypto";
import { BrokenRule, firstLineOf, type CheckHost, type Verdict } from "../toolkit/check.js";
import { AnswerError, replay, type Recorded } from "./recording.js";
import { checkIdOf, hostWithNewInputs, runLessonCheck, type CheckSetup } from "./lesson-check.js";

export interface Judgement extends Partial<Omit<Verdict, "status">> {
  /** "broken" if the check itself failed, which need be no fault of the student's. */
  status: Verdict["status"] | "broken";
}

/** Reaches every verdict, in the grader's own process. */
export class Judge {
  private readonly checkIds = new Map<CheckSetup, Promise<string[]>>();
  /** Most right answers give the same recording, and judging that once is enough. */
  private readonly judgements = new Map<string, Promise<Judgement>>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(readonly seed: number) {}

  /** The checks that a check cell calls, in order. */
  findCheckIds(setup: CheckSetup): Promise<string[]> {
    const find = async (): Promise<string[]> => {
      const ids: string[] = [];
      const runCheck = (_: unknown, expected: object): void => void ids.push(checkIdOf(expected));
      await this.run(setup, { onVerdict() {}, runCheck }).catch(() => {});
      return ids;
    };
    const ids = this.checkIds.get(setup) ?? find();
    this.checkIds.set(setup, ids);
    return ids;
  }

  judge(setup: CheckSetup, recording: Recorded[]): Promise<Judgement> {
    const { folder, names, preparation, checkSource } = setup;
    const key = createHash("sha256")
      .update(JSON.stringify([folder, names, preparation, checkSource, recording]))
      .digest("hex");
    const judgement = this.judgements.get(key) ?? this.replay(setup, recording);
    this.judgements.set(key, judgement);
    return judgement;
  }

  private async replay(setup: CheckSetup, recording: Recorded[]): Promise<Judgement> {
    const verdicts: Verdict[] = [];
    try {
      await this.run(setup, {
        ...hostWithNewInputs(this.seed, replay(recording)),
        onVerdict: (verdict) => verdicts.push(verdict),
      });
    } catch (error) {
      if (error instanceof AnswerError || error instanceof BrokenRule)
        return { status: "wrong", summary: firstLineOf(`Reading its answer threw ${error}`) };
      return { status: "broken", summary: `its check failed. ${error}` };
    }
    if (verdicts.length === 0) return { status: "broken", summary: "its check gives no verdict." };
    return verdicts.find(({ status }) => status !== "right") ?? verdicts[0];
  }

  /** One at a time, since a check sets the process's check host and working folder. */
  private run(setup: CheckSetup, host: CheckHost): Promise<void> {
    // The check sees only their names, in its message for a wrong answer.
    const standIns = setup.names.map((name) => [name, { [name]() {} }[name]]);
    const finished = this.queue.then(async () => {
      const home = process.cwd();
      process.chdir(setup.folder);
      try {
        await runLessonCheck(setup, Object.fromEntries(standIns), host);
      } finally {
        process.chdir(home);
      }
    });
    this.queue = finished.catch(() => {});
    return finished;
  }
}
