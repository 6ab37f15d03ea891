import { lessonFiles } from "../src/course/lesson/files.js";
import { readLesson } from "../src/course/lesson/read.js";
import released from "./course/lesson/released-cells.json";

/** With any that a teacher has added. Those must run and render, but may have their own style. */
export const allLessons = lessonFiles().map(readLesson);

export const ourNotebooks = allLessons.filter(({ slug }) => slug in released);

/** The primer is ours too, but has none of a lesson's figures, proofs or hard problems. */
export const ourLessons = ourNotebooks.filter(({ slug }) => slug !== "00-typescript-primer");

export const withRole = (cells, role, type = "markdown") =>
  cells.filter((cell) => cell.role === role && cell.type === type);
