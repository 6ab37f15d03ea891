import { randomInt } from "node:crypto";
import { existsSync, realpathSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join, resolve } from "node:path";
import {
  readDownloads,
  type Download,
  type DownloadEntry,
} from "../course/grading/files/download.js";
import { findStudents } from "../course/grading/files/students.js";
import { Grader, type FileMarks } from "../course/grading/grader.js";
import { nameFeedbackFiles, toFeedback } from "../course/grading/output/feedback.js";
import { exerciseNumbersIn, FORMATS } from "../course/grading/output/formats.js";
import { toGradebook, toStudentMarks } from "../course/grading/output/gradebook.js";
import {
  FEEDBACK,
  GRADEBOOK,
  refuseToOverwrite,
  writeMarksFolder,
} from "../course/grading/output/marks-folder.js";
import { MEMORY_MB } from "../course/grading/sandbox/protocol.js";
import { lessonFiles } from "../course/lesson/files.js";
import type { Lesson } from "../course/lesson/lesson.js";
import { readLesson } from "../course/lesson/read.js";
import { findWarnings } from "../course/lesson/warnings.js";
import { deferSignals } from "../system/defer-signals.js";
import { InputError, positive } from "../input.js";
import { numberOf, parseOptions } from "./options.js";
import { expandWildcards } from "./wildcards.js";

const DEFAULT_TIMEOUT_SECONDS = 10;
const MOST_AT_ONCE = 8;

export const help = `Usage: speed-scaling grade PATH… [--exercises LIST] [--out DIR]

Marks the notebooks in a zip from Moodle or Canvas, in a folder, or given one by one, with the
course's own checks on new inputs. Each submission runs in a process that has ${MEMORY_MB} MB and is kept
from writing files and starting programs. That guards against accidents, not against attacks.

  --exercises LIST   mark only these, as in "1.2,3.2,4.3"
  --out DIR          write DIR/${GRADEBOOK}, with a row for each student, and DIR/${FEEDBACK}
  --format FORMAT    print each file's marks as a table (the default without --out), csv or json
  --timeout SECONDS  the most that one cell or check may take (default ${DEFAULT_TIMEOUT_SECONDS})
  --seed N           repeat the inputs of an earlier run
  --lessons DIR      a folder of your own lessons, which come before the course's`;

export async function main(args: string[]): Promise<void> {
  const [options, paths] = parseOptions(args, {
    exercises: "string",
    out: "string",
    format: "string",
    timeout: "string",
    seed: "string",
    lessons: "string",
  });
  const {
    out,
    format = out ? undefined : "table",
    timeout = String(DEFAULT_TIMEOUT_SECONDS),
  } = options;
  if (format !== undefined && !Object.hasOwn(FORMATS, format))
    throw new InputError("--format", format, "it must be table, csv or json");
  if (paths.length === 0) throw new Error("give at least one zip, folder or notebook to mark.");
  const timeoutSeconds = positive("--timeout", numberOf("--timeout", timeout));
  const seed = options.seed ? numberOf("--seed", options.seed) : randomInt(2, 1e9);
  const chosen = options.exercises === undefined ? undefined : parseExercises(options.exercises);
  const lessons = [...readOwnLessons(options.lessons), ...lessonFiles().map(readLesson)];
  // An exercise with a faulty tag would otherwise be left out in silence.
  for (const lesson of lessons)
    for (const { message } of findWarnings(lesson, basename(lesson.path))) console.error(message);
  const grader = new Grader(lessons, { seed, timeoutSeconds, chosen });

  const downloads = await readAll(expandWildcards(paths), out);
  const entries = downloads.flatMap((it) => it.entries).filter((it) => it.submission || it.error);
  if (entries.length === 0) throw new Error(`there are no files in ${paths.join(", ")}.`);
  const students = findStudents(downloads);
  const feedbackFiles = nameFeedbackFiles(students).map((name) => join(FEEDBACK, name));
  if (out) refuseToOverwrite(out, [GRADEBOOK, ...feedbackFiles]);

  const marks = await markAll(entries, grader);
  const files = [...marks.values()];
  if (format) process.stdout.write(FORMATS[format as keyof typeof FORMATS](files));
  if (out) {
    const columns = (chosen ?? exerciseNumbersIn(files)).map((exercise) => ({
      exercise,
      isChecked: grader.isChecked(exercise),
    }));
    const rows = students.map((student) => {
      const own = student.entries.flatMap(({ file }) => marks.get(file) ?? []);
      return toStudentMarks(student, own, columns);
    });
    const feedback = rows.map((row, i): [string, string] => [feedbackFiles[i], toFeedback(row)]);
    const contents = new Map([[GRADEBOOK, toGradebook(rows, columns)], ...feedback]);
    await deferSignals(() => writeMarksFolder(out, contents));
    const flagged = rows.filter(({ warnings }) => warnings.length > 0).length;
    console.error(`Wrote ${join(out, GRADEBOOK)} and ${join(out, FEEDBACK)}.`);
    console.error(`Students: ${rows.length}. To look at (see the last column): ${flagged}.`);
  } else {
    const unmarked = files.filter(({ error }) => error).length;
    if (unmarked > 0)
      console.error(`${unmarked} of the files could not be marked; the report says why.`);
  }
  console.error(`To repeat these inputs, add --seed ${seed}.`);
}

function parseExercises(list: string): string[] {
  const numbers = list
    .normalize("NFKC")
    .split(/[,、\s]+/)
    .filter(Boolean);
  if (numbers.length === 0) throw new InputError("--exercises", list, "it must be like 1.2,3.2");
  return [...new Set(numbers)];
}

function readOwnLessons(folder?: string): Lesson[] {
  if (!folder) return [];
  const lessons = lessonFiles(resolve(folder)).map(readLesson);
  if (lessons.length === 0)
    throw new Error(
      `${folder} holds no lesson; a lesson's name begins with its number, as in 09-mine.ipynb.`,
    );
  return lessons;
}

async function readAll(paths: string[], out?: string): Promise<Download[]> {
  const skipped = out && existsSync(out) ? realpathSync.native(out) : undefined;
  const downloads: Download[] = [];
  for (const path of new Set(paths)) downloads.push(...(await readDownloads(path, skipped)));
  return downloads;
}

/** By file, in the order of `entries`. */
async function markAll(entries: DownloadEntry[], grader: Grader): Promise<Map<string, FileMarks>> {
  // What the lessons' checks print would land among the marks.
  Object.assign(console, { log() {}, info() {}, debug() {} });
  const distinct = [...new Map(entries.map((entry) => [entry.file, entry])).values()];
  const marked: FileMarks[] = [];
  const waiting = distinct.entries();
  let done = 0;
  const work = async (): Promise<void> => {
    for (const [i, entry] of waiting) {
      marked[i] = await markFile(entry, grader);
      const isLast = ++done === distinct.length;
      if (isLast || process.stderr.isTTY)
        process.stderr.write(`Marked ${done} of ${distinct.length}${isLast ? "\n" : "\r"}`);
    }
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), MOST_AT_ONCE) }, work));
  return new Map(marked.map((marks) => [marks.file, marks]));
}

async function markFile(
  { file, submission, error }: DownloadEntry,
  grader: Grader,
): Promise<FileMarks> {
  try {
    if (!submission) throw new Error(error);
    return await grader.mark(submission, file);
  } catch (reason) {
    return { file, lessons: [], exercises: [], error: (reason as Error).message };
  }
}
