// A student's notebook, and the lessons that it holds.

import { toLesson } from "../lesson/lesson.js";
import { parseNotebook } from "../lesson/read.js";
import { toCodeCells, withoutSpaces, type CodeCell, type PlainCell } from "./code-cells.js";
import { partsOf, type MarkScheme } from "./mark-scheme.js";

export interface Submission {
  cells: PlainCell[];
  code: CodeCell[];
  /** Its `#` headings. */
  titles: string[];
  /** The numbers of the cells that were saved with an error under them. */
  failedCells: number[];
}

/** `file` is for the message, if the text is no notebook. */
export function parseSubmission(text: string, file: string): Submission {
  const whole = toLesson(parseNotebook(text, file), file).cells;
  const cells = whole.map((cell) => ({ ...cell, stored: undefined }));
  const headings = whole.flatMap((cell) => cell.headings);
  const failed = whole.filter(({ stored: { outputs } }) =>
    [outputs].flat().some((output) => output?.output_type === "error"),
  );
  return {
    cells,
    code: toCodeCells(cells),
    titles: headings.filter(({ level }) => level === 1).map(({ text }) => text),
    failedCells: failed.map(({ number }) => number),
  };
}

/**
 * By what the notebook holds, since students rename files and paste lessons together. It holds the
 * lesson that it most resembles, and any other whose title or checks it has too. For a lesson in
 * `expected`, it is enough to declare a name that an exercise asks for, unless the lessons already
 * found declare that name too.
 */
export function findLessons(
  submission: Submission,
  schemes: MarkScheme[],
  expected: MarkScheme[],
): MarkScheme[] {
  const texts = new Set(submission.cells.map(({ source }) => source.trim()));
  const code = withoutSpaces(submission.code.map(({ source }) => source).join(""));
  const declared = new Set(submission.code.flatMap(({ names }) => names.declared));
  const hasTitle = ({ lesson }: MarkScheme): boolean =>
    submission.titles.some((title) => title === lesson.title);
  const checksFound = (scheme: MarkScheme): string[] =>
    partsOf(scheme)
      .map(({ checkSource }) => withoutSpaces(checkSource))
      .filter((check) => code.includes(check));
  const answersFound = (scheme: MarkScheme): string[] =>
    partsOf(scheme).flatMap(({ names }) => names.filter((name) => declared.has(name)));
  const likeness = (scheme: MarkScheme): number =>
    (hasTitle(scheme) ? 10 : 0) +
    scheme.lesson.cells.filter(({ source }) => source.length > 40 && texts.has(source.trim()))
      .length +
    checksFound(scheme).length +
    answersFound(scheme).length;

  const scores = new Map(schemes.map((scheme) => [scheme, likeness(scheme)]));
  const ranked = [...scores].filter(([, score]) => score > 0).sort(([, a], [, b]) => b - a);
  const held: MarkScheme[] = [];
  for (const [scheme] of ranked) {
    // A teacher's copy of a lesson has the title and the checks of the original.
    const isNew =
      (hasTitle(scheme) && held.every(({ lesson }) => lesson.title !== scheme.lesson.title)) ||
      checksFound(scheme).some((check) => !held.flatMap(checksFound).includes(check));
    const explained = held.flatMap((other) => other.code).flatMap(({ names }) => names.declared);
    const isAnswered =
      expected.includes(scheme) && answersFound(scheme).some((name) => !explained.includes(name));
    if (held.length === 0 || isNew || isAnswered) held.push(scheme);
  }
  return schemes.filter((scheme) => held.includes(scheme));
}
