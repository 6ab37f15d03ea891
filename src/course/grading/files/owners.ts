// Whose each file is, by its path. Unless the teacher gives the layout, this is a guess.

import { basename, dirname, join } from "node:path";
import type { DownloadEntry } from "./download.js";
import { isZip, withoutExtension } from "./file-names.js";

/** A number is the level of the students' names: 0 for a path that was given, 1 for what it holds. */
export type Layout = "moodle" | "canvas" | number;

/** Whether two of these files are notebooks of one lesson, which suggests two students. */
export type Repeats = (entries: DownloadEntry[]) => boolean;

export interface Owner {
  entry: DownloadEntry;
  layout: Layout;
  name: string;
  /** Empty unless a platform gives one. */
  id: string;
  /** The folder or zip in which the student's name stands. */
  source: string;
  isLate?: boolean;
}

/** NAME_ID_assignsubmission_file, as a folder or the start of a file's name. A group may lack an id. */
const MOODLE = /^(?<name>.*?)(?:_(?<id>\d+))?_assignsubmission_/;
/** name_LATE_USERID_FILEID_FILE. An answer typed into Canvas is name_USERID_text.html. */
const CANVAS = /^(?<name>.*?)(?<late>_LATE|_late)?_(?<id>\d+)_(?:\d+_|(?:text|link)\.html$)/;
const ANONYMOUS = /^(?<late>LATE_)?(?<name>anon)_(?<id>[^_]+)_(?:\d+_|(?:text|link)\.html$)/;

export function findOwners(all: DownloadEntry[][], repeats: Repeats, given?: Layout): Owner[] {
  if (typeof given === "number") return all.flat().map((entry) => atLevel(entry, given));
  const read = (entries: DownloadEntry[], platforms: Layout[]): Owner[] => {
    const level = guessLevel(entries, repeats);
    return entries.map((entry) => onPlatform(entry, platforms) ?? atLevel(entry, level));
  };
  if (given) return all.flatMap((entries) => read(entries, [given]));

  const owners = all.flatMap((entries) => {
    const found = read(entries, ["moodle", "canvas"]);
    // A few names of Canvas's form among many others are a coincidence.
    const isFromPlatform = found.filter(({ id }) => id).length >= found.length / 2;
    return isFromPlatform ? found : read(entries, ["moodle"]);
  });
  const isBelievable = couldBeCanvas(owners.filter(hasLastingId), repeats);
  return isBelievable ? owners : findOwners(all, repeats, "moodle");
}

/** Moodle's ids, and Canvas's anonymous codes, are new in each assignment. */
export function hasLastingId({ layout, name }: Owner): boolean {
  return layout === "canvas" && name !== "anon";
}

export function atLevel(entry: DownloadEntry, level: number): Owner {
  const path = entry.path.slice(0, level + 1);
  const last = path[path.length - 1];
  const name = isFile(entry, path.length - 1) ? withoutExtension(last) : last;
  return { entry, layout: level, name, id: "", source: dirname(join(...path)) };
}

function isFile({ path, isFolder }: DownloadEntry, level: number): boolean {
  return level === path.length - 1 ? !isFolder : isZip(path[level]);
}

function onPlatform(entry: DownloadEntry, platforms: Layout[]): Owner | undefined {
  for (const layout of platforms) {
    for (const [level, part] of entry.path.map((it) => basename(it)).entries()) {
      // Canvas names only files, and a zip that the teacher gives is no student's.
      if (layout === "canvas" && (!isFile(entry, level) || (level === 0 && isZip(part)))) continue;
      const match =
        layout === "moodle" ? MOODLE.exec(part) : (ANONYMOUS.exec(part) ?? CANVAS.exec(part));
      const { name, id = "", late } = match?.groups ?? {};
      if (match) return { ...atLevel(entry, level), layout, name, id, isLate: Boolean(late) };
    }
  }
  return undefined;
}

/** Goes into a folder that holds everything, if it seems to be a class or is named like the download. */
function guessLevel(entries: DownloadEntry[], repeats: Repeats, level = 1): number {
  const { 0: download, [level]: folder } = entries[0]?.path ?? [];
  const holdsAll = entries.every(({ path }) => path[level] === folder && path[level + 1]);
  if (!folder || !holdsAll) return level;
  const isNamedAlike = withoutExtension(folder) === withoutExtension(basename(download));
  return isNamedAlike || repeats(entries) ? guessLevel(entries, repeats, level + 1) : level;
}

/** Names such as hw_1_2024001_a have Canvas's form, but there each student has a name and an id. */
function couldBeCanvas(owners: Owner[], repeats: Repeats): boolean {
  const count = (...keys: (keyof Owner)[]): number =>
    new Set(owners.map((owner) => keys.map((key) => owner[key]).join("/"))).size;
  if (count("source", "id", "name") > count("source", "id")) return false;
  return count("name") > 1 || !repeats(owners.map(({ entry }) => entry));
}
