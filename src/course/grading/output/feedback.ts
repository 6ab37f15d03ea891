// What each student is told. It names no file, since a file's name may hold a partner's name.

import { printable } from "../../../files/write.js";
import { scoreOf, toLabelledLines } from "./formats.js";
import type { StudentMarks } from "./gradebook.js";

const LONGEST_NAME = 50;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|com\d|lpt\d)$/i;

export function toFeedback({ name, id, exercises }: StudentMarks): string {
  const { score, outOf } = scoreOf(exercises);
  const width = Math.max(...exercises.map(({ exercise }) => exercise.length));
  const details = exercises.flatMap((mark) => {
    const warnings = mark.warnings.filter(({ kind }) => kind === "for-student");
    const text = [mark.feedback, ...new Set(warnings.map(({ message }) => message))].join("\n");
    return toLabelledLines(mark, text, width);
  });
  const body =
    exercises.length > 0
      ? [`Score: ${score} of ${outOf}`, "", ...details]
      : ["No notebook with the exercises was found. Please hand in the .ipynb file."];
  return [id ? `${name} (${id})` : name, ...body].map((line) => `${printable(line)}\n`).join("");
}

/** Of letters, digits, - and _ only, so that no name can lead elsewhere. No two are alike. */
export function nameFeedbackFiles(students: { name: string; id: string }[]): string[] {
  const taken = new Set<string>();
  return students.map(({ name, id }) => {
    const words = [name, id].map((text) =>
      Array.from(text.match(/[\p{L}\p{M}\p{N}-]+/gu)?.join("_") ?? "")
        .slice(0, LONGEST_NAME)
        .join(""),
    );
    const stem = words.filter(Boolean).join("_") || "student";
    let unused = RESERVED_ON_WINDOWS.test(stem) ? `${stem}_` : stem;
    // Windows and macOS do not tell capitals from small letters.
    for (let n = 2; taken.has(unused.toLowerCase()); n++) unused = `${stem}_${n}`;
    taken.add(unused.toLowerCase());
    return `${unused}.txt`;
  });
}
