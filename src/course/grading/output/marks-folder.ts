// The folder of --out. A later run replaces only what an earlier one wrote and nobody has changed.

import { createHash } from "node:crypto";
import { existsSync, lstatSync, readdirSync, readFileSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { writeWholeFile } from "../../../system/write-file.js";

export const GRADEBOOK = "marks.csv";
export const FEEDBACK = "feedback";
/** The hashes of the files that we wrote, one on each line. */
const RECORD = ".written-by-grade";

/** Throws if writing these files, by their paths within the folder, would replace a teacher's own. */
export function refuseToOverwrite(folder: string, names: string[]): void {
  const hashes = readRecord(folder);
  const inTheWay = names
    .map((name) => join(folder, name))
    .find((path) => lstatSync(path, { throwIfNoEntry: false }) && !isOurs(path, hashes));
  if (inTheWay)
    throw new Error(
      `${inTheWay} is your own file, or you have changed it. Move it, or give another --out.`,
    );
}

/** Also removes our feedback for students who are no longer in the class. */
export function writeMarksFolder(folder: string, files: Map<string, string>): void {
  refuseToOverwrite(folder, [...files.keys()]);
  const before = readRecord(folder);
  const after = [...files].map(([name, text]) => hashOf(name, text));
  const writeRecord = (hashes: string[]): void =>
    writeWholeFile(join(folder, RECORD), hashes.map((hash) => `${hash}\n`).join(""));

  // The record lists old and new files while we write, so that both stay ours if we are stopped.
  writeRecord([...before, ...after]);
  for (const [name, text] of files) writeWholeFile(join(folder, name), text);
  for (const name of readdirSync(join(folder, FEEDBACK))) {
    const path = join(folder, FEEDBACK, name);
    if (isOurs(path, before) && !isOurs(path, after)) unlinkSync(path);
  }
  writeRecord(after);
}

function readRecord(folder: string): string[] {
  const path = join(folder, RECORD);
  return existsSync(path) ? (readFileSync(path, "utf8").match(/\w+/g) ?? []) : [];
}

function isOurs(path: string, hashes: string[]): boolean {
  return lstatSync(path).isFile() && hashes.includes(hashOf(path, readFileSync(path)));
}

/** The hash covers the file's name, so that a teacher's copy of our file does not pass for ours. */
function hashOf(path: string, content: string | Buffer): string {
  return createHash("sha256").update(basename(path)).update(content).digest("hex");
}
