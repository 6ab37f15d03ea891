// Finds the notebooks in what a teacher has downloaded: a zip, a folder or a single file.

import {
  closeSync,
  existsSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
} from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { parseSubmission, type Submission } from "../submission.js";
import { compareNames, decodeFileName, isClutter, isZip } from "./file-names.js";
import { readZip } from "./zip.js";

const MB = 2 ** 20;
export const LIMITS = {
  fileMb: 100,
  /** Files and folders in one zip. */
  entries: 20_000,
  /** Unpacked, for the zip that the teacher names. */
  downloadMb: 2000,
  /** Unpacked, for a student's zip and any zips inside it. */
  studentZipMb: 200,
  /** Zips inside one another, within the download. */
  nesting: 2,
};

/** A file, which has either a `submission` or an `error`, or else an empty folder or zip. */
export interface DownloadEntry {
  /** The download as the teacher gave it, and then the names within it. */
  path: string[];
  /** The whole path, to show. */
  file: string;
  isFolder?: boolean;
  submission?: Submission;
  error?: string;
  /** Neither a notebook nor named like one, such as the photo of a proof. */
  isAttachment?: boolean;
}

type Place = Pick<DownloadEntry, "path" | "file">;

/** What is left of the limits of a zip. */
interface Allowance {
  /** The limit on bytes as it was at first, for the message. */
  mb: number;
  bytes: number;
  entries: number;
}

const allowanceOf = (mb: number): Allowance => ({ mb, bytes: mb * MB, entries: LIMITS.entries });

/** Throws if the download as a whole cannot be read. Never looks inside the folder `skipped`. */
export async function readDownloads(name: string, skipped?: string): Promise<DownloadEntry[][]> {
  const downloads: DownloadEntry[][] = [];
  for (const location of locate(name)) {
    const file = location.equals(Buffer.from(name)) ? name : decodeFileName(location);
    const place = { path: [file], file };
    const stats = statSync(location);
    if (stats.isDirectory()) downloads.push(await readFolder(location, place, skipped));
    else if (isZip(name)) downloads.push(await readWholeZip(location, place));
    else downloads.push(await readFile(place, stats.size, async () => readFileSync(location)));
  }
  return downloads;
}

/** Node garbles an argument that is not UTF-8, but garbles the names in its folder alike. */
function locate(name: string): Buffer[] {
  if (existsSync(name) || !name.includes("\uFFFD")) return [Buffer.from(name)];
  const matches = locate(dirname(name)).flatMap((folder) =>
    readdirSync(folder, "buffer")
      .filter((bytes) => bytes.toString() === basename(name))
      .map((bytes) => inFolder(folder, bytes)),
  );
  return matches.length > 0 ? matches : [Buffer.from(name)];
}

function inFolder(folder: Buffer, name: Buffer): Buffer {
  return Buffer.concat([folder, Buffer.from(sep), name]);
}

function within({ path, file }: Place, names: string[]): Place {
  return { path: [...path, ...names], file: join(file, ...names) };
}

/** Paths are bytes here, since a name need not be UTF-8. */
async function readFolder(
  folder: Buffer,
  place: Place,
  skipped?: string,
): Promise<DownloadEntry[]> {
  const children = readdirSync(folder, "buffer")
    .map((bytes) => ({ name: decodeFileName(bytes), location: inFolder(folder, bytes) }))
    .filter(({ name }) => !isClutter(name))
    .sort((a, b) => compareNames(a.name, b.name));
  const entries: DownloadEntry[] = [];
  for (const { name, location } of children) {
    const child = within(place, [name]);
    try {
      const stats = statSync(location);
      if (stats.isFile()) {
        entries.push(...(await readFile(child, stats.size, async () => readFileSync(location))));
      } else if (!lstatSync(location).isDirectory()) {
        throw new Error("it is a link to a folder, or some other special file");
      } else if (realpathSync.native(location) !== skipped) {
        entries.push(...(await readFolder(location, child, skipped)));
      }
    } catch (error) {
      entries.push(unreadable(child, error));
    }
  }
  return entries.length > 0 ? entries : [{ ...place, isFolder: true }];
}

async function readWholeZip(location: Buffer, place: Place): Promise<DownloadEntry[]> {
  const descriptor = openSync(location, "r");
  try {
    return await unzip(descriptor, place, allowanceOf(LIMITS.downloadMb));
  } catch (error) {
    throw new Error(unreadable(place, error).error);
  } finally {
    closeSync(descriptor);
  }
}

/** The zips inside this one share `leftInside`. Without it, each is a student's, with its own limits. */
async function unzip(
  zip: Buffer | number,
  place: Place,
  left: Allowance,
  leftInside?: Allowance,
): Promise<DownloadEntry[]> {
  if (place.path.slice(1).filter(isZip).length > LIMITS.nesting)
    throw new Error(`more than ${LIMITS.nesting} zips lie inside one another`);
  const entries = await readZip(zip, left.entries);
  const wanted = entries
    .filter(({ path }) => !path.some(isClutter))
    .sort((a, b) => compareNames(a.path.join("/"), b.path.join("/")));
  left.entries -= entries.length;
  for (const { size } of wanted) if (size <= LIMITS.fileMb * MB) left.bytes -= size;
  if (left.bytes < 0) throw new Error(`it unpacks to more than ${left.mb} MB`);

  const parents = new Set(wanted.map(({ path }) => path.slice(0, -1).join("/")));
  const found: DownloadEntry[] = [];
  for (const { path, isFolder, size, read } of wanted) {
    const child = within(place, path);
    if (!isFolder) found.push(...(await readFile(child, size, read, leftInside)));
    else if (!parents.has(path.join("/"))) found.push({ ...child, isFolder });
  }
  return found.length > 0 ? found : [place];
}

/** One student's bad file must not stop the class, so this never throws. */
async function readFile(
  place: Place,
  size: number,
  read: () => Promise<Buffer>,
  left = allowanceOf(LIMITS.studentZipMb),
): Promise<DownloadEntry[]> {
  let data: Buffer;
  try {
    if (size > LIMITS.fileMb * MB) throw new Error(`it is larger than ${LIMITS.fileMb} MB`);
    data = await read();
    if (isZip(place.file)) return await unzip(data, place, left, left);
  } catch (error) {
    return [unreadable(place, error)];
  }
  const name = basename(place.file);
  try {
    return [{ ...place, submission: parseSubmission(data.toString(), name) }];
  } catch (error) {
    if (/\.ipynb$/i.test(name)) return [{ ...place, error: (error as Error).message }];
    return [{ ...place, error: `Left to you, as it is no notebook: ${name}.`, isAttachment: true }];
  }
}

function unreadable(place: Place, error: unknown): DownloadEntry {
  const { code, message } = error as NodeJS.ErrnoException;
  const reason = code === "ENOENT" ? "it is a link that leads nowhere" : message;
  return { ...place, error: `${place.path.at(-1)} cannot be read: ${reason}.` };
}
