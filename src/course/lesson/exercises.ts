// Where an exercise begins and ends, and what its parts are.

import type { LessonCell } from "./cell.js";
import { parseLabel } from "./numbering.js";

export interface LessonExercise {
  /** Such as "1.2": from its heading, or else from its place in the lesson. */
  number: string;
  /** Its heading without the title, such as "Exercise 1.2" or "演習 9.1". */
  name: string;
  question: LessonCell;
  /** From the question to the last cell that has a role in it, usually the solution. */
  cells: LessonCell[];
  /** A proof has none, since only a person can judge it. */
  parts: Part[];
}

/** A cell to fill in, and the cell that checks it. */
export interface Part {
  starter: LessonCell;
  check: LessonCell;
}

export function findExercises(cells: LessonCell[], slug: string): LessonExercise[] {
  const questions = cells.filter(({ role }) => role === "exercise");
  return questions.map((question, i) => {
    const own = cellsOfExercise(cells.slice(cells.indexOf(question)));
    const heading = question.headings.at(0)?.text;
    const label = parseLabel(heading ?? question.source);
    const number = label?.kind === "Exercise" ? label.number : `${parseInt(slug)}.${i + 1}`;
    const name = heading?.replace(/\s*[★:：].*$/, "") || `Exercise ${number}`;
    return { number, name, question, cells: own, parts: findParts(own) };
  });
}

/** An exercise never runs past the next question or section heading. */
function cellsOfExercise([question, ...below]: LessonCell[]): LessonCell[] {
  const end = below.findIndex(
    ({ role, headings }) =>
      role === "exercise" || (!role && headings.some(({ level }) => level <= 3)),
  );
  const section = end < 0 ? below : below.slice(0, end);
  const last = section.findLastIndex(({ role }) => role && role !== "timing");
  return [question, ...section.slice(0, last + 1)];
}

/** Each check belongs to the nearest starter above it. */
function findParts(cells: LessonCell[]): Part[] {
  return cells.flatMap((check, i) => {
    const starter = cells.slice(0, i).findLast(({ role }) => role === "starter");
    return starter && check.role === "check" ? { starter, check } : [];
  });
}
