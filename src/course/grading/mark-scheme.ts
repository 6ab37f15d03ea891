// What a lesson asks for, and what it takes to check each answer.

import { dirname } from "node:path";
import type { LessonExercise, Part } from "../lesson/exercises.js";
import type { Lesson } from "../lesson/lesson.js";
import { findCellsFor, toCodeCells, type CodeCell } from "./code-cells.js";
import type { CheckSetup } from "./lesson-check.js";

export interface MarkScheme {
  lesson: Lesson;
  code: CodeCell[];
  /** One with no parts has no check, and is left to the teacher. */
  exercises: { number: string; parts: GradedPart[] }[];
  /** Each part as an exercise of its own, such as "8.3 (a)", for a teacher who sets only that. */
  loneParts: MarkScheme["exercises"];
}

export interface GradedPart extends CheckSetup {
  starter: CodeCell;
  check: CodeCell;
  solutions: CodeCell[];
  /** A guess from the words of its question. */
  asksForProof: boolean;
}

const PROOF = /\b(?:prove|show that|explain why)\b|証明|示せ/i;

export function toMarkScheme(lesson: Lesson): MarkScheme {
  const code = toCodeCells(lesson.cells);
  const exercises = lesson.exercises.map((exercise, i) => {
    const { number } = exercise;
    const repeats = lesson.exercises.slice(0, i).filter((other) => other.number === number).length;
    return {
      number: repeats > 0 ? `${number} (${repeats + 1})` : number,
      parts: exercise.parts
        .map((part) => toGradedPart(part, exercise, code, dirname(lesson.path)))
        .filter(({ names }) => names.length > 0),
    };
  });
  const loneParts = exercises.flatMap(({ number, parts }) =>
    parts.map((part, i) => ({ number: `${number} ${labelOfPart(i)}`, parts: [part] })),
  );
  return { lesson, code, exercises, loneParts };
}

export function partsOf({ exercises }: MarkScheme): GradedPart[] {
  return exercises.flatMap(({ parts }) => parts);
}

export function labelOfPart(index: number): string {
  return `(${String.fromCharCode(97 + index)})`;
}

function toGradedPart(
  part: Part,
  exercise: LessonExercise,
  code: CodeCell[],
  folder: string,
): GradedPart {
  const inExercise = code.filter(({ id }) => exercise.cells.some((cell) => cell.id === id));
  const [starter, check] = [part.starter, part.check].map(
    ({ id }) => inExercise.filter((cell) => cell.id === id)[0],
  );
  const above = code.filter(({ number, role }) => number < check.number && role !== "solution");
  const isAsked = (name: string): boolean =>
    above.findLast(({ names }) => names.declared.includes(name))?.role === "starter";
  const given = check.names.used.filter((name) => !isAsked(name));
  const lessonCells = above.filter(({ role }) => role !== "starter" && role !== "check");
  const question = exercise.cells.findLast(
    ({ number, role, type }) =>
      number < starter.number && type === "markdown" && (role === "exercise" || role === "part"),
  );
  return {
    starter,
    check,
    solutions: inExercise.filter(({ role }) => role === "solution"),
    asksForProof: PROOF.test(question?.source ?? ""),
    folder,
    names: check.names.used.filter(isAsked),
    preparation: findCellsFor(given, lessonCells).map(({ source }) => source),
    checkSource: check.source,
  };
}
