// The rule: if a student's own code earns ✓ when the notebook is run from the top, in Jupyter or in
// the page, and it is right on new inputs too, it earns the point.

import { basename, dirname } from "node:path";
import type { Lesson } from "../lesson/lesson.js";
import { Judge } from "./judge.js";
import { partsOf, toMarkScheme, type GradedPart, type MarkScheme } from "./mark-scheme.js";
import { combineParts, toPartMark, type ExerciseMark, type PartMark } from "./part-mark.js";
import { isRight, AnswerTester, type TestResult } from "./answer-tester.js";
import { RunPlanner } from "./run-planner.js";
import { Sandbox } from "./sandbox/sandbox.js";
import { findLessons, type Submission } from "./submission.js";
import { findCopies, findMisplaced, findOwnModules } from "./warnings.js";

const PROOF = "It also asks for a proof, which the teacher marks.";

export interface FileMarks {
  file: string;
  /** The slugs of the lessons that it holds. */
  lessons: string[];
  exercises: ExerciseMark[];
  /** Why the file could not be marked. */
  error?: string;
}

export interface GraderOptions {
  seed: number;
  timeoutSeconds: number;
  /** The exercises to mark, such as "1.2" or "8.3 (a)". By default, all. */
  chosen?: string[];
}

/** Marks submissions against lessons. Several may be in progress at once. */
export class Grader {
  private readonly schemes: MarkScheme[];
  /** The exercises to mark in each lesson. */
  private readonly wanted = new Map<MarkScheme, MarkScheme["exercises"]>();
  private readonly judge: Judge;

  /** Where two lessons have an exercise of a chosen number, the earlier lesson is meant. */
  constructor(
    lessons: Lesson[],
    private readonly options: GraderOptions,
  ) {
    this.schemes = lessons.map(toMarkScheme);
    this.judge = new Judge(options.seed);
    const left = new Set(options.chosen);
    for (const scheme of this.schemes) {
      const choices = [...scheme.exercises, ...scheme.loneParts];
      const chosen = choices.filter(({ number }) => left.delete(number));
      const exercises = options.chosen ? chosen : scheme.exercises;
      if (!options.chosen || exercises.length > 0) this.wanted.set(scheme, exercises);
    }
    if (left.size > 0)
      throw new Error(
        `no lesson has an exercise ${[...left].join(" or ")}. For your own lessons, add --lessons.`,
      );
  }

  /** Whether an exercise has a check, unlike a proof. */
  isChecked(exercise: string): boolean {
    const exercises = [...this.wanted.values()].flat();
    return exercises.some(({ number, parts }) => number === exercise && parts.length > 0);
  }

  /** Whether two of these files hold the same lesson. */
  repeatsLesson(files: { submission?: Submission }[]): boolean {
    const held = files.flatMap(({ submission }) =>
      submission ? this.findLessons(submission) : [],
    );
    return new Set(held).size < held.length;
  }

  private findLessons(submission: Submission): MarkScheme[] {
    const expected = this.options.chosen ? [...this.wanted.keys()] : [];
    return findLessons(submission, this.schemes, expected);
  }

  /** Throws if there is nothing to mark. */
  async mark(submission: Submission, file: string): Promise<FileMarks> {
    const held = this.findLessons(submission);
    const name = basename(file);
    if (held.length === 0)
      throw new Error(`${name} belongs to none of the lessons. For your own, add --lessons.`);
    const schemes = held.filter((scheme) => this.wanted.has(scheme));
    if (schemes.length === 0)
      throw new Error(`${name} is lesson ${held[0].lesson.slug}, which has no chosen exercise.`);

    const marks: ExerciseMark[] = [];
    for (const scheme of schemes) marks.push(...(await this.markLesson(submission, scheme)));
    return { file, lessons: schemes.map(({ lesson }) => lesson.slug), exercises: marks };
  }

  private async markLesson(submission: Submission, scheme: MarkScheme): Promise<ExerciseMark[]> {
    const exercises = this.wanted.get(scheme) ?? [];
    const wanted = exercises.flatMap(({ parts }) => parts);
    const results = await this.tryAnswers(submission, scheme, wanted);
    const { timeoutSeconds } = this.options;
    const { cells } = scheme.lesson;
    const markPart = (part: GradedPart): PartMark => {
      const mark = toPartMark(results.get(part) ?? [], submission.code, timeoutSeconds);
      const warnings = [...mark.warnings];
      if (mark.status === "right") warnings.push(...findCopies(part, submission));
      else warnings.push(...findMisplaced(part, submission, cells));
      if (mark.status === "wrong") warnings.push(...findOwnModules(submission, cells));
      if (part.asksForProof && mark.status !== "unattempted")
        warnings.push({ kind: "for-student", message: PROOF });
      return { ...mark, warnings };
    };
    return exercises.map(({ number, parts: graded }) => {
      const parts = graded.map(markPart);
      return { exercise: number, lesson: scheme.lesson.slug, parts, ...combineParts(parts) };
    });
  }

  private async tryAnswers(
    submission: Submission,
    scheme: MarkScheme,
    parts: GradedPart[],
  ): Promise<Map<GradedPart, TestResult[]>> {
    const planner = new RunPlanner(submission, scheme);
    const results = new Map(parts.map((part): [GradedPart, TestResult[]] => [part, []]));
    if (planner.written.length === 0) return results;

    const checkIds = new Map<GradedPart, string[]>();
    for (const part of partsOf(scheme)) checkIds.set(part, await this.judge.findCheckIds(part));
    const sandbox = new Sandbox(dirname(scheme.lesson.path));
    const context = { ...this.options, sandbox, judge: this.judge, planner, checkIds, results };
    try {
      // The passes are numbered as in docs/grading.md. The first is a guess, so only its points count.
      const guesser = new AnswerTester(context);
      for (const part of parts) await guesser.runBriefly(planner.shortcut(part)); // 1
      for (const [part, sofar] of results) results.set(part, sofar.filter(isRight));

      const tester = new AnswerTester(context);
      await tester.run(planner.asInJupyter(tester.openParts())); // 2
      await tester.run(planner.withoutFailedCells(tester.openParts())); // 3
      for (const part of tester.openParts()) await tester.run(planner.asInPage(part)); // 4
      for (const part of tester.openParts()) await tester.run(planner.shortcut(part)); // 5
      await tester.run(planner.eachVersion(tester.openParts())); // 6
      return results;
    } finally {
      sandbox.close();
    }
  }
}
